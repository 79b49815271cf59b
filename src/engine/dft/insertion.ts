// The circuit with a design's test hardware in it. With all added inputs at 0 it is the original.

import { dataNet, flipFlopName, type Circuit } from '../circuit/circuit';
import { ALWAYS_CLOCKED, canReset, rolesOf, SCANNED, type Design, type Plan } from '../circuit/design';
import { Gate } from '../circuit/gates';
import { copyOf } from '../circuit/simplify';
import { isClocked, type Clocks } from '../circuit/steps';
import { addMultiplexer } from '../formats/netlists/lowering';
import { RESET_PIN } from '../formats/tests/stil/pins';
import { range } from '../support/lists';

export interface Inserted {
  /** Its inputs are the original's, the mode inputs, with scan the shift enable and the chain's input, and any reset. */
  readonly circuit: Circuit;
  /** For each flip-flop, the net that enables its clock, or −1. */
  readonly enables: readonly number[];
  /** For each flip-flop, the net that clears it at once, or −1. */
  readonly clears: readonly number[];
}

/** One input for each group if any subset may be pulsed; else a binary number, 0 for normal mode. */
export function modeInputCount({ groups, anySubset }: Plan): number {
  if (anySubset) return groups.length;
  return groups.length < 2 ? 0 : Math.ceil(Math.log2(groups.length + 1));
}

export function modeValues(plan: Plan, clocks: Clocks): number[] {
  const code = clocks?.length === 1 ? clocks[0] + 1 : 0;
  return range(modeInputCount(plan)).map((bit) =>
    plan.anySubset ? Number(!isClocked(bit, clocks)) : (code >> bit) & 1,
  );
}

/**
 * A stopped clock is a multiplexer that feeds the flip-flop its own value, and a reset a gate that hides its value for
 * one step. Or else both are pins of the flip-flop, for the caller to connect.
 */
export function insertTestHardware(design: Design, holding: 'multiplexer' | 'enable'): Inserted {
  const { circuit, scan } = design;
  const { names } = circuit;
  const builder = copyOf(circuit, `${circuit.name}_dft`, (net) => circuit.types[net] !== Gate.FlipFlop);
  for (const name of names) builder.reserve(name);
  const input = (name: string): string => builder.input(builder.unusedName(name));
  const gate = (name: string, type: Gate, inputs: string[]): string =>
    builder.gate(builder.unusedName(name), type, inputs);

  const modes = range(modeInputCount(design)).map((bit) =>
    input(design.anySubset ? `stop_clock${bit + 1}` : `mode${bit}`),
  );
  const [shifting, scanIn] = scan.length > 0 ? [input('scan_enable'), input('scan_in')] : [];
  const reset = canReset(design) ? input(RESET_PIN) : undefined;
  const running = reset && holding === 'multiplexer' ? gate(`${reset}_low`, Gate.Not, [reset]) : undefined;
  const capturing = shifting && gate('capturing', Gate.Not, [shifting]);
  const lows = modes.map((mode) => gate(`${mode}_low`, Gate.Not, [mode]));
  const normal = modes.length > 0 && !design.anySubset ? gate('normal_mode', Gate.And, lows) : '';
  const groupEnables = design.groups.map((_, group) => {
    if (modes.length === 0) return capturing;
    const literals = modeValues(design, [group]).map((value, bit) => (value ? modes[bit] : lows[bit]));
    const on = normal
      ? gate(`clock${group + 1}_on`, Gate.Or, [normal, gate(`clock${group + 1}_alone`, Gate.And, literals)])
      : lows[group];
    return capturing ? gate(`clock${group + 1}_enable`, Gate.And, [on, capturing]) : on;
  });

  const placeInChain = new Map(scan.map((flipFlop, place) => [flipFlop, place]));
  const enableNames = Array.from(rolesOf(design), (role) =>
    role === SCANNED ? undefined : role === ALWAYS_CLOCKED ? capturing : groupEnables[role],
  );
  enableNames.forEach((enable, flipFlop) => {
    const [name, place] = [flipFlopName(circuit, flipFlop), placeInChain.get(flipFlop)];
    let data = names[dataNet(circuit, flipFlop)];
    const choose = (select: string, whenZero: string, whenOne: string): string =>
      addMultiplexer(builder, builder.unusedName(`${name}_next`), [select, whenZero, whenOne]);
    if (place !== undefined && shifting && scanIn)
      data = choose(shifting, data, place > 0 ? flipFlopName(circuit, scan[place - 1]) : scanIn);
    else if (enable && holding === 'multiplexer') data = choose(enable, name, data);
    if (running && place === undefined)
      builder.gate(name, Gate.And, [gate(`${name}_held`, Gate.FlipFlop, [data]), running]);
    else builder.gate(name, Gate.FlipFlop, [data]);
  });
  if (scan.length > 0)
    builder.output(gate('scan_out', Gate.Buffer, [flipFlopName(circuit, scan[scan.length - 1])]));

  const inserted = builder.buildOrThrow();
  const netOf = new Map(inserted.names.map((name, net) => [name, net]));
  const pinAt = (name?: string): number => (holding === 'enable' && name ? (netOf.get(name) ?? -1) : -1);
  return {
    circuit: inserted,
    enables: enableNames.map(pinAt),
    // The chain is loaded first, and must keep its values.
    clears: Array.from(rolesOf(design), (role) => (role === SCANNED ? -1 : pinAt(reset))),
  };
}

export interface HardwareCost {
  readonly pins: number;
  /** The mode decoder, four gates for each scan multiplexer, and one clock gate for each clock that can stop. */
  readonly gates: number;
}

/** @cheap */
export function hardwareCost(design: Design): HardwareCost {
  const hasUngrouped = rolesOf(design).includes(ALWAYS_CLOCKED);
  const [modes, groups, hasScan] = [modeInputCount(design), design.groups.length, design.scan.length > 0];
  const decoder = modes === 0 ? 0 : modes + (design.anySubset ? 0 : 1 + 2 * groups) + (hasScan ? groups : 0);
  const chain = hasScan ? 2 + 4 * design.scan.length : 0;
  const clockGates =
    modes > 0 ? groups + Number(hasScan && hasUngrouped) : Number(hasScan && (groups > 0 || hasUngrouped));
  return { pins: modes + (hasScan ? 3 : 0) + Number(canReset(design)), gates: decoder + chain + clockGates };
}
