// A readable reason why a launch cannot test a fault: a few values that every test needs, and that cannot all hold.
// Each frame is implied by itself, so that it shows which flip-flops carry the contradiction from one to the other.

import { branchCount, dataNet, fanoutOf, flipFlopNet, STEM } from '../../circuit/circuit';
import type { Design } from '../../circuit/design';
import { siteOf, type Fault } from '../../circuit/faults';
import { controllingValue, isLogic, X } from '../../circuit/gates';
import { shiftSources, type Launch } from '../../circuit/transitions';
import { networkOf } from '../../sim/network';
import { Implications, TRUE, UNSET } from '../packing/implications';
import { wiringOf } from '../packing/wiring';
import { invert, ONE, UNKNOWN, ZERO } from '../podem/values';

export interface Need {
  readonly frame: 1 | 2;
  readonly net: number;
  readonly value: number;
}

/** The launch gives `net` in frame 2 the value of `source` in frame 1. */
export interface Tie {
  readonly net: number;
  readonly source: number;
  readonly inverts: boolean;
}

/** No need and no tie is spare. */
export interface Clash {
  readonly needs: readonly Need[];
  readonly ties: readonly Tie[];
  /** For each frame, what its own needs imply, and in the first what the second asks of a tie. Nine-valued, by net. */
  readonly values: readonly Uint8Array[];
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

function tiesOf(design: Design, launch: Launch): Tie[] {
  const { circuit, scan } = design;
  return launch === 'shift'
    ? [...shiftSources(design)].map(([net, { net: source, inverts }]) => ({ net, source, inverts }))
    : scan.map((flipFlop) => ({
        net: flipFlopNet(circuit, flipFlop),
        source: dataNet(circuit, flipFlop),
        inverts: false,
      }));
}

/** Drops all that `isEnough` can do without, the last first; in halves, since of thousands of ties a few will stay. */
function withoutSpare<Item>(items: readonly Item[], isEnough: (items: readonly Item[]) => boolean): Item[] {
  let kept = [...items];
  for (let size = 2 ** Math.floor(Math.log2(Math.max(1, items.length))); size >= 1; size /= 2)
    for (let end = kept.length; end > 0; end -= size) {
      const others = [...kept.slice(0, Math.max(0, end - size)), ...kept.slice(end)];
      if (isEnough(others)) kept = others;
    }
  return kept;
}

/** Null if it takes a search to see that there is no test. */
export function clashOf(design: Design, launch: Launch, fault: Fault): Clash | null {
  const { literalOf } = networkOf(design);
  const frames = [new Implications(wiringOf(design)), new Implications(wiringOf(design))];
  const assume = ({ frame, net, value }: Need): boolean =>
    frames[frame - 1].assume(literalOf[net] ^ value ^ 1);
  const passOn = ({ net, source, inverts }: Tie): boolean => {
    const ends = [literalOf[source] ^ Number(inverts), literalOf[net]];
    return frames.every(({ values }, from) => {
      const value = values[ends[from]];
      return value === UNSET || frames[1 - from].assume(ends[1 - from] ^ Number(value !== TRUE));
    });
  };
  const contradict = (needs: readonly Need[], ties: readonly Tie[]): boolean => {
    for (const frame of frames) frame.restart();
    if (!needs.every(assume)) return true;
    for (let known = -1; known < frames[0].size + frames[1].size;) {
      known = frames[0].size + frames[1].size;
      if (!ties.every(passOn)) return true;
    }
    return false;
  };

  const [allNeeds, allTies] = [needsOf(design, fault), tiesOf(design, launch)];
  if (!contradict(allNeeds, allTies)) return null;
  const needs = withoutSpare(allNeeds, (some) => contradict(some, allTies));
  const ties = withoutSpare(allTies, (some) => contradict(needs, some));

  for (const frame of frames) frame.restart();
  for (const need of needs) {
    const { size } = frames[need.frame - 1];
    if (!assume(need)) frames[need.frame - 1].undoTo(size);
  }
  const values = frames.map((frame) =>
    Uint8Array.from(literalOf, (literal) =>
      frame.values[literal] === UNSET ? UNKNOWN : frame.values[literal] === TRUE ? ONE : ZERO,
    ),
  );
  for (const { net, source, inverts } of ties)
    values[0][source] ||= inverts ? invert(values[1][net]) : values[1][net];
  return { needs, ties, values };
}
