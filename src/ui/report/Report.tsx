import type { ReactElement, ReactNode } from 'react';
import { version } from '../../../package.json';
import { ENGINES } from '../../engine/atpg/engines';
import { flipFlopName } from '../../engine/circuit/circuit';
import { ALWAYS_CLOCKED, designName, rolesOf, SCANNED } from '../../engine/circuit/design';
import type { Lesson } from '../../engine/formats/documents/lesson-file';
import { aidsText } from '../../engine/course/lessons/mark-sheet';
import { counted, listed, roughly } from '../../engine/support/words';
import { useTask } from '../../state/workspace/computed';
import { useCircuit, useDesign, useDocument } from '../../state/project/document';
import { useCurrentGrading } from '../../state/features/grading';
import { latestJob, useJobs, type JobRecord } from '../../state/workspace/jobs';
import { useCircuitFigures } from '../circuit/figures';
import { COVERAGE_COLUMNS, coverageFigures } from '../compare/DesignTable';
import { useMarks } from '../lessons/checking';
import { Prose } from '../lessons/Prose';
import { useCycleDecor } from '../partition/Groups';
import { SGraphPane } from '../pictures/s-graph/SGraphPane';
import { SchematicPane } from '../pictures/schematic/Schematic';
import { isSmall } from '../pictures/schematic/laid-out';
import { CoverageChart, seriesLetter } from '../pictures/CoverageChart';
import { Contained, Figures } from '../kit/panels';
import { roleName } from '../pictures/roles';

const MOST_NAMES = 40;
const MOST_LISTED_LINES = 160;

export function Report(): ReactElement {
  const { author, fileName, lesson, source } = useDocument((document) => document);
  const [circuit, figures] = [useCircuit(), useCircuitFigures()];
  const lines = source.text.split('\n', MOST_LISTED_LINES + 1);
  return (
    <article className="report">
      <h1>{circuit.name}: testability report</h1>
      <p className="muted">
        {[
          author,
          new Date().toLocaleDateString('en-GB', { dateStyle: 'long' }),
          fileName,
          `Faultlens ${version}`,
        ]
          .filter(Boolean)
          .join(' · ')}
      </p>
      <Part title="Circuit">
        <Figures figures={figures} />
        <Picture
          caption={
            isSmall(circuit)
              ? 'The schematic.'
              : 'The circuit as blocks. A tag names a further block that a block reads.'
          }
        >
          <SchematicPane follow={-1} />
        </Picture>
      </Part>
      {circuit.flipFlopCount > 0 && <DesignPart />}
      <TestsPart />
      {lesson && <LessonPart lesson={lesson} />}
      {lines.length <= MOST_LISTED_LINES && (
        <Part title="Source">
          <pre>{source.text}</pre>
        </Part>
      )}
    </article>
  );
}

function Part({ title, children }: { title: string; children: ReactNode }): ReactElement {
  return (
    <section>
      <h2>{title}</h2>
      <Contained>{children}</Contained>
    </section>
  );
}

function Picture({ caption, children }: { caption: string; children: ReactNode }): ReactElement {
  return (
    <figure>
      <div className="report-picture" inert>
        {children}
      </div>
      <figcaption>{caption}</figcaption>
    </figure>
  );
}

function Rows({
  headings,
  rows,
}: {
  headings: readonly string[];
  rows: readonly (readonly ReactNode[])[];
}): ReactElement {
  return (
    <table>
      <thead>
        <tr>
          {headings.map((heading) => (
            <th key={heading}>{heading}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((cells, row) => (
          <tr key={row}>
            {cells.map((cell, column) => (
              <td key={column}>{typeof cell === 'number' ? cell.toLocaleString('en') : cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function DesignPart(): ReactElement {
  const design = useDesign();
  const [shapes, bound] = [useTask('groupShapes', design).value, useTask('bound', design).value?.bound.value];
  const { sGraph } = useCycleDecor();
  const rows = [...design.groups.keys(), SCANNED, ALWAYS_CLOCKED].flatMap((role) => {
    const names = [...rolesOf(design)].flatMap((its, flipFlop) =>
      its === role ? flipFlopName(design.circuit, flipFlop) : [],
    );
    const cycles = role >= 0 && shapes ? (shapes[role].exampleCycle.length > 0 ? 'yes' : 'none') : '';
    return names.length > 0
      ? [
          [
            roleName(role).replaceAll(' ', '\u00a0'),
            names.length,
            cycles,
            <span className="name">{listed(names, MOST_NAMES)}</span>,
          ],
        ]
      : [];
  });
  return (
    <Part title={`Design: ${designName(design)}`}>
      <p>Its test length bound is {bound === undefined ? '…' : roughly(bound)}.</p>
      <Rows headings={['Role', 'Size', 'Cycles', 'Flip-flops']} rows={rows} />
      <Picture caption="The S-graph. Edges on a group’s cycles are heavy.">
        <SGraphPane decor={sGraph} />
      </Picture>
    </Part>
  );
}

function settingsText(record: JobRecord<'generate'> | JobRecord<'grade'>): string {
  if (record.name === 'grade') return 'the project’s own vectors, graded';
  const { engine, seed, effort = 1, threshold, sample, faults } = record.values[0];
  const ending = record.result?.endedBy;
  return [
    ...[`${ENGINES[engine].label} engine`, `seed ${seed}`, `effort ${effort}`],
    (engine === 'auto' || engine === 'directed') && `clock threshold ${threshold}`,
    faults && `a list of ${counted(faults.length, 'fault')}`,
    sample && `a sample of ${sample}`,
    ending !== 'completion' && `ended by ${ending}`,
  ]
    .filter(Boolean)
    .join(', ');
}

function TestsPart(): ReactElement {
  const [pins, records] = [useDocument((document) => document.pins), useJobs((jobs) => jobs.records)];
  const runs = [...pins.map((pinned) => latestJob(records, 'generate', pinned)), useCurrentGrading()].flatMap(
    (record, index) =>
      record?.result ? { index, record, name: designName(record.design), coverage: record.result } : [],
  );
  return (
    <Part title="Tests">
      {runs.length === 0 ? (
        <p className="muted">None have been generated or graded.</p>
      ) : (
        <>
          <Rows
            headings={['Design', ...COVERAGE_COLUMNS.map(([label]) => label)]}
            rows={runs.map(({ index, name, record, coverage }) => [
              `${seriesLetter(index)}: ${name}`,
              ...coverageFigures(record.design, coverage),
            ])}
          />
          {runs.map(({ index, record }) => (
            <p key={index} className="muted">
              {seriesLetter(index)}: {settingsText(record)}.
            </p>
          ))}
          <Picture caption="Fault coverage against the length of the test.">
            <CoverageChart series={runs} />
          </Picture>
        </>
      )}
    </Part>
  );
}

function LessonPart({ lesson }: { lesson: Lesson }): ReactElement {
  const [answers, marks] = [useDocument((document) => document.answers), useMarks(lesson).value];
  return (
    <Part title={`Lesson: ${lesson.title}`}>
      {lesson.pages.map(({ title, question, task }) => {
        const chosen = question?.choices[(answers.find(({ page }) => page === title)?.choice ?? 0) - 1];
        const result = marks?.questions.find(({ page }) => page === title)?.result;
        const verdict = marks?.tasks.find(({ page }) => page === title);
        return (
          (question ?? task) && (
            <div key={title}>
              <h3>{title}</h3>
              {question && (
                <p>
                  <Prose text={`${question.ask} ${chosen ?? ''}`} />
                  <b>
                    {chosen === undefined
                      ? 'Not answered.'
                      : result && result !== 'unmarked' && `: ${result}.`}
                  </b>
                </p>
              )}
              {task && (
                <p>
                  <Prose text={task.ask} />
                </p>
              )}
              {verdict && (
                <p>
                  <b>{verdict.passed ? 'Passed.' : 'Not passed.'}</b> {verdict.found} Aids used:{' '}
                  {aidsText(verdict)}.
                </p>
              )}
            </div>
          )
        );
      })}
    </Part>
  );
}
