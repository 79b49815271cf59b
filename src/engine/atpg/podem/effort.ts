// How a search ends and what it costs, for every fault: under one design, or under two for comparison.

import { flipFlopNet } from '../../circuit/circuit';
import { stateFlipFlops, type Design } from '../../circuit/design';
import type { Fault } from '../../circuit/faults';
import type { Step } from '../../circuit/steps';
import type { Need, PodemResult } from './events';
import { reachOf } from './hindsight';
import { Recording } from './recording';
import type { FrameView } from './replay';
import { secondOpinion } from './second-opinion';
import type { SearchSettings } from './settings';
import type { TraceFrame } from './trace';

export interface SearchRow {
  readonly fault: Fault;
  readonly verdict: PodemResult['verdict'];
  readonly guided: boolean;
  /** These two count the unaided search. */
  readonly backtracks: number;
  readonly searchSteps: number;
  /** The test; empty if there is none. */
  readonly steps: readonly Step[];
}

export function searchRow(design: Design, fault: Fault, settings: SearchSettings): SearchRow {
  const { outcome, guidedFrom } = new Recording(design, fault, settings);
  const { result, isGuided } = outcome;
  return {
    ...{ fault, verdict: result.verdict, guided: isGuided, backtracks: result.backtracks },
    searchSteps: guidedFrom,
    steps: result.verdict === 'test' ? result.steps : [],
  };
}

export interface Effort extends Omit<SearchRow, 'fault' | 'guided' | 'steps'> {
  readonly vectors: number;
}

export interface EffortPair {
  readonly fault: Fault;
  readonly efforts: readonly Effort[];
}

/** Unaided. Where only one search finds a test, the other engines say whether the other design has none. */
export function compareEffort(
  designs: readonly Design[],
  fault: Fault,
  settings: SearchSettings,
): EffortPair {
  const rows = designs.map((design) => searchRow(design, fault, { ...settings, guide: false }));
  const isTestable = rows.some(({ verdict }) => verdict === 'test');
  const efforts = rows.map(({ verdict, backtracks, searchSteps, steps }, side): Effort => {
    const isProved =
      isTestable && verdict === 'aborted' && secondOpinion(designs[side], fault).verdict === 'untestable';
    return { verdict: isProved ? 'untestable' : verdict, backtracks, searchSteps, vectors: steps.length };
  });
  return { fault, efforts };
}

/** A state that one design's test relies on, and that another design cannot reach. */
export interface Advantage {
  readonly state: readonly Need[];
  /** The test's frames, up to the one that is in that state. */
  readonly way: readonly FrameView[];
}

/** `test` is a finished test's frames under the better design. Null if no such state can be proved. */
export function advantageOver(lesser: Design, test: readonly TraceFrame[]): Advantage | null {
  const stateIn = ({ values }: FrameView): Need[] =>
    stateFlipFlops(lesser).map((flipFlop) => ({
      flipFlop,
      value: values[flipFlopNet(lesser.circuit, flipFlop)],
    }));
  const [before, after] = [test.filter(({ time }) => time < 0), test.filter(({ time }) => time >= 0)];
  // What excitation needs comes first; then the states that propagation and justification pass through.
  const candidates = [
    { time: 0, state: before.at(-1)?.needs.filter(({ flipFlop }) => !lesser.scan.includes(flipFlop)) ?? [] },
    ...[...after, ...before].map((frame) => ({ time: frame.time, state: stateIn(frame) })),
  ];
  for (const { time, state } of candidates) {
    const { impossible } = reachOf(lesser, state);
    if (!impossible) continue;
    const way = test.filter((frame) => frame.time <= time);
    return { state: impossible, way };
  }
  return null;
}
