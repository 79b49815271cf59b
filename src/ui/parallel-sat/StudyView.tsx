import type { ReactElement } from 'react';
import type { LabSettings } from '../../engine/labs/parallel-sat/study';
import {
  forecastOf,
  rescueText,
  studyTotals,
  tableRows,
  type Study,
} from '../../engine/labs/parallel-sat/table';
import { counted } from '../../engine/support/words';
import { useCircuit } from '../../state/project/document';
import type { TermName } from '../kit/glossary';
import { Empty, Pane, Split } from '../kit/panels';
import { cellOf, SaveTable } from '../kit/saving';
import { Term } from '../kit/Tip';
import { LabExample } from '../labs/LabExample';
import { LongTailView } from './LongTailView';

const TERMS: Readonly<Partial<Record<string, TermName>>> = {
  'Settled by F1': 'timeOut',
  'Where both settle': 'whereBothSettle',
  'At equal work': 'equalWork',
  Utilisation: 'utilisation',
};
/** In milliseconds: a shorter search gains less from sharing than its messages cost. */
const SHORT_SEARCH = 2;
const EXAMPLE = 'twin-adders';

interface Props {
  readonly study?: Study;
  readonly settings: LabSettings;
  readonly isRunning: boolean;
}

export function StudyView({ study, settings, isRunning }: Props): ReactElement {
  const { name } = useCircuit();
  if (!study?.hardFaults.length)
    return (
      <Empty>
        <p>
          {isRunning
            ? 'Looking for faults on which PODEM gives up…'
            : study
              ? `With ${counted(settings.backtracks, 'backtrack')} PODEM settles every fault, so none is hard.`
              : 'Press “Solve the hard faults” for the paper’s Table 1 on this circuit.'}
        </p>
        {!isRunning && name !== EXAMPLE && (
          <>
            <p>A small circuit that has hard faults:</p>
            <LabExample name={EXAMPLE} />
          </>
        )}
      </Empty>
    );
  const [heading, ...rows] = tableRows(study, settings);
  const model = forecastOf(study, settings.processors);
  const isShort = !settings.simulated && studyTotals(study).single.time < SHORT_SEARCH * study.results.length;
  return (
    <Split share={54}>
      <Pane
        label={settings.simulated ? 'Table 1, simulated' : 'Table 1, on real workers'}
        tools={
          <SaveTable label="hard faults" rows={() => [heading, ...rows].map((row) => row.map(cellOf))} />
        }
      >
        <div className="scroller" tabIndex={0}>
          {settings.processors > 1 && study.results.length > 0 && (
            <p className="rescues" data-testid="rescues">
              {rescueText(study, settings.processors)}
              {isShort &&
                ` These searches average under ${SHORT_SEARCH} ms, too short for real workers to gain.`}
            </p>
          )}
          <table className="plain ruled" aria-label="Table 1">
            <thead>
              <tr>
                {heading.map((cell, column) => (
                  <th key={column}>{cell}</th>
                ))}
              </tr>
            </thead>
            <tbody>
              {rows.map(([label, ...cells]) => (
                <tr key={label}>
                  <th scope="row">{TERMS[label] ? <Term name={TERMS[label]}>{label}</Term> : label}</th>
                  {cells.map((cell, column) => (
                    <td key={column}>{cell}</td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      </Pane>
      {model && <LongTailView {...{ model, settings }} />}
    </Split>
  );
}
