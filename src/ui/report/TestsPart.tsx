import { useMemo, type ReactElement } from 'react';
import { ENGINES } from '../../engine/atpg/engines';
import type { TestRun } from '../../engine/atpg/test-run';
import { PROOFS } from '../../engine/atpg/verdicts';
import { designName, type Design } from '../../engine/circuit/design';
import { faultListName } from '../../engine/circuit/fault-lists';
import { faultName } from '../../engine/circuit/faults';
import { controlledNames, stepValues } from '../../engine/circuit/steps';
import { UNDETECTED } from '../../engine/sim/fault-simulator';
import { split } from '../../engine/support/lists';
import { counted, listed } from '../../engine/support/words';
import { useCurrentGrading, useGradedAside } from '../../state/features/grading';
import { useDocument } from '../../state/project/document';
import { useTask } from '../../state/workspace/computed';
import { latestJob, useJobs, type JobRecord } from '../../state/workspace/jobs';
import { COVERAGE_COLUMNS, coverageFigures } from '../compare/DesignTable';
import { CoverageChart, seriesLetter } from '../pictures/CoverageChart';
import { clocksMark } from '../pictures/roles';
import { Part, Picture, Rows } from './parts';

/** Vectors of a test, and faults of a kind, unless the report is to be complete. */
export const MOST_LISTED = 100;
const MOST_NAMES = 60;
/** In characters: a row that is no wider stands in columns. */
const WIDEST_IN_COLUMNS = 24;
const MOST_IN_ONE_COLUMN = 12;

function settingsText(record: JobRecord<'generate'>): string {
  const { engine, seed, effort = 1, threshold, sample, faults } = record.values[0];
  const ending = record.result?.endedBy;
  return [
    ...[`${ENGINES[engine].label} engine`, `seed ${seed}`, `effort ${effort}`],
    (engine === 'auto' || engine === 'directed') && `clock threshold ${threshold}`,
    faultListName(record.design.circuit, faults),
    sample && `a sample of ${sample}`,
    ending !== 'completion' && `ended by ${ending}`,
  ]
    .filter(Boolean)
    .join(', ');
}

export function TestsPart({ isComplete }: { isComplete: boolean }): ReactElement {
  const [pins, records] = [useDocument((document) => document.pins), useJobs((jobs) => jobs.records)];
  const graded = useGradedAside() ?? 'the project’s own vectors';
  const runs = [...pins.map((pinned) => latestJob(records, 'generate', pinned)), useCurrentGrading()].flatMap(
    (record, index) => {
      if (!record?.result) return [];
      const name = designName(record.design) + (record.name === 'grade' ? ', graded' : '');
      return { index, record, name, coverage: record.result };
    },
  );
  if (runs.length === 0) {
    return (
      <Part title="Tests">
        <p className="muted">None have been generated or graded.</p>
      </Part>
    );
  }
  // Grading searches for nothing, so it neither proves nor gives up: what it does not detect is missed.
  const hasGrading = runs.some(({ record }) => record.name === 'grade');
  const hasGenerated = runs.some(({ record }) => record.name === 'generate');
  const labels = COVERAGE_COLUMNS.map(([label]) => label);
  const isOfSearch = (label: string): boolean => label === 'Untestable' || label === 'Aborted';
  const headings = labels
    .flatMap((label) => (label === 'Aborted' && hasGrading ? [label, 'Missed'] : label))
    .filter((label) => hasGenerated || !isOfSearch(label));
  const rows = runs.map(({ index, name, record, coverage }) => {
    const [figures, isGraded] = [coverageFigures(record.design, coverage), record.name === 'grade'];
    const figureUnder = (label: string): string | number => {
      if (label === 'Missed') return isGraded ? coverage.tally.aborted : '–';
      return isGraded && isOfSearch(label) ? '–' : figures[labels.indexOf(label)];
    };
    return [`${seriesLetter(index)}: ${name}`, ...headings.map(figureUnder)];
  });
  const most = isComplete ? Infinity : MOST_LISTED;
  return (
    <>
      <Part title="Tests">
        <Rows headings={['Design', ...headings]} rows={rows} />
        <Picture caption="Fault coverage against the length of the test.">
          <CoverageChart series={runs} />
        </Picture>
      </Part>
      {runs.map(({ index, name, record, coverage: { run } }) => (
        <Part key={index} title={`Test ${seriesLetter(index)}: ${name}`}>
          <p className="muted">
            {record.name === 'grade' ? `Fault simulation of ${graded}` : settingsText(record)}.
          </p>
          <Vectors {...{ run, most }} design={record.design} />
          <Undetected {...{ run, most }} design={record.design} isGraded={record.name === 'grade'} />
        </Part>
      ))}
    </>
  );
}

interface ListProps {
  readonly design: Design;
  readonly run: TestRun;
  readonly most: number;
}

function Vectors({ design, run, most }: ListProps): ReactElement {
  const { circuit, groups, scan } = design;
  const steps = useMemo(() => run.steps.slice(0, most), [run, most]);
  const responses = useTask('expectedResponses', design, steps).value;
  const firsts = new Int32Array(run.steps.length);
  for (const step of run.detectedAt) if (step !== UNDETECTED) firsts[step]++;
  const [inputs, outputs] = [
    controlledNames(design),
    Array.from(circuit.outputs, (net) => circuit.names[net]),
  ];
  const hasClocks = steps.some(({ clocks }) => clocks) || groups.length > 1;
  const hasResets = steps.some(({ reset }) => reset);
  const isNarrow = inputs.length + outputs.length + scan.length <= WIDEST_IN_COLUMNS;
  const rows = steps.map((step, index) => [
    index + 1,
    ...(hasResets ? [step.reset ? 'first' : ''] : []),
    <span className="name">{stepValues(step)}</span>,
    ...(hasClocks ? [clocksMark(design, step.clocks)] : []),
    <span className="name">{responses?.[index] ?? '…'}</span>,
    firsts[index],
  ]);
  const columns = split(rows, isNarrow && rows.length > MOST_IN_ONE_COLUMN ? 2 : 1);
  return (
    <>
      <h3>
        {steps.length < run.steps.length && `The first ${steps.length} of `}
        {counted(run.steps.length, 'vector')}
      </h3>
      <p className="muted">
        Inputs: <span className="name">{listed(inputs, MOST_NAMES)}</span>. Expected outputs:{' '}
        <span className="name">{listed(outputs, MOST_NAMES)}</span>
        {scan.length > 0 && ', then what the scan flip-flops capture'}. New: the faults that it is the first
        to detect.
      </p>
      <div className={columns.length > 1 ? 'vectors in-columns' : 'vectors'}>
        {columns.map((column, index) => (
          <Rows
            key={index}
            headings={[
              'No.',
              ...(hasResets ? ['Reset'] : []),
              'Inputs',
              ...(hasClocks ? ['Clock'] : []),
              'Outputs',
              'New',
            ]}
            rows={column}
          />
        ))}
      </div>
    </>
  );
}

function Undetected({ design, run, most, isGraded }: ListProps & { isGraded: boolean }): ReactElement {
  const byReason = new Map<string, number[]>();
  run.faults.forEach((fault, index) => {
    if (run.detectedAt[index] !== UNDETECTED) return;
    const proof = run.proofs.get(fault);
    const reason = proof ? `Untestable: ${PROOFS[proof].label}` : isGraded ? 'Missed' : 'Aborted';
    if (!byReason.get(reason)?.push(fault)) byReason.set(reason, [fault]);
  });
  if (byReason.size === 0) return <p>Every fault is detected.</p>;
  // A fault's name has a space in it, at which no line should end.
  const nameOf = (fault: number): string => faultName(design.circuit, fault).replace(' /', '\u00a0/');
  return (
    <>
      <h3>Undetected faults</h3>
      <Rows
        headings={['Why', 'Count', 'Faults']}
        rows={[...byReason].map(([reason, faults]) => [
          reason,
          faults.length,
          <span className="name">{listed(faults.map(nameOf), most)}</span>,
        ])}
      />
    </>
  );
}
