import { roughly } from '../../engine/support/words';
import type { Column } from '../kit/Table';

/** "0.25", or "1 in 4,096" below a hundredth. */
export function chanceText(chance: number): string {
  if (chance > 0.99 && chance < 1) return '> 0.99';
  if (chance === 0 || chance >= 0.01) return String(Number(chance.toPrecision(2)));
  const odds = 1 / chance;
  return odds === Infinity ? '0' : `1 in ${roughly(BigInt(Math.round(odds)))}`;
}

/** At most five characters, for a note on the schematic. A chance near 1 is not rounded up to it. */
export function shortChance(chance: number): string {
  if (chance === 0 || chance === 1) return String(chance);
  if (chance > 0.99) return '>.99';
  return chance >= 0.01 ? chance.toFixed(2).slice(1) : chance.toExponential(0);
}

/** A row without a chance, which is NaN, stays empty. */
export function chanceColumn(title: string, chanceOf: (row: number) => number): Column<number> {
  const sortKey = (row: number): number => chanceOf(row) || 0;
  const cell = (row: number): string => (Number.isNaN(chanceOf(row)) ? '' : chanceText(chanceOf(row)));
  return { title, numeric: true, cell, sortKey, text: sortKey };
}
