// A Verilog source sorted out: its top module, the modules under it, and where its cells are to be found.

import { quoted, refusal, type Reading } from '../../../circuit/problems';
import type { CellFinder } from '../../cells/finder';
import { libraryOf } from './library';
import { instancesIn, moduleOf, outlineOf, unitsUnder, type Outline, type Unit } from './outline';
import { SWITCH, type Module } from './syntax';
import { chooseTop } from './top';

export interface VerilogDesign {
  readonly outline: Outline;
  readonly top: Unit;
  /** The top module and those under it, without the cells. */
  readonly modules: ReadonlySet<Unit>;
  readonly cells: CellFinder;
  readonly isCell: (unit: Unit) => boolean;
  /** The modules that can be picked as the top. */
  readonly choices: readonly string[];
  readonly notes: readonly string[];
}

/** With this many modules that have specify blocks, those are a library even without `celldefine. */
const LIBRARY_SIZE = 10;

/** The ISCAS files' flip-flop, which some spell out in transistors and some leave undefined, with or without a clock. */
export const ISCAS_FLIP_FLOPS: Readonly<Record<number, string>> = {
  2: 'module dff(Q, D); input D; output Q; reg Q; always begin Q = D; end endmodule',
  3: 'module dff(CK, Q, D); input CK, D; output Q; reg Q; always @(posedge CK) Q <= D; endmodule',
};
const iscasFlipFlops = new Map(
  Object.entries(ISCAS_FLIP_FLOPS).map(([pins, text]) => [
    Number(pins),
    moduleOf([...outlineOf(text).units.values()][0]) as Module,
  ]),
);

export const iscasFlipFlop = (pinCount: number): Module | undefined =>
  iscasFlipFlops.get(pinCount === 2 ? 2 : 3);

export const isInTransistors = (unit: Unit): boolean =>
  unit.name === 'dff' && instancesIn(unit).some(({ type }) => SWITCH.test(type));

/** `mainModules` are those of the file that the user opened, where others were added to it. */
export function designOf(
  outline: Outline,
  libraries: CellFinder,
  { top: wanted, mainModules }: { top?: string; mainModules?: readonly string[] },
): Reading<VerilogDesign> {
  const units = [...outline.units.values()];
  const hasLibrary =
    units.some(({ isTable }) => isTable) || units.filter(({ hasTiming }) => hasTiming).length >= LIBRARY_SIZE;
  const isMarked = (unit: Unit): boolean =>
    unit.isTable || unit.tokens[unit.from].isInCell || (hasLibrary && unit.hasTiming);
  const modules = units.filter(({ isTable }) => !isTable);
  const main = new Set(mainModules);
  const candidates = modules.map((unit) => ({
    name: unit.name,
    uses: unit.hasPorts ? instancesIn(unit).flatMap(({ type, instances }) => instances.map(() => type)) : [],
    standing:
      8 * Number(unit.hasPorts) +
      4 * Number(main.has(unit.name)) +
      2 * Number(!isMarked(unit) && unit.name !== 'dff' && !libraries.isInLibrary(unit.name)) +
      Number(!unit.hasTiming),
  }));
  const { top: name, notes } = wanted === undefined ? chooseTop(candidates) : { top: wanted, notes: [] };
  const top = modules.find((unit) => unit.name === name);
  if (!top)
    return refusal(1, name === undefined ? 'the file has no module' : `there is no module ${quoted(name)}`);

  // A marked module that is more than a cell is read like any other. Place and route writes its cells as empty modules.
  const own = libraryOf(outline, (unit) => unit !== top && isMarked(unit));
  const isEmpty = (unit: Unit): boolean => {
    const module = moduleOf(unit);
    return 'statements' in module && module.statements.length === 0 && libraries.knows(unit.name);
  };
  const isOwnCell = (unit: Unit): boolean =>
    own.has(unit.name) && !isEmpty(unit) && (unit.isTable || !own.get(unit.name)?.().isComposite);
  const isCell = (unit: Unit): boolean => unit !== top && (isOwnCell(unit) || isEmpty(unit));
  const under = [...unitsUnder(outline, top, isCell)];
  const ownCells = new Set(under.filter(isOwnCell));
  return {
    value: {
      ...{ outline, top, isCell, notes },
      modules: new Set(under.filter((unit) => !isCell(unit) && (unit === top || !isInTransistors(unit)))),
      cells: libraries.with(
        new Map([...own].filter(([each]) => ownCells.has(outline.units.get(each) ?? top))),
      ),
      choices: modules.filter((unit) => unit === top || !isMarked(unit)).map((unit) => unit.name),
    },
    problems: [],
  };
}
