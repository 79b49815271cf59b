// Finds the cell that an instance means: in the user's libraries first, and then among the families that we know.

import { quoted, type ProblemList } from '../../circuit/problems';
import { cheapest } from '../../support/lists';
import { counted, listed } from '../../support/words';
import { isSupply, type Cell, type CellLibrary } from './cell';
import { cellsNamed } from './families';

/** The cell, and the families that have it: none if it comes from a library. Or why there is none. */
type Found = { readonly cell: Cell; readonly families: readonly string[] } | string;

const hasPin = ({ inputs, outputs }: Cell, pin: string): boolean => inputs.includes(pin) || outputs.has(pin);
const ADD_LIBRARY = 'add its library, in Liberty or Verilog, or the file that defines it';

export class CellFinder {
  private readonly found = new Map<string, Found>();
  private readonly fromLibraries = new Map<string, Cell>();
  private readonly reported = new Set<string>();

  constructor(private readonly libraries: readonly CellLibrary[] = []) {}

  /** The same, with one more library to look in first. */
  with(library: CellLibrary): CellFinder {
    return new CellFinder([library, ...this.libraries]);
  }

  isInLibrary(type: string): boolean {
    return this.libraries.some((library) => library.has(type));
  }

  knows(type: string): boolean {
    return this.isInLibrary(type) || cellsNamed(type).length > 0;
  }

  /** `pins` is null if they are connected by position. Each type that cannot be used is reported once. */
  find(type: string, pins: readonly string[] | null, problems: ProblemList, line: number): Cell | null {
    const key = `${type} ${pins?.join(' ') ?? ' '}`;
    const found = this.found.get(key) ?? this.search(type, pins?.filter((pin) => !isSupply(pin)) ?? null);
    this.found.set(key, found);
    if (typeof found !== 'string') return found.cell;
    if (!this.reported.has(type)) problems.error(line, found);
    this.reported.add(type);
    return null;
  }

  /** Where the cells came from, naming as few families as have them all. */
  notes(): string[] {
    let unexplained = [...this.found.values()].flatMap((found) =>
      typeof found !== 'string' && found.families.length > 0 ? [found.families] : [],
    );
    const assumed: string[] = [];
    while (unexplained.length > 0) {
      const left = unexplained;
      const family =
        cheapest(new Set(left.flat()), (name) => -left.filter((each) => each.includes(name)).length) ?? '';
      assumed.push(family);
      unexplained = left.filter((families) => !families.includes(family));
    }
    const { size } = this.fromLibraries;
    return [
      ...(size > 0 ? [`The library gave the function of ${counted(size, 'kind')} of cell.`] : []),
      ...(assumed.length > 0
        ? [
            `By their names and pins, ${size > 0 ? 'the other' : 'the'} cells are taken to be ${listed(assumed)} cells.`,
          ]
        : []),
    ];
  }

  private search(type: string, pins: readonly string[] | null): Found {
    const given =
      this.fromLibraries.get(type) ?? this.libraries.find((library) => library.has(type))?.get(type)?.();
    if (given) {
      this.fromLibraries.set(type, given);
      const stray = pins?.find((pin) => !hasPin(given, pin));
      if (given.unfit) return `cell ${quoted(type)} ${given.unfit}`;
      if (stray !== undefined) return `cell ${quoted(type)} has no pin ${quoted(stray)}`;
      if (!pins && !given.order)
        return `cell ${quoted(type)} is connected by position, and Liberty gives no order of pins; add its Verilog library`;
      return { cell: given, families: [] };
    }
    const named = cellsNamed(type);
    const fitting = named.filter(
      ({ cell }) =>
        !cell.unfit &&
        pins?.every((pin) => hasPin(cell, pin)) &&
        (cell.outputs.size === 0 || cell.inputs.every((pin) => pins.includes(pin))),
    );
    if (fitting.length > 0) return { cell: fitting[0].cell, families: fitting.map(({ family }) => family) };
    if (named[0]?.cell.unfit) return `cell ${quoted(type)} ${named[0].cell.unfit}`;
    const detail =
      named.length === 0 ? '' : pins ? ` with the pins ${listed(pins, 10)}` : ' with pins by position';
    return `unknown cell ${quoted(type)}${detail}; ${ADD_LIBRARY}`;
  }
}
