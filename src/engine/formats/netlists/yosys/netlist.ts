// The JSON that Yosys's write_json gives.

import * as z from 'zod/mini';
import { chooseTop } from '../verilog/top';

const byName = <Value extends z.ZodMiniType>(
  value: Value,
): z.ZodMiniPrefault<z.ZodMiniRecord<z.ZodMiniString<string>, Value>> =>
  z.prefault(z.record(z.string(), value), {});
const number = z._default(z.number(), 0);
const bits = z.array(z.union([z.number(), z.string()]));
const attributes = byName(z.unknown());
const cell = z.object({
  type: z.string(),
  attributes,
  port_directions: byName(z.string()),
  connections: byName(bits),
});
const module = z.object({
  attributes,
  ports: byName(z.object({ direction: z.string(), bits })),
  cells: byName(cell),
  netnames: byName(z.object({ hide_name: number, offset: number, upto: number, bits, attributes })),
});
export const NETLIST = z.object({ modules: byName(module) });

/** A net's number, or the constant "0", "1", "x" or "z". */
export type Bit = number | string;
export type Cell = z.infer<typeof cell> & { readonly name: string };
export type Module = z.infer<typeof module>;

export const NOT_A_NETLIST = 'this is not a netlist as Yosys’s write_json gives it';

/** `json` is all of it, as it was parsed. Null if it is no netlist. */
export function netlistIn(text: string): { json: unknown; modules: ReadonlyMap<string, Module> } | null {
  try {
    const json: unknown = JSON.parse(text);
    const modules = new Map(Object.entries(NETLIST.parse(json).modules));
    return modules.size > 0 ? { json, modules } : null;
  } catch {
    return null;
  }
}

/** Without a library's cells. */
export function ownModules(modules: ReadonlyMap<string, Module>): string[] {
  return [...modules].flatMap(([name, { attributes }]) =>
    attributes.blackbox || attributes.whitebox ? [] : name,
  );
}

/** The `wanted` module, or the one that is marked as the top, or else the likeliest. */
export function topOf(
  modules: ReadonlyMap<string, Module>,
  wanted?: string,
): { name: string; module: Module; notes: string[] } | undefined {
  const own = ownModules(modules);
  const given = wanted ?? own.find((name) => Number(modules.get(name)?.attributes.top));
  const uses = (name: string): string[] =>
    Object.values(modules.get(name)?.cells ?? {}).map(({ type }) => type);
  const { top: name = '', notes } =
    given === undefined
      ? chooseTop(own.map((each) => ({ name: each, uses: uses(each), standing: 0 })))
      : { top: given, notes: [] };
  const module = modules.get(name);
  return module && { name, module, notes };
}

/** The bits of all its outputs. */
export function outputOf({ connections, port_directions: directions }: Omit<Cell, 'name'>): Bit[] {
  const pins = Object.keys(directions).filter((pin) => directions[pin] === 'output');
  return pins.length > 0
    ? pins.flatMap((pin) => connections[pin] ?? [])
    : (connections.Q ?? connections.Y ?? []);
}

/** The line in the user's file that something came from, or 1. */
export function lineOf({ attributes: { src } }: Pick<Cell, 'attributes'>): number {
  return Number([...String(src).matchAll(/(?:^|\|)source\.s?v:([1-9]\d*)/g)].at(-1)?.[1] ?? 1);
}

export function bitName({ netnames }: Module, name: string, position: number): string {
  const {
    bits: { length },
    offset,
    upto,
  } = netnames[name] ?? { bits: [0, 0], offset: 0, upto: 0 };
  if (length > 1 || offset !== 0) return `${name}[${offset + (upto ? length - 1 - position : position)}]`;
  // The escaped name `\q[0] ` is not bit 0 of a vector q, so beside one it keeps its backslash.
  const vector = name.endsWith(']') && name.slice(0, name.lastIndexOf('['));
  return vector && Object.hasOwn(netnames, vector) && netnames[vector].bits.length > 1 ? `\\${name}` : name;
}

export interface Alias {
  readonly signal: string;
  readonly position: number;
}

/** The user's names for each net: inputs first, then the outermost: a register's own, a port's, the shortest. */
export function aliasesOf({ netnames, ports }: Module): Map<Bit, Alias[]> {
  const isRegister = (name: string): boolean => 'faultlens_register' in netnames[name].attributes;
  const rank = (name: string): number => {
    const depth = name.split('.').length - 1;
    if (Object.hasOwn(ports, name)) return ports[name].direction === 'input' ? 0 : isRegister(name) ? 1 : 3;
    return 1000 * depth + (isRegister(name) ? 2 : 4 + name.length);
  };
  const aliases = new Map<Bit, Alias[]>();
  for (const signal of Object.keys(netnames)
    .filter((name) => !netnames[name].hide_name)
    .sort((a, b) => rank(a) - rank(b))) {
    netnames[signal].bits.forEach(
      (bit, position) =>
        typeof bit === 'number' && aliases.set(bit, [...(aliases.get(bit) ?? []), { signal, position }]),
    );
  }
  return aliases;
}

/** Without the marks that flattening leaves. */
export function logicCellsOf({ cells }: Module): Cell[] {
  return Object.entries(cells).flatMap(([name, cell]) =>
    cell.type === '$scopeinfo' ? [] : { ...cell, name },
  );
}
