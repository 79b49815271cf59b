import { ChevronLeft, ChevronRight, type LucideIcon } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Worksheet } from '../../../engine/course/worked/fault-simulation/worksheet';
import type { MethodName } from '../../../engine/formats/documents/worked-place';
import { setStep, useShownFaults, useWorked } from '../../../state/features/worked';
import { plainDesign, useCircuit } from '../../../state/project/document';
import { useTask } from '../../../state/workspace/computed';
import { selectFault, useSelectedFault } from '../../../state/workspace/selection';
import { IconButton } from '../../kit/controls';
import { useLastKnown } from '../../kit/hooks';
import { Awaiting, Empty, Pane, Split, Workspace } from '../../kit/panels';
import { usePlayer } from '../../kit/Stepper';
import { Telling } from '../shared/Telling';
import { WorkedAid } from '../shared/WorkedAid';
import { Entries } from './Entries';
import { METHODS, useExercise } from './methods';
import { SerialPasses } from './SerialPasses';
import { Settings } from './Settings';
import { StopPicture } from './StopPicture';

export default function FaultSimulation(): ReactElement {
  return (
    <WorkedAid>
      <Workspace inspector={<Settings />}>
        <Working />
      </Workspace>
    </WorkedAid>
  );
}

function Working(): ReactElement {
  const [circuit, { faults }, exercise] = [useCircuit(), useShownFaults(), useExercise()];
  const [method, fault] = [useWorked((worked) => worked.method), useSelectedFault()];
  const hasPasses = method === 'serial' || method === 'parallel';
  const computed = useTask(
    'worksheet',
    plainDesign(circuit),
    faults,
    exercise,
    method,
    hasPasses ? fault : null,
  );
  const sheet = useLastKnown(computed.value, method);
  if (!sheet || computed.error) return <Awaiting computed={computed} doing="Simulating" />;
  if ('refusal' in sheet)
    return (
      <Empty>
        <p>{sheet.refusal} Choose another output on the right.</p>
      </Empty>
    );
  return <Stepped {...{ sheet, method }} vector={exercise.vector} />;
}

function Stepped({
  sheet,
  method,
  vector,
}: {
  sheet: Worksheet;
  method: MethodName;
  vector: string;
}): ReactElement {
  const { stops, passes } = sheet;
  const stop = useWorked(({ step }) => Math.min(step, stops.length - 1));
  const player = usePlayer(stop, stops.length, setStep);
  const fault = useSelectedFault();
  // A pass has few faults, and on a large circuit most gates see none of them.
  const nextEffect = sheet.entries.find(
    (entry) =>
      entry.stop > stop &&
      (passes ? entry.faults.length > 0 : fault !== null && entry.faults.includes(fault)),
  )?.stop;
  const passButton = (label: string, icon: LucideIcon, by: number): ReactElement => {
    const first = passes?.machines[passes.shown + by]?.[0];
    return (
      <IconButton
        {...{ label, icon }}
        disabled={first === undefined}
        onClick={() => first !== undefined && selectFault(first)}
      />
    );
  };
  const pass = passes && (
    <>
      {passButton('Pass before', ChevronLeft, -1)}
      <span className="counter">
        pass {(passes.shown + 1).toLocaleString('en')} of {passes.machines.length.toLocaleString('en')}
      </span>
      {passButton('Next pass', ChevronRight, 1)}
    </>
  );
  return (
    <div className="stack">
      <Split share={50}>
        <StopPicture {...{ sheet, stop, vector }} isBackward={method === 'tracing'} />
        <Pane label="Worksheet" title={<h2>{METHODS[method].heading}</h2>} tools={pass}>
          <div className="sheet-and-passes">
            <Entries {...{ sheet, stop }} />
            {method === 'serial' && passes && <SerialPasses {...passes} />}
          </div>
          {METHODS[method].key && <p className="picture-note">{METHODS[method].key}</p>}
        </Pane>
      </Split>
      <Telling sentence={stops[stop].sentence} player={player}>
        {(passes ?? fault !== null) && (
          <button disabled={nextEffect === undefined} onClick={player.goTo(nextEffect)}>
            Next effect
          </button>
        )}
      </Telling>
    </div>
  );
}
