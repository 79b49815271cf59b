import { useEffect, useMemo, useState, type ReactElement } from 'react';
import { BENCHMARKS, SOURCE_CREDIT, suiteOf, SUITES, type Benchmark } from '../../engine/formats/catalogue';
import { reportFailure } from '../../state/workspace/activity';
import { benchmarkEntry, listKept, obtain, obtainAll, useCatalogue } from '../../state/features/catalogue';
import { useDocument } from '../../state/project/document';
import { useLibrary, type LibraryEntry } from '../../state/features/library';
import { openEntry } from '../../state/project/opening';
import {
  forgetProject,
  openSaved,
  refreshProjects,
  renameSaved,
  useSaving,
} from '../../state/project/saving';
import type { Summary } from '../../state/project/storage';
import { setView, useView, type Shelf } from '../../state/workspace/view';
import { Segmented } from '../kit/controls';
import { closeDialog, Modal } from '../kit/Modal';
import { Empty } from '../kit/panels';
import { countColumn, Table, type Column } from '../kit/Table';
import { momentText } from '../kit/text';

const SHELVES = {
  benchmarks: {
    label: 'Public benchmarks',
    description:
      'Each is downloaded from GitHub when you first open it, checked against its SHA-256, and kept for use offline.',
    View: Benchmarks,
  },
  library: {
    label: 'Library',
    description: 'The server’s circuits, and the folders and zip files that you dropped in this visit.',
    View: Files,
  },
  projects: {
    label: 'Your projects',
    description: 'Work is saved in this browser as you go. To keep it elsewhere, export the project.',
    View: Projects,
  },
} as const;

export default function LibraryDialog(): ReactElement {
  const shelf = useView(({ dialog }) =>
    dialog === 'library' || dialog === 'projects' ? dialog : 'benchmarks',
  );
  const [query, setQuery] = useState('');
  const { description, View } = SHELVES[shelf];
  return (
    <Modal title="Open" description={description} isLarge>
      <div className="field">
        <Segmented<Shelf>
          label="Shelf"
          value={shelf}
          options={Object.entries(SHELVES).map(([name, { label }]) => [name as Shelf, label])}
          onChange={(dialog) => setView({ dialog })}
        />
        <input
          type="search"
          autoFocus
          aria-label="Filter"
          placeholder="Filter"
          value={query}
          onChange={({ target }) => setQuery(target.value)}
        />
      </div>
      <View query={query.trim().toLowerCase()} />
    </Modal>
  );
}

function nameColumn<Row>(title: string, nameOf: (row: Row) => string): Column<Row> {
  return { title, width: 'minmax(9rem, 2fr)', cell: (row) => <b>{nameOf(row)}</b>, sortKey: nameOf };
}

const sizeColumn = <Row extends { bytes?: number }>(): Column<Row> => ({
  ...{ title: 'Size', numeric: true, sortKey: ({ bytes = 0 }) => bytes },
  cell: ({ bytes }) => (bytes === undefined ? '' : `${Math.ceil(bytes / 1000).toLocaleString('en')} kB`),
});

function Benchmarks({ query }: { query: string }): ReactElement {
  const { kept, failure } = useCatalogue();
  useEffect(() => void listKept(), []);
  const rows = useMemo(() => BENCHMARKS.filter(({ name }) => name.includes(query)), [query]);
  const columns = useMemo(
    (): Column<Benchmark>[] => [
      { ...nameColumn('Circuit', ({ name }) => name), width: '10rem' },
      { title: 'Suite', cell: (benchmark) => SUITES[suiteOf(benchmark)].title },
      countColumn('Inputs', ({ inputs }) => inputs),
      countColumn('Outputs', ({ outputs }) => outputs),
      countColumn('Gates', ({ gates }) => gates),
      countColumn('Flip-flops', ({ flipFlops }) => flipFlops),
      sizeColumn(),
      { title: 'Offline', cell: ({ name }) => (kept.includes(name) ? '✓ kept' : '') },
    ],
    [kept],
  );
  const open = async (benchmark: Benchmark): Promise<void> => {
    if ((await obtain(benchmark)) === null) return;
    closeDialog();
    await openEntry(benchmarkEntry(benchmark));
  };
  return (
    <>
      {failure && (
        <p role="alert" className="callout">
          {failure} If you have its .bench file, drop that on the page instead.
        </p>
      )}
      <Table label="Public benchmarks" {...{ rows, columns }} onOpen={(benchmark) => void open(benchmark)} />
      <footer className="field">
        <p className="muted">
          {Object.values(SUITES).map(({ title, credit }) => `${title}: ${credit}. `)}
          {SOURCE_CREDIT}
        </p>
        <button
          disabled={BENCHMARKS.every(({ name }) => kept.includes(name))}
          onClick={() => void obtainAll()}
        >
          Keep all offline
        </button>
      </footer>
    </>
  );
}

const FILE_COLUMNS: readonly Column<LibraryEntry>[] = [
  nameColumn('File', ({ path }) => path),
  { ...sizeColumn(), width: '12rem' },
];

function Files({ query }: { query: string }): ReactElement {
  const entries = useLibrary((library) => library.entries);
  const rows = useMemo(
    () => entries.filter(({ path }) => path.toLowerCase().includes(query)),
    [entries, query],
  );
  if (entries.length === 0)
    return <Empty>Drop a folder or a zip file of circuits anywhere on the page.</Empty>;
  return (
    <Table
      label="Library"
      rows={rows}
      columns={FILE_COLUMNS}
      onOpen={(entry) => (closeDialog(), void openEntry(entry))}
    />
  );
}

function NameBox({ project: { id, title }, onDone }: { project: Summary; onDone: () => void }): ReactElement {
  return (
    <input
      type="text"
      aria-label="Project name"
      autoFocus
      maxLength={120}
      defaultValue={title}
      onFocus={({ target }) => target.select()}
      onClick={(event) => event.stopPropagation()}
      onKeyDown={({ key, currentTarget }) => key === 'Enter' && currentTarget.blur()}
      onBlur={({ target }) => {
        if (target.value !== title) renameSaved(id, target.value).catch(reportFailure('Renaming'));
        onDone();
      }}
    />
  );
}

function Projects({ query }: { query: string }): ReactElement {
  const [projects, home] = [useSaving((saving) => saving.projects), useDocument((document) => document.home)];
  const [doomed, setDoomed] = useState<string | null>(null);
  const [renamed, setRenamed] = useState<string | null>(null);
  useEffect(() => void refreshProjects(), []);
  const rows = useMemo(
    () => projects.filter(({ title }) => title.toLowerCase().includes(query)),
    [projects, query],
  );
  const columns = useMemo(
    (): Column<Summary>[] => [
      {
        ...nameColumn<Summary>('Project', ({ title }) => title),
        cell: (project) =>
          project.id === renamed ? (
            <NameBox project={project} onDone={() => setRenamed(null)} />
          ) : (
            <b>{project.title}</b>
          ),
      },
      { title: 'Design', cell: ({ detail }) => detail },
      { title: 'Last used', cell: ({ savedAt }) => momentText(savedAt), sortKey: ({ savedAt }) => savedAt },
      {
        ...{ title: 'Rename', width: '10rem' },
        cell: ({ id }) => (
          <button className="small" onClick={(event) => (event.stopPropagation(), setRenamed(id))}>
            Rename…
          </button>
        ),
      },
      {
        ...{ title: 'Delete', width: '13rem' },
        cell: ({ id }) =>
          id === home.id ? (
            <span className="muted">open now</span>
          ) : (
            <button
              className="small"
              onClick={(event) => (
                event.stopPropagation(),
                id === doomed ? forgetProject(id) : setDoomed(id)
              )}
            >
              {id === doomed ? 'Delete for good' : 'Delete…'}
            </button>
          ),
      },
    ],
    [home, doomed, renamed],
  );
  const open = ({ id }: Summary): void => {
    closeDialog();
    if (id !== home.id) openSaved(id).catch(reportFailure('Opening the project'));
  };
  if (projects.length === 0) return <Empty>No project is saved in this browser.</Empty>;
  return <Table label="Your projects" {...{ rows, columns }} onOpen={open} />;
}
