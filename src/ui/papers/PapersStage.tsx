import { useEffect, type ReactElement } from 'react';
import { BENCHMARKS } from '../../engine/formats/catalogue';
import { oneOf } from '../../engine/formats/documents/place';
import { PAPER_TABLES, TABLE_NAMES } from '../../engine/course/papers/printed';
import { fileFor, type PaperTable } from '../../engine/course/papers/table';
import { counted } from '../../engine/support/words';
import { listKept, obtainAll, useCatalogue } from '../../state/features/catalogue';
import { useLibrary } from '../../state/features/library';
import { entriesFor, recomputeTables, usePapers } from '../../state/features/papers';
import { setView, useView } from '../../state/workspace/view';
import { Pane, Section, Workspace } from '../kit/panels';
import { cellsOf, ComparedTable, MarksBar } from './ComparedTable';
import './papers.css';

const PAPERS = [...new Set(TABLE_NAMES.map((name) => PAPER_TABLES[name].paper))];

export default function PapersStage(): ReactElement {
  const shown = useView((view) => oneOf(TABLE_NAMES, view.paperTable) ?? TABLE_NAMES[0]);
  const { results, running } = usePapers();
  const { failure } = useCatalogue();
  // What is at hand changes with the library too.
  useLibrary();
  useEffect(() => void listKept(), []);
  const table: PaperTable = PAPER_TABLES[shown];
  const paths = entriesFor(table.circuits).map(({ path }) => path);
  const missing = table.rows.filter((row) => !fileFor(table, row, paths));
  const downloadable = BENCHMARKS.filter(({ name }) =>
    missing.some((row) => fileFor(table, row, [`${name}.bench`])),
  );

  const inspector = (
    <>
      <Section title="Recompute">
        <p className="muted">Our figures are worked out here and now, on the circuits at hand.</p>
        <div className="button-row">
          <button
            className="primary"
            disabled={!running && missing.length === table.rows.length}
            onClick={running?.cancel ?? (() => void recomputeTables([shown]))}
          >
            {running ? 'Stop' : 'This table'}
          </button>
          <button disabled={running !== null} onClick={() => void recomputeTables(TABLE_NAMES)}>
            All tables
          </button>
          {downloadable.length > 0 && (
            <button onClick={() => void obtainAll(downloadable)}>
              Download {counted(downloadable.length, 'missing circuit')}
            </button>
          )}
        </div>
        {missing.length > downloadable.length && (
          <p className="muted">Drop a folder or a zip with the circuits that are not at hand.</p>
        )}
        {failure && (
          <p role="alert" className="callout">
            {failure} You can drop a folder of the circuits instead.
          </p>
        )}
      </Section>
      <nav className="paper-list" aria-label="Tables">
        {PAPERS.map((paper) => (
          <div key={paper}>
            <h3>{paper.split(':')[0]}</h3>
            {TABLE_NAMES.filter((name) => PAPER_TABLES[name].paper === paper).map((name) => (
              <button key={name} aria-current={name === shown} onClick={() => setView({ paperTable: name })}>
                {PAPER_TABLES[name].title}
                {running?.name === name && <span className="spinner" />}
                <MarksBar cells={cellsOf(results[name])} />
              </button>
            ))}
          </div>
        ))}
      </nav>
    </>
  );
  return (
    <Workspace inspector={inspector}>
      <Pane
        label="The paper’s table"
        title={<h2>{table.title}</h2>}
        tools={<span className="muted">{table.paper}</span>}
      >
        <ComparedTable
          {...{ table, missing }}
          name={shown}
          results={results[shown] ?? {}}
          isRunning={running?.name === shown}
        />
      </Pane>
    </Workspace>
  );
}
