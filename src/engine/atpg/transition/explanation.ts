// What a view shows of one transition fault.

import { branchCount, fanoutOf, STEM } from '../../circuit/circuit';
import type { Design } from '../../circuit/design';
import { siteOf, type Fault } from '../../circuit/faults';
import { controllingValue, isLogic, X } from '../../circuit/gates';
import type { Launch, Pair } from '../../circuit/transitions';
import { twoFramesOf } from '../../circuit/two-frames';
import { networkOf } from '../../sim/network';
import { cubeSearchOf } from '../packing/cube-search';
import { replay, type ReplayedFrame } from '../podem/replay';
import { bitIn, GOOD, pair as paired } from '../podem/values';
import { isNeverExposed } from '../sat/search';

const REDUNDANCY_CONFLICTS = 20_000;

/** Whether the stuck-at fault of the same number provably has no test. Then no launch could help. */
export function isStuckAtRedundant(design: Design, fault: Fault): boolean {
  return isNeverExposed(design, fault, 0, REDUNDANCY_CONFLICTS);
}

export interface Need {
  readonly frame: 1 | 2;
  readonly net: number;
  readonly value: number;
}

/** The old and the new value, and what opens each gate up to the first fanout. Every test has these. */
function needsOf({ circuit }: Design, fault: Fault): Need[] {
  const site = siteOf(circuit, fault);
  const needs: Need[] = [
    { frame: 1, net: site.net, value: site.stuck },
    { frame: 2, net: site.net, value: 1 - site.stuck },
  ];
  const soleReader = (net: number): number =>
    branchCount(circuit, net) === 1 ? (fanoutOf(circuit, net).at(0) ?? -1) : -1;
  let entry = site.pin === STEM ? soleReader(site.net) : site.pin;
  while (entry >= 0 && isLogic(circuit.types[circuit.pinOwner[entry]])) {
    const gate = circuit.pinOwner[entry];
    const controlling = controllingValue(circuit.types[gate]);
    for (let pin = circuit.faninStart[gate]; pin < circuit.faninStart[gate + 1]; pin++)
      if (pin !== entry && controlling !== X)
        needs.push({ frame: 2, net: circuit.fanin[pin], value: 1 - controlling });
    entry = soleReader(gate);
  }
  return needs;
}

/** Needs of every test that contradict each other, none of them spare. Null if it takes a search to see that there is no test. */
export function clashingNeeds(design: Design, launch: Launch, fault: Fault): Need[] | null {
  const { unrolled, nets } = twoFramesOf(design, launch);
  const [search, { literalOf }] = [cubeSearchOf(unrolled), networkOf(unrolled)];
  const clash = (needs: readonly Need[]): boolean => {
    search.restart();
    return !needs.every(({ frame, net, value }) =>
      search.good.assume(literalOf[nets[frame - 1][net]] ^ value ^ 1),
    );
  };
  let kept = needsOf(design, fault);
  if (!clash(kept)) return null;
  for (const need of kept.toReversed()) {
    const others = kept.filter((other) => other !== need);
    if (clash(others)) kept = others;
  }
  return kept;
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
