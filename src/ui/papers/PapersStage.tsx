import { useEffect, useState, type ReactElement } from 'react';
import { PAPER_TABLES, PAPERS, TABLE_NAMES, type TableName } from '../../engine/course/papers/printed';
import { oneOf } from '../../engine/formats/documents/place';
import { counted } from '../../engine/support/words';
import { listKept, useCatalogue } from '../../state/features/catalogue';
import { useLibrary } from '../../state/features/library';
import {
  getCircuitsAndRun,
  linesOf,
  missingFiles,
  showTable,
  tryOn,
  usePapers,
  verdictOn,
  waitingLines,
} from '../../state/features/papers';
import { useCircuit } from '../../state/project/document';
import { setView, useView } from '../../state/workspace/view';
import { Pane, Section, Workspace } from '../kit/panels';
import { ClaimChart } from './ClaimChart';
import { ComparedTable } from './ComparedTable';
import { Badge, VerdictPart } from './VerdictPart';
import './papers.css';

export default function PapersStage(): ReactElement {
  const shown = useView((view) => oneOf(TABLE_NAMES, view.paperTable) ?? PAPERS[0].tables[0]);
  // The lines and verdicts are read from these three stores.
  const { results, running, own } = usePapers();
  useCatalogue();
  useLibrary();
  const [isListed, setListed] = useState(false);
  useEffect(() => void listKept().then(() => setListed(true)), []);
  const [table, lines, circuit] = [PAPER_TABLES[shown], linesOf(shown), useCircuit()];
  const atHand = lines.map(({ key }) => key).join();
  useEffect(() => {
    if (isListed) showTable(shown);
  }, [shown, atHand, isListed]);
  useEffect(() => () => showTable(undefined), []);

  const rows = lines.map((line) => ({ ...line, result: results.get(line.key) }));
  const [authors, title] = table.paper.split(': ');
  const takesOwn = table.circuits === 'netlists' && (table.isCombinational || circuit.flipFlopCount > 0);
  const tools = takesOwn && (
    <button className="small" disabled={own[shown]?.source === circuit} onClick={() => tryOn(shown, circuit)}>
      Try it on the open circuit
    </button>
  );
  return (
    <Workspace inspector={<Inspector shown={shown} />}>
      <Pane label="The paper’s result" title={<h2>{table.title}</h2>} tools={tools}>
        <div
          key={shown}
          className="scroller paper"
          tabIndex={0}
          role="group"
          aria-label="Claim, verdict and figures"
        >
          <div className="paper-summary">
            <p className="muted">
              {authors}, <cite>{title}</cite>
            </p>
            <p className="paper-claim">{table.claim}</p>
            <VerdictPart name={shown} />
            <ClaimChart {...{ table, rows }} />
          </div>
          <ComparedTable name={shown} rows={rows} isRunning={running?.name === shown} />
        </div>
      </Pane>
    </Workspace>
  );
}

function Inspector({ shown }: { shown: TableName }): ReactElement {
  const { running, isDownloading } = usePapers();
  const { failure } = useCatalogue();
  const missing = missingFiles().length;
  const isDone = missing === 0 && TABLE_NAMES.every((name) => waitingLines(name).length === 0);
  return (
    <>
      <Section title="The papers’ circuits">
        <div className="button-row">
          <button
            className="primary"
            disabled={isDownloading || isDone || running?.isAll}
            onClick={() => void getCircuitsAndRun()}
          >
            {missing > 0 ? 'Get the circuits' : 'Run all six papers'}
          </button>
          {running && <button onClick={running.stop}>Stop</button>}
          {!running && !isDownloading && waitingLines(shown).length > 0 && (
            <button onClick={() => showTable(shown)}>Go on</button>
          )}
        </div>
        {failure ? (
          <p role="alert" className="callout">
            {failure} You can drop a folder of the circuits instead.
          </p>
        ) : (
          <p className="muted">
            {missing > 0
              ? `Downloads ${counted(missing, 'file')} from GitHub, once, and runs all six papers on them. Or drop a folder or zip of them here.`
              : 'Every figure of ours is worked out here and now.'}
          </p>
        )}
      </Section>
      <nav className="paper-list" aria-label="Papers">
        {PAPERS.map(({ topic, tables }) => (
          <div key={topic}>
            <h3>{topic}</h3>
            {tables.map((name) => {
              const outcome = verdictOn(name, 'paper')?.outcome;
              return (
                <button
                  key={name}
                  aria-current={name === shown}
                  onClick={() => setView({ paperTable: name })}
                >
                  {PAPER_TABLES[name].title}
                  {running?.name === name ? (
                    <span className="spinner" />
                  ) : (
                    outcome && waitingLines(name).length === 0 && <Badge outcome={outcome} isSignOnly />
                  )}
                </button>
              );
            })}
          </div>
        ))}
      </nav>
    </>
  );
}
