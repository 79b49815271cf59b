// The report's parts that are about one fault.

import { useEffect, type ReactElement } from 'react';
import { firstGate } from '../../../engine/circuit/circuit';
import { faultName, type Fault } from '../../../engine/circuit/faults';
import { ALGORITHM_LABELS, Narrator } from '../../../engine/course/worked/generation/narration';
import { ALGORITHM_NAMES } from '../../../engine/formats/documents/worked-place';
import { listed } from '../../../engine/support/words';
import { takeAid } from '../../../state/features/aids';
import { movesKey, useWorked } from '../../../state/features/worked';
import { plainDesign, useCircuit } from '../../../state/project/document';
import { useTask } from '../../../state/workspace/computed';
import { Part, Picture } from '../../report/parts';
import { KarnaughMap } from '../all-tests/KarnaughMap';
import { testsText } from '../all-tests/words';
import { columnsOf } from '../generation/StepTable';
import type { Subject } from '../generation/subject';
import { CutOpen } from '../shared/CutOpen';
import { NameRows, Pending } from './pieces';

export function AllTestsPart({ fault }: { fault: Fault }): ReactElement {
  const circuit = useCircuit();
  const { value: tests, error } = useTask('allTests', plainDesign(circuit), fault);
  useEffect(() => void takeAid('podem', fault), [fault]);
  const title = `The tests of ${faultName(circuit, fault)}`;
  if (!tests || 'refusal' in tests) return <Pending {...{ title, error }} refused={tests} />;
  const { cubes, map } = tests;
  return (
    <Part title={title}>
      <p>
        {testsText(circuit, tests)}{' '}
        {cubes.length > 0 && (
          <>
            A cube has a value for each of the lines{' '}
            <span className="name">{listed(circuit.names.slice(0, firstGate(circuit)), 20)}</span>, in that
            order.
          </>
        )}
      </p>
      <CutOpen />
      {map && (
        <Picture caption="T is a test, e only excites the fault, and p only propagates its line.">
          <KarnaughMap {...{ circuit, map, cubes }} chosen={-1} />
        </Picture>
      )}
      <NameRows headings={['No.', 'Cube']} items={cubes} cells={(cube, at) => [at + 1, cube]} />
    </Part>
  );
}

export function GenerationPart({ fault }: { fault: Fault }): ReactElement {
  const [circuit, { algorithm, isOwnMove, moves }] = [useCircuit(), useWorked()];
  useEffect(() => void takeAid('podem', fault), [fault]);
  if (algorithm === 'all')
    return (
      <>
        {ALGORITHM_NAMES.map((name) => (
          <SearchPart key={name} {...{ circuit, fault, name }} />
        ))}
      </>
    );
  return (
    <SearchPart
      {...{ circuit, fault }}
      name={algorithm}
      moves={isOwnMove ? (moves[movesKey(algorithm, fault)] ?? '') : undefined}
    />
  );
}

/** With `moves`, the student's own search. */
function SearchPart({ circuit, fault, name, moves }: Subject & { moves?: string }): ReactElement {
  const design = plainDesign(circuit);
  const ours = useTask('workedSearch', moves === undefined ? design : null, fault, name);
  const theirs = useTask('playMoves', moves === undefined ? null : design, fault, name, moves ?? '');
  const search = ours.value ?? theirs.value;
  const title = `${ALGORITHM_LABELS[name]} on ${faultName(circuit, fault)}, step by step${moves === undefined ? '' : ', with your moves'}`;
  if (!search || 'refusal' in search)
    return <Pending title={title} error={ours.error ?? theirs.error} refused={search} />;
  const [narrator, columns] = [new Narrator(circuit, fault, name), columnsOf(name)];
  return (
    <Part title={title}>
      <p>{search.verdict === 'open' ? 'The search is not over.' : narrator.ending(search)}</p>
      <CutOpen />
      <NameRows
        headings={['Step', ...columns.map(([, heading]) => heading), 'Outcome']}
        items={search.rows}
        cells={(row, at) => {
          const cells = narrator.cells(row);
          return [
            at + 1,
            ...columns.map(([key]) => listed(cells[key], 12).replace(/ and (?!\d+ more$)/, ', ')),
            cells.outcome,
          ];
        }}
      />
    </Part>
  );
}
