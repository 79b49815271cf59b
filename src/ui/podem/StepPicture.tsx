import { useMemo, useState, type ReactElement, type ReactNode } from 'react';
import { timeName } from '../../engine/atpg/podem/narration';
import type { TraceStep } from '../../engine/atpg/podem/trace';
import type { Design } from '../../engine/circuit/design';
import type { Fault } from '../../engine/circuit/faults';
import { Select } from '../kit/controls';
import { Term } from '../kit/Tip';
import { SchematicPane } from '../pictures/schematic/Schematic';
import { searchDecor } from './search-decor';

interface Props {
  readonly design: Design;
  readonly fault: Fault;
  readonly step: TraceStep;
  readonly title: ReactNode;
}

export function StepPicture({ design, step, title }: Props): ReactElement {
  const [peek, setPeek] = useState<{ index: number; time: number } | null>(null);
  const time = peek?.index === step.index ? peek.time : step.time;
  const decor = useMemo(() => searchDecor(design.circuit, step, time), [design, step, time]);
  const alsoShown = [
    ...step.backtrace,
    ...(step.objective ? [step.objective, { net: step.objective.servesNet }] : []),
  ].map(({ net }) => net);
  return (
    <SchematicPane
      {...{ title, decor, alsoShown }}
      follow={(step.assigned ?? step.backtrace.at(-1) ?? step.objective)?.net}
    >
      <div className="picture-note legend">
        {step.frames.length > 0 && (
          <Select
            label="Frame shown"
            value={time}
            options={step.frames.map((frame) => [frame.time, `Frame ${timeName(frame.time)}`])}
            onChange={(value) => setPeek({ index: step.index, time: value })}
          />
        )}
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
    </SchematicPane>
  );
}
