// The papers' experiments, run on the circuits at hand. The results last for this visit only.

import { create } from 'zustand';
import { newEngineWorker, newPool } from '../../../workers/runtime/browser';
import type { EngineWorker } from '../../../workers/runtime/engine-worker';
import { judgedRows, runExperiment, type RowResult, type Subject } from '../../../workers/work/papers';
import type { Circuit } from '../../engine/circuit/circuit';
import { PAPER_TABLES, PAPERS, TABLE_NAMES, type TableName } from '../../engine/course/papers/printed';
import { fileFor, type PrintedRow } from '../../engine/course/papers/table';
import { judge, type Verdict } from '../../engine/course/papers/verdict';
import { BENCHMARKS, fileNameOf, type Pinned } from '../../engine/formats/catalogue';
import { PAPER_FILES } from '../../engine/formats/paper-files';
import { textOf } from '../project/opening';
import { relabel, tracked } from '../workspace/activity';
import { workerCount } from '../workspace/jobs';
import { benchmarkEntry, obtainEach, useCatalogue } from './catalogue';
import { exampleEntry, useLibrary, type LibraryEntry } from './library';

export type { RowResult };

/** A line of a table: one of the paper's circuits, one of our examples, or the user's own. */
export interface Line {
  readonly key: string;
  readonly label: string;
  readonly kind: 'paper' | 'example' | 'own';
  readonly row?: PrintedRow;
  readonly isStandIn?: boolean;
  /** Missing if the circuit is not at hand. */
  readonly source?: LibraryEntry | Circuit;
}

interface Papers {
  readonly results: ReadonlyMap<string, RowResult>;
  /** The user's circuit, for the tables on which it was tried. */
  readonly own: Partial<Record<TableName, Line>>;
  readonly running: { readonly name: TableName; readonly isAll: boolean; readonly stop: () => void } | null;
  readonly isDownloading: boolean;
}

export const usePapers = create<Papers>(() => ({
  results: new Map(),
  own: {},
  running: null,
  isDownloading: false,
}));

const DOWNLOADS = [...BENCHMARKS, ...PAPER_FILES];

function entriesFor(name: TableName): readonly LibraryEntry[] {
  const [{ examples, entries }, { kept }] = [useLibrary.getState(), useCatalogue.getState()];
  if (PAPER_TABLES[name].circuits === 'examples')
    return examples.map((example) => exampleEntry(example.name + (example.extension ?? '.bench')));
  return [...entries, ...DOWNLOADS.filter((file) => kept.includes(file.name)).map(benchmarkEntry)];
}

/** Our examples join in while fewer than half of the paper's circuits are at hand. */
export function linesOf(name: TableName): Line[] {
  const [table, entries] = [PAPER_TABLES[name], entriesFor(name)];
  const paths = entries.map(({ path }) => path);
  const printed = table.rows.map((row): Line => {
    const file = fileFor(table, row, paths);
    const source = entries.find(({ path }) => path === file?.path);
    const key = `${name} ${row.label} ${file?.path}`;
    return { key, label: row.label, kind: 'paper', row, isStandIn: file?.isStandIn, source };
  });
  const needsExamples = 2 * printed.filter(({ source }) => source).length < printed.length;
  const examples = (needsExamples ? table.examples : []).map((file): Line => ({
    key: `${name} ${file}`,
    label: file.replace(/\.\w+$/, ''),
    kind: 'example',
    source: exampleEntry(file),
  }));
  return [...printed, ...examples, ...[usePapers.getState().own[name] ?? []].flat()];
}

export function waitingLines(name: TableName): Line[] {
  return linesOf(name).filter(({ key, source }) => source && !usePapers.getState().results.has(key));
}

export function verdictOn(name: TableName, kind: Line['kind']): Verdict | null {
  const lines = linesOf(name).filter((line) => line.kind === kind);
  return judge(PAPER_TABLES[name], judgedRows(lines.map(({ key }) => usePapers.getState().results.get(key))));
}

/** What the papers need and do not have. A stand-in does not count as having it. */
export function missingFiles(): Pinned[] {
  const missing = TABLE_NAMES.flatMap((name) =>
    linesOf(name).flatMap(({ row, source, isStandIn }) =>
      row && (!source || isStandIn) ? { name, row } : [],
    ),
  );
  return DOWNLOADS.filter((file) =>
    missing.some(
      ({ name, row }) => fileFor(PAPER_TABLES[name], row, [fileNameOf(file)])?.isStandIn === false,
    ),
  );
}

async function circuitIn(entry: LibraryEntry, reader: EngineWorker): Promise<Circuit> {
  const file = await textOf(entry);
  const reading = file && (await reader.readCircuit(file.text, file.name, undefined, () => undefined));
  if (reading?.value) return reading.value;
  const problem = reading?.problems[0];
  throw new Error(
    problem ? `${entry.path}, line ${problem.line}: ${problem.message}` : `${entry.path} cannot be read.`,
  );
}

function subjectOf({ source, ...line }: Line, reader: EngineWorker): (Subject & { key: string })[] {
  if (!source) return [];
  if ('load' in source) return [{ ...line, path: source.path, open: () => circuitIn(source, reader) }];
  return [{ ...line, path: source.name, open: () => Promise.resolve(source) }];
}

/** The table on screen, which goes before the others. */
let shown: TableName | undefined;

/** Runs what has no result yet: of the table on screen, or of all. */
export async function runPapers(isAll: boolean): Promise<void> {
  usePapers.getState().running?.stop();
  const next = (): TableName | undefined =>
    [shown ?? [], isAll ? PAPERS.flatMap(({ tables }) => tables) : []]
      .flat()
      .find((name) => waitingLines(name).length > 0);
  if (!next()) return;
  const [pool, reader] = [newPool(workerCount()), newEngineWorker()];
  let isStopped = false;
  const stop = (): void => {
    isStopped = true;
    pool.close();
    reader.terminate();
    if (usePapers.getState().running?.stop === stop) usePapers.setState({ running: null });
  };
  const record = ({ key }: { key: string }, result: RowResult): void =>
    usePapers.setState(({ results }) => ({ results: new Map(results).set(key, result) }));
  const work = async (): Promise<void> => {
    for (let name; !isStopped && (name = next());) {
      usePapers.setState({ running: { name, isAll, stop } });
      relabel(stop, `Running ${PAPER_TABLES[name].title}`);
      const subjects = waitingLines(name).flatMap((line) => subjectOf(line, reader));
      await runExperiment(pool, name, subjects, record, () => isStopped);
    }
  };
  await tracked('Running the experiment', stop, work()).finally(stop);
}

/** A table runs for as long as it is on screen. A run of them all goes on regardless. */
export function showTable(name: TableName | undefined): void {
  shown = name;
  const { running, isDownloading } = usePapers.getState();
  if (!running?.isAll && !isDownloading) void runPapers(false);
}

export async function getCircuitsAndRun(): Promise<void> {
  usePapers.setState({ isDownloading: true });
  await obtainEach(missingFiles()).finally(() => usePapers.setState({ isDownloading: false }));
  await runPapers(missingFiles().length === 0);
}

let tries = 0;

export function tryOn(name: TableName, circuit: Circuit): void {
  const line: Line = { key: `own ${++tries}`, label: circuit.name, kind: 'own', source: circuit };
  usePapers.setState(({ own }) => ({ own: { ...own, [name]: line } }));
}
