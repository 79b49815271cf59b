// Transition faults on the stuck-at simulator: a pair detects a slow line if its second frame detects the line stuck at
// the value that it had in the first.

import type { Design } from '../circuit/design';
import type { Fault } from '../circuit/faults';
import { controlledNets, makeStep, valuesToText, type Step } from '../circuit/steps';
import type { Launch, Pair } from '../circuit/transitions';
import { twoFramesOf, type TwoFrames } from '../circuit/two-frames';
import { UNDETECTED } from './fault-simulator';
import { Machine, type KernelName } from './machine';
import { unknownSnapshot } from './snapshot';

/** Works on vectors of the two frames, each of which is a pair. */
export class TransitionSimulator {
  private readonly machine: Machine;

  constructor(
    private readonly frames: TwoFrames,
    kernel?: KernelName,
  ) {
    this.machine = new Machine(frames.unrolled, kernel);
  }

  /** Visits each fault's detections in the order of the vectors, until `visit` returns true for that fault. */
  forEachDetection(
    faults: ArrayLike<Fault>,
    vectors: readonly Step[],
    visit: (faultIndex: number, vectorIndex: number) => boolean,
  ): void {
    const { machine, frames } = this;
    const stuckAt = Int32Array.from(faults, frames.stuckAt);
    const startNets = Int32Array.from(faults, frames.startNet);
    const isDropped = new Uint8Array(faults.length);
    let live = Int32Array.from(stuckAt.keys());
    for (let first = 0; first < vectors.length && live.length > 0; first += machine.lanes) {
      machine.load(
        live.map((index) => stuckAt[index]),
        unknownSnapshot(frames.unrolled),
        'group',
      );
      machine.setSteps(vectors.slice(first, first + machine.lanes));
      machine.advance((group, lane) => {
        const index = live[group];
        if (first + lane >= vectors.length) return true;
        // Without flip-flops, the clock edge leaves the good values as they are.
        if (machine.goodValue(startNets[index], lane) !== (faults[index] & 1)) return false;
        isDropped[index] = Number(visit(index, first + lane));
        return isDropped[index] === 1;
      });
      live = live.filter((index) => !isDropped[index]);
    }
  }

  /** For each fault, the first vector that detects it, or UNDETECTED. */
  grade(faults: ArrayLike<Fault>, vectors: readonly Step[]): Int32Array {
    const detectedAt = new Int32Array(faults.length).fill(UNDETECTED);
    this.forEachDetection(faults, vectors, (index, vector) => {
      detectedAt[index] = vector;
      return true;
    });
    return detectedAt;
  }

  /** The vectors written out, with the values that the launch gives to the second step. */
  pairsOf(vectors: readonly Step[]): Pair[] {
    const { machine } = this;
    const { original, unrolled, nets } = this.frames;
    const stepIn = (frame: number, lane: number): Step => {
      const values = controlledNets(original).map((net) => machine.goodValue(nets[frame][net], lane));
      return makeStep(original, valuesToText(values), undefined);
    };
    const pairs: Pair[] = [];
    machine.load([], unknownSnapshot(unrolled), 'group');
    while (pairs.length < vectors.length) {
      const batch = vectors.slice(pairs.length, pairs.length + machine.lanes);
      machine.setSteps(batch);
      machine.advance(
        () => true,
        () => batch.forEach((_, lane) => pairs.push([stepIn(0, lane), stepIn(1, lane)])),
      );
    }
    return pairs;
  }
}

/** For each fault, the first pair that detects it, or UNDETECTED. What the launch sets is not read from the pairs. */
export function gradePairs(
  design: Design,
  launch: Launch,
  faults: ArrayLike<Fault>,
  pairs: readonly Pair[],
  kernel?: KernelName,
): Int32Array {
  const frames = twoFramesOf(design, launch);
  return new TransitionSimulator(frames, kernel).grade(faults, pairs.map(frames.vectorOf));
}

/** The pairs as a tester would apply them: each second step has what the launch gives it. */
export function launched(design: Design, launch: Launch, pairs: readonly Pair[]): Pair[] {
  const frames = twoFramesOf(design, launch);
  return new TransitionSimulator(frames).pairsOf(pairs.map(frames.vectorOf));
}
