// A netlist that still has its clock, supplies and scan chains. Verilog, BLIF and Yosys's JSON are read into one.
// Finishing it takes those out, since the model has them in the design, and leaves every other gate as it is.

import { CircuitBuilder, MOST_NETS, TooManyNets } from '../../circuit/builder';
import type { Circuit } from '../../circuit/circuit';
import { Gate } from '../../circuit/gates';
import { quoted, type ProblemList, type Reading } from '../../circuit/problems';
import { freeName, listed } from '../../support/words';
import { addMultiplexer } from './lowering';
import { builtInScan, findChains, scanNotes, type Chains } from './scan-chains';
import { Wiring, type Control, type DraftGate, type Port, type Register } from './wiring';

interface DraftOptions {
  /** No gate is left out, as in release 0.1. */
  readonly keepsAll?: boolean;
  /** Which inputs are none of the circuit's if nothing reads them. */
  readonly isSupply?: (name: string) => boolean;
}

export class Draft {
  readonly problems: ProblemList;
  readonly notes: string[] = [];
  /** Clocks that BLIF declares apart from its inputs. */
  readonly outsideClocks = new Set<string>();
  private readonly builder: CircuitBuilder;
  private readonly inputs: Port[] = [];
  private readonly outputs: Port[] = [];
  private readonly gates: DraftGate[] = [];
  private readonly registers: Register[] = [];
  private readonly taken = new Set<string>();
  private readonly spares = new Set<string>();
  private readonly unknowns = new Map<string, { line: number; cause: string }>();

  constructor(
    name: string,
    private readonly options: DraftOptions = {},
  ) {
    this.builder = new CircuitBuilder(name);
    this.problems = this.builder.problems;
  }

  input(net: string, line: number): void {
    this.inputs.push({ net: this.reserve(net), line });
  }

  output(net: string, line: number): void {
    this.outputs.push({ net: this.reserve(net), line });
  }

  gate(net: string, type: Gate, inputs: readonly string[], line = 0): string {
    if (this.gates.push({ net, type, inputs, line }) > MOST_NETS) throw new TooManyNets(Math.max(1, line));
    return this.reserve(net);
  }

  register(register: Register): string {
    if (this.registers.push(register) > MOST_NETS) throw new TooManyNets(Math.max(1, register.line));
    return this.reserve(register.net);
  }

  /** A net that is always X, for the `cause` that a warning gives. */
  unknown(net: string, line: number, cause: string): string {
    this.unknowns.set(net, { line, cause });
    return this.reserve(net);
  }

  /** Marks a gate that is no logic of the user's, and is left out if nothing reads it. */
  spare(net: string): string {
    this.spares.add(net);
    return net;
  }

  reserve(net: string): string {
    this.taken.add(net);
    return net;
  }

  unusedName(wanted: string): string {
    return this.reserve(freeName(wanted, this.taken));
  }

  finish(): Reading<Circuit> {
    const { builder, registers, gates } = this;
    const { keepsAll, isSupply } = this.options;
    for (const { inputs } of gates) for (const net of inputs) this.taken.add(net);
    const wiring = new Wiring(gates, registers, this.inputs);
    const clock = this.soleClock(wiring);
    const scan = findChains(wiring, registers, this.outputs);
    const outputs = this.outputs.filter(({ net }) => !scan.pins.has(net));
    const captured = this.addRegisterGates(scan);

    const isTestPin = (net: string): boolean => net === clock?.net || scan.enables.has(net);
    const isSpare = (net: string): boolean =>
      !keepsAll &&
      wiring.hasOneDriver(net) &&
      (this.spares.has(net) || scan.links.has(net) || isTestPin(wiring.sourceOf(net).net));
    const { kept, isRead } = withoutUnread(gates, [...captured, ...outputs.map(({ net }) => net)], isSpare);
    const tied = [...scan.enables.keys()].filter(isRead);
    const inputs = this.inputs.filter(
      ({ net }) =>
        !scan.enables.has(net) && (isRead(net) || !(isTestPin(net) || scan.pins.has(net) || isSupply?.(net))),
    );

    for (const { net, line } of inputs) builder.input(net, line);
    for (const net of tied) builder.gate(net, scan.enables.get(net) ? Gate.Zero : Gate.One, []);
    registers.forEach(({ net, line }, index) => builder.gate(net, Gate.FlipFlop, [captured[index]], line));
    for (const { net, type, inputs: pins, line } of kept) builder.gate(net, type, pins, line);
    for (const { net, line } of outputs) builder.output(net, line);
    for (const [net, { line, cause }] of this.unknowns) if (isRead(net)) builder.unknown(net, line, cause);
    const { value, problems } = builder.build();
    return {
      problems,
      value: value && {
        ...value,
        notes: [...this.notes, ...forceNotes(registers), ...scanNotes(scan, registers, tied)],
        ...(clock && { clock: { name: clock.net, isFalling: clock.level === 0 } }),
        ...(inputs.length < this.inputs.length && { declaredInputs: this.inputs.map(({ net }) => net) }),
        ...(scan.chains.length > 0 && { scan: builtInScan(scan, wiring, registers) }),
      },
    };
  }

  /** Buffers, inverter pairs and aliases on a clock make no new one. */
  private soleClock(wiring: Wiring): Control | undefined {
    const domains = new Map<string, Control & { line: number }>();
    for (const { clock, line } of this.registers) {
      const source = clock && wiring.sourceOf(clock.net, clock.level);
      const key = source && `${source.level}${source.net}`;
      if (key && !domains.has(key)) domains.set(key, { ...source, line });
    }
    const [first, second] = domains.values();
    const names = Array.from(
      domains.values(),
      ({ net, level }) => `${level ? '' : 'the falling edge of '}${quoted(net)}`,
    );
    if (second)
      this.problems.error(
        second.line,
        `there are several clock domains, ${listed(names)}; use one edge of one clock`,
      );
    // An unknown cell may be what drives it.
    else if (
      first &&
      !wiring.isInput(first.net) &&
      !this.outsideClocks.has(first.net) &&
      !this.problems.hasErrors
    )
      this.problems.error(
        first.line,
        `the clock ${quoted(first.net)} is no input; use an enable instead of gating it`,
      );
    return first;
  }

  /** Spells out what stands before each flip-flop, and returns the nets that they capture. */
  private addRegisterGates(scan: Chains): string[] {
    return this.registers.map((register) => {
      const { net, forces = [], line } = register;
      const add = (suffix: string, type: Gate, inputs: string[]): string =>
        this.gate(this.unusedName(`${net}_${suffix}`), type, inputs, line);
      let { data } = register;
      if (register.scan && !scan.members.has(register)) {
        const { enable, input } = register.scan;
        const pins = [enable.net, ...(enable.level ? [data, input] : [input, data])];
        data = addMultiplexer(this, this.unusedName(`${net}_chosen`), pins, line);
      }
      for (const { net: control, level, value } of forces.toReversed()) {
        const word = value ? 'set' : 'clear';
        const forcing = level === value ? control : add(`${word}_not`, Gate.Not, [control]);
        data = add(word, value ? Gate.Or : Gate.And, [data, forcing]);
      }
      return data;
    });
  }
}

/** Leaves out the spare gates that nothing reads, and then those that only they read. */
function withoutUnread(
  gates: readonly DraftGate[],
  observed: readonly string[],
  isSpare: (net: string) => boolean,
): { kept: DraftGate[]; isRead: (net: string) => boolean } {
  const spares = new Map(gates.filter(({ net }) => isSpare(net)).map((gate) => [gate.net, gate]));
  const read = new Set(observed);
  for (const { net, inputs } of gates) if (!spares.has(net)) for (const input of inputs) read.add(input);
  for (const net of read) for (const input of spares.get(net)?.inputs ?? []) read.add(input);
  return {
    kept: gates.filter(({ net }) => !spares.has(net) || read.has(net)),
    isRead: (net) => read.has(net),
  };
}

function forceNotes(registers: readonly Register[]): string[] {
  const having = (isCount: (count: number) => boolean): string[] =>
    registers.filter(({ forces = [] }) => isCount(forces.length)).map(({ net }) => net);
  const notes: [string[], string][] = [
    [
      having((count) => count === 1),
      'An asynchronous reset is made synchronous, and so acts at the next clock edge',
    ],
    [
      having((count) => count > 1),
      'Asynchronous set and clear are made synchronous, and so both act at the clock edge',
    ],
  ];
  return notes.filter(([names]) => names.length > 0).map(([names, how]) => `${how}: ${listed(names)}.`);
}
