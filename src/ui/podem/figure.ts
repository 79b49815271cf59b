// What both forms of Figure 5 share.

import type { TraceStep } from '../../engine/atpg/podem/trace';
import type { Design } from '../../engine/circuit/design';
import { STEM, type Fault } from '../../engine/circuit/faults';
import type { Line } from '../pictures/frames/FrameTable';

export interface FigureProps {
  readonly design: Design;
  readonly fault: Fault;
  readonly step: TraceStep;
  readonly addedNets?: readonly number[];
  /** The whole figure is fitted into view unless that makes it smaller than this. */
  readonly legibleScale?: number;
}

/** At this scale the names are 10 px high. */
export const LEGIBLE_SCALE = 0.92;

/** The class of the cell that the step assigns or aims at. */
export function emphasisOf(
  { assigned, objective }: TraceStep,
  time: number,
  { net, pin }: Line,
): string | false {
  const isHere = (place: { time: number; net: number } | null): boolean =>
    pin === STEM && place?.time === time && place.net === net;
  return (isHere(assigned) && 'assigned') || (isHere(objective) && 'objective');
}
