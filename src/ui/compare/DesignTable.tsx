import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import type { TestRun } from '../../engine/atpg/test-run';
import { designName, type Design } from '../../engine/circuit/design';
import { testerCycles } from '../../engine/circuit/steps';
import { hardwareCost } from '../../engine/dft/insertion';
import { percent } from '../../engine/support/words';
import { changePlan, unpin, useDesign } from '../../state/project/document';
import { coverageOf } from '../../state/features/generation';
import type { Coverage, JobRecord } from '../../state/workspace/jobs';
import { designKey } from '../../state/workspace/keys';
import { IconButton } from '../kit/controls';
import { seriesClass, seriesLetter } from '../pictures/CoverageChart';
import type { TermName } from '../kit/glossary';
import { SaveTable } from '../kit/saving';
import { Term } from '../kit/Tip';
import '../pictures/charts.css';

export interface Entry {
  readonly index: number;
  readonly design: Design;
  readonly job?: JobRecord<'generate'>;
}

/** A row and a curve for a technique that a Design does not express. */
export interface FurtherEntry {
  readonly name: string;
  readonly remark?: string;
  readonly coverage?: Coverage;
  /** Only if its faults are those of the designs. */
  readonly run?: Pick<TestRun, 'faults' | 'detectedAt'>;
  readonly cycles: (vectors: number) => number;
  readonly addedGates?: number;
  readonly addedFlipFlops?: number;
  readonly onShow: () => void;
  readonly onRemove: () => void;
}

export const COVERAGE_COLUMNS: readonly [string, TermName][] = [
  ['Faults', 'faults'],
  ['Detected', 'detected'],
  ['Untestable', 'untestable'],
  ['Aborted', 'aborted'],
  ['Coverage', 'coverage'],
  ['Time', 'time'],
  ['Vectors', 'vectors'],
  ['Tester cycles', 'testerCycles'],
];

/** The paper's Table 2, with a row for each pinned design. */
export function DesignTable({
  entries,
  further,
}: {
  entries: readonly Entry[];
  further: readonly (FurtherEntry & { index: number })[];
}): ReactElement {
  const current = useDesign();
  return (
    <div className="scroller">
      <table className="plain wide" aria-label="Designs compared">
        <thead>
          <tr>
            <th>Design</th>
            {COVERAGE_COLUMNS.map(([label, term]) => (
              <th key={label}>
                <Term name={term}>{label}</Term>
              </th>
            ))}
            <th>
              <Term name="addedGates">Added gates</Term>
            </th>
            <td className="actions">
              <SaveTable label="designs" />
            </td>
          </tr>
        </thead>
        <tbody>
          {entries.map(({ index, design, job }) => (
            <tr key={designKey(design) + index}>
              <th scope="row" className="wrapping">
                <Letter index={index} /> {designName(design)}
                {design.groups.length > 1 && design.groups.length < 5 && (
                  <span className="muted"> ({design.groups.map((group) => group.length).join(' + ')})</span>
                )}
                {job?.status === 'running' && <span className="spinner" />}
                {job?.result && job.result.endedBy !== 'completion' && (
                  <span className="muted">, ended by {job.result.endedBy}</span>
                )}
              </th>
              {figuresOf(design, job)?.map((figure, column) => (
                <td key={column}>{figure.toLocaleString('en')}</td>
              )) ?? (
                <td colSpan={COVERAGE_COLUMNS.length} className="muted">
                  {job ? 'waiting' : 'no tests with these settings yet'}
                </td>
              )}
              <td>{hardwareCost(design).gates.toLocaleString('en')}</td>
              <td className="actions">
                {designKey(design) === designKey(current) ? (
                  <span className="muted">current</span>
                ) : (
                  <button onClick={() => changePlan(design)}>Use</button>
                )}
                <IconButton
                  icon={X}
                  label={`Unpin ${seriesLetter(index)}`}
                  onClick={() => (job?.cancel(), unpin(design))}
                />
              </td>
            </tr>
          ))}
          {further.map((entry) => (
            <FurtherRow key={entry.index} {...entry} />
          ))}
        </tbody>
      </table>
    </div>
  );
}

function Letter({ index }: { index: number }): ReactElement {
  return (
    <>
      <svg className={`swatch ${seriesClass(index)}`} width={26} height={10} aria-hidden>
        <path className="curve" d="M0,5 H26" />
      </svg>
      <b>{seriesLetter(index)}</b>
    </>
  );
}

function FurtherRow(entry: FurtherEntry & { index: number }): ReactElement {
  const { index, name, remark, coverage, cycles, addedGates, addedFlipFlops } = entry;
  return (
    <tr>
      <th scope="row" className="wrapping">
        <Letter index={index} /> {name}
        {remark && <span className="muted">, {remark}</span>}
      </th>
      {coverage ? (
        figuresWith(cycles, coverage).map((figure, column) => (
          <td key={column}>{figure.toLocaleString('en')}</td>
        ))
      ) : (
        <td colSpan={COVERAGE_COLUMNS.length} className="muted">
          no result yet
        </td>
      )}
      <td>
        {addedGates?.toLocaleString('en')}
        {Boolean(addedFlipFlops) && (
          <span className="muted"> + {addedFlipFlops?.toLocaleString('en')} FF</span>
        )}
      </td>
      <td className="actions">
        <button onClick={entry.onShow}>Show</button>
        <IconButton icon={X} label={`Unpin ${seriesLetter(index)}`} onClick={entry.onRemove} />
      </td>
    </tr>
  );
}

function figuresOf(design: Design, job: Entry['job']): (string | number)[] | undefined {
  const coverage = coverageOf(job);
  return coverage && coverageFigures(design, coverage);
}

export function coverageFigures(design: Design, coverage: Coverage): (string | number)[] {
  return figuresWith((vectors) => testerCycles(design, vectors), coverage);
}

function figuresWith(cycles: FurtherEntry['cycles'], coverage: Coverage): (string | number)[] {
  const { faults, detected, untestable, aborted, vectors } = coverage.tally;
  return [
    faults,
    detected,
    untestable,
    aborted,
    percent(detected, faults),
    `${coverage.seconds.toFixed(1)} s`,
    vectors,
    cycles(vectors),
  ];
}
