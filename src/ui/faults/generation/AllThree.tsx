import { useMemo, type ReactElement } from 'react';
import { faultName } from '../../../engine/circuit/faults';
import type { Search } from '../../../engine/course/worked/generation/log';
import {
  ALGORITHM_LABELS,
  Narrator,
  SECOND_OPINIONS,
} from '../../../engine/course/worked/generation/narration';
import { effortOf, treeAfter } from '../../../engine/course/worked/generation/reading';
import { ALGORITHM_NAMES, type AlgorithmName } from '../../../engine/formats/documents/worked-place';
import { setWorked } from '../../../state/features/worked';
import { plainDesign } from '../../../state/project/document';
import { useTask } from '../../../state/workspace/computed';
import { Awaiting, Empty, Figures, Pane } from '../../kit/panels';
import { classes } from '../../kit/text';
import { DecisionTree } from '../../podem/DecisionTree';
import { AlgorithmChoice } from './AlgorithmChoice';
import type { Subject } from './subject';
import '../../podem/podem.css';
import './generation.css';

const DECIDES: Readonly<Record<AlgorithmName, string>> = {
  podem: 'decides primary inputs',
  d: 'decides a cube for each gate',
  fan: 'decides headlines and stems',
};
const VERDICTS: Readonly<Record<Search['verdict'], string>> = {
  test: 'A test',
  untestable: 'Proved redundant',
  aborted: 'Given up.',
  open: '',
};
const MOST_ROWS = 200;

/** One fault through PODEM, the D-algorithm and FAN. */
export function AllThree({ circuit, fault }: Omit<Subject, 'name'>): ReactElement {
  return (
    <Pane
      label="Three algorithms"
      title={<AlgorithmChoice />}
      tools={
        <span className="muted">Click a step of {faultName(circuit, fault)} to see it on the schematic.</span>
      }
    >
      <div className="all-three">
        {ALGORITHM_NAMES.map((name) => (
          <Column key={name} {...{ circuit, fault, name }} />
        ))}
      </div>
    </Pane>
  );
}

function Column(subject: Subject): ReactElement {
  const { circuit, fault, name } = subject;
  const computed = useTask('workedSearch', plainDesign(circuit), fault, name);
  const search = computed.value;
  return (
    <section aria-label={ALGORITHM_LABELS[name]}>
      <h3>
        {ALGORITHM_LABELS[name]} <span className="muted">{DECIDES[name]}</span>
      </h3>
      {!search ? (
        <Awaiting computed={computed} doing="Searching" />
      ) : 'refusal' in search ? (
        <Empty>{search.refusal}</Empty>
      ) : (
        <Searched {...subject} search={search} />
      )}
    </section>
  );
}

function Searched({
  circuit,
  fault,
  name,
  search: { rows, verdict, test, secondOpinion },
}: Subject & { search: Search }): ReactElement {
  const [narrator, { decisions, backtracks, implications }] = [
    new Narrator(circuit, fault, name),
    effortOf(rows),
  ];
  const tree = useMemo(() => treeAfter(circuit, rows, rows.length - 1), [circuit, rows]);
  return (
    <>
      <div className="headline">
        <Figures
          figures={[
            ['Decisions', decisions],
            ['Backtracks', backtracks, 'backtracks'],
            ['Implications', implications, 'implication'],
          ]}
        />
        <p className="ending">
          <b>{VERDICTS[verdict]}</b>{' '}
          <span className="name" title={test}>
            {test}
          </span>
          {secondOpinion && <span className="muted">{SECOND_OPINIONS[secondOpinion]}.</span>}
        </p>
      </div>
      <ol className="scroller moves">
        {rows.slice(0, MOST_ROWS).map((row, step) => {
          const { objective, assignment, outcome } = narrator.cells(row);
          return (
            row.move && (
              <li key={step}>
                <button onClick={() => setWorked({ algorithm: name, step, isOwnMove: false })}>
                  <span className="counter muted">{step + 1}</span>
                  <span className="name">
                    {row.kind === 'backtrack' && '↩ '}
                    {assignment.join(' ')}
                  </span>
                  <span className={classes(row.deadEnd ? 'error' : 'muted')}>
                    {((row.deadEnd !== null || step === rows.length - 1) && outcome) ||
                      (row.move.objectives ? `for ${objective.join(' ')}` : objective)}
                  </span>
                </button>
              </li>
            )
          );
        })}
        {rows.length > MOST_ROWS && <li className="muted">and {rows.length - MOST_ROWS} more</li>}
      </ol>
      <DecisionTree root={tree} showsFrames={false} />
    </>
  );
}
