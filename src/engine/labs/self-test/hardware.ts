// The circuit with its self-test in it, gate by gate. While `self_test` is 0 it is the original, and a clock resets the
// added registers. With `self_test` at 1 it runs by itself until `test_done`, and `test_pass` then gives the verdict.

import { CircuitBuilder } from '../../circuit/builder';
import { dataNet, faninOf, firstGate, flipFlopNet, type Circuit } from '../../circuit/circuit';
import { Gate } from '../../circuit/gates';
import { isControl } from '../../circuit/test-point';
import { addMultiplexer } from '../../formats/netlists/lowering';
import { range } from '../../support/lists';
import { bitOf, exponentsOf } from './polynomial';
import type { Wiring } from './wiring';

export interface SelfTested {
  /** Its inputs are the original's and `self_test`; its outputs the original's, `test_done` and `test_pass`. */
  readonly circuit: Circuit;
  /** For each flip-flop, the net that enables its clock, or −1. */
  readonly enables: readonly number[];
  /** The names of the MISR's stages. */
  readonly misr: readonly string[];
}

export interface SelfTestCost {
  readonly gates: number;
  readonly flipFlops: number;
  readonly pins: number;
}

/** The MISR's clock enable counts as one gate. */
export function costOf(original: Circuit, { circuit }: SelfTested): SelfTestCost {
  const added = (count: (circuit: Circuit) => number): number => count(circuit) - count(original);
  return {
    gates: added(({ gateCount }) => gateCount) + 1,
    flipFlops: added(({ flipFlopCount }) => flipFlopCount),
    pins: added(({ inputCount, outputs }) => inputCount + outputs.length),
  };
}

export function insertSelfTest(wiring: Wiring, golden: bigint): SelfTested {
  const parts = new Parts(wiring.circuit);
  const { shifting, compacting, done } = addController(parts, wiring);
  const channels = addLfsr(parts, wiring);
  const { cells, sinks } = addOriginal(parts, wiring, channels);
  const { builder } = parts;

  wiring.chains.forEach((chain, index) =>
    chain.forEach(({ sink }, place) => {
      const [name, before] = [cells[index][place], cells[index][place - 1] ?? channels[index]];
      const data =
        sink < 0
          ? parts.gate(`${name}_next`, Gate.And, [shifting, before])
          : parts.choose(`${name}_next`, shifting, sinks[sink], before);
      builder.gate(name, Gate.FlipFlop, [data]);
    }),
  );
  const misr = addMisr(
    parts,
    wiring,
    cells.length > 0 ? cells.map((chain) => chain[chain.length - 1]) : sinks,
  );
  const [zeros, ones] = [0, 1].map((value) => misr.filter((_, stage) => bitOf(golden, stage) === value));
  const noneWrong = zeros.length > 0 ? [parts.gate('misr_zeros', Gate.Nor, zeros)] : [];
  builder.output(done);
  builder.output(parts.gate('test_pass', Gate.And, [done, ...ones, ...noneWrong]));
  const enable = parts.gate('misr_enable', Gate.Or, [parts.normal, compacting]);

  const circuit = builder.buildOrThrow();
  const enableNet = circuit.names.indexOf(enable);
  const isStage = (flipFlop: number): boolean => misr.includes(circuit.names[flipFlopNet(circuit, flipFlop)]);
  return {
    circuit,
    misr,
    enables: range(circuit.flipFlopCount).map((each) => (isStage(each) ? enableNet : -1)),
  };
}

/** Makes gates under names that the original does not use. */
class Parts {
  readonly builder: CircuitBuilder;
  readonly testing: string;
  readonly normal: string;

  constructor({ name, names, inputCount }: Circuit) {
    this.builder = new CircuitBuilder(`${name}_bist`);
    for (const own of names) this.builder.reserve(own);
    for (const input of names.slice(0, inputCount)) this.builder.input(input);
    this.testing = this.builder.input(this.builder.unusedName('self_test'));
    this.normal = this.gate('normal_mode', Gate.Not, [this.testing]);
  }

  gate(name: string, type: Gate, inputs: readonly string[]): string {
    return this.builder.gate(this.builder.unusedName(name), type, inputs);
  }

  /** Two-input gates in a row, so that a wide sum costs what it should. */
  sum(name: string, terms: readonly string[]): string {
    return terms.reduce((total, term) => this.gate(name, Gate.Xor, [total, term]));
  }

  choose(name: string, select: string, whenZero: string, whenOne: string): string {
    return addMultiplexer(this.builder, this.builder.unusedName(name), [select, whenZero, whenOne]);
  }

  stages(name: string, count: number): string[] {
    return range(count).map((stage) => this.builder.unusedName(`${name}${stage}`));
  }

  /** A flip-flop that takes `data` while `running` is 1, and otherwise 0. */
  cleared(name: string, data: string, running = this.testing): void {
    this.builder.gate(name, Gate.FlipFlop, [this.gate(`${name}_next`, Gate.And, [running, data])]);
  }

  /** A binary counter that adds `carry` at each clock. */
  count(bits: readonly string[], carry: string, running: string): void {
    bits.forEach((bit, place) => {
      this.cleared(bit, this.gate(`${bit}_sum`, Gate.Xor, [bit, carry]), running);
      if (place < bits.length - 1) carry = this.gate(`${bit}_carry`, Gate.And, [bit, carry]);
    });
  }
}

function addController(
  parts: Parts,
  { shifts, patterns }: Wiring,
): Record<'shifting' | 'compacting' | 'done', string> {
  const counterTo = (name: string, last: number): { bits: string[]; ones: string[] } => {
    const bits = parts.stages(name, last.toString(2).length);
    // On the way up from 0, the last count is the first to have all its ones.
    return { bits, ones: exponentsOf(BigInt(last)).map((place) => bits[place]) };
  };
  const applied = counterTo('pattern_count', patterns);
  if (shifts === 0) {
    const done = parts.gate('test_done', Gate.And, [parts.testing, ...applied.ones]);
    const compacting = parts.gate('test_running', Gate.Not, [done]);
    parts.count(applied.bits, compacting, parts.testing);
    return { shifting: '', compacting, done };
  }
  const shifted = counterTo('shift_count', shifts);
  const loaded = parts.gate('chains_loaded', Gate.And, [parts.testing, ...shifted.ones]);
  const done = parts.gate('test_done', Gate.And, [loaded, ...applied.ones]);
  const capturing = parts.gate('capturing', Gate.Xor, [loaded, done]);
  const shifting = parts.gate('shifting', Gate.Nor, [parts.normal, loaded]);
  parts.count(shifted.bits, shifting, parts.gate('same_pattern', Gate.Nor, [parts.normal, capturing]));
  parts.count(applied.bits, capturing, parts.testing);
  // Before the first capture the chains hold X.
  const hasResponse = parts.gate('has_response', Gate.Or, applied.bits);
  return { shifting, done, compacting: parts.gate('compacting', Gate.And, [shifting, hasResponse]) };
}

/** Returns the channels. */
function addLfsr(parts: Parts, { lfsr, seed, channels }: Wiring): string[] {
  const stages = parts.stages('lfsr', lfsr.degree);
  const named = (some: readonly number[]): string[] => some.map((stage) => stages[stage]);
  stages.forEach((name, stage) => {
    const data = parts.sum(`${name}_sum`, named(lfsr.feeding(stage)));
    if (bitOf(seed, stage) === 0) parts.cleared(name, data);
    else parts.builder.gate(name, Gate.FlipFlop, [parts.gate(`${name}_next`, Gate.Or, [parts.normal, data])]);
  });
  return channels.map((taps, channel) => parts.sum(`phase${channel}`, named(taps)));
}

function addMisr(parts: Parts, { misr }: Wiring, inputs: readonly string[]): string[] {
  const stages = parts.stages('misr', misr.degree);
  stages.forEach((name, stage) => {
    const entering = inputs.filter((_, input) => input % misr.degree === stage);
    parts.cleared(
      name,
      parts.sum(`${name}_sum`, [...misr.feeding(stage).map((each) => stages[each]), ...entering]),
    );
  });
  return stages;
}

/** The original's gates and outputs, with the test points. Returns the names of the chains' cells and of the sinks. */
function addOriginal(
  parts: Parts,
  { circuit, points, chains }: Wiring,
  channels: readonly string[],
): { cells: string[][]; sinks: string[] } {
  const { builder, testing } = parts;
  const { names, inputCount } = circuit;
  const controls = points.filter(isControl);
  // Outputs keep their names, so it is the driver before a control point that gets a new one.
  const [driven, read] = [[...names], [...names]];
  for (const { net } of controls) driven[net] = builder.unusedName(`${names[net]}_unforced`);

  const sources = chains.length > 0 ? [] : [...channels];
  const cells = chains.map((chain, index) =>
    chain.map(({ source }, place) => {
      const isFlipFlop = source >= inputCount && source < firstGate(circuit);
      const name = isFlipFlop ? driven[source] : builder.unusedName(`chain${index}_cell${place}`);
      if (source >= 0) sources[source] = name;
      return name;
    }),
  );
  for (const input of range(inputCount)) {
    const isForced = driven[input] !== names[input];
    const applied = builder.unusedName(`${names[input]}_applied`);
    addMultiplexer(builder, isForced ? driven[input] : applied, [testing, names[input], sources[input]]);
    [driven[input], read[input]] = [isForced ? driven[input] : applied, applied];
  }
  controls.forEach(({ net, kind }, index) => {
    const [enabler, forcer] = kind === 'force-1' ? [Gate.And, Gate.Or] : [Gate.Nand, Gate.And];
    const enable = parts.gate(`${names[net]}_force`, enabler, [testing, sources[firstGate(circuit) + index]]);
    builder.gate(read[net], forcer, [driven[net], enable]);
  });
  for (let net = firstGate(circuit); net < circuit.netCount; net++) {
    const inputs = Array.from(faninOf(circuit, net), (input) => read[input]);
    if (circuit.types[net] !== Gate.Undriven) builder.gate(driven[net], circuit.types[net] as Gate, inputs);
  }
  for (const net of circuit.outputs) builder.output(read[net]);
  const sinks = [
    ...Array.from(circuit.outputs, (net) => read[net]),
    ...range(circuit.flipFlopCount).map((flipFlop) => read[dataNet(circuit, flipFlop)]),
    ...points.filter((point) => !isControl(point)).map(({ net }) => driven[net]),
  ];
  return { cells, sinks };
}
