// The JSON that Yosys's write_json gives.

import * as z from 'zod/mini';

const byName = <Value extends z.ZodMiniType>(
  value: Value,
): z.ZodMiniPrefault<z.ZodMiniRecord<z.ZodMiniString<string>, Value>> =>
  z.prefault(z.record(z.string(), value), {});
const number = z._default(z.number(), 0);
const bits = z.array(z.union([z.number(), z.string()]));
const attributes = byName(z.unknown());
const cell = z.object({ type: z.string(), attributes, connections: byName(bits) });
const module = z.object({
  attributes,
  ports: byName(z.object({ direction: z.string(), bits })),
  cells: byName(cell),
  netnames: byName(z.object({ hide_name: number, offset: number, upto: number, bits, attributes })),
});
export const NETLIST = z.object({ modules: byName(module) });

/** A net's number, or the constant "0", "1", "x" or "z". */
export type Bit = number | string;
export type Cell = z.infer<typeof cell>;
export type Module = z.infer<typeof module>;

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
  return length === 1 && offset === 0
    ? name
    : `${name}[${offset + (upto ? length - 1 - position : position)}]`;
}

export interface Alias {
  readonly signal: string;
  readonly position: number;
}

/** The user's names for each net: ports first, then the outermost and shortest. */
export function aliasesOf({ netnames, ports }: Module): Map<Bit, Alias[]> {
  const rank = (name: string): number =>
    Object.hasOwn(ports, name)
      ? Number(ports[name].direction !== 'input')
      : 1000 * name.split('.').length + name.length;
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
  return Object.values(cells).filter(({ type }) => type !== '$scopeinfo');
}
