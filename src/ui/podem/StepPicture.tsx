import { useMemo, useState, type ReactElement, type ReactNode } from 'react';
import { timeName } from '../../engine/atpg/podem/narration';
import type { TraceStep } from '../../engine/atpg/podem/trace';
import type { Design } from '../../engine/circuit/design';
import { anchorNet, siteOf, type Fault } from '../../engine/circuit/faults';
import { Select } from '../kit/controls';
import type { Size } from '../kit/hooks';
import { Pane } from '../kit/panels';
import { Term } from '../kit/Tip';
import { useRoom } from '../kit/Viewport';
import type { Decor } from '../pictures/schematic/decor';
import { GatesView } from '../pictures/schematic/GatesView';
import { isDrawn } from '../pictures/schematic/graph';
import { isSmall } from '../pictures/schematic/laid-out';
import { WholeSchematic } from '../pictures/schematic/Schematic';
import { attachedTo } from '../pictures/sheet/fullest';
import { searchDecor } from './search-decor';
import { mattersAt, sheetForStep, type StepSheet } from './step-sheet';

interface Props {
  readonly design: Design;
  readonly fault: Fault;
  readonly step: TraceStep;
  readonly title: ReactNode;
}

/** One frame of a search: all of a circuit that fits, and of any other the gates that matter at this step. */
export function StepPicture({ design, fault, step, title }: Props): ReactElement {
  const { circuit } = design;
  const [peek, setPeek] = useState<{ step: TraceStep; time: number } | null>(null);
  const time = peek?.step === step ? peek.time : step.time;
  const decor = useMemo(
    () => ({ ...searchDecor(circuit, step, time), selection: siteOf(circuit, fault) }),
    [circuit, fault, step, time],
  );
  const follow = (step.assigned ?? step.backtrace.at(-1) ?? step.objective)?.net ?? anchorNet(circuit, fault);
  const [frame, room] = useRoom();
  const gates = room && <StepGates {...{ design, fault, step, time, room, decor, follow }} />;
  const tools = circuit.flipFlopCount > 0 && step.frames.length > 0 && (
    <Select
      label="Frame shown"
      value={time}
      options={step.frames.map((each) => [each.time, `Frame ${timeName(each.time)}`])}
      onChange={(value) => setPeek({ step, time: value })}
    />
  );
  return (
    <Pane label="Schematic" {...{ title, tools }}>
      <div className="room" ref={frame}>
        {isSmall(circuit) ? <WholeSchematic {...{ design, decor, follow }} otherwise={gates} /> : gates}
      </div>
      <div className="picture-note legend">
        <span className="key site">fault</span>
        <span className="key objective">
          <Term name="objective">objective</Term>
        </span>
        <span className="key traced">
          <Term name="backtrace">backtrace</Term>
        </span>
        <span className="key frontier">
          <Term name="dFrontier">D-frontier</Term>
        </span>
      </div>
    </Pane>
  );
}

interface GatesProps extends Omit<Props, 'title'> {
  readonly time: number;
  readonly room: Size;
  readonly decor: Decor;
  readonly follow: number;
}

function StepGates({ design, fault, step, time, room, decor, follow }: GatesProps): ReactElement {
  const { circuit } = design;
  const [last, setLast] = useState<StepSheet | null>(null);
  const matters = useMemo(() => mattersAt(circuit, fault, step, time), [circuit, fault, step, time]);
  const current = sheetForStep(circuit, matters, room, last);
  if (current !== last) setLast(current);
  // What is drawn only for the sake of other steps is pale.
  const atWork = attachedTo(current.sheet.graph, [...matters.needed, ...matters.carriers]);
  const hidden = step.frontier.filter(
    (gate) => gate.time === time && !isDrawn(current.sheet.graph, gate.net),
  );
  return (
    <>
      <GatesView
        {...{ design, decor, follow }}
        picture={current.sheet}
        isOutside={(net) => !atWork.has(net)}
      />
      {hidden.length > 0 && <p className="corner-note">+{hidden.length} on the D-frontier</p>}
    </>
  );
}
