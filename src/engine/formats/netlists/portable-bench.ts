// ABC, HOPE and Atalanta each read less of .bench than we do. This rewrites a circuit into what all three accept.
// Its inputs, outputs and flip-flops stay, and so does its behaviour on 0 and 1.
//
//   const { circuit: rewritten, changes } = portable(circuit);

import { CircuitBuilder } from '../../circuit/builder';
import { branchCount, faninOf, type Circuit } from '../../circuit/circuit';
import { Gate, inversion, isLogic, isParity } from '../../circuit/gates';
import { range, split } from '../../support/lists';
import { memo } from '../../support/memo';
import { counted, freeName } from '../../support/words';

/** HOPE's limits; it has room for 100 characters, and adds some of its own. */
const MOST_PINS = 15;
const LONGEST_NAME = 80;

export interface Portable {
  readonly circuit: Circuit;
  /** What had to be rewritten, in words. Without any, `circuit` is the one that was given. */
  readonly changes: readonly string[];
}

function portableNames(names: readonly string[]): string[] {
  const taken = new Set(names);
  return names.map((name) => {
    const spelt = name
      .replace(/[^ -~]/gu, (character) => `_u${character.codePointAt(0)?.toString(16)}_`)
      // ABC takes any line that starts with these words for a declaration.
      .replace(/^(INPUT|OUTPUT)/, '_$1')
      .slice(0, LONGEST_NAME);
    if (spelt === name) return name;
    const free = freeName(spelt, taken);
    taken.add(free);
    return free;
  });
}

/** Kept, since a caller asks for the changes and then for the file. */
export const portable = memo(rewrite);

function rewrite(circuit: Circuit): Portable {
  const { types, inputCount } = circuit;
  const nets = range(circuit.netCount);
  const names = portableNames(circuit.names);
  const fitsOneGate = (type: number, pins: number): boolean =>
    isParity(type) ? pins === 2 : pins <= MOST_PINS;
  const ofType = (...wanted: number[]): number[] =>
    inputCount > 0 ? nets.filter((net) => wanted.includes(types[net])) : [];
  // Atalanta refuses a net that nothing reads. It takes no circuit with flip-flops in any case.
  const sink = circuit.flipFlopCount === 0 ? circuit.outputs.find((net) => net >= inputCount) : undefined;
  const unread = sink !== undefined && inputCount > 0 ? nets.filter((net) => !branchCount(circuit, net)) : [];
  const misfits = nets.filter((net) => !fitsOneGate(types[net], faninOf(circuit, net).length));

  const changes = (
    [
      [nets.filter((net) => names[net] !== circuit.names[net]), 'name', 'respelt in ASCII'],
      [misfits, 'gate', `rebuilt from XORs of two inputs and other gates of up to ${MOST_PINS}`],
      [ofType(Gate.Zero, Gate.One), 'constant', `made from ${names[0]} and its inverse`],
      [ofType(Gate.Undriven), 'undriven net', 'tied to 0'],
      [unread, 'unread net', `led into a gate that cannot affect ${names[sink ?? 0]}`],
    ] as const
  ).flatMap(([found, noun, change]) => (found.length > 0 ? `${counted(found.length, noun)} ${change}` : []));
  if (changes.length === 0) return { circuit, changes };

  const builder = new CircuitBuilder(circuit.name);
  for (const name of names) builder.reserve(name);
  let helpers = 0;
  const helper = (type: Gate, inputs: readonly string[]): string =>
    add(builder.unusedName(`added${++helpers}`), type, inputs);
  const add = (name: string, type: Gate, inputs: readonly string[]): string => {
    if (!isLogic(type) || fitsOneGate(type, inputs.length)) return builder.gate(name, type, inputs);
    if (inputs.length === 1) return builder.gate(name, inversion(type) ? Gate.Not : Gate.Buffer, inputs);
    const upright = (type - inversion(type)) as Gate;
    const parts = split(
      inputs,
      isParity(type) ? 2 : Math.min(MOST_PINS, Math.ceil(inputs.length / MOST_PINS)),
    );
    return builder.gate(
      name,
      type,
      parts.map((part) => (part.length > 1 ? helper(upright, part) : part[0])),
    );
  };
  let inverse: string | undefined;
  const opposites = (): string[] => [names[0], (inverse ??= helper(Gate.Not, [names[0]]))];

  // The unread nets may lie behind the sink, so only the output gets the added gate, and not the sink's readers.
  const inner = [...names];
  if (sink !== undefined && unread.length > 0) inner[sink] = builder.unusedName(`${names[sink]}_own`);
  for (const net of nets) {
    const [type, inputs] = [types[net] as Gate, Array.from(faninOf(circuit, net), (input) => inner[input])];
    if (isLogic(type) || type === Gate.Input || type === Gate.FlipFlop) add(inner[net], type, inputs);
    else if (inputCount > 0) add(inner[net], type === Gate.One ? Gate.Or : Gate.And, opposites());
    else if (type !== Gate.Undriven) add(inner[net], type, []);
  }
  if (sink !== undefined && unread.length > 0) {
    const never = helper(Gate.And, [...opposites(), ...unread.map((net) => inner[net])]);
    add(names[sink], Gate.Or, [inner[sink], never]);
  }
  for (const net of circuit.outputs) builder.output(names[net]);
  return { circuit: builder.buildOrThrow(), changes };
}
