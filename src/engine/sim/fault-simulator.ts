import { isCombinational, type Design } from '../circuit/design';
import type { Fault } from '../circuit/faults';
import type { Step } from '../circuit/steps';
import { Grouper } from './grouper';
import { Machine, type KernelName } from './machine';
import { LookAhead } from './look-ahead';
import { snapshotOf } from './machine-state';
import { startSnapshot, type Snapshot } from './snapshot';

export const UNDETECTED = -1;

/** Faults are regrouped after this many steps: soon if only this share of them is left, and otherwise later. */
const SHORTEST_GROUPING = 16;
const REGROUP_AT = 0.8;
const LONGEST_GROUPING = 192;
/** In nets × steps. */
const SLICE_WORK = 2e5;

/**
 * Bit-parallel fault simulation with dropping. A design whose steps are independent runs many steps to a word. A
 * sequential one runs many faults to a word, unless it has enough steps and faults to look ahead.
 */
export class FaultSimulator {
  /** For each fault given to start(), the first step that detected it, counted from start(), or UNDETECTED. */
  detectedAt = new Int32Array(0);
  detectedCount = 0;
  stepCount = 0;
  private readonly machine: Machine;
  private faults: ArrayLike<Fault> = [];
  /** Indexes into `faults`, as the machine has them. */
  private held: Int32Array = new Int32Array(0);
  private liveCount = 0;
  private loadedAtStep = 0;
  /** If this is set, it is the state of the `held` faults, and the machine has yet to be loaded with it. */
  private unloaded?: Snapshot;
  private readonly lookAhead: LookAhead;
  private readonly grouper: Grouper;

  constructor(
    private readonly design: Design,
    kernel?: KernelName,
  ) {
    this.machine = new Machine(design, kernel);
    this.grouper = new Grouper(this.machine.lanes);
    this.lookAhead = new LookAhead(design, this.machine, this.grouper);
  }

  start(faults: ArrayLike<Fault>, from: Snapshot = startSnapshot(this.design)): this {
    this.faults = faults;
    this.grouper.start(faults.length);
    this.lookAhead.start(faults);
    this.detectedAt = new Int32Array(faults.length).fill(UNDETECTED);
    this.detectedCount = this.stepCount = 0;
    this.hold(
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

  /** As apply(), but pauses every few milliseconds with the number of steps done so far, so that a job can be heard. */
  *applyInSlices(steps: readonly Step[]): Generator<number, void> {
    const { lanes } = this.machine;
    const independent = isCombinational(this.design);
    const sliceLength = independent ? lanes : Math.ceil(SLICE_WORK / this.design.circuit.netCount);
    const first = this.stepCount;
    for (let next = 0; next < steps.length;) {
      const looksAhead = !independent && this.lookAhead.pays(this.liveCount, steps.length - next);
      const slice = steps.slice(next, next + (looksAhead ? lanes : sliceLength));
      if (looksAhead) {
        for (const pauses = this.applyAtOnce(slice, sliceLength); !pauses.next().done;) yield next;
      } else if (independent) this.applyIndependent(slice);
      else this.applyInTurn(slice);
      next += slice.length;
      this.stepCount = first + next;
      yield next;
    }
  }

  /** The state of the good machine, and of the undetected faults among `wanted`, or of all. It is stale once none is left. */
  snapshot(wanted?: readonly Fault[]): Snapshot {
    const isWanted = wanted && new Set(wanted);
    if (!this.unloaded) return snapshotOf(this.design, this.machine, this.faultsAt(this.held), isWanted);
    const differences = new Map<Fault, readonly number[]>();
    for (const fault of this.faultsAt(this.held)) {
      const list = this.unloaded.differences.get(fault);
      if (list && (!isWanted || isWanted.has(fault))) differences.set(fault, list);
    }
    return { good: this.unloaded.good.slice(), differences };
  }

  /** Stops simulating the faults that are known to be untestable. */
  forget(isUntestable: (fault: Fault) => boolean): void {
    const kept = this.undetectedIndexes().filter((index) => !isUntestable(this.faults[index]));
    if (kept.length <= REGROUP_AT * this.held.length) this.hold(kept, this.snapshot());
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

  private applyIndependent(steps: readonly Step[]): void {
    const { machine } = this;
    if (this.liveCount === 0) return;
    this.load();
    machine.setSteps(steps);
    machine.advance((group, lane) => {
      this.detect(this.held[group], this.stepCount + lane);
      machine.dropGroup(group);
      return true;
    });
  }

  private applyInTurn(steps: readonly Step[]): void {
    const { machine } = this;
    for (let next = 0; next < steps.length && this.liveCount > 0; next++, this.stepCount++) {
      this.regroupIfDue();
      this.load();
      machine.setStep(steps[next]);
      machine.advance((group, lane) => this.detect(this.held[group * machine.lanes + lane], this.stepCount));
    }
  }

  /** Nothing counts until its end, so a caller that stops at a pause may go on with other steps. */
  private *applyAtOnce(steps: readonly Step[], sliceLength: number): Generator<void, void> {
    const from = this.unloaded ?? this.snapshot();
    this.hold(this.undetectedIndexes().sort(), from);
    const { detections, after } = yield* this.lookAhead.run(this.held, from, steps, sliceLength);
    for (let at = 0; at < detections.length; at += 2)
      this.detect(detections[at], this.stepCount + detections[at + 1]);
    this.hold(this.undetectedIndexes(), after);
  }

  private detect(index: number, step: number): void {
    this.detectedAt[index] = step;
    this.detectedCount++;
    this.liveCount--;
  }

  private regroupIfDue(): void {
    const { lanes } = this.machine;
    if (this.held.length <= lanes) return;
    const isSparse = Math.ceil(this.liveCount / lanes) <= REGROUP_AT * Math.ceil(this.held.length / lanes);
    if (this.stepCount - this.loadedAtStep < (isSparse ? SHORTEST_GROUPING : LONGEST_GROUPING)) return;
    const from = this.snapshot();
    this.hold(this.grouper.order(this.undetectedIndexes().sort(), this.faults, from), from);
  }

  private hold(indexes: Int32Array, from: Snapshot): void {
    this.held = indexes;
    this.liveCount = indexes.length;
    this.loadedAtStep = this.stepCount;
    this.unloaded = from;
  }

  private load(): void {
    if (!this.unloaded) return;
    this.machine.load(
      this.faultsAt(this.held),
      this.unloaded,
      isCombinational(this.design) ? 'group' : 'lane',
    );
    this.unloaded = undefined;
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
