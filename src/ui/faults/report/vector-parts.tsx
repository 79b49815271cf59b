// The report's parts that are about vectors.

import type { ReactElement } from 'react';
import { faultName, type Fault } from '../../../engine/circuit/faults';
import { controlledNames, stepValues } from '../../../engine/circuit/steps';
import { METHOD_NAMES } from '../../../engine/formats/documents/worked-place';
import { counted, listed } from '../../../engine/support/words';
import { useShownFaults, useWorked } from '../../../state/features/worked';
import { useVectors } from '../../../state/features/worked-vectors';
import { plainDesign, useCircuit } from '../../../state/project/document';
import { useTask } from '../../../state/workspace/computed';
import { useSelectedFault } from '../../../state/workspace/selection';
import { Part, Picture, Rows } from '../../report/parts';
import { Matrix } from '../dictionary/Matrix';
import { useFaultTable } from '../dictionary/table';
import { coverText } from '../dictionary/words';
import { METHODS, useExercise } from '../fault-simulation/methods';
import { CutOpen } from '../shared/CutOpen';
import { listName } from '../shared/ListChoice';
import { Waves, WINDOW } from '../simulation/Waves';
import { keepingFaultsWhole, NameRows, Pending } from './pieces';

const NO_VECTORS = 'There are no vectors that can be read.';

export function SimulationPart(): ReactElement {
  const [{ design, steps = [] }, fault] = [useVectors(), useSelectedFault()];
  const subject = steps.length > 0 ? design : null;
  const [good, seen] = [
    useTask('responses', subject, null, steps).value,
    useTask('responses', subject, fault, steps).value,
  ];
  const { value: frames, error } = useTask('replay', subject, fault, steps, 0, WINDOW);
  const title = `Simulation${fault === null ? '' : ` with ${faultName(design.circuit, fault)}`}`;
  if (!good || !seen || !frames) return <Pending title={title} error={subject ? error : NO_VECTORS} />;
  const shown = fault === null ? 3 : 4;
  return (
    <Part title={title}>
      <p>
        A vector has a value for each of the lines{' '}
        <span className="name">{listed(controlledNames(design), 20)}</span>, in that order.
      </p>
      <Picture caption={`The waveforms of ${steps.length > WINDOW ? `the first ${WINDOW}` : 'the'} vectors.`}>
        <Waves {...{ design, frames }} step={-1} />
      </Picture>
      <NameRows
        headings={['No.', 'Vector', 'Response', 'With the fault'].slice(0, shown)}
        items={steps}
        cells={(step, at) => [at + 1, stepValues(step), good[at], seen[at]].slice(0, shown)}
      />
    </Part>
  );
}

export function FaultSimulationPart(): ReactElement {
  const [circuit, { list, faults }, exercise] = [useCircuit(), useShownFaults(), useExercise()];
  const [method, chosen] = [useWorked((worked) => worked.method), useSelectedFault()];
  const comparison = useTask('compareMethods', plainDesign(circuit), faults, exercise).value;
  const { value: sheet, error } = useTask(
    'worksheet',
    plainDesign(circuit),
    faults,
    exercise,
    method,
    chosen,
  );
  const title = `Fault simulation: ${METHODS[method].label.toLowerCase()}`;
  if (sheet && 'refusal' in sheet) return <Pending title={title} refused={sheet} />;
  if (!sheet || !comparison || 'refusal' in comparison) return <Pending {...{ title, error }} />;
  const { outcomes, faultCount, output } = comparison;
  const names = (some: readonly Fault[]): string =>
    listed(
      some.map((fault) => faultName(circuit, fault)),
      60,
    );
  const { passes, lines, good } = sheet;
  return (
    <Part title={title}>
      <p>
        The vector <span className="name">{exercise.vector}</span> detects {outcomes[method].detected.length}{' '}
        of the {faultCount} {listName(list)}
        {output !== undefined && ` in the cone of ${output}`}:{' '}
        <span className="name">{keepingFaultsWhole(names(outcomes[method].detected)) || 'none'}</span>.
      </p>
      <CutOpen />
      <Rows
        headings={['', ...METHOD_NAMES.map((name) => METHODS[name].label)]}
        rows={[['Work', ...METHOD_NAMES.map((name) => outcomes[name].work)]]}
      />
      <p>
        {METHODS[method].idea}{' '}
        {passes &&
          `In pass ${passes.shown + 1} of ${passes.machines.length}, the bits are the good circuit, then ${names(passes.machines[passes.shown])}.`}
      </p>
      <NameRows
        headings={['Line', 'Value', METHODS[method].heading]}
        items={sheet.entries}
        cells={({ line, text }) => [lines[line].name, good[line], text]}
      />
    </Part>
  );
}

export function DictionaryPart(): ReactElement {
  const [vectors, { list }] = [useVectors(), useShownFaults()];
  const { value: table, error } = useFaultTable(vectors);
  if (!table) return <Pending title="Fault dictionary" error={vectors.steps?.length ? error : NO_VECTORS} />;
  const { circuit, faults, steps, detections, detectors, cover, isSequence } = table;
  const detected = detectors.filter(({ length }) => length > 0).length;
  const markOf = (step: number): string =>
    cover?.essential.includes(step) ? 'essential' : cover?.chosen.includes(step) ? 'yes' : '';
  return (
    <Part title="Fault dictionary">
      <p>
        {counted(steps.length, 'vector detects', 'vectors detect')} {detected} of the {faults.length}{' '}
        {listName(list)}. {(cover ?? isSequence) && coverText(table)}
      </p>
      <Picture caption="Vectors against faults, from harder to easier: as many as fit, around any selected fault. ✓ is in the cover, and ★ is essential.">
        <Matrix table={table} step={-1} isSorted />
      </Picture>
      <NameRows
        headings={['No.', 'Vector', 'Cover', 'Detects']}
        items={steps}
        cells={(step, at) => [
          at + 1,
          stepValues(step),
          markOf(at),
          listed(
            Array.from(detections[at], (index) => faultName(circuit, faults[index])),
            16,
          ),
        ]}
      />
    </Part>
  );
}
