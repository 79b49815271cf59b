// From a state table to gates, in the style of Favalli, Benini and De Micheli: the inputs are registered along
// with the state, so the outputs follow the table one clock cycle later.

import { CircuitBuilder } from '../circuit/builder';
import type { Circuit } from '../circuit/circuit';
import { Gate } from '../circuit/gates';
import { range, sum } from '../support/lists';
import { Random } from '../support/random';
import { addSumsOfProducts } from './factor';
import { minimize } from './minimize';
import { ANY_STATE, contains, overlap, transitionsFrom, type StateTable } from './state-table';

export interface SynthesizedCircuit extends Circuit {
  readonly table: StateTable;
}

export function isSynthesized(circuit: Circuit): circuit is SynthesizedCircuit {
  return 'table' in circuit;
}

export function synthesize(table: StateTable): SynthesizedCircuit {
  const startable = withQuietStart(table);
  const codes = encode(startable);
  const bits = range(codes[0].length);
  const rows = startable.transitions.flatMap(({ inputs, from, to, outputs }) =>
    // The start state that was added for the first cycle is not among "every state".
    (from !== ANY_STATE
      ? [codes[from]]
      : startable.reset === table.reset
        ? ['-'.repeat(bits.length)]
        : codes.slice(0, -1)
    ).map((code) => ({
      inputs: inputs + code,
      outputs: (codes[to] ?? '-'.repeat(bits.length)) + outputs,
    })),
  );

  const builder = new CircuitBuilder(table.name);
  for (const name of table.inputNames) builder.input(name);
  for (const name of table.outputNames) builder.output(name);
  const next = bits.map((bit) => builder.unusedName(`next${bit}`));
  const registers = [
    ...table.inputNames.map((name) => builder.gate(builder.unusedName(`${name}_reg`), Gate.FlipFlop, [name])),
    ...bits.map((bit) => builder.gate(builder.unusedName(`state${bit}`), Gate.FlipFlop, [next[bit]])),
  ];
  addSumsOfProducts(builder, 'n', registers, [...next, ...table.outputNames], minimize(rows));
  return { ...builder.buildOrThrow(), table };
}

/**
 * After a reset the input registers hold zeros, which the logic takes for an input. That must lead to the table's
 * reset state; if it would leave it, the circuit gets one more state to start in.
 */
function withQuietStart(table: StateTable): StateTable {
  const zeros = '0'.repeat(table.inputNames.length);
  const outputs = '-'.repeat(table.outputNames.length);
  const leaves = transitionsFrom(table, table.reset).some(
    ({ inputs, to }) => overlap(inputs, zeros) && to !== table.reset && to !== ANY_STATE,
  );
  const stays = transitionsFrom(table, table.reset).some(
    ({ inputs, to }) => contains(inputs, zeros) && to === table.reset,
  );
  if (stays) return table;
  const start = leaves ? table.stateNames.length : table.reset;
  return {
    ...table,
    stateNames: leaves ? [...table.stateNames, 'start'] : table.stateNames,
    reset: start,
    transitions: [...table.transitions, { inputs: zeros, from: start, to: table.reset, outputs }],
  };
}

/** The fewest bits, zeros for the reset state, and similar codes for states with transitions between them. */
function encode({ stateNames, reset, transitions }: StateTable): string[] {
  const width = Math.max(1, Math.ceil(Math.log2(stateNames.length)));
  const neighbours = range(2 ** width).map((): number[] => []);
  for (const { from, to } of transitions) {
    if (from === to || from === ANY_STATE || to === ANY_STATE) continue;
    neighbours[from].push(to);
    neighbours[to].push(from);
  }
  // Entries past the last state are the unused codes.
  const codes = range(2 ** width).map((state) => (state === reset ? 0 : state === 0 ? reset : state));
  const distance = (a: number, b: number): number =>
    (codes[a] ^ codes[b]).toString(2).replaceAll('0', '').length;
  const strain = (state: number): number => sum(neighbours[state].map((other) => distance(state, other)));
  const random = new Random(1);
  for (let swap = 0; swap < 200 * stateNames.length; swap++) {
    const [a, b] = [random.below(stateNames.length), random.below(codes.length)];
    if (a === reset || b === reset) continue;
    const before = strain(a) + strain(b);
    [codes[a], codes[b]] = [codes[b], codes[a]];
    if (strain(a) + strain(b) > before) [codes[a], codes[b]] = [codes[b], codes[a]];
  }
  return stateNames.map((_, state) => codes[state].toString(2).padStart(width, '0'));
}
