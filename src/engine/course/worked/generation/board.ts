// The circuit on the blackboard: a value of Roth's five for each net, and what can be read off those.

import {
  and,
  bitIn,
  FAULTY,
  GOOD,
  invert,
  isEffect,
  knownIn,
  BOTH,
  ONE,
  or,
  UNKNOWN,
  valueIn,
  xor,
  ZERO,
} from '../../../atpg/podem/values';
import { faninOf, fanoutOf, STEM, type Circuit } from '../../../circuit/circuit';
import { fullScan } from '../../../circuit/design';
import { siteOf, type Fault, type FaultSite } from '../../../circuit/faults';
import { controllingValue, Gate, inversion, isLogic, isParity } from '../../../circuit/gates';
import { netMeasures } from '../../../measures/net-measures';
import { range } from '../../../support/lists';
import { memo } from '../../../support/memo';
import { gatesAfter, isFaulty, type End, type Logic } from '../logic';

/** A net, and a 0 or 1 for it. */
export interface Setting {
  readonly net: number;
  readonly bit: number;
}

/** Values for some open inputs of one gate. */
export type Cube = readonly Setting[];

export interface Implication {
  readonly net: number;
  /** Five-valued, as the net's readers see it. */
  readonly value: number;
  readonly by: 'forward' | 'backward' | 'sensitization';
  /** The gate that forces it. */
  readonly gate: number;
}

const scoapOf = memo((circuit: Circuit) => netMeasures(fullScan(circuit)));

export class Board {
  readonly circuit: Circuit;
  readonly site: FaultSite;
  /** Marks the gates that the fault can reach. */
  readonly isAfterFault: Uint8Array;
  /** The gate whose inputs cannot give the value that it must have, or −1. */
  conflict = -1;
  /** What the last assignment has led to. */
  implied: Implication[] = [];
  /** What each net's driver gives, before the fault acts on it. */
  private readonly driven: Uint8Array;
  private readonly isInside: ReadonlySet<number>;
  private readonly pending = new Set<number>();

  constructor(
    readonly logic: Logic,
    fault: Fault,
  ) {
    const circuit = (this.circuit = logic.circuit);
    this.site = siteOf(circuit, fault);
    this.isAfterFault = gatesAfter(circuit, fault);
    this.isInside = new Set(logic.gates);
    this.driven = new Uint8Array(circuit.netCount);
    // Constants are known from the start.
    for (const gate of logic.gates) this.driven[gate] = this.evaluate(gate);
  }

  /** What is read at one pin of a net. */
  valueAt(line: End): number {
    const value = this.driven[line.net];
    return value !== UNKNOWN && isFaulty(this.site, line)
      ? (value & GOOD) | valueIn(FAULTY, this.site.stuck)
      : value;
  }

  valueOf(net: number): number {
    return this.valueAt({ net, pin: STEM });
  }

  isOpen(net: number): boolean {
    return this.driven[net] === UNKNOWN;
  }

  /** The good circuit's value, for a net that is not open. */
  bitOf(net: number): number {
    return bitIn(GOOD, this.driven[net]);
  }

  inputsOf(gate: number): number[] {
    const first = this.circuit.faninStart[gate];
    return Array.from(faninOf(this.circuit, gate), (net, at) => this.valueAt({ net, pin: first + at }));
  }

  openInputs(gate: number): number[] {
    return [...new Set(faninOf(this.circuit, gate))].filter((net) => this.isOpen(net));
  }

  readersOf(net: number): number[] {
    return Array.from(fanoutOf(this.circuit, net), (pin) => this.circuit.pinOwner[pin]).filter((gate) =>
      this.isInside.has(gate),
    );
  }

  /** SCOAP's guess at how hard a setting is. */
  costOf({ net, bit }: Setting): number {
    return scoapOf(this.circuit).setting.combinational[2 * net + bit];
  }

  /** What a gate's inputs give, with `cube` among them. A value that is known in one circuit only counts as X. */
  evaluate(gate: number, cube: Cube = []): number {
    for (const { net, bit } of cube) this.driven[net] = valueIn(BOTH, bit);
    const [type, inputs] = [this.circuit.types[gate], this.inputsOf(gate)];
    for (const { net } of cube) this.driven[net] = UNKNOWN;
    const plain = isParity(type)
      ? inputs.reduce(xor, ZERO)
      : controllingValue(type) === 1 || type === Gate.Zero
        ? inputs.reduce(or, ZERO)
        : inputs.reduce(and, ONE);
    return knownIn(plain) !== BOTH ? UNKNOWN : inversion(type) ? invert(plain) : plain;
  }

  /** The rows of a gate's singular cover that give `bit`, as far as its inputs still allow them. */
  justifyingCubes(gate: number, bit: number): Cube[] {
    return this.candidateCubes(gate, bit).filter((cube) => this.evaluate(gate, cube) === valueIn(BOTH, bit));
  }

  /** The propagation D-cubes of a gate on the D-frontier. */
  propagatingCubes(gate: number): Cube[] {
    const type = this.circuit.types[gate];
    const uncontrolled = controllingValue(type) ^ 1 ^ inversion(type);
    return this.candidateCubes(gate, uncontrolled).filter((cube) => isEffect(this.evaluate(gate, cube)));
  }

  assign({ net, bit }: Setting): void {
    this.set(net, valueIn(BOTH, bit));
  }

  /** An assignment that leaves no choice. */
  force(setting: Setting, by: Implication['by'], gate: number): void {
    this.assign(setting);
    this.implied.push({ net: setting.net, value: this.valueOf(setting.net), by, gate });
  }

  /** Draws every consequence: forward, and backward through the gates that `goesBack` allows. */
  imply(goesBack: (gate: number) => boolean): void {
    for (const gate of this.pending) {
      this.pending.delete(gate);
      if (this.conflict >= 0) continue;
      const value = this.evaluate(gate);
      if (value === this.driven[gate]) continue;
      if (this.isOpen(gate)) {
        this.set(gate, value);
        this.implied.push({ net: gate, value: this.valueOf(gate), by: 'forward', gate });
      } else if (value !== UNKNOWN) {
        this.conflict = gate;
      } else if (goesBack(gate)) {
        const cubes = this.justifyingCubes(gate, this.bitOf(gate));
        if (cubes.length === 0) this.conflict = gate;
        if (cubes.length === 1) for (const setting of cubes[0]) this.force(setting, 'backward', gate);
      }
    }
  }

  /** The gates with D or D̄ on an input and X on the output, those that are easiest to observe first. */
  dFrontier(): number[] {
    const { costs } = scoapOf(this.circuit).observing.combinational;
    return this.logic.gates
      .filter((gate) => this.isAfterFault[gate] && this.isOpen(gate) && this.inputsOf(gate).some(isEffect))
      .sort((a, b) => costs[a] - costs[b] || a - b);
  }

  /** The gates whose output has a value that their inputs do not give yet, those nearest the outputs first. */
  jFrontier(): number[] {
    return this.logic.gates.filter((gate) => !this.isOpen(gate) && this.evaluate(gate) === UNKNOWN).reverse();
  }

  /** A path of open nets from `from` to an output, or null. */
  xPath(from: number, avoided = -1): number[] | null {
    const paths = new Map([[from, [from]]]);
    for (const [net, path] of paths) {
      if (this.logic.ends.some((end) => end.net === net)) return path;
      for (const reader of this.readersOf(net))
        if (this.isOpen(reader) && reader !== avoided && !paths.has(reader))
          paths.set(reader, [...path, reader]);
    }
    return null;
  }

  /** The output at which D or D̄ has arrived. */
  observedAt(): End | undefined {
    return this.logic.ends.find((end) => isEffect(this.valueAt(end)));
  }

  /** Returns the way back to the present values. */
  saved(): () => void {
    const values = this.driven.slice();
    return () => {
      this.driven.set(values);
      this.conflict = -1;
      this.pending.clear();
    };
  }

  private set(net: number, value: number): void {
    this.driven[net] = value;
    if (isLogic(this.circuit.types[net])) this.pending.add(net);
    for (const reader of this.readersOf(net)) this.pending.add(reader);
  }

  private candidateCubes(gate: number, bit: number): Cube[] {
    const [type, open] = [this.circuit.types[gate], this.openInputs(gate)];
    const wanted = bit ^ inversion(type);
    if (isParity(type))
      return range(2 ** open.length).map((bits) =>
        open.map((net, at) => ({ net, bit: (bits >> (open.length - 1 - at)) & 1 })),
      );
    const settings = open.map((net) => ({ net, bit: wanted }));
    return wanted === controllingValue(type) ? settings.map((setting) => [setting]) : [settings];
  }
}
