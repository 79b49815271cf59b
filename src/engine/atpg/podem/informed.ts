// PODEM that asks only for states which it knows the way to.
//
//   frame 0 may be in any known state
//   an earlier frame must be in a state one step nearer the start than what it is to leave behind
//   a pseudo input is offered only the values that those states have, and each choice narrows them
//   what all the remaining states agree on is implied; what none of them has is no longer aimed at

import { flipFlopAt, flipFlopNet } from '../../circuit/circuit';
import { SCANNED, stateFlipFlops, type Design } from '../../circuit/design';
import { siteOf, type Fault } from '../../circuit/faults';
import type { Choice, FrameChoice, Goal, ValueChoice } from './events';
import { TimeFrames, type Mark } from './frames';
import type { KnownStates, States } from './known-states';
import { freeRules, type Rules } from './rules';
import { bitIn, BOTH, GOOD, knownIn, valueIn } from './values';

interface InformedMark extends Mark {
  readonly states: States;
  readonly hopes: Mark;
}

export class InformedFrames extends TimeFrames {
  /** The states that the earliest frame may still be in. */
  states: States = new Int32Array(0);
  /**
   * The same frames with every open source both 0 and 1. The gates only ever add facts, so a fact that is missing
   * here can no longer come true.
   */
  private readonly hopes: TimeFrames;
  private readonly stateNets: readonly number[];

  constructor(
    design: Design,
    fault: Fault,
    readonly known: KnownStates,
  ) {
    super(design);
    this.hopes = new TimeFrames(design, BOTH);
    this.hopes.site = siteOf(design.circuit, fault);
    this.stateNets = stateFlipFlops(design).map((flipFlop) => flipFlopNet(design.circuit, flipFlop));
  }

  override possible(time: number, net: number): number {
    return this.hopes.at(time).values[net];
  }

  override apply(choice: Choice): void {
    super.apply(choice);
    if (choice.kind === 'frame') {
      this.hopes.apply({ ...choice, needs: [] });
      if (choice.time <= 0) this.narrow(choice.time, this.statesFor(choice));
    } else if (choice.value === undefined) {
      this.hopes.assign(choice.time, [choice.net], () => valueIn(BOTH, choice.bit));
    } else {
      const flipFlop = flipFlopAt(this.circuit, choice.net);
      this.narrow(
        choice.time,
        this.states.filter((state) => this.known.valueIn(state, flipFlop) === choice.value),
      );
    }
  }

  override mark(): InformedMark {
    const { trailLength, first, last } = super.mark();
    return { trailLength, first, last, states: this.states, hopes: this.hopes.mark() };
  }

  override undo(mark: InformedMark): void {
    super.undo(mark);
    this.hopes.undo(mark.hopes);
    this.states = mark.states;
  }

  private statesFor({ time, needs }: FrameChoice): States {
    const { known } = this;
    if (time === 0) return known.all;
    const held = needs.filter(({ flipFlop }) => !this.isClocked(time, flipFlop));
    return known.atDistance(known.distanceTo(needs) - 1).filter((state) => known.supplies(state, held));
  }

  private narrow(time: number, states: States): void {
    const { every, some } = this.known.summarize((this.states = states));
    this.assign(time, this.stateNets, every);
    this.hopes.assign(time, this.stateNets, some);
  }
}

export function informedRules(frames: InformedFrames): Rules {
  const free = freeRules(frames);
  const values = (goal: Goal): ValueChoice[] => {
    const { time, net, bit, machine } = goal;
    const flipFlop = flipFlopAt(frames.circuit, net);
    if (flipFlop < 0 || frames.roles[flipFlop] === SCANNED) return free.values(goal);
    const offered = new Set<number>();
    for (const state of frames.states) offered.add(frames.known.valueIn(state, flipFlop));
    // The wanted value first, and a value in both machines before a value in one.
    const merit = (value: number): number =>
      2 * Number(bitIn(machine, value) === bit) + Number(knownIn(value) === BOTH);
    return [...offered]
      .sort((a, b) => merit(b) - merit(a))
      .map((value) => ({ kind: 'value', time, net, bit: bitIn(GOOD, value), value }));
  };
  return { ...free, values, knowsTheWay: true };
}
