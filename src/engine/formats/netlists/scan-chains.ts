// Finds the scan chains of a draft: scan flip-flops that, while one input says so, shift from an input to an output.

import { controllingValue, Gate, inversion, isLogic, isParity } from '../../circuit/gates';
import type { BuiltInScan } from '../../circuit/origin';
import { counted, listed } from '../../support/words';
import { passesOn, type Control, type Port, type Register, type Wiring } from './wiring';

interface Chain {
  readonly input: string;
  readonly output: string;
  readonly registers: readonly Register[];
  readonly inverted: readonly boolean[];
}

export interface Chains {
  readonly chains: readonly Chain[];
  readonly members: ReadonlySet<Register>;
  readonly enables: ReadonlyMap<string, number>;
  /** The chains' inputs, and those of their outputs that serve nothing else. */
  readonly pins: ReadonlySet<string>;
  /** The buffers and inverters along the chains. */
  readonly links: ReadonlySet<string>;
}

/** Only its name can tell a chain's own output from one that also serves the circuit. */
const SCAN_OUTPUT = /scan|(^|[^a-z])(test_?)?(so|sdo|sout|tdo)([^a-z]|$)/i;
/** In gates: how far behind an output a multiplexer that shares it may reach. */
const DEEPEST_SHARING = 6;

/** What a net carries while the chains shift: a constant, or another net's value. */
function whileShifting(
  wiring: Wiring,
  enables: ReadonlyMap<string, number>,
): (net: string) => Control | number {
  const known = new Map<string, Control | number>();
  const ofGate = (net: string, depth: number): Control | number => {
    const gate = wiring.drivers.get(net);
    if (gate?.type === Gate.Zero || gate?.type === Gate.One) return Number(gate.type === Gate.One);
    if (!gate || !isLogic(gate.type) || isParity(gate.type) || depth === 0)
      return enables.get(net) ?? { net, level: 1 };
    const [values, flip] = [gate.inputs.map((input) => carried(input, depth - 1)), inversion(gate.type)];
    const [controlling, open] = [
      controllingValue(gate.type),
      values.filter((value) => typeof value !== 'number'),
    ];
    if (values.includes(controlling)) return controlling ^ flip;
    if (open.length === 0) return controlling ^ 1 ^ flip;
    return open.length === 1 ? { net: open[0].net, level: open[0].level ^ flip } : { net, level: 1 };
  };
  const carried = (net: string, depth = DEEPEST_SHARING): Control | number => {
    const source = wiring.sourceOf(net);
    const key = `${depth} ${source.net}`;
    const value = known.get(key) ?? ofGate(source.net, depth);
    known.set(key, value);
    const flip = source.level ^ 1;
    return typeof value === 'number' ? value ^ flip : { net: value.net, level: value.level ^ flip };
  };
  return (net) => carried(net);
}

export function findChains(wiring: Wiring, registers: readonly Register[], outputs: readonly Port[]): Chains {
  const cells = registers.flatMap((register) => {
    const enable = register.scan && wiring.sourceOf(register.scan.enable.net, register.scan.enable.level);
    return register.scan && enable && wiring.isInput(enable.net)
      ? { register, enable, pin: register.scan.input, from: wiring.sourceOf(register.scan.input) }
      : [];
  });
  const levels = new Map(cells.map(({ enable }) => [enable.net, enable.level]));
  const after = new Map(cells.toReversed().map((cell) => [cell.from.net, cell]));
  const carried = whileShifting(wiring, levels);
  const shownAt = new Map<string, Control>();
  for (const { net } of cells.length > 0 ? outputs : []) {
    const source = carried(net);
    if (typeof source !== 'number' && (!shownAt.has(source.net) || SCAN_OUTPUT.test(net)))
      shownAt.set(source.net, { net, level: source.level });
  }

  const [members, pins, links] = [new Set<Register>(), new Set<string>(), new Set<string>()];
  const [chains, enables] = [[] as Chain[], new Map<string, number>()];
  const link = (net: string): void => {
    for (let gate = wiring.drivers.get(net); gate && passesOn(gate) && !links.has(gate.net);) {
      links.add(gate.net);
      gate = wiring.drivers.get(gate.inputs[0]);
    }
  };
  for (const head of after.values()) {
    if (!wiring.isInput(head.from.net) || levels.has(head.from.net)) continue;
    const run = new Set([head]);
    for (const { register } of run) run.add(after.get(register.net) ?? head);
    const chain = [...run];
    const end = shownAt.get(chain[chain.length - 1].register.net);
    if (!end || chain.some(({ enable }) => enable.level !== levels.get(enable.net))) continue;
    let isInverted = false;
    const inverted = [...chain.map(({ from }) => from), end].map(
      ({ level }) => (isInverted = isInverted === (level === 1)),
    );
    chains.push({
      input: head.from.net,
      output: end.net,
      registers: chain.map(({ register }) => register),
      inverted,
    });
    for (const { register, enable, pin } of chain) {
      members.add(register);
      enables.set(enable.net, enable.level);
      link(pin);
    }
    pins.add(head.from.net);
    const isDirect = wiring.sourceOf(end.net).net === chain[chain.length - 1].register.net;
    if (isDirect && SCAN_OUTPUT.test(end.net)) {
      link(end.net);
      pins.add(end.net);
    }
  }
  const byName = new Intl.Collator('en', { numeric: true });
  return { chains: chains.sort((a, b) => byName.compare(a.input, b.input)), members, enables, pins, links };
}

/** A draft's registers are the circuit's flip-flops, in the same order. */
export function builtInScan(
  { chains, enables }: Chains,
  wiring: Wiring,
  registers: readonly Register[],
): BuiltInScan {
  const numbers = new Map(registers.map((register, flipFlop) => [register, flipFlop]));
  const forcing = registers.flatMap(({ forces = [] }) =>
    forces.map(({ net, level }) => wiring.sourceOf(net, level ^ 1)),
  );
  return {
    chains: chains.map(({ registers: own, ...chain }) => ({
      ...chain,
      flipFlops: own.map((register) => numbers.get(register) ?? 0),
    })),
    enables,
    resets: new Map(forcing.filter(({ net }) => wiring.isInput(net)).map(({ net, level }) => [net, level])),
  };
}

/** `tied` are the scan enables that the circuit's own gates read too. */
export function scanNotes(
  { chains, members, enables }: Chains,
  registers: readonly Register[],
  tied: readonly string[],
): string[] {
  const strays = registers
    .filter((register) => register.scan && !members.has(register))
    .map(({ net }) => net);
  const ends = listed(
    chains.map(({ input, output }) => `from ${input} to ${output}`),
    3,
  );
  const others = registers.length - members.size;
  return [
    chains.length > 0 &&
      `The scan set is the ${counted(members.size, 'flip-flop')} of the netlist’s own ${chains.length > 1 ? 'chains' : 'chain'}, ${ends}. ` +
        `The scan multiplexers and ${listed([...enables.keys()])} are test hardware, and have no faults in the list.`,
    chains.length > 0 &&
      others > 0 &&
      `The model holds the other ${counted(others, 'flip-flop')} during a shift.`,
    tied.length > 0 && `Gates read ${listed(tied)} too, and get the value at which the flip-flops capture.`,
    strays.length > 0 &&
      `Scan flip-flops in no chain from an input to an output keep their multiplexers: ${listed(strays)}.`,
  ].filter((note) => note !== false);
}
