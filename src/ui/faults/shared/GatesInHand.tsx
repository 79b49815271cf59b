import { useState, type ReactElement } from 'react';
import { useDesign } from '../../../state/project/document';
import type { Size } from '../../kit/hooks';
import { useRoom } from '../../kit/Viewport';
import type { Decor } from '../../pictures/schematic/decor';
import { GatesView } from '../../pictures/schematic/GatesView';
import { isSmall } from '../../pictures/schematic/laid-out';
import { WholeSchematic } from '../../pictures/schematic/Schematic';
import { sheetForStep, type Matters, type StepSheet } from '../../podem/step-sheet';

interface Props {
  readonly matters: Matters;
  readonly decor: Decor;
  readonly follow: number;
}

/** All of a circuit that fits, and of any other the gates that matter at this step. */
export function GatesInHand(props: Props): ReactElement {
  const design = useDesign();
  const [frame, room] = useRoom();
  const gates = room && <SomeGates {...props} room={room} />;
  return (
    <div className="room" ref={frame}>
      {isSmall(design.circuit) ? (
        <WholeSchematic design={design} decor={props.decor} follow={props.follow} otherwise={gates} />
      ) : (
        gates
      )}
    </div>
  );
}

function SomeGates({ matters, decor, follow, room }: Props & { room: Size }): ReactElement {
  const design = useDesign();
  const [last, setLast] = useState<StepSheet | null>(null);
  const current = sheetForStep(design.circuit, matters, room, last);
  if (current !== last) setLast(current);
  return <GatesView {...{ design, decor, follow }} picture={current.sheet} />;
}
