// The paper's Table 1, for one circuit.

import type { Status } from '../../atpg/test-run';
import type { Fault } from '../../circuit/faults';
import { ORDERINGS } from '../../sat/parallel/implications';
import { sum } from '../../support/lists';
import { counted, percent } from '../../support/words';
import { fitLongTail, type LongTail } from './long-tail';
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
    utilisation: total('busy') / (total('available') || 1),
  };
}

export function studyTotals({ hardFaults: { length }, results }: Study): {
  single: PaperTotals;
  parallel: PaperTotals;
  learning: Totals;
} {
  return {
    single: paperTotalsOf(
      results.map(({ single }) => single),
      length,
    ),
    parallel: paperTotalsOf(
      results.map(({ parallel }) => parallel),
      length,
    ),
    learning: totalsOf(
      results.map(({ learning }) => learning),
      length,
    ),
  };
}

export function longTailOf({ results }: Study): LongTail | null {
  const samples = (side: 'single' | 'parallel'): { time: number; censored: boolean }[] =>
    results.map((result) => ({ time: result[side].time, censored: result[side].status === 'aborted' }));
  return results.length > 0 ? fitLongTail(samples('single'), samples('parallel')) : null;
}

export function timeText(time: number, simulated: boolean): string {
  return simulated
    ? counted(Math.round(time), 'step')
    : `${time.toLocaleString('en', { maximumFractionDigits: time < 10 ? 2 : 0 })} ms`;
}

/** A heading and rows of text, for the page and the command line alike. */
export function tableRows(study: Study, { processors, simulated }: LabSettings): string[][] {
  const { single, parallel, learning } = studyTotals(study);
  const hardCount = study.hardFaults.length;
  const row = (label: string, cell: (totals: Totals) => string | number): string[] => [
    label,
    ...[single, parallel, learning].map((totals) => cell(totals).toLocaleString('en')),
  ];
  const paperRow = (label: string, cell: (totals: PaperTotals) => string | number): string[] => [
    label,
    ...[single, parallel].map((totals) => cell(totals).toLocaleString('en')),
    '–',
  ];
  return [
    [
      counted(hardCount, 'hard fault'),
      '1 processor',
      counted(processors, simulated ? 'simulated processor' : 'worker'),
      'clause learning',
    ],
    ...ORDERINGS.map((name) => paperRow(`Settled by ${name}`, ({ byOrdering }) => byOrdering[name])),
    row('Detected', ({ detected }) => detected),
    row('Redundant', ({ untestable }) => untestable),
    row('Dropped', ({ aborted }) => aborted),
    row('Settled', ({ aborted }) => percent(hardCount - aborted, hardCount)),
    row('Time', ({ time }) => timeText(time, simulated)),
    row('Speed-up', ({ time }) => (time > 0 ? (single.time / time).toFixed(2) : '–')),
    paperRow('Utilisation', ({ utilisation }) => percent(utilisation, 1)),
    paperRow('Hand-overs', ({ handOvers }) => handOvers),
    paperRow('Messages', ({ messages }) => messages),
  ];
}
