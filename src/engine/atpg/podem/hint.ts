// The way from a student's own steps to a detection, as short as can be found in a moment.

import { canReset, type Design } from '../../circuit/design';
import type { Fault } from '../../circuit/faults';
import { afterReset, makeStep, stepValues, type Step } from '../../circuit/steps';
import { FaultSimulator, UNDETECTED } from '../../sim/fault-simulator';
import type { Snapshot } from '../../sim/snapshot';
import { suitsExactSearch } from '../exact/limits';
import { searchPairs } from '../exact/pair-search';
import { findTestBySat } from '../sat/search';
import type { PodemResult } from './events';
import { framesOf } from './generator';
import { podem } from './podem';
import { replay } from './replay';
import { secondOpinion } from './second-opinion';

const MOST_FRAMES = 64;
const EXACT_WORK = 1e7;
const CONFLICTS = 5000;
const MOST_RELAXED_INPUTS = 256;

/**
 * If no test within the limit goes on from where the student is, `takeBack` says how many steps to take back first,
 * and is null if none was found even from the start. The steps then go on from there, or else exceed the limit.
 */
export type Hint = PodemResult & { readonly takeBack?: number | null };

const asTest = (steps: readonly Step[]): PodemResult => ({
  verdict: 'test',
  steps,
  firstTime: 0,
  backtracks: 0,
});

class Continuation {
  private readonly from: Snapshot;
  private readonly simulator: FaultSimulator;

  constructor(
    private readonly design: Design,
    private readonly fault: Fault,
    stepsSoFar: readonly Step[],
  ) {
    this.from = replay(design, fault, stepsSoFar, 0, stepsSoFar.length).end;
    this.simulator = new FaultSimulator(design);
  }

  /** How many of the steps it takes to show the fault, or 0 if they do not. */
  lengthOf(steps: readonly Step[]): number {
    const before = this.simulator.start([this.fault], this.from);
    before.apply(steps);
    const [step] = before.detectedAt;
    return step === UNDETECTED ? 0 : step + 1;
  }

  /** The shortest test, where the exact search finishes; otherwise PODEM's or SAT's, shortened by SAT. */
  search(mostSteps: number): PodemResult {
    const { design, fault, from } = this;
    const exact = suitsExactSearch(design) ? searchPairs(design, fault, from, EXACT_WORK) : null;
    if (exact?.verdict === 'test') return asTest(this.relaxed(exact.steps));
    const within = (frames: number): Step[] | null => {
      const found =
        frames < 1 ? 'limit' : findTestBySat(design, fault, from, { conflicts: CONFLICTS, frames });
      return typeof found === 'string' ? null : this.settled(found);
    };
    const result = this.searchByPodem();
    if (result.verdict === 'untestable') return result;
    let best = result.verdict === 'test' ? this.settled(result.steps) : null;
    if (!best || best.length > mostSteps) best = within(Math.min(mostSteps, MOST_FRAMES)) ?? best;
    for (let shorter = best; shorter?.length; shorter = within(shorter.length - 1)) best = shorter;
    return best ? asTest(this.relaxed(best)) : result;
  }

  private searchByPodem(): PodemResult {
    const { design, fault, from } = this;
    for (let frameLimit = 1; ; frameLimit *= 2) {
      const result = podem(framesOf(design), fault, { backtrackLimit: 2000, frameLimit, from });
      if (result.verdict !== 'aborted' || frameLimit >= MOST_FRAMES) return result;
    }
  }

  /** A student cannot apply X, and a search may go on after the fault has shown. */
  private settled(steps: readonly Step[]): Step[] {
    const binary = steps.map((step) =>
      makeStep(this.design, stepValues(step).replaceAll('X', '0'), step.clocks),
    );
    return binary.slice(0, this.lengthOf(binary));
  }

  /** With X for each input of the first step that does not matter, so that the hint names only those that do. */
  private relaxed([first, ...rest]: readonly Step[]): Step[] {
    let values = stepValues(first);
    for (let index = 0; index < values.length && values.length <= MOST_RELAXED_INPUTS; index++) {
      const freer = `${values.slice(0, index)}X${values.slice(index + 1)}`;
      if (this.lengthOf([makeStep(this.design, freer, first.clocks, first.reset), ...rest]) > 0)
        values = freer;
    }
    return [makeStep(this.design, values, first.clocks, first.reset), ...rest];
  }
}

/**
 * A test that continues the student's own steps, to `mostSteps` in all. The fault shows in its last step.
 * What is left of the `earlier` hint is kept while it still works, so that its count runs down one by one.
 */
export function hint(
  design: Design,
  fault: Fault,
  stepsSoFar: readonly Step[],
  earlier: readonly Step[] = [],
  mostSteps = Infinity,
): Hint {
  const [here, room] = [new Continuation(design, fault, stepsSoFar), mostSteps - stepsSoFar.length];
  for (const steps of [earlier.slice(1), earlier]) {
    const length = here.lengthOf(steps);
    if (length > 0 && length <= room) return asTest(steps.slice(0, length));
  }
  const result = here.search(room);
  const canStartOver = canReset(design) && stepsSoFar.length > 0;
  if (result.verdict === 'aborted' && canStartOver) {
    const afresh = new Continuation(design, fault, []).search(room);
    if (afresh.verdict === 'test' && afresh.steps.length <= room)
      return asTest(afterReset(design, afresh.steps));
  }
  const opinion = result.verdict === 'aborted' ? secondOpinion(design, fault) : null;
  if (opinion?.verdict === 'untestable') return { verdict: 'untestable', backtracks: result.backtracks };
  if (opinion?.verdict === 'test') {
    const steps = canStartOver ? afterReset(design, opinion.steps) : opinion.steps;
    const length = here.lengthOf(steps);
    if (length > 0 && length <= room) return asTest(steps.slice(0, length));
  }
  if (result.verdict === 'untestable' || mostSteps === Infinity) return result;
  if (result.verdict === 'test' && result.steps.length <= room) return result;

  // Whatever can be done after some steps can be done after fewer, so the most that can stay are found by halving.
  let best: Hint = { ...result, takeBack: null };
  for (let [low, high] = [0, Math.min(stepsSoFar.length, mostSteps) - 1]; low <= high;) {
    const kept = (low + high) >> 1;
    const other = new Continuation(design, fault, stepsSoFar.slice(0, kept)).search(mostSteps - kept);
    const fits = other.verdict === 'test' && kept + other.steps.length <= mostSteps;
    if (fits) [best, low] = [{ ...other, takeBack: stepsSoFar.length - kept }, kept + 1];
    else high = kept - 1;
  }
  return best;
}
