// Runs a paper's experiment in a pool, a circuit to a worker, for the page and the command line alike.

import type { Circuit } from '../../src/engine/circuit/circuit';
import { makeDesign } from '../../src/engine/circuit/design';
import { compare } from '../../src/engine/course/papers/comparison';
import { PAPER_TABLES, type TableName } from '../../src/engine/course/papers/printed';
import { printedFigures, type PrintedRow } from '../../src/engine/course/papers/table';
import type { JudgedRow } from '../../src/engine/course/papers/verdict';
import { range } from '../../src/engine/support/lists';
import { messageOf } from '../../src/engine/support/words';
import type { Pool } from '../runtime/pool';

/** A circuit to run an experiment on. It has a `row` if it is one of the paper's. */
export interface Subject {
  readonly label: string;
  readonly path: string;
  readonly row?: PrintedRow;
  readonly isStandIn?: boolean;
  readonly open: () => Promise<Circuit>;
}

export type RowResult = JudgedRow | { readonly failure: string };

/** @cheap */
export function judgedRows(results: readonly (RowResult | undefined)[]): JudgedRow[] {
  return results.filter((result) => result !== undefined && 'cells' in result);
}

/** Those that are left once `isStopped` are passed over. @cheap */
export async function runExperiment<Each extends Subject>(
  pool: Pool,
  name: TableName,
  subjects: readonly Each[],
  onResult: (subject: Each, result: RowResult) => void,
  isStopped: () => boolean,
): Promise<void> {
  const table = PAPER_TABLES[name];
  const waiting = subjects.values();
  const work = async (): Promise<void> => {
    for (const subject of waiting) {
      if (isStopped()) continue;
      const { label, row, isStandIn = false } = subject;
      const printed = printedFigures(table, row);
      try {
        const design = makeDesign(await subject.open(), { start: row?.start });
        const measurements = await pool.run('recompute', design, name, printed);
        if (!measurements) continue;
        const cells = row ? compare(table, row, measurements, isStandIn) : [];
        onResult(subject, { label, printed, measurements, cells, isStandIn });
      } catch (error) {
        if (!isStopped()) onResult(subject, { failure: messageOf(error) });
      }
    }
  };
  await Promise.all(range(pool.size).map(work));
}
