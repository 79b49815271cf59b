// From Yosys's one-bit cells to a Circuit.

import { CircuitBuilder } from '../../../circuit/builder';
import type { Circuit } from '../../../circuit/circuit';
import { Gate } from '../../../circuit/gates';
import { quoted, type Reading } from '../../../circuit/problems';
import { listed } from '../../../support/words';
import { aliasesOf, bitName, lineOf, logicCellsOf, type Bit, type Cell, type Module } from './netlist';

const GATES = new Map<string, Gate>(
  Object.entries({
    $_BUF_: Gate.Buffer,
    $_NOT_: Gate.Not,
    $_AND_: Gate.And,
    $_NAND_: Gate.Nand,
    $_OR_: Gate.Or,
    $_NOR_: Gate.Nor,
    $_XOR_: Gate.Xor,
    $_XNOR_: Gate.Xnor,
  }),
);
const WITH_INVERTED_B = new Map<string, Gate>([
  ['$_ANDNOT_', Gate.And],
  ['$_ORNOT_', Gate.Or],
]);
/** The clock's edge; then, with an asynchronous reset, its level and the value. */
const FLIP_FLOP = /^\$_DFF_([NP])(?:([NP])([01]))?_$/;

export function isReadable({ type }: Cell): boolean {
  return GATES.has(type) || WITH_INVERTED_B.has(type) || type === '$_MUX_' || FLIP_FLOP.test(type);
}

function complaintAbout({ type }: Cell, signal: string): string {
  if (/DLATCH|_SR_/i.test(type)) return `${signal} is a latch; assign it in every branch, or on a clock edge`;
  if (/TBUF|tribuf/.test(type)) return `${signal} is a tri-state; use a multiplexer`;
  if (/DFFSR|ALDFF/.test(type))
    return `${signal} is set or loaded asynchronously; only one reset to a constant is modelled`;
  return `unknown cell ${quoted(type)} at ${signal}`;
}

/** `nets` gives the name that each of Yosys's nets has in the circuit. */
export function readGates(
  module: Module,
  name: string,
): Reading<Circuit> & { nets: ReadonlyMap<Bit, string> } {
  const builder = new CircuitBuilder(name);
  const aliases = aliasesOf(module);
  const cells = logicCellsOf(module);
  const nets = new Map<Bit, string>();
  const inverted = new Map<string, string>();
  const signalOf = (bit: Bit): string => quoted(aliases.get(bit)?.[0].signal ?? 'an unnamed net');
  const taken = new Set(
    [...aliases.values()].flat().map(({ signal, position }) => bitName(module, signal, position)),
  );
  let serial = 0;
  const fresh = (): string => (taken.has(`n${++serial}`) ? fresh() : `n${serial}`);
  const netOf = (bit: Bit): string => {
    const alias = aliases.get(bit)?.[0];
    if (!nets.has(bit))
      nets.set(
        bit,
        typeof bit === 'string'
          ? builder.gate(fresh(), bit === '1' ? Gate.One : Gate.Zero, [])
          : alias
            ? bitName(module, alias.signal, alias.position)
            : fresh(),
      );
    return nets.get(bit) ?? '';
  };
  const inverse = (net: string, line: number): string =>
    inverted.get(net) ?? inverted.set(net, builder.gate(fresh(), Gate.Not, [net], line)).get(net) ?? '';

  const clocks = new Map<string, { bit: Bit; line: number }>();
  const complaints = new Map<string, number>();
  const isRead = new Set(
    cells.flatMap(({ connections }) =>
      Object.entries(connections).flatMap(([pin, bits]) => (pin === 'C' ? [] : bits)),
    ),
  );
  // In the order of their names, so that a register's flip-flops are neighbours.
  const outputOf = ({ connections: { Q, Y } }: Cell): Bit => (Q ?? Y)?.[0] ?? -1;
  const byName = new Intl.Collator('en', { numeric: true });
  const flipFlops = cells
    .filter(({ type }) => FLIP_FLOP.test(type))
    .sort((a, b) => byName.compare(netOf(outputOf(a)), netOf(outputOf(b))));
  for (const cell of [...flipFlops, ...cells.filter(({ type }) => !FLIP_FLOP.test(type))]) {
    const line = lineOf(cell);
    if (!isReadable(cell)) {
      complaints.set(complaintAbout(cell, signalOf(outputOf(cell))), line);
      continue;
    }
    const pin = (letter: string): string => netOf(cell.connections[letter]?.[0] ?? 'x');
    const gate = (type: Gate, inputs: string[], net = fresh()): string =>
      builder.gate(net, type, inputs, line);
    const [, edge, level, value] = FLIP_FLOP.exec(cell.type) ?? [];
    if (edge) {
      const bit = cell.connections.C?.[0] ?? 'x';
      const domain = `the ${edge === 'P' ? 'rising' : 'falling'} edge of ${signalOf(bit)}`;
      if (!clocks.has(`${domain} ${bit}`)) clocks.set(`${domain} ${bit}`, { bit, line });
      const forcing = level && ((level === 'P') === (value === '1') ? pin('R') : inverse(pin('R'), line));
      gate(
        Gate.FlipFlop,
        [forcing ? gate(value === '1' ? Gate.Or : Gate.And, [pin('D'), forcing]) : pin('D')],
        pin('Q'),
      );
    } else if (cell.type === '$_MUX_') {
      gate(
        Gate.Or,
        [gate(Gate.And, [pin('A'), inverse(pin('S'), line)]), gate(Gate.And, [pin('B'), pin('S')])],
        pin('Y'),
      );
    } else {
      const type = GATES.get(cell.type);
      if (type !== undefined) gate(type, cell.connections.B ? [pin('A'), pin('B')] : [pin('A')], pin('Y'));
      else gate(WITH_INVERTED_B.get(cell.type) ?? Gate.And, [pin('A'), inverse(pin('B'), line)], pin('Y'));
    }
  }

  const [clock, second] = clocks.values();
  const ports = Object.entries(module.ports);
  for (const [signal, { direction, bits }] of ports) {
    const line = lineOf(module.netnames[signal] ?? module);
    if (direction === 'inout')
      complaints.set(`${quoted(signal)} is a tri-state port; use an input and an output`, line);
    for (const [position, bit] of [...bits.entries()].reverse()) {
      const own = bitName(module, signal, position);
      if (direction === 'output')
        builder.output(netOf(bit) === own ? own : builder.gate(own, Gate.Buffer, [netOf(bit)], line), line);
      else if (bit !== clock?.bit || isRead.has(bit)) builder.input(netOf(bit), line);
    }
  }
  if (second)
    complaints.set(
      `there are several clock domains, ${listed([...clocks.keys()].map((key) => key.replace(/ \w+$/, '')))}; use one edge of one clock`,
      second.line,
    );
  else if (
    clock &&
    !ports.some(([, { direction, bits }]) => direction === 'input' && bits.includes(clock.bit))
  )
    complaints.set(
      `the clock ${signalOf(clock.bit)} is no input; use an enable instead of gating it`,
      clock.line,
    );
  if (!ports.some(([, { direction }]) => direction !== 'input'))
    complaints.set('the top module has no outputs', lineOf(module));
  for (const [message, line] of complaints) builder.problems.error(line, message);
  return { ...builder.build(), nets };
}
