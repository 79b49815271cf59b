import { isCombinational, stateFlipFlops, type Design } from '../circuit/design';
import type { Fault } from '../circuit/faults';
import type { Step } from '../circuit/steps';
import { Machine, type KernelName } from './machine';
import { startSnapshot, type Snapshot } from './snapshot';

export const UNDETECTED = -1;

/** Faults are regrouped after this many steps: soon if only this share of them is left, and otherwise later. */
const SHORTEST_GROUPING = 16;
const REGROUP_AT = 0.8;
const LONGEST_GROUPING = 192;
/** In flip-flops that differ from the good machine's, averaged over the last few regroupings. */
const ACTIVE = 3;
const VERY_ACTIVE = 16;
const ACTIVITY_SMOOTHING = 0.35;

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
  /** The indexes into `faults` that the machine holds, in its order. */
  private loaded: number[] = [];
  private activity = new Float32Array(0);
  private liveCount = 0;
  private loadedAtStep = 0;

  constructor(
    private readonly design: Design,
    kernel?: KernelName,
  ) {
    this.machine = new Machine(design, kernel);
  }

  start(faults: ArrayLike<Fault>, from: Snapshot = startSnapshot(this.design)): this {
    this.faults = faults;
    this.activity = new Float32Array(faults.length);
    this.detectedAt = new Int32Array(faults.length).fill(UNDETECTED);
    this.detectedCount = this.stepCount = 0;
    this.load(Array.from(this.detectedAt.keys()), from);
    return this;
  }

  /** Continues the sequence. Returns how many faults these steps were the first to detect. */
  apply(steps: readonly Step[]): number {
    const { machine } = this;
    const { lanes } = machine;
    const [detectedBefore, end] = [this.detectedCount, this.stepCount + steps.length];
    const independent = isCombinational(this.design);
    const detect = (index: number, step: number): void => {
      this.detectedAt[index] = step;
      this.detectedCount++;
      this.liveCount--;
    };
    for (let next = 0; next < steps.length && this.liveCount > 0;) {
      if (independent) {
        machine.setSteps(steps.slice(next, (next += lanes)));
        machine.advance((group, lane) => {
          detect(this.loaded[group], this.stepCount + lane);
          machine.dropGroup(group);
          return true;
        });
        this.stepCount += lanes;
      } else {
        this.regroupIfDue();
        machine.setStep(steps[next++]);
        machine.advance((group, lane) => detect(this.loaded[group * lanes + lane], this.stepCount));
        this.stepCount++;
      }
    }
    this.stepCount = end;
    return this.detectedCount - detectedBefore;
  }

  /** The state of the good machine, and of the undetected faults among `wanted`, or of all. It is stale once none is left. */
  snapshot(wanted?: readonly Fault[]): Snapshot {
    const { machine, design } = this;
    const good = new Uint8Array(design.circuit.flipFlopCount);
    const differences = new Map<Fault, number[]>();
    if (isCombinational(design)) return { good, differences };
    for (const flipFlop of stateFlipFlops(design)) good[flipFlop] = machine.goodState(flipFlop, 0);
    const isWanted = wanted && new Set(wanted);
    for (let first = 0; first < this.loaded.length; first += machine.lanes) {
      const faults = this.loaded.slice(first, first + machine.lanes).map((index) => this.faults[index]);
      const lists = faults.map((fault): number[] | null => (!isWanted || isWanted.has(fault) ? [] : null));
      if (lists.every((list) => list === null)) continue;
      machine.forEachDifference(
        first / machine.lanes,
        (flipFlop, lane, _good, faulty) => void lists[lane]?.push(4 * flipFlop + faulty),
      );
      lists.forEach((list, lane) => list?.length && differences.set(faults[lane], list));
    }
    return { good, differences };
  }

  /** Stops simulating the faults that are known to be untestable. */
  forget(isUntestable: (fault: Fault) => boolean): void {
    const kept = this.undetectedIndexes().filter((index) => !isUntestable(this.faults[index]));
    if (kept.length <= REGROUP_AT * this.loaded.length) this.load(kept, this.snapshot());
  }

  undetected(): Fault[] {
    return this.undetectedIndexes().map((index) => this.faults[index]);
  }

  private undetectedIndexes(): number[] {
    return this.loaded.filter((index) => this.detectedAt[index] === UNDETECTED);
  }

  /**
   * A word costs as much as all its faults' events together. The few faults that disturb much of the state
   * disturb largely the same gates, so they are cheap in one word and costly when spread over many.
   */
  private regroupIfDue(): void {
    const { lanes } = this.machine;
    if (this.loaded.length <= lanes) return;
    const isSparse = Math.ceil(this.liveCount / lanes) <= REGROUP_AT * Math.ceil(this.loaded.length / lanes);
    if (this.stepCount - this.loadedAtStep < (isSparse ? SHORTEST_GROUPING : LONGEST_GROUPING)) return;
    const from = this.snapshot();
    const classes: number[][] = [[], [], []];
    for (const index of this.undetectedIndexes().sort((a, b) => a - b)) {
      const disturbed = from.differences.get(this.faults[index])?.length ?? 0;
      this.activity[index] += ACTIVITY_SMOOTHING * (disturbed - this.activity[index]);
      classes[this.activity[index] >= VERY_ACTIVE ? 2 : this.activity[index] >= ACTIVE ? 1 : 0].push(index);
    }
    this.load(classes.flat(), from);
  }

  private load(indexes: number[], from: Snapshot): void {
    this.loaded = indexes;
    this.liveCount = indexes.length;
    this.loadedAtStep = this.stepCount;
    const faults = indexes.map((index) => this.faults[index]);
    this.machine.load(faults, from, isCombinational(this.design) ? 'group' : 'lane');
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

/** In nets × steps. */
const SLICE_WORK = 2e5;

/** Cuts a sequence into pieces that simulate in a few milliseconds each, so that a job can be heard in between. */
export function* slicesOf(design: Design, steps: readonly Step[]): Iterable<readonly Step[]> {
  const length = isCombinational(design) ? 128 : Math.ceil(SLICE_WORK / design.circuit.netCount);
  for (let start = 0; start < steps.length; start += length) yield steps.slice(start, start + length);
}
