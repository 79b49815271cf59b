// The circuit unrolled in time. Every line has a vector of time-separated values, one for each frame,
// and a flip-flop is a unit delay from one frame to the next.

import { dataPin, firstGate, flipFlopNet, type Circuit } from '../../circuit/circuit';
import { rolesOf, SCANNED, stateFlipFlops, type Design } from '../../circuit/design';
import { STEM, type FaultSite } from '../../circuit/faults';
import { Gate, inversion } from '../../circuit/gates';
import { LevelQueue } from '../../circuit/level-queue';
import { isClocked, type Clocks } from '../../circuit/steps';
import type { Choice, FrameChoice, Need } from './events';
import {
  and,
  BOTH,
  covers,
  D,
  D_BAR,
  FAULTY,
  GOOD,
  invert,
  knownIn,
  mayBeEffect,
  ONE,
  or,
  UNKNOWN,
  valueIn,
  xor,
  ZERO,
} from './values';

export interface Frame {
  readonly values: Uint8Array;
  stamps?: Int32Array;
  clocks: Clocks;
  needs: readonly Need[];
}

/** A point that undo() can return to. */
export interface Mark {
  readonly trailLength: number;
  readonly first: number;
  readonly last: number;
}

export const NO_SITE: FaultSite = { net: -1, pin: STEM, stuck: 0 };

export class TimeFrames {
  /** The open frames are first … last; none is open while last is −1. */
  first = 0;
  last = -1;
  /** The fault, which is present in every frame. Set it while no frame is open. */
  site = NO_SITE;
  readonly circuit: Circuit;
  readonly roles: Int32Array;
  private readonly later: Frame[] = [];
  private readonly earlier: Frame[] = [];
  /** A frame in which only the constants are known. */
  private readonly blank: Uint8Array;
  private readonly queue: LevelQueue;
  private readonly trailValues: Uint8Array[] = [];
  /** 16 × net + the value that it had. */
  private readonly trailEntries: number[] = [];
  /** Flip-flops whose next value may have changed in the frame being implied. */
  private disturbed: number[] = [];
  private stamp = 0;

  /** `unassigned` is the value of an input or flip-flop that nothing has been chosen for. */
  constructor(
    readonly design: Design,
    unassigned = UNKNOWN,
  ) {
    this.circuit = design.circuit;
    this.roles = rolesOf(design);
    this.queue = new LevelQueue(this.circuit);
    this.blank = new Uint8Array(this.circuit.netCount).fill(unassigned);
    for (let net = firstGate(this.circuit); net < this.circuit.netCount; net++)
      this.blank[net] = this.evaluate(this.blank, net);
  }

  at(time: number): Frame {
    const frames = time < 0 ? this.earlier : this.later;
    const index = time < 0 ? -time - 1 : time;
    frames[index] ??= {
      values: this.blank.slice(),
      clocks: undefined,
      needs: [],
    };
    return frames[index];
  }

  /** Scratch space for graph walks: a net is visited if it holds the walk's stamp. Most frames are never walked. */
  stampsAt(time: number): Int32Array {
    return (this.at(time).stamps ??= new Int32Array(this.blank.length));
  }

  newStamp(): number {
    return ++this.stamp;
  }

  /** The value that a gate or flip-flop sees on one of its pins. */
  pinValue(values: Uint8Array, pin: number): number {
    const value = values[this.circuit.fanin[pin]];
    return pin === this.site.pin ? this.stuck(value) : value;
  }

  /** The facts that further choices could still make true of a net. Frames that know more narrow this. */
  possible(time: number, net: number): number;
  possible(): number {
    return BOTH;
  }

  possibleAtPin(time: number, pin: number): number {
    const facts = this.possible(time, this.circuit.fanin[pin]);
    return pin === this.site.pin ? this.stuck(facts) : facts;
  }

  possibleNext(time: number, flipFlop: number): number {
    if (this.isClocked(time, flipFlop)) return this.possibleAtPin(time, dataPin(this.circuit, flipFlop));
    return this.possible(time, flipFlopNet(this.circuit, flipFlop));
  }

  /** Whether a net is, or may yet become, D or D̄. */
  mayShow(time: number, net: number): boolean {
    if (!mayBeEffect(this.at(time).values[net])) return false;
    const facts = this.possible(time, net);
    return covers(facts, D) || covers(facts, D_BAR);
  }

  isClocked(time: number, flipFlop: number): boolean {
    return isClocked(this.roles[flipFlop], this.at(time).clocks);
  }

  /** What a flip-flop holds after the clock edge that ends frame `time`. */
  nextValue(time: number, flipFlop: number): number {
    const { values } = this.at(time);
    if (this.isClocked(time, flipFlop)) return this.pinValue(values, dataPin(this.circuit, flipFlop));
    return values[flipFlopNet(this.circuit, flipFlop)];
  }

  /** Makes a choice and all its implications, forward in time. */
  apply(choice: Choice): void {
    if (choice.kind === 'frame') this.open(choice);
    else this.learn(this.at(choice.time).values, choice.net, choice.value ?? valueIn(BOTH, choice.bit));
    this.imply(choice.time);
  }

  /** Replaces the values of some inputs or flip-flops, with all implications. */
  assign(time: number, nets: readonly number[], valueOf: (index: number) => number): void {
    const { values } = this.at(time);
    nets.forEach((net, index) => this.set(values, net, valueOf(index)));
    this.imply(time);
  }

  mark(): Mark {
    return { trailLength: this.trailEntries.length, first: this.first, last: this.last };
  }

  undo({ trailLength, first, last }: Mark): void {
    for (let index = this.trailEntries.length - 1; index >= trailLength; index--) {
      this.trailValues[index][this.trailEntries[index] >> 4] = this.trailEntries[index] & BOTH;
    }
    this.trailValues.length = this.trailEntries.length = trailLength;
    this.first = first;
    this.last = last;
  }

  private open({ time, clocks, needs }: FrameChoice): void {
    const frame = this.at(time);
    frame.clocks = clocks;
    frame.needs = needs;
    if (time < 0) this.first = time;
    else this.last = time;

    const { net, pin } = this.site;
    if (pin === STEM) this.set(frame.values, net, frame.values[net]);
    else if (pin >= 0) this.wake(pin);
    if (time > 0) this.carry(time - 1, stateFlipFlops(this.design));
    // What a stopped clock must leave behind has to be there already.
    for (const { flipFlop, value } of needs) {
      if (!this.isClocked(time, flipFlop))
        this.learn(frame.values, flipFlopNet(this.circuit, flipFlop), value);
    }
  }

  /** Frames before 0 each have pseudo inputs of their own, so nothing is implied out of them. */
  private imply(from: number): void {
    for (let time = from; ; time++) {
      const { values } = this.at(time);
      for (let net = this.queue.take(); net >= 0; net = this.queue.take())
        this.set(values, net, this.evaluate(values, net));
      const { disturbed } = this;
      if (disturbed.length === 0) return;
      this.disturbed = [];
      if (time < 0 || time >= this.last) return;
      this.carry(time, disturbed);
    }
  }

  private carry(time: number, flipFlops: readonly number[]): void {
    const { values } = this.at(time + 1);
    for (const flipFlop of flipFlops)
      this.set(values, flipFlopNet(this.circuit, flipFlop), this.nextValue(time, flipFlop));
  }

  /** Gives a source `value` in the machines where it is still X. */
  private learn(values: Uint8Array, net: number, value: number): void {
    this.set(values, net, values[net] | (value & ~knownIn(values[net])));
  }

  private set(values: Uint8Array, net: number, driven: number): void {
    const value = net === this.site.net && this.site.pin === STEM ? this.stuck(driven) : driven;
    if (value === values[net]) return;
    this.trailValues.push(values);
    this.trailEntries.push((net << 4) | values[net]);
    values[net] = value;
    const { fanout, fanoutStart, types } = this.circuit;
    for (let slot = fanoutStart[net]; slot < fanoutStart[net + 1]; slot++) this.wake(fanout[slot]);
    if (types[net] === Gate.FlipFlop) this.disturb(net);
  }

  private wake(pin: number): void {
    const reader = this.circuit.pinOwner[pin];
    if (this.circuit.types[reader] === Gate.FlipFlop) this.disturb(reader);
    else this.queue.add(reader);
  }

  private disturb(net: number): void {
    const flipFlop = net - this.circuit.inputCount;
    if (this.roles[flipFlop] !== SCANNED) this.disturbed.push(flipFlop);
  }

  private stuck(value: number): number {
    return (value & GOOD) | valueIn(FAULTY, this.site.stuck);
  }

  private evaluate(values: Uint8Array, net: number): number {
    const { types, faninStart } = this.circuit;
    const type = types[net];
    if (type < Gate.And) return type === Gate.Undriven ? UNKNOWN : type === Gate.One ? ONE : ZERO;
    let result = this.pinValue(values, faninStart[net]);
    for (let pin = faninStart[net] + 1; pin < faninStart[net + 1]; pin++) {
      const value = this.pinValue(values, pin);
      if (type <= Gate.Nand) result = and(result, value);
      else result = type <= Gate.Nor ? or(result, value) : xor(result, value);
    }
    return inversion(type) ? invert(result) : result;
  }
}
