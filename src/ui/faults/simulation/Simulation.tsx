import { useMemo, type ReactElement } from 'react';
import type { ReplayedFrame } from '../../../engine/atpg/podem/replay';
import { bitIn, GOOD } from '../../../engine/atpg/podem/values';
import { firstGate } from '../../../engine/circuit/circuit';
import { faultName, type Fault } from '../../../engine/circuit/faults';
import { valuesToText } from '../../../engine/circuit/steps';
import {
  fittingVector,
  setStep,
  showWorked,
  useShownFaults,
  useWorked,
} from '../../../state/features/worked';
import { useVectors } from '../../../state/features/worked-vectors';
import { useCircuit } from '../../../state/project/document';
import { useTask } from '../../../state/workspace/computed';
import { clearSelection, useSelectedFault } from '../../../state/workspace/selection';
import { useLastKnown, useShortcuts } from '../../kit/hooks';
import { Awaiting, Pane, Section, Split, Workspace } from '../../kit/panels';
import { SchematicPane } from '../../pictures/schematic/Schematic';
import { Detected } from '../shared/Detected';
import { NoVectors, VectorSource } from '../shared/VectorSource';
import { WorkedAid } from '../shared/WorkedAid';
import { Responses } from './Responses';
import { Waves, WINDOW } from './Waves';

export default function Simulation(): ReactElement {
  return (
    <WorkedAid>
      <Simulated />
    </WorkedAid>
  );
}

function Simulated(): ReactElement {
  const [vectors, fault, { faults }] = [useVectors(), useSelectedFault(), useShownFaults()];
  const { design } = vectors;
  // A half-typed line must not blank the pictures.
  const steps = useLastKnown(vectors.steps, design) ?? [];
  const step = useWorked((worked) => Math.max(0, Math.min(worked.step, steps.length - 1)));
  const [from, subject] = [step - (step % WINDOW), steps.length > 0 ? design : null];
  const computed = useTask('replay', subject, fault, steps, from, from + WINDOW);
  const frames = useLastKnown(computed.value, subject);
  const detections = useTask('detections', subject, faults, steps).value;
  const frame = frames?.find(({ time }) => time === step + 1);
  const decor = useMemo(() => ({ values: frame?.values }), [frame]);
  useShortcuts({
    ArrowLeft: () => setStep(Math.max(0, step - 1)),
    ArrowRight: () => setStep(Math.min(steps.length - 1, step + 1)),
  });

  const inspector = (
    <>
      <VectorSource vectors={vectors} />
      {detections && (
        <Section title={`Vector ${step + 1}`}>
          <Detected {...{ detections, step }} />
          {frame && <ByHand frame={frame} />}
        </Section>
      )}
    </>
  );
  const drawer = subject && (
    <Split share={fault === null ? 42 : 48}>
      <Responses {...{ design, steps, fault, step, detections }} />
      <Pane label="Waveforms" tools={<span className="muted">Select a net to add it.</span>}>
        {frames ? (
          <Waves {...{ design, frames, step }} />
        ) : (
          <Awaiting computed={computed} doing="Simulating" />
        )}
      </Pane>
    </Split>
  );
  return (
    <Workspace inspector={inspector} drawer={drawer ?? <NoVectors vectors={vectors} />} drawerShare={46}>
      <SchematicPane
        {...{ design, decor }}
        title={<Title {...{ step, fault, frame }} />}
        tools={fault !== null && <button onClick={clearSelection}>Without the fault</button>}
      />
    </Workspace>
  );
}

function Title({
  step,
  fault,
  frame,
}: {
  step: number;
  fault: Fault | null;
  frame?: ReplayedFrame;
}): ReactElement {
  const circuit = useCircuit();
  if (!frame) return <h2>Schematic</h2>;
  return (
    <h2 data-testid="simulated">
      Vector {step + 1}
      {fault === null
        ? ', without a fault'
        : ` ${frame.detects ? 'detects' : 'does not detect'} ${faultName(circuit, fault)}`}
    </h2>
  );
}

/** The inputs and the state of this frame are one vector of the logic between the flip-flops. */
function ByHand({ frame }: { frame: ReplayedFrame }): ReactElement | null {
  const circuit = useCircuit();
  const bits = frame.values.subarray(0, firstGate(circuit)).map((value) => bitIn(GOOD, value));
  const vector = fittingVector(circuit, valuesToText(bits));
  if (!vector) return null;
  return <button onClick={() => showWorked('fault-simulation', { vector })}>Work it out gate by gate</button>;
}
