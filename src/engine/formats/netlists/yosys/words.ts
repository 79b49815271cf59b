// From Yosys's word-level cells to a Datapath.

import type { Datapath, Port, Transparency, Unit } from '../../../rtl/datapath';
import { listed } from '../../../support/words';
import {
  aliasesOf,
  bitName,
  lineOf,
  logicCellsOf,
  outputOf,
  type Alias,
  type Bit,
  type Cell,
  type Module,
} from './netlist';

const OPERATORS = new Map<string, readonly [symbol: string, Transparency]>(
  Object.entries({
    ...{ $add: ['+', 'known'], $sub: ['−', 'known'], $xor: ['xor', 'known'], $xnor: ['xnor', 'known'] },
    ...{ $mul: ['×', 'neutral'], $and: ['and', 'neutral'], $or: ['or', 'neutral'] },
    ...{ $not: ['not', 'always'], $neg: ['−', 'always'], $pos: ['+', 'always'] },
    ...{
      $lt: ['<', 'never'],
      $le: ['≤', 'never'],
      $gt: ['>', 'never'],
      $ge: ['≥', 'never'],
      $eq: ['=', 'never'],
      $ne: ['≠', 'never'],
      $reduce_bool: ['≠0', 'never'],
    },
  } as const),
);
const CONTROL_PINS = ['S', 'EN', 'SRST', 'ARST', 'SET', 'CLR'];

const isRegister = ({ type }: Cell): boolean => /^\$[as]?dff/.test(type);
const isMultiplexer = ({ type }: Cell): boolean => type === '$mux' || type === '$pmux';

/** `flipFlopFor` finds a register's bit among the gates, by any of its names. */
export function readDatapath(
  module: Module,
  flipFlopFor: (aliases: readonly Alias[]) => number,
): { datapath: Datapath; notes: string[] } {
  const aliases = aliasesOf(module);
  const cells = logicCellsOf(module);
  const isRead = new Set(
    cells.flatMap(({ connections }) =>
      Object.entries(connections).flatMap(([pin, bits]) => (pin === 'CLK' ? [] : bits)),
    ),
  );
  const ports = Object.entries(module.ports);
  for (const [, { direction, bits }] of ports)
    if (direction === 'output') for (const bit of bits) isRead.add(bit);
  const inputs = ports.filter(
    ([, { direction, bits }]) => direction === 'input' && bits.some((bit) => isRead.has(bit)),
  );
  const driven = [...inputs.map(([, { bits }]) => bits), ...cells.map(outputOf)];
  const driverOf = new Map(driven.flatMap((bits, unit) => bits.map((bit) => [bit, unit] as const)));

  const portOf = (role: Port['role'], bits: readonly Bit[]): Port => {
    const distinct = new Set(bits.filter((bit) => driverOf.has(bit)));
    const sources = [...new Set([...distinct].map((bit) => driverOf.get(bit) ?? 0))];
    const wholeSources = sources.filter((source) => driven[source].every((bit) => distinct.has(bit)));
    return {
      role,
      sources,
      wholeSources,
      isFilled: sources.length === 1 && distinct.size === bits.length,
      width: bits.length,
    };
  };
  const registerName = (bits: readonly Bit[]): string => {
    const [low, high] = [aliases.get(bits[0])?.[0], aliases.get(bits[bits.length - 1])?.[0]];
    if (!low || !high) return 'register';
    if (module.netnames[low.signal].bits.length === bits.length) return low.signal;
    const first = bitName(module, high.signal, high.position);
    return bits.length === 1
      ? first
      : `${first.slice(0, -1)}:${bitName(module, low.signal, low.position).replace(/^.*\[/, '')}`;
  };
  const plain = { transparency: 'always', flipFlops: [], hasEnable: false } as const;
  const unitOf = (cell: Cell): Unit => {
    const bits = outputOf(cell);
    const pins = Object.entries(cell.connections).filter(
      ([pin]) => pin !== 'CLK' && cell.port_directions[pin] !== 'output',
    );
    const unitPorts = pins.flatMap(([pin, all]) => {
      if (CONTROL_PINS.includes(pin)) return portOf('control', all);
      // A $pmux has all its cases on one pin.
      const size = isMultiplexer(cell) ? bits.length : all.length;
      return all.flatMap((_, start) =>
        start % size === 0 ? portOf('data', all.slice(start, start + size)) : [],
      );
    });
    const common = { ...plain, width: bits.length, line: lineOf(cell), ports: unitPorts };
    if (isRegister(cell))
      return {
        ...common,
        kind: 'register',
        name: registerName(bits),
        hasEnable: 'EN' in cell.connections,
        flipFlops: bits.map((bit) => flipFlopFor(aliases.get(bit) ?? [])),
      };
    if (isMultiplexer(cell)) return { ...common, kind: 'multiplexer', name: 'mux' };
    const [name, transparency] = OPERATORS.get(cell.type) ?? [
      cell.type.startsWith('$') ? cell.type.replace(/^\$(logic_|reduce_)?/, '') : 'gate',
      'never',
    ];
    return { ...common, kind: 'operator', name, transparency };
  };
  const terminal = (kind: 'input' | 'output', name: string, bits: readonly Bit[]): Unit => ({
    ...plain,
    kind,
    name,
    width: bits.length,
    line: lineOf(module.netnames[name] ?? module),
    ports: kind === 'input' ? [] : [portOf('data', bits)],
  });
  const datapath = [
    ...inputs.map(([name, { bits }]) => terminal('input', name, bits)),
    ...cells.map(unitOf),
    ...ports
      .filter(([, { direction }]) => direction === 'output')
      .map(([name, { bits }]) => terminal('output', name, bits)),
  ];

  const having = (pin: string): string[] =>
    cells
      .filter((cell) => isRegister(cell) && pin in cell.connections)
      .map((cell) => registerName(outputOf(cell)));
  const initialised = Object.keys(module.netnames).filter((name) =>
    /[01]/.test(String(module.netnames[name].attributes.init)),
  );
  const notes: [string[], string][] = [
    [having('EN'), 'An enable is a multiplexer that feeds the flip-flop its own value'],
    [having('SRST'), 'A synchronous reset is a gate before the flip-flop'],
    [having('ARST'), 'An asynchronous reset is made synchronous, and so acts at the next clock edge'],
    [initialised, 'Initial values are left out, since the start state is a setting of the design'],
  ];
  return {
    datapath,
    notes: notes.filter(([names]) => names.length > 0).map(([names, how]) => `${how}: ${listed(names)}.`),
  };
}
