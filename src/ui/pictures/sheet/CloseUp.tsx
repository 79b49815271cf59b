import { useMemo, type ReactElement } from 'react';
import type { Design } from '../../../engine/circuit/design';
import { useRoom } from '../../kit/Viewport';
import type { Decor } from '../schematic/decor';
import { GatesView } from '../schematic/GatesView';
import { isSmall } from '../schematic/laid-out';
import { WholeSchematic } from '../schematic/Schematic';
import { roomForNotes } from './contents';
import { fullestSheet, type Wishes } from './fullest';

/** In nets. Such a circuit is folded to the pane's shape, and never cut down. */
const ALWAYS_WHOLE = 16;

interface Props {
  readonly design: Design;
  /** Must keep its identity while it means the same. */
  readonly wishes: Wishes & { readonly path?: ReadonlySet<number> };
  readonly decor: Decor;
  readonly follow: number;
}

/** All of a circuit that fits, and of any other the gates that are needed and as many of the wanted as stay legible. */
export function CloseUp({ design, wishes, decor, follow }: Props): ReactElement {
  const { circuit } = design;
  const [frame, room] = useRoom();
  const { noteRoom, hasValues } = roomForNotes(decor);
  const picture = useMemo(
    () => room && fullestSheet(circuit, wishes, room, { noteRoom, hasValues, path: wishes.path }),
    [circuit, wishes, room, noteRoom, hasValues],
  );
  const gates = picture && <GatesView {...{ design, picture, decor, follow }} />;
  return (
    <div className="room" ref={frame}>
      {isSmall(circuit) ? (
        <WholeSchematic
          {...{ design, decor, follow }}
          otherwise={circuit.netCount > ALWAYS_WHOLE ? gates : undefined}
        />
      ) : (
        gates
      )}
    </div>
  );
}
