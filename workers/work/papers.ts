// Recomputes the papers' tables in a pool, a row to a worker, for the page and the command line alike.

import { PAPER_TABLES, type TableName } from '../../src/engine/course/papers/printed';
import { compare, fileFor, type Comparison, type PaperTable } from '../../src/engine/course/papers/table';
import type { Circuit } from '../../src/engine/circuit/circuit';
import { makeDesign } from '../../src/engine/circuit/design';
import { range } from '../../src/engine/support/lists';
import { messageOf } from '../../src/engine/support/words';
import type { Pool } from '../runtime/pool';

export interface CircuitsAtHand {
  pathsFor(kind: PaperTable['circuits']): readonly string[];
  open(path: string, kind: PaperTable['circuits']): Promise<Circuit>;
}

export type RowResult = { readonly path: string } & (
  { readonly cells: Comparison[] } | { readonly failure: string }
);

/** Rows whose circuit is not at hand are passed over, and so is the rest once `isStopped`. @cheap */
export async function recomputeTable(
  pool: Pool,
  name: TableName,
  atHand: CircuitsAtHand,
  onRow: (row: number, result: RowResult) => void,
  isStopped: () => boolean,
): Promise<void> {
  const table: PaperTable = PAPER_TABLES[name];
  const paths = atHand.pathsFor(table.circuits);
  const waiting = table.rows.entries();
  const work = async (): Promise<void> => {
    for (const [index, row] of waiting) {
      const file = fileFor(table, row, paths);
      if (!file || isStopped()) continue;
      const { path, isStandIn } = file;
      try {
        const figures = await pool.run(
          'recompute',
          makeDesign(await atHand.open(path, table.circuits), { start: row.start }),
          name,
        );
        if (figures) onRow(index, { path, cells: compare(table, row, figures, isStandIn) });
      } catch (error) {
        if (!isStopped()) onRow(index, { path, failure: messageOf(error) });
      }
    }
  };
  await Promise.all(range(pool.size).map(work));
}
