import { useMemo, type ReactElement } from 'react';
import type { Design } from '../../../engine/circuit/design';
import type { Size } from '../../kit/hooks';
import type { Decor } from '../schematic/decor';
import { GatesView } from '../schematic/GatesView';
import type { FlipFlopStyle } from '../schematic/graph';
import { allNets } from '../schematic/laid-out';
import { roomForNotes } from './contents';
import { layOutSheet } from './sheet';

interface Props {
  readonly design: Design;
  readonly room: Size;
  readonly decor?: Decor;
  readonly follow: number;
  readonly styleOf?: (flipFlop: number) => FlipFlopStyle;
}

/** All of a small circuit, folded to the shape of a pane that its schematic does not fit. */
export default function WholeSheet({ design, room, decor, follow, styleOf }: Props): ReactElement {
  const { circuit } = design;
  const { noteRoom, hasValues } = roomForNotes(decor);
  const picture = useMemo(
    () => layOutSheet(circuit, allNets(circuit), room, { noteRoom, hasValues, styleOf }),
    [circuit, room, noteRoom, hasValues, styleOf],
  );
  return <GatesView {...{ design, picture, decor, follow }} />;
}
