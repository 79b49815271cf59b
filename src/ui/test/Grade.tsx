import { useMemo, type ReactElement } from 'react';
import type { TestRun } from '../../engine/atpg/test-run';
import { canReset, type Design } from '../../engine/circuit/design';
import { faultName, type Fault } from '../../engine/circuit/faults';
import { controlledNames, stepValues } from '../../engine/circuit/steps';
import { UNDETECTED } from '../../engine/sim/fault-simulator';
import { range } from '../../engine/support/lists';
import { listed } from '../../engine/support/words';
import { change, useDesign, useDocument } from '../../state/project/document';
import { showDiagnosis } from '../../state/features/diagnosis';
import { coverageOf } from '../../state/features/generation';
import {
  gradeAgain,
  gradeText,
  useCurrentGrading,
  useGradedAside,
  useGrading,
  useMismatches,
} from '../../state/features/grading';
import { showWorked } from '../../state/features/worked';
import { selectFault } from '../../state/workspace/selection';
import { Pane, Section } from '../kit/panels';
import { clocksMark } from '../pictures/roles';
import { Table, type Column } from '../kit/Table';
import { TextBox } from '../kit/TextBox';
import { useListedFault } from './FaultTable';
import { CoverageFigures, Results } from './Results';
import { CountedFaults, FaultListChoice } from './FaultListChoice';
import { Mismatches } from './Mismatches';
import { StartAdvice, StartState } from './StartState';

export function Grade(): ReactElement {
  const design = useDesign();
  const text = useDocument(({ vectors }) => vectors);
  const [graded, aside] = [useGrading(), useGradedAside()];
  const [job, mismatches] = [useCurrentGrading(), useMismatches()];
  const [coverage, run] = [coverageOf(job), job?.result?.run];
  const names = controlledNames(design);
  const inspector = (
    <>
      <Section title="Your vectors">
        <p className="muted">
          One to a line, as 0, 1 or X for <span className="name">{listed(names, 8)}</span>.
          {canReset(design) && ' A line “reset” puts the flip-flops back to 0.'} Or drop a .test, CSV, STIL or
          JSON file.
        </p>
        <TextBox
          label="Vectors"
          rows={7}
          text={text}
          placeholder={'0'.repeat(names.length)}
          problems={graded.text === text ? graded.problems : []}
          onChange={(vectors) => change({ vectors }, 'vectors')}
        />
        <FaultListChoice onChosen={job && !aside ? gradeAgain : undefined} />
        <StartState />
        <div className="button-row">
          <button className="primary" onClick={() => void gradeText(text)}>
            Grade
          </button>
        </div>
      </Section>
      {coverage && (
        <Section title={job?.result?.endedBy === 'cancellation' ? 'Result until cancelled' : 'Result'}>
          {aside && graded.text !== text && (
            <p className="callout" data-testid="graded-aside">
              This is for {aside}. The vectors in the box are as they were.
              <button onClick={() => void gradeText(graded.text)}>Put it in the box</button>
            </p>
          )}
          {mismatches && (
            <Mismatches mismatches={mismatches} onDiagnose={aside ? undefined : showDiagnosis} />
          )}
          <CoverageFigures {...{ design, coverage }} />
          <CountedFaults />
          {run && <StartAdvice tally={coverage.tally} onReset={gradeAgain} />}
        </Section>
      )}
    </>
  );
  return (
    <Results
      {...{ design, coverage, run, inspector }}
      invitation="Type or drop vectors, and see which faults each one catches."
      missedText="missed"
      missedNote="These vectors do not detect it. Grading looks for no proofs: Generate says whether any test could."
      detail={run && <VectorTable {...{ design, run }} />}
    />
  );
}

function VectorTable({ design, run }: { design: Design; run: TestRun }): ReactElement {
  const selected = useListedFault(run);
  const { rows, columns, caught } = useMemo(() => {
    const caught = run.steps.map((): Fault[] => []);
    run.detectedAt.forEach((step, index) => step !== UNDETECTED && caught[step].push(run.faults[index]));
    const links = (step: number): ReactElement[] =>
      caught[step].slice(0, 40).map((fault) => (
        <button
          key={fault}
          className="link spaced"
          onClick={(event) => (event.stopPropagation(), selectFault(fault))}
        >
          {faultName(design.circuit, fault)}
        </button>
      ));
    const columns: Column<number>[] = [
      { title: 'No.', width: '5.2rem', numeric: true, cell: (step) => step + 1, sortKey: (step) => step },
      {
        title: 'Vector',
        width: '9.6rem',
        cell: (step) => <span className="name">{stepValues(run.steps[step])}</span>,
      },
      ...(canReset(design)
        ? [
            {
              title: 'Reset',
              width: '5.2rem',
              cell: (step: number) => (run.steps[step].reset ? 'first' : ''),
            },
          ]
        : []),
      ...(design.groups.length > 1
        ? [
            {
              title: 'Clock',
              width: '5.2rem',
              cell: (step: number) => clocksMark(design, run.steps[step].clocks),
            },
          ]
        : []),
      {
        title: 'New',
        width: '5.8rem',
        numeric: true,
        cell: (step) => caught[step].length,
        sortKey: (step) => caught[step].length,
      },
      {
        title: 'Faults that it is the first to catch',
        cell: links,
        text: (step) => caught[step].map((fault) => faultName(design.circuit, fault)).join(', '),
      },
    ];
    return { rows: range(run.steps.length), columns, caught };
  }, [design, run]);
  const isTyped = !useGradedAside();
  const selectedStep = selected === null ? UNDETECTED : run.detectedAt[run.faults.indexOf(selected)];
  return (
    <Pane
      label="Vectors and their faults"
      tools={
        isTyped && (
          <button onClick={() => showWorked('dictionary', { source: 'typed' })}>
            Every fault of each vector
          </button>
        )
      }
    >
      <Table
        label="Vector list"
        {...{ rows, columns }}
        isSelected={(step) => step === selectedStep}
        onSelect={(step) => caught[step].length > 0 && selectFault(caught[step][0])}
      />
    </Pane>
  );
}
