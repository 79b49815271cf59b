import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { designName, type Design } from '../../engine/circuit/design';
import { testerCycles } from '../../engine/circuit/steps';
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
export function DesignTable({ entries }: { entries: readonly Entry[] }): ReactElement {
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
            <td className="actions">
              <SaveTable label="designs" />
            </td>
          </tr>
        </thead>
        <tbody>
          {entries.map(({ index, design, job }) => (
            <tr key={designKey(design) + index}>
              <th scope="row">
                <svg className={`swatch ${seriesClass(index)}`} width={26} height={10} aria-hidden>
                  <path className="curve" d="M0,5 H26" />
                </svg>
                <b>{seriesLetter(index)}</b> {designName(design)}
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
        </tbody>
      </table>
    </div>
  );
}

function figuresOf(design: Design, job: Entry['job']): (string | number)[] | undefined {
  const coverage = coverageOf(job);
  return coverage && coverageFigures(design, coverage);
}

export function coverageFigures(design: Design, coverage: Coverage): (string | number)[] {
  const { faults, detected, untestable, aborted, vectors } = coverage.tally;
  return [
    faults,
    detected,
    untestable,
    aborted,
    percent(detected, faults),
    `${coverage.seconds.toFixed(1)} s`,
    vectors,
    testerCycles(design, vectors),
  ];
}
