// Which launches can test a fault. Both runs are of one list, so a fault has one index in them.

import type { TransitionRun } from '../../engine/atpg/transition/run';
import type { Circuit } from '../../engine/circuit/circuit';
import type { Design } from '../../engine/circuit/design';
import type { Fault } from '../../engine/circuit/faults';
import { SLOWNESS, transitionRepresentative, type Launch } from '../../engine/circuit/transitions';
import { UNDETECTED } from '../../engine/sim/fault-simulator';
import { selectFaultOnLine } from '../../state/workspace/selection';
import type { Decor, FaultMarks } from '../pictures/schematic/decor';

export type Runs = Readonly<Partial<Record<Launch, TransitionRun>>>;

export const REACHES = ['both', 'capture', 'shift', 'neither', 'open'] as const;
export type Reach = (typeof REACHES)[number];

export const SLOW_MARKS: FaultMarks = { signs: ['↑', '↓'], words: SLOWNESS };
export const PICKING: Decor = { onPick: selectFaultOnLine, faultMarks: SLOW_MARKS };

export const isDetected = (run: TransitionRun, index: number): boolean =>
  run.detectedAt[index] !== UNDETECTED;

/** "Only" takes a test under one launch and a proof under the other. */
export function reachOf({ capture, shift }: Runs, index: number): Reach {
  if (!capture || !shift) return 'open';
  const isSettled = (run: TransitionRun): boolean =>
    isDetected(run, index) || run.proofs.has(run.faults[index]);
  if (!isSettled(capture) || !isSettled(shift)) return 'open';
  if (isDetected(capture, index)) return isDetected(shift, index) ? 'both' : 'capture';
  return isDetected(shift, index) ? 'shift' : 'neither';
}

/** How many faults each reach has. The unsettled are listed only if there are any. */
export function reachCounts(runs: Runs): [Reach, number][] {
  const counts = { both: 0, capture: 0, shift: 0, neither: 0, open: 0 };
  runs.capture?.faults.forEach((_, index) => counts[reachOf(runs, index)]++);
  return REACHES.filter((reach) => reach !== 'open' || counts.open > 0).map((reach) => [
    reach,
    counts[reach],
  ]);
}

/** For a column's heading. */
export function shortLaunchName({ circuit }: Design, launch: Launch): string {
  return launch === 'capture' && circuit.flipFlopCount === 0 ? 'any pair' : launch;
}

export function reachName(design: Design, reach: Reach): string {
  if (reach === 'capture' && design.circuit.flipFlopCount === 0) return 'not on shift';
  return {
    both: 'by both',
    capture: 'only on capture',
    shift: 'only on shift',
    neither: 'by neither',
    open: 'unsettled',
  }[reach];
}

/** The index of the fault in a run, or of the one that stands for its class; −1 if neither is listed. */
export function indexIn(circuit: Circuit, { faults }: TransitionRun, fault: Fault): number {
  return faults.indexOf(faults.includes(fault) ? fault : transitionRepresentative(circuit, fault));
}
