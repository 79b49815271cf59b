import type { ReactElement } from 'react';
import type { ReplayedFrame } from '../../../engine/atpg/podem/replay';
import { isEffect } from '../../../engine/atpg/podem/values';
import type { Design } from '../../../engine/circuit/design';
import { STEM, type FaultSite } from '../../../engine/circuit/faults';
import { observedNets } from '../../../engine/circuit/observed';
import { CELL, FrameTable, HEADER_HEIGHT, labelColumnWidth, type Line } from './FrameTable';
import { useSize } from '../../kit/hooks';
import { linesToShow, withEffectsFirst } from './lines';
import { NamedRows } from './NamedRows';

interface Props {
  readonly design: Design;
  readonly site: FaultSite;
  readonly frames: readonly ReplayedFrame[];
  readonly markedTime?: number;
}

/** Where a table would have to shrink below this to fit across, it scrolls instead. */
const SMALLEST_SCALE = 0.92;
const NO_FRAMES: readonly ReplayedFrame[] = [];

/** A simulated sequence as a table of vectors, with its last frame in view. */
export function ScrollingFrames({ design, site, frames, markedTime }: Props): ReactElement {
  const [scroller, room] = useSize<HTMLDivElement>();
  const lines = withEffectsFirst(design, site, frames, linesToShow(design, site, frames, [site.net]));
  const labelWidth = labelColumnWidth(design, lines);
  const [width, height] = [
    labelWidth + frames.length * CELL.width + 2,
    HEADER_HEIGHT + lines.length * CELL.height + 2,
  ];
  const scale = Math.max(SMALLEST_SCALE, Math.min(1.15, (room.width - 24) / width));
  const observed = new Set(observedNets(design));
  const marked = frames.find(({ time }) => time === markedTime);
  const cellClass = (time: number, { net, pin }: Line): string | false =>
    time === marked?.time && pin === STEM && observed.has(net) && isEffect(marked.values[net]) && 'observed';
  return (
    <NamedRows
      label={design.circuit.flipFlopCount > 0 ? 'Lines against time frames' : 'Lines against vectors'}
      picture="frames"
      {...{ scroller, scale, size: { width, height }, namesWidth: labelWidth }}
      names={<FrameTable {...{ design, site, lines }} frames={NO_FRAMES} />}
    >
      <FrameTable {...{ design, site, lines, frames, markedTime, cellClass }} />
    </NamedRows>
  );
}
