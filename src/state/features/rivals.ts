import { useMemo } from 'react';
import { makeDesign, stateFlipFlops, type Design } from '../../engine/circuit/design';
import { useTask, type Computed } from '../workspace/computed';

/** What a design is set against: itself with one clock, and with two automatic ones, if those are wanted. */
export function useRivals(
  design: Design,
  wantsTwo = true,
): { oneClock: Design; twoClocks: Computed<Design> } {
  const halves = useTask('partition', wantsTwo && stateFlipFlops(design).length > 1 ? design : null, 2);
  const oneClock = useMemo(
    () => makeDesign(design.circuit, { scan: design.scan, start: design.start }),
    [design],
  );
  const value = useMemo(
    () => halves.value && makeDesign(design.circuit, { ...design, groups: halves.value }),
    [design, halves.value],
  );
  return { oneClock, twoClocks: { ...halves, value } };
}
