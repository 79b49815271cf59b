// The papers' tables, recomputed on the circuits at hand. The results last for this visit only.

import { create } from 'zustand';
import { newEngineWorker, newPool } from '../../../workers/runtime/browser';
import { recomputeTable, type CircuitsAtHand, type RowResult } from '../../../workers/work/papers';
import { BENCHMARKS } from '../../engine/formats/catalogue';
import { PAPER_TABLES, type TableName } from '../../engine/course/papers/printed';
import type { PaperTable } from '../../engine/course/papers/table';
import { relabel, tracked } from '../workspace/activity';
import { benchmarkEntry, useCatalogue } from './catalogue';
import { workerCount } from '../workspace/jobs';
import { exampleEntry, useLibrary, type LibraryEntry } from './library';
import { textOf } from '../project/opening';

export type { RowResult };

interface Papers {
  readonly results: Partial<Record<TableName, Readonly<Record<number, RowResult>>>>;
  readonly running: { readonly name: TableName; readonly cancel: () => void } | null;
}

export const usePapers = create<Papers>(() => ({
  results: {},
  running: null,
}));

export function entriesFor(kind: PaperTable['circuits']): readonly LibraryEntry[] {
  const [{ examples, entries }, { kept }] = [useLibrary.getState(), useCatalogue.getState()];
  if (kind === 'examples')
    return examples.map(({ name, extension = '.bench' }) => exampleEntry(name + extension));
  return [...entries, ...BENCHMARKS.filter(({ name }) => kept.includes(name)).map(benchmarkEntry)];
}

export async function recomputeTables(names: readonly TableName[]): Promise<void> {
  const [pool, reader] = [newPool(workerCount()), newEngineWorker()];
  const atHand: CircuitsAtHand = {
    pathsFor: (kind) => entriesFor(kind).map(({ path }) => path),
    async open(path, kind) {
      const entry = entriesFor(kind).find((each) => each.path === path);
      const file = entry && (await textOf(entry));
      const reading = file && (await reader.readCircuit(file.text, file.name, undefined, () => undefined));
      if (reading?.value) return reading.value;
      throw new Error(
        reading ? `line ${reading.problems[0].line}: ${reading.problems[0].message}` : 'it cannot be read',
      );
    },
  };
  let isStopped = false;
  const cancel = (): void => {
    isStopped = true;
    pool.close();
    reader.terminate();
  };
  const work = async (): Promise<void> => {
    for (const name of names) {
      if (isStopped) return;
      usePapers.setState(({ results }) => ({
        running: { name, cancel },
        results: { ...results, [name]: {} },
      }));
      relabel(cancel, `Recomputing ${PAPER_TABLES[name].title}`);
      const onRow = (row: number, result: RowResult): void =>
        usePapers.setState(({ results }) => ({
          results: { ...results, [name]: { ...results[name], [row]: result } },
        }));
      await recomputeTable(pool, name, atHand, onRow, () => isStopped);
    }
  };
  await tracked('Recomputing', cancel, work()).finally(() => {
    cancel();
    usePapers.setState({ running: null });
  });
}
