// What a view shows of one transition fault.

import type { Design } from '../../circuit/design';
import { siteOf, type Fault } from '../../circuit/faults';
import type { Pair } from '../../circuit/transitions';
import { replay, type ReplayedFrame } from '../podem/replay';
import { bitIn, GOOD, pair as paired } from '../podem/values';
import { isNeverExposed } from '../sat/search';

const REDUNDANCY_CONFLICTS = 20_000;

/** Whether the stuck-at fault of the same number provably has no test. Then no launch could help. */
export function isStuckAtRedundant(design: Design, fault: Fault): boolean {
  return isNeverExposed(design, fault, 0, REDUNDANCY_CONFLICTS);
}

/** Both frames, in the good circuit and the slow one. They differ only in the second, and only if the line changes. */
export function replayPair(design: Design, fault: Fault, steps: Pair): ReplayedFrame[] {
  const [first, second] = replay(design, fault, steps, 1).frames;
  const good = (values: Uint8Array): Uint8Array =>
    values.map((value) => paired(bitIn(GOOD, value), bitIn(GOOD, value)));
  const unharmed = (frame: ReplayedFrame): ReplayedFrame => ({
    ...frame,
    values: good(frame.values),
    observed: good(frame.observed),
    detects: false,
  });
  const { net, stuck } = siteOf(design.circuit, fault);
  return [unharmed(first), bitIn(GOOD, first.values[net]) === stuck ? second : unharmed(second)];
}
