import { Download } from 'lucide-react';
import type { ReactElement } from 'react';
import { faultName } from '../../../engine/circuit/faults';
import { stepValues } from '../../../engine/circuit/steps';
import { dictionaryTable } from '../../../engine/course/worked/dictionary-table';
import { percent } from '../../../engine/support/words';
import { replaceVectors } from '../../../state/features/grading';
import { setWorked, useWorked } from '../../../state/features/worked';
import { useVectors, type Vectors } from '../../../state/features/worked-vectors';
import { download, fileNameFor } from '../../../state/project/download';
import { reportFailure } from '../../../state/workspace/activity';
import { useSelectedFault } from '../../../state/workspace/selection';
import { Segmented } from '../../kit/controls';
import { Awaiting, Figures, Pane, Section, Workspace, type Figure } from '../../kit/panels';
import { Term } from '../../kit/Tip';
import { Detected } from '../shared/Detected';
import { NoVectors, VectorSource } from '../shared/VectorSource';
import { WorkedAid } from '../shared/WorkedAid';
import { Matrix } from './Matrix';
import { useFaultTable, type FaultTable } from './table';
import { coverText, detectorsText } from './words';

export default function Dictionary(): ReactElement {
  return (
    <WorkedAid>
      <Tabulated />
    </WorkedAid>
  );
}

function Tabulated(): ReactElement {
  const vectors = useVectors();
  const [table, isSorted] = [useFaultTable(vectors), useWorked(({ isHardestFirst }) => isHardestFirst)];
  const { value } = table;
  const step = useWorked((worked) => Math.min(worked.step, (value?.steps.length ?? 1) - 1));
  const inspector = (
    <>
      <VectorSource vectors={vectors} />
      {value && <Findings {...{ table: value, step }} />}
    </>
  );
  const tools = value && (
    <>
      <Segmented
        label="Order of the faults"
        value={isSorted}
        options={[
          [false, 'By line'],
          [true, 'Hardest first'],
        ]}
        onChange={(isHardestFirst) => setWorked({ isHardestFirst })}
      />
      <button onClick={() => void saveCsv(vectors, value).catch(reportFailure('Saving the table'))}>
        <Download size={14} /> CSV
      </button>
    </>
  );
  return (
    <Workspace inspector={inspector}>
      <Pane label="Fault dictionary" tools={tools}>
        {value && <Matrix {...{ table: value, step, isSorted }} />}
        {!value &&
          (vectors.steps?.length ? (
            <Awaiting computed={table} doing="Simulating" />
          ) : (
            <NoVectors vectors={vectors} />
          ))}
        {value && (
          <div className="picture-note legend">
            <span>
              <i className="cell-key" />
              detects
            </span>
            {value.cover && (
              <span>
                <i className="cell-key covering" />
                in the <Term name="cover">cover</Term> ✓
              </span>
            )}
            {value.cover && (
              <span>
                <i className="cell-key only" />
                the only test, so <Term name="essentialVector">essential</Term> ★
              </span>
            )}
            <span>
              <i className="cell-key missed" />
              not detected
            </span>
          </div>
        )}
      </Pane>
    </Workspace>
  );
}

async function saveCsv({ design }: Vectors, { faults, steps, detections }: FaultTable): Promise<void> {
  const { writeCsv } = await import('../../../engine/formats/files/csv');
  download(
    fileNameFor('dictionary', 'csv'),
    writeCsv(dictionaryTable(design.circuit, faults, steps, detections)),
  );
}

function Findings({ table, step }: { table: FaultTable; step: number }): ReactElement {
  const { circuit, faults, steps, detections, detectors, cover, isSequence } = table;
  const fault = useSelectedFault();
  const detected = detectors.filter(({ length }) => length > 0).length;
  const ofCover: Figure[] = cover
    ? [
        ['Essential vectors', cover.essential.length, 'essentialVector'],
        [
          cover.lowerBound === cover.chosen.length ? 'Smallest cover' : 'Best cover found',
          cover.chosen.length,
          'cover',
        ],
      ]
    : [];
  const keepCover = (): void => {
    replaceVectors((cover?.chosen ?? []).map((index) => stepValues(steps[index])).join('\n'));
    setWorked({ source: 'typed', step: 0 });
  };
  return (
    <>
      <Section title="Result">
        <Figures
          figures={[
            [
              'Detected',
              `${detected.toLocaleString('en')} · ${percent(detected, faults.length)}`,
              'detected',
            ],
            ...ofCover,
          ]}
        />
        {(cover ?? isSequence) && (
          <p className="muted" data-testid="cover">
            {coverText(table)}
          </p>
        )}
        {cover && cover.chosen.length > 0 && cover.chosen.length < steps.length && (
          <button onClick={keepCover}>Keep only the cover</button>
        )}
      </Section>
      {fault !== null && (
        <Section title={<span className="name">{faultName(circuit, fault)}</span>}>
          <p>{detectorsText(table, fault)}</p>
        </Section>
      )}
      <Section title={`Vector ${step + 1}`}>
        <Detected {...{ detections, step }} />
      </Section>
    </>
  );
}
