// What the tables of cell families are written with. Functions are in Liberty's notation.

import { range } from '../../../support/lists';
import { STATE, type Cell } from '../cell';
import { not, parseLogic, pinsOf, type Logic } from '../logic';

/** A pattern for the whole of a cell's name, without its drive strength, and the cell for each match. */
export type Rule = readonly [pattern: string, cell: (...groups: string[]) => Cell];

export interface Family {
  readonly name: string;
  /** Takes a name apart: its first group is what the rules match. */
  readonly naming: RegExp;
  readonly rules: readonly Rule[];
}

function logicOf(text: string): Logic {
  const logic = parseLogic(text);
  if (logic === null) throw new Error(`A family's table has the function ${text}.`);
  return logic;
}

const inputsOf = (functions: readonly Logic[]): string[] =>
  [...pinsOf({ op: 'and', of: functions })].filter((pin) => pin !== STATE);

/** The function of each output. */
export function gates(functions: Readonly<Record<string, string>>): Cell {
  const outputs = new Map(Object.entries(functions).map(([pin, text]) => [pin, logicOf(text)]));
  return { inputs: inputsOf([...outputs.values()]), outputs };
}

/** Fillers, taps and diodes. */
export const noLogic = (...inputs: string[]): Cell => ({ inputs, outputs: new Map() });

export const mux = (select: string, whenZero: string, whenOne: string): string =>
  `(!(${select}) & (${whenZero}) | (${select}) & (${whenOne}))`;

export const mux4 = (low: string, high: string, [a, b, c, d]: readonly string[]): string =>
  mux(high, mux(low, a, b), mux(low, c, d));

export const majority = (a: string, b: string, c: string): string => `${a}&${b} | ${a}&${c} | ${b}&${c}`;

/** A1, A2, … */
export const numbered = (stem: string, count: number | string, first = 1): string[] =>
  range(Number(count)).map((index) => `${stem}${first + index}`);

/** A, B, … */
export const lettered = (count: number | string): string[] => [...'ABCDEFGH'.slice(0, Number(count))];

/** AND, NAND, OR, NOR, XOR or XNOR, in any case. */
export function simple(kind: string, pins: readonly string[]): string {
  const body = pins.join(/x/i.test(kind) ? '^' : /and/i.test(kind) ? '&' : '|');
  return /^x?n/i.test(kind) ? `!(${body})` : body;
}

/** AO, OA, AOI or OAI over groups of the given sizes. `pinsOfGroup` also gets the number of pins before the group. */
export function andOr(
  kind: string,
  sizes: string,
  pinsOfGroup: (letter: string, size: number, before: number) => readonly string[],
): string {
  const [inner, outer] = /^a/i.test(kind) ? '&|' : '|&';
  let before = 0;
  const groups = [...sizes].map(Number).map((size, index) => {
    before += size;
    return `(${pinsOfGroup('ABCDEFGH'[index], size, before - size).join(inner)})`;
  });
  return `${/i$/i.test(kind) ? '!' : ''}(${groups.join(outer)})`;
}

/** What is false, undefined or empty the cell does not have. */
type Optional = string | false | undefined;

export interface FlipFlopPins {
  readonly clock: string;
  readonly data?: string;
  readonly enable?: Optional;
  /** The scan enable and the scan input, with a space between. */
  readonly scan?: Optional;
  readonly clear?: Optional;
  readonly set?: Optional;
  readonly setWins?: boolean;
  readonly inverse?: Optional;
}

/** Its output is Q. */
export function flipFlop({
  clock,
  data = 'D',
  enable,
  scan,
  clear,
  set,
  setWins,
  inverse,
}: FlipFlopPins): Cell {
  const loaded = enable ? mux(enable, STATE, data) : data;
  const [shifting, shifted] = scan ? scan.split(' ') : [];
  const forces = [clear, set].flatMap((when, value) => (when ? { when: logicOf(when), value } : []));
  const register = {
    clock: logicOf(clock),
    next: logicOf(scan ? mux(shifting, loaded, shifted) : loaded),
    forces: setWins ? forces.reverse() : forces,
  };
  const outputs = new Map<string, Logic>([['Q', STATE]]);
  if (inverse) outputs.set(inverse, not(STATE));
  return {
    inputs: inputsOf([register.clock, register.next, ...forces.map(({ when }) => when)]),
    outputs,
    register,
  };
}
