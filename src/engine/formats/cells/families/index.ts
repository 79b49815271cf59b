// The cell families that are known without a library, by a cell's name and its pins together.

import type { Cell } from '../cell';
import { ARTISAN } from './artisan';
import { NANGATE } from './nangate';
import { OSU } from './osu';
import type { Family } from './rules';
import { SAED_32, SAED_90 } from './saed';
import { SKY130 } from './sky130';
import { YOSYS } from './yosys';

export const FAMILIES: readonly Family[] = [YOSYS, NANGATE, SKY130, OSU, ARTISAN, SAED_32, SAED_90];

const LONGEST_NAME = 100;

/** Every cell of this name, with its family's name. */
export function cellsNamed(type: string): { family: string; cell: Cell }[] {
  return FAMILIES.flatMap(({ name, naming, rules }) => {
    const stem = type.length > LONGEST_NAME ? undefined : naming.exec(type)?.[1];
    return rules.flatMap(([pattern, cellOf]) => {
      const match = stem !== undefined && new RegExp(`^(?:${pattern})$`).exec(stem);
      return match ? { family: name, cell: cellOf(...match.slice(1).map((group) => group ?? '')) } : [];
    });
  });
}
