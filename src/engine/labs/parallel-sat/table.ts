// The paper's Table 1, for one circuit.

import type { Status } from '../../atpg/test-run';
import type { Fault } from '../../circuit/faults';
import { ORDERINGS } from '../../sat/parallel/implications';
import { sum } from '../../support/lists';
import { counted, percent } from '../../support/words';
import { fitLongTail, forecast, type Forecast, type LongTail, type Sample } from './long-tail';
import type { FaultResult, LabSettings, PaperResult, SolverResult } from './study';

export interface Study {
  readonly hardFaults: readonly Fault[];
  /** Fewer than the hard faults while the study runs, or if it was stopped. */
  readonly results: readonly FaultResult[];
}

export interface Totals extends Record<Status, number> {
  time: number;
}

export interface PaperTotals extends Totals {
  readonly byOrdering: Record<string, number>;
  readonly handOvers: number;
  readonly messages: number;
  /** Searched by all processors together. */
  readonly steps: number;
  readonly utilisation: number;
}

function totalsOf(results: readonly SolverResult[], hardCount: number): Totals {
  const [detected, untestable] = ['detected', 'untestable'].map(
    (wanted) => results.filter(({ status }) => status === wanted).length,
  );
  return {
    detected,
    untestable,
    aborted: hardCount - detected - untestable,
    time: sum(results.map(({ time }) => time)),
  };
}

function paperTotalsOf(results: readonly PaperResult[], hardCount: number): PaperTotals {
  const total = (key: 'handOvers' | 'messages' | 'busy' | 'available'): number =>
    sum(results.map((result) => result[key]));
  return {
    ...totalsOf(results, hardCount),
    byOrdering: Object.fromEntries(
      ORDERINGS.map((name) => [name, results.filter(({ ordering }) => ordering === name).length]),
    ),
    handOvers: total('handOvers'),
    messages: total('messages'),
    steps: total('busy'),
    utilisation: total('busy') / (total('available') || 1),
  };
}

export function studyTotals({ hardFaults: { length }, results }: Study): {
  single: PaperTotals;
  parallel: PaperTotals;
  /** Null for a study that an older project kept. */
  patient: PaperTotals | null;
  learning: Totals;
} {
  const totalsOn = (side: 'single' | 'parallel' | 'patient'): PaperTotals =>
    paperTotalsOf(
      results.flatMap((result) => result[side] ?? []),
      length,
    );
  return {
    single: totalsOn('single'),
    parallel: totalsOn('parallel'),
    patient: results.every(({ patient }) => patient) ? totalsOn('patient') : null,
    learning: totalsOf(
      results.map(({ learning }) => learning),
      length,
    ),
  };
}

/** A dropped fault costs the same time-outs on any number of processors, which hides what they gain on the others. */
export function speedUpOnSettled({ results }: Study): number | null {
  const settled = results.filter(
    ({ single, parallel }) => ![single.status, parallel.status].includes('aborted'),
  );
  const timeOn = (side: 'single' | 'parallel'): number => sum(settled.map((result) => result[side].time));
  return timeOn('parallel') > 0 ? timeOn('single') / timeOn('parallel') : null;
}

/** The paper's main result, fault by fault. */
export interface Rescues {
  /** Dropped by one processor and settled by N; and the reverse. */
  readonly rescued: number;
  readonly lost: number;
  /** Dropped by N; and those of them that clause learning proves redundant. */
  readonly dropped: number;
  readonly droppedRedundant: number;
}

export function rescuesIn({ results }: Study): Rescues {
  const dropped = results.filter(({ parallel }) => parallel.status === 'aborted');
  const droppedByOne = results.filter(({ single }) => single.status === 'aborted');
  return {
    rescued: droppedByOne.filter(({ parallel }) => parallel.status !== 'aborted').length,
    lost: dropped.filter(({ single }) => single.status !== 'aborted').length,
    dropped: dropped.length,
    droppedRedundant: dropped.filter(({ learning }) => learning.status === 'untestable').length,
  };
}

export function rescueText(study: Study, processors: number): string {
  const { rescued, lost, dropped, droppedRedundant } = rescuesIn(study);
  if (rescued + dropped === 0)
    return 'One processor drops no fault here, so sharing can only save time. Try a shorter time-out.';
  const redundant =
    droppedRedundant === dropped ? (dropped === 1 ? 'It is' : 'All are') : `${droppedRedundant} of them are`;
  return [
    `Sharing settles ${rescued} of the ${counted(rescued + dropped - lost, 'fault')} that one processor drops.`,
    lost > 0 && `It drops ${lost} that one settles.`,
    dropped > 0 && `${dropped} ${dropped === 1 ? 'is' : 'are'} left.`,
    droppedRedundant > 0 &&
      `${redundant} redundant: a proof must visit its whole tree, so it gets at most ${processors} times as fast.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function samplesOf({ results }: Study, side: 'single' | 'parallel'): Sample[] {
  return results.map((result) => ({ time: result[side].time, censored: result[side].status === 'aborted' }));
}

/** Fitted on every fault. */
export function longTailOf(study: Study): LongTail | null {
  return study.results.length > 0
    ? fitLongTail(samplesOf(study, 'single'), samplesOf(study, 'parallel'))
    : null;
}

export function forecastOf(study: Study, processors: number): Forecast | null {
  return study.results.length > 1
    ? forecast(samplesOf(study, 'single'), samplesOf(study, 'parallel'), processors)
    : null;
}

export function timeText(time: number, simulated: boolean): string {
  return simulated
    ? counted(Math.round(time), 'step')
    : `${time.toLocaleString('en', { maximumFractionDigits: time < 10 ? 2 : 0 })} ms`;
}

/** A heading and rows of text, for the page and the command line alike. */
export function tableRows(study: Study, { processors, simulated }: LabSettings): string[][] {
  const { single, parallel, patient, learning } = studyTotals(study);
  const paperColumns = [single, parallel, ...(patient && processors > 1 ? [patient] : [])];
  const hardCount = study.hardFaults.length;
  const row = (label: string, cell: (totals: Totals) => string | number): string[] => [
    label,
    ...[...paperColumns, learning].map((totals) => cell(totals).toLocaleString('en')),
  ];
  const paperRow = (label: string, cell: (totals: PaperTotals) => string | number): string[] => [
    label,
    ...paperColumns.map((totals) => cell(totals).toLocaleString('en')),
    '–',
  ];
  const parallelRow = (label: string, cell: string): string[] =>
    row(label, (totals) => (totals === parallel ? cell : '–'));
  const ratio = (slow: Totals, { time }: Totals): string => (time > 0 ? (slow.time / time).toFixed(2) : '–');
  return [
    [
      counted(hardCount, 'hard fault'),
      '1 processor',
      counted(processors, simulated ? 'simulated processor' : 'worker'),
      ...paperColumns.slice(2).map(() => `1 with ${processors}× the time-out`),
      'clause learning',
    ],
    ...ORDERINGS.map((name) => paperRow(`Settled by ${name}`, ({ byOrdering }) => byOrdering[name])),
    row('Detected', ({ detected }) => detected),
    row('Redundant', ({ untestable }) => untestable),
    row('Dropped', ({ aborted }) => aborted),
    row('Settled', ({ aborted }) => percent(hardCount - aborted, hardCount)),
    row(simulated ? 'Time, steps' : 'Time, ms', ({ time }) => Number(time.toFixed(simulated ? 0 : 1))),
    row('Speed-up', (totals) => ratio(single, totals)),
    ...(processors > 1 ? [parallelRow('Where both settle', speedUpOnSettled(study)?.toFixed(2) ?? '–')] : []),
    ...paperColumns.slice(2).map((equal) => parallelRow('At equal work', ratio(equal, parallel))),
    paperRow('Utilisation', ({ utilisation }) => percent(utilisation, 1)),
    paperRow('Hand-overs', ({ handOvers }) => handOvers),
    paperRow('Messages', ({ messages }) => messages),
  ];
}
