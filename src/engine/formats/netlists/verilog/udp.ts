// Verilog's user-defined primitives, in which vendors write flip-flops and multiplexers. A row of the table is
// "inputs : output", or with state "inputs : state : next". Rows about x say nothing of the function on 0 and 1.

import { LATCH, STATE, unfitCell, type Cell } from '../../cells/cell';
import { and, not, or, pinsOf, type Logic } from '../../cells/logic';
import { declaredPorts, type Unit } from './outline';
import { markOf } from './tokens';

interface Row {
  /** A level such as "0" or "?", or an edge as its two levels. */
  readonly entries: readonly string[];
  readonly state: string;
  readonly output: string;
}

const EDGES: Readonly<Record<string, string>> = { r: '01', f: '10', p: '01', n: '10', '*': '??' };
const admits = (entry: string, value: string): boolean => entry === value || entry === '?' || entry === 'b';
const opposite = (value: string): string => (value === '1' ? '0' : '1');

function rowsOf({ tokens, from, to }: Unit): Row[] {
  const marks = tokens.slice(from, to).map(markOf);
  const table = marks
    .slice(marks.indexOf('table') + 1, marks.indexOf('endtable'))
    .join('')
    .toLowerCase();
  return table
    .split(';')
    .slice(0, -1)
    .map((row) => {
      const [inputs, ...rest] = row.split(':');
      const entries = (inputs.match(/\(..\)|./g) ?? []).map(
        (entry) => EDGES[entry] ?? entry.replace(/[()]/g, ''),
      );
      return { entries, state: rest.length > 1 ? rest[0] : '?', output: rest.at(-1) ?? 'x' };
    });
}

export function cellOfTable(unit: Unit): Cell {
  const header = unit.tokens.slice(unit.from + 2, unit.to);
  const declared = new Set(declaredPorts(unit));
  const order = header
    .slice(
      0,
      header.findIndex((token) => markOf(token) === ';'),
    )
    .flatMap(({ text }) => (declared.has(text) && text !== 'reg' ? text : []));
  const [[output, ...inputs], rows] = [order, rowsOf(unit)];
  if (rows.length === 0 || rows.some(({ entries }) => entries.length !== inputs.length))
    return unfitCell('has a table that does not fit its pins');

  const level = (pin: string, entry: string): Logic =>
    entry === '1' ? pin : entry === '0' ? not(pin) : entry !== 'x';
  /** An edge counts as the level at which it ends. */
  const condition = ({ entries }: Row, except = -1): Logic =>
    and(...entries.map((entry, at) => at === except || level(inputs[at], entry.slice(-1))));
  if (!header.some((token) => markOf(token) === 'reg')) {
    const ones = rows.filter((row) => row.output === '1');
    return { inputs, order, outputs: new Map([[output, or(...ones.map((row) => condition(row)))]]) };
  }

  const changing = rows.filter(
    (row) =>
      /^[01]$/.test(row.output) &&
      admits(row.state, opposite(row.output)) &&
      !row.entries.some((entry) => entry.includes('x')),
  );
  const hasEdge = ({ entries }: Row, at: number, to: string): boolean =>
    entries[at].length === 2 && admits(entries[at][0], opposite(to)) && admits(entries[at][1], to);
  // The clock is the input whose edge can store either value.
  const [clock] = inputs.flatMap((_, at) =>
    ['1', '0'].flatMap((to) =>
      ['0', '1'].every((value) => changing.some((row) => row.output === value && hasEdge(row, at, to)))
        ? { at, to }
        : [],
    ),
  );
  if (!clock) return unfitCell(LATCH);
  const captures = rows.filter((row) => hasEdge(row, clock.at, clock.to) && /^[1-]$/.test(row.output));
  const next = or(
    ...captures.map((row) =>
      and(condition(row, clock.at), level(STATE, row.state), row.output === '1' || STATE),
    ),
  );
  const forces = [0, 1]
    .map((value) => {
      const forcing = changing.filter(
        (row) => row.output === String(value) && row.entries[clock.at].length === 1,
      );
      return { value, when: or(...forcing.map((row) => condition(row, clock.at))) };
    })
    // The one that wins needs no word about the other.
    .sort((a, b) => pinsOf(a.when).size - pinsOf(b.when).size);
  return {
    inputs,
    order,
    outputs: new Map([[output, STATE]]),
    register: { clock: level(inputs[clock.at], clock.to), next, forces },
  };
}
