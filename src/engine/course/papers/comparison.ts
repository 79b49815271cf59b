// Our figures held against the printed ones, cell by cell.

import { spanOf } from './figures';
import type { Figure, Measured, Measurements, PaperTable, PrintedRow } from './table';

export type Mark = 'same' | 'better' | 'different';

export const SIGNS: Readonly<Record<Mark, string>> = { same: '=', better: '★', different: '≠' };

export const UNKNOWN_CAUSE = 'The cause is unknown.';

export interface Comparison extends Pick<Measured, 'heuristic' | 'lowerBound' | 'spread' | 'reason'> {
  readonly printed: Figure;
  readonly ours: Figure;
  readonly mark: Mark;
}

/** A number within a printed range agrees with it. */
function agrees(printed: Figure, ours: Figure): boolean {
  const span = spanOf(printed);
  return (
    printed === ours || (typeof ours === 'number' && span !== undefined && span[0] <= ours && ours <= span[1])
  );
}

export function compare(
  table: PaperTable,
  row: PrintedRow,
  measurements: Measurements,
  isStandIn: boolean,
): Comparison[] {
  const otherCircuit = isStandIn
    ? `This is ${row.standIn}, a later revision without the Clear input. The paper’s 1989 original is not at hand.`
    : undefined;
  return table.columns.map(({ key }, column) => {
    const { value: ours, isBetter, reason, ...details } = measurements[key];
    const cell = { printed: row.printed[column], ours, ...details };
    if (agrees(cell.printed, ours)) return { ...cell, mark: 'same' };
    const mark = isBetter && !isStandIn ? 'better' : 'different';
    return { ...cell, mark, reason: otherCircuit ?? reason ?? UNKNOWN_CAUSE };
  });
}

/** Each reason once, in order. */
export function reasonsIn(cells: readonly Comparison[]): string[] {
  return [...new Set(cells.flatMap(({ reason }) => reason ?? []))];
}

export function countOf(cells: readonly Comparison[], wanted: Mark): number {
  return cells.filter(({ mark }) => mark === wanted).length;
}
