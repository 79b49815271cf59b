import { isCombinational, stateFlipFlops, type Design } from '../circuit/design';
import type { Fault } from '../circuit/faults';
import type { Step } from '../circuit/steps';
import { Grouper } from './grouper';
import { Machine, type KernelName } from './machine';
import { actingSteps } from './scout';
import { startSnapshot, type Snapshot } from './snapshot';

export const UNDETECTED = -1;

/** Faults are regrouped after this many steps: soon if only this share of them is left, and otherwise later. */
const SHORTEST_GROUPING = 16;
const REGROUP_AT = 0.8;
const LONGEST_GROUPING = 192;
/** Looking ahead simulates the good machine once more, which pays only from this many words of faults. */
const FEWEST_WORDS_TO_SCOUT = 20;
/** In nets × steps. */
const SLICE_WORK = 2e5;

/**
 * Bit-parallel fault simulation with dropping. A sequential design runs many faults to a word, and one whose
 * steps are independent runs many steps to a word.
 */
export class FaultSimulator {
  /** For each fault given to start(), the first step that detected it, counted from start(), or UNDETECTED. */
  detectedAt = new Int32Array(0);
  detectedCount = 0;
  stepCount = 0;
  private readonly machine: Machine;
  private faults: ArrayLike<Fault> = [];
  /** Indexes into `faults`. The machine has the first `loadedCount`, in this order; the others are asleep. */
  private held: Int32Array = new Int32Array(0);
  private loadedCount = 0;
  private liveCount = 0;
  private loadedAtStep = 0;
  /** For how many steps from the load it is known when each fault acts. */
  private scoutedSteps = 0;
  private readonly grouper: Grouper;

  constructor(
    private readonly design: Design,
    kernel?: KernelName,
  ) {
    this.machine = new Machine(design, kernel);
    this.grouper = new Grouper(this.machine.width);
  }

  start(faults: ArrayLike<Fault>, from: Snapshot = startSnapshot(this.design)): this {
    this.faults = faults;
    this.grouper.start(faults.length);
    this.detectedAt = new Int32Array(faults.length).fill(UNDETECTED);
    this.detectedCount = this.stepCount = 0;
    this.load(
      this.detectedAt.map((_, index) => index),
      from,
    );
    return this;
  }

  /** Continues the sequence. Returns how many faults these steps were the first to detect. */
  apply(steps: readonly Step[]): number {
    const before = this.detectedCount;
    for (const slices = this.applyInSlices(steps); !slices.next().done;);
    return this.detectedCount - before;
  }

  /** As apply(), but pauses every few milliseconds with the number of steps done, so that a job can be heard. */
  *applyInSlices(steps: readonly Step[]): Generator<number, void> {
    const { machine, design } = this;
    const { lanes } = machine;
    const first = this.stepCount;
    // A caller that stopped early may go on with other steps than those that were looked at.
    this.scoutedSteps = Math.min(this.scoutedSteps, first - this.loadedAtStep);
    const independent = isCombinational(design);
    const sliceLength = independent ? lanes : Math.ceil(SLICE_WORK / design.circuit.netCount);
    const detect = (index: number, step: number): void => {
      this.detectedAt[index] = step;
      this.detectedCount++;
      this.liveCount--;
    };
    for (let next = 0; next < steps.length;) {
      const end = Math.min(steps.length, next + sliceLength);
      if (independent && this.liveCount > 0) {
        machine.setSteps(steps.slice(next, end));
        machine.advance((group, lane) => {
          detect(this.held[group], this.stepCount + lane);
          machine.dropGroup(group);
          return true;
        });
      }
      for (; !independent && next < end && this.liveCount > 0; next++, this.stepCount++) {
        this.regroupIfDue(steps, next);
        machine.setStep(steps[next]);
        machine.advance((group, lane) => detect(this.held[group * lanes + lane], this.stepCount));
      }
      this.stepCount = first + (next = end);
      yield next;
    }
  }

  /** The state of the good machine, and of the undetected faults among `wanted`, or of all. It is stale once none is left. */
  snapshot(wanted?: readonly Fault[]): Snapshot {
    const { machine, design } = this;
    const good = new Uint8Array(design.circuit.flipFlopCount);
    const differences = new Map<Fault, number[]>();
    if (isCombinational(design)) return { good, differences };
    for (const flipFlop of stateFlipFlops(design)) good[flipFlop] = machine.goodState(flipFlop, 0);
    const isWanted = wanted && new Set(wanted);
    const lists: (number[] | undefined)[] = [];
    const note = (flipFlop: number, lane: number, _good: number, faulty: number): void =>
      void (lists[lane] ??= []).push(4 * flipFlop + faulty);
    for (let first = 0; first < this.loadedCount; first += machine.lanes) {
      const members = this.held.subarray(first, Math.min(this.loadedCount, first + machine.lanes));
      if (isWanted && !members.some((index) => isWanted.has(this.faults[index]))) continue;
      lists.length = 0;
      machine.forEachDifference(first / machine.lanes, note);
      lists.forEach((list, lane) => {
        const fault = this.faults[members[lane]];
        if (list && (!isWanted || isWanted.has(fault))) differences.set(fault, list);
      });
    }
    return { good, differences };
  }

  /** Stops simulating the faults that are known to be untestable. */
  forget(isUntestable: (fault: Fault) => boolean): void {
    const kept = this.undetectedIndexes().filter((index) => !isUntestable(this.faults[index]));
    if (kept.length <= REGROUP_AT * this.held.length) this.load(kept, this.snapshot());
  }

  undetected(): Fault[] {
    return [...this.faultsAt(this.undetectedIndexes())];
  }

  private undetectedIndexes(): Int32Array {
    const { held, detectedAt } = this;
    const indexes = new Int32Array(this.liveCount);
    for (let place = 0, count = 0; place < held.length; place++)
      if (detectedAt[held[place]] === UNDETECTED) indexes[count++] = held[place];
    return indexes;
  }

  private faultsAt(indexes: Int32Array): Int32Array {
    const faults = new Int32Array(indexes.length);
    for (let place = 0; place < indexes.length; place++) faults[place] = this.faults[indexes[place]];
    return faults;
  }

  /** Before steps[next]. */
  private regroupIfDue(steps: readonly Step[], next: number): void {
    const { machine, liveCount } = this;
    const { lanes } = machine;
    const since = this.stepCount - this.loadedAtStep;
    if (since < this.scoutedSteps) return;
    const willScout = liveCount > FEWEST_WORDS_TO_SCOUT * lanes && steps.length - next >= lanes / 2;
    if (this.scoutedSteps === 0 && !willScout) {
      if (this.loadedCount <= lanes) return;
      const isSparse = Math.ceil(liveCount / lanes) <= REGROUP_AT * Math.ceil(this.loadedCount / lanes);
      if (since < (isSparse ? SHORTEST_GROUPING : LONGEST_GROUPING)) return;
    }
    const from = this.snapshot();
    const live = this.undetectedIndexes().sort();
    const faults = this.faultsAt(live);
    const ahead = willScout ? steps.slice(next, next + lanes) : [];
    const acts = willScout ? actingSteps(machine, faults, from.good, ahead) : undefined;
    const grouping = this.grouper.group(live, faults, from, acts);
    this.load(grouping.order, from, grouping.awakeCount, grouping.acts);
    this.scoutedSteps = ahead.length;
  }

  private load(indexes: Int32Array, from: Snapshot, count = indexes.length, acts?: Int32Array): void {
    this.held = indexes;
    this.liveCount = indexes.length;
    this.loadedCount = count;
    this.loadedAtStep = this.stepCount;
    this.scoutedSteps = 0;
    const faults = this.faultsAt(indexes.subarray(0, count));
    this.machine.load(faults, from, isCombinational(this.design) ? 'group' : 'lane', acts);
  }
}

/** For each fault, the first of `steps` that detects it from the start state, or UNDETECTED. */
export function grade(
  design: Design,
  faults: ArrayLike<Fault>,
  steps: readonly Step[],
  kernel?: KernelName,
): Int32Array {
  const simulator = new FaultSimulator(design, kernel).start(faults);
  simulator.apply(steps);
  return simulator.detectedAt;
}
