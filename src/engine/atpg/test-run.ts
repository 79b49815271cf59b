import type { Fault } from '../circuit/faults';
import type { Step } from '../circuit/steps';
import { UNDETECTED } from '../sim/fault-simulator';
import type { Proof } from './verdicts';

/** A test sequence and what it means for each fault. */
export interface TestRun {
  readonly faults: Int32Array;
  readonly steps: readonly Step[];
  /** By the fault simulator, on `steps`: the first step that detects each fault, or UNDETECTED. */
  readonly detectedAt: Int32Array;
  readonly proofs: ReadonlyMap<Fault, Proof>;
}

export type Status = 'detected' | 'untestable' | 'aborted';

export function statusOf(run: TestRun, index: number): Status {
  if (run.detectedAt[index] !== UNDETECTED) return 'detected';
  return run.proofs.has(run.faults[index]) ? 'untestable' : 'aborted';
}

export function undetectedFaults({ faults, detectedAt }: TestRun): Fault[] {
  return [...faults.filter((_, index) => detectedAt[index] === UNDETECTED)];
}

export function detectedFaults({ faults, detectedAt }: TestRun): Fault[] {
  return [...faults.filter((_, index) => detectedAt[index] !== UNDETECTED)];
}

export interface Tally extends Record<Status, number> {
  faults: number;
  vectors: number;
  /** The steps that begin with a reset; absent if there are none. */
  resets?: number;
}

export function tally(run: TestRun): Tally {
  const counts = {
    faults: run.faults.length,
    detected: 0,
    untestable: 0,
    aborted: 0,
    vectors: run.steps.length,
  };
  for (let index = 0; index < run.faults.length; index++) counts[statusOf(run, index)]++;
  const resets = run.steps.reduce((count, { reset }) => count + Number(reset === true), 0);
  return resets > 0 ? { ...counts, resets } : counts;
}

/** Points [vectors applied, faults detected]. */
export type Curve = readonly (readonly [number, number])[];

const MOST_CURVE_POINTS = 400;

export function coverageCurve({ detectedAt, steps }: TestRun): Curve {
  const firsts = new Int32Array(steps.length);
  for (let index = 0; index < detectedAt.length; index++)
    if (detectedAt[index] !== UNDETECTED) firsts[detectedAt[index]]++;
  const total = firsts.reduce((sum, count) => sum + count, 0);
  const points: [number, number][] = [[0, 0]];
  for (let step = 0, sofar = 0; step < steps.length; step++) {
    if (firsts[step] === 0) continue;
    sofar += firsts[step];
    const [vectors, detected] = points[points.length - 1];
    const advance = Math.max((step + 1 - vectors) / steps.length, (sofar - detected) / total);
    if (advance * MOST_CURVE_POINTS >= 1 || sofar === total) points.push([step + 1, sofar]);
  }
  return [...points, [steps.length, total]];
}
