// In which order PODEM tries the clocks of a new frame.

import { rolesOf, type Design } from '../../circuit/design';
import { clockModes, isClocked, type Clocks } from '../../circuit/steps';
import type { Need } from './events';

/** The paper works in one partition at a time. Normal mode first suits faults that need no clock control. */
export type ClockPreference = 'partitions' | 'normal';

/** The active partition stays active if it can; then come the other partitions, then normal mode. */
export function clocksToTry(design: Design, preference: ClockPreference, active: Clocks | null): Clocks[] {
  const isPreferred = (clocks: Clocks): boolean =>
    preference === 'normal' ? clocks === undefined : clocks === active && clocks?.length === 1;
  const modes = clockModes(design);
  return [...modes.filter(isPreferred), ...modes.filter((clocks) => !isPreferred(clocks))];
}

/** Whether a frame with these clocks can set any of the needed flip-flops. */
export function canSupply(design: Design, clocks: Clocks, needs: readonly Need[]): boolean {
  return needs.some(({ flipFlop }) => isClocked(rolesOf(design)[flipFlop], clocks));
}
