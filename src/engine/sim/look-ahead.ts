// Takes many faults through a word of steps. Most faults seldom disturb the state, and not for long, so each is followed
// through all the steps at once. The few that this does not settle share words, and go step by step.

import type { Design } from '../circuit/design';
import type { Fault } from '../circuit/faults';
import type { Step } from '../circuit/steps';
import type { Grouper } from './grouper';
import { GAVE_UP, SETTLED } from './kernel/layout';
import type { Machine } from './machine';
import { snapshotOf } from './machine-state';
import { networkOf } from './network';
import type { Snapshot } from './snapshot';

/** A fault may take as many events as its lane would cost in a busy word: some, and more for each node. */
const EVENTS = 300;
const EVENTS_PER_NODE = 0.125;
/** Going step by step at all costs about this many events for each node and step, if only for the good machine. */
const EVENTS_IN_TURN = 0.4;
/** After a fault has failed to settle so many times in a row, it is not tried for so many stretches. */
const RESTS = [0, 3, 15, 63];
const FAULTS_BETWEEN_PAUSES = 512;

export interface Outcome {
  /** The index of a fault, and then the step that detects it; and so on. */
  readonly detections: number[];
  readonly after: { good: Uint8Array; differences: Map<Fault, readonly number[]> };
}

export class LookAhead {
  private faults: ArrayLike<Fault> = [];
  private failures = new Uint8Array(0);
  private restLeft = new Uint8Array(0);

  constructor(
    private readonly design: Design,
    private readonly machine: Machine,
    private readonly grouper: Grouper,
  ) {}

  start(faults: ArrayLike<Fault>): void {
    this.faults = faults;
    this.failures = new Uint8Array(faults.length);
    this.restLeft = new Uint8Array(faults.length);
  }

  pays(faultCount: number, stepCount: number): boolean {
    const { lanes, canStretch } = this.machine;
    return canStretch && faultCount > lanes && stepCount >= lanes / 2;
  }

  /** `indexes` are in rising order. It pauses now and then, and after every `sliceLength` steps that go in turn. */
  *run(
    indexes: Int32Array,
    from: Snapshot,
    steps: readonly Step[],
    sliceLength: number,
  ): Generator<void, Outcome> {
    const { faults } = this;
    const { nodeCount } = networkOf(this.design);
    const stretch = this.machine.stretch(from.good, steps);
    const outcome: Outcome = { detections: [], after: { good: stretch.goodAfter, differences: new Map() } };
    const settles = (index: number, budget: number): boolean => {
      const result = stretch.follow(faults[index], from.differences.get(faults[index]), budget);
      if (result >= 0) outcome.detections.push(index, result);
      if (result < SETTLED) outcome.after.differences.set(faults[index], stretch.differencesAfter(result));
      return result !== GAVE_UP;
    };

    const budget = EVENTS + EVENTS_PER_NODE * nodeCount;
    const unsettled: number[] = [];
    for (let first = 0; first < indexes.length; first += FAULTS_BETWEEN_PAUSES) {
      this.tryEach(indexes.subarray(first, first + FAULTS_BETWEEN_PAUSES), settles, budget, unsettled);
      yield;
    }
    // A handful may spend what going in turn would cost.
    const share = (EVENTS_IN_TURN * steps.length * nodeCount) / unsettled.length;
    while (share > 2 * budget && unsettled.length > 0 && settles(unsettled[unsettled.length - 1], share))
      unsettled.pop();
    if (unsettled.length > 0) yield* this.goInTurn(unsettled, from, steps, sliceLength, outcome);
    return outcome;
  }

  private tryEach(
    indexes: Int32Array,
    settles: (index: number, budget: number) => boolean,
    budget: number,
    unsettled: number[],
  ): void {
    const { failures, restLeft } = this;
    for (let place = 0; place < indexes.length; place++) {
      const index = indexes[place];
      if (restLeft[index] > 0) {
        restLeft[index]--;
        unsettled.push(index);
      } else if (settles(index, budget)) {
        failures[index] = 0;
      } else {
        failures[index] = Math.min(failures[index] + 1, RESTS.length - 1);
        restLeft[index] = RESTS[failures[index]];
        unsettled.push(index);
      }
    }
  }

  private *goInTurn(
    indexes: readonly number[],
    from: Snapshot,
    steps: readonly Step[],
    sliceLength: number,
    { detections, after }: Outcome,
  ): Generator<void, void> {
    const { machine, faults } = this;
    const order = this.grouper.order(indexes, faults, from);
    const loaded = order.map((index) => faults[index]);
    machine.load(loaded, from, 'lane');
    for (let step = 0; step < steps.length; step++) {
      machine.setStep(steps[step]);
      machine.advance((group, lane) => void detections.push(order[group * machine.lanes + lane], step));
      if ((step + 1) % sliceLength === 0) yield;
    }
    for (const [fault, list] of snapshotOf(this.design, machine, loaded).differences)
      after.differences.set(fault, list);
  }
}
