// What happens to one slow line under one pair, from the values of the two frames.

import type { ReplayedFrame } from '../../engine/atpg/podem/replay';
import { bitIn, GOOD, isEffect, UNKNOWN } from '../../engine/atpg/podem/values';
import type { Clash } from '../../engine/atpg/transition/clash';
import { faninOf, firstGate, flipFlopAt, OUTPUT_BRANCH, type Circuit } from '../../engine/circuit/circuit';
import type { Design } from '../../engine/circuit/design';
import { anchorNet, siteOf, type Fault } from '../../engine/circuit/faults';
import { observedNets } from '../../engine/circuit/observed';
import { cheapest } from '../../engine/support/lists';
import type { Wishes } from '../pictures/sheet/fullest';
import { feeders, readers } from '../pictures/sheet/surroundings';

const MOST_GATES = 24;
/** So much of the effect's path is drawn, even if it then has to be folded. */
const SURE_GATES = 7;

export interface Story {
  /** The line's good value in each frame. */
  readonly values: readonly number[];
  readonly isLaunched: boolean;
  /** The place in the response that shows the fault, or −1. */
  readonly place: number;
  /** The nets through which the effect gets there, or else as far as it gets, from the fault on. */
  readonly path: readonly number[];
  /** The nets whose changes bring about the line's, from the line back to an input or flip-flop. */
  readonly causes: readonly number[];
}

export const goodAt = ({ values }: ReplayedFrame, net: number): number => bitIn(GOOD, values[net]);

export const changes = ([first, second]: readonly ReplayedFrame[], net: number): boolean =>
  goodAt(first, net) + goodAt(second, net) === 1;

/** Back from `net` through gates, each time to the input nearest the circuit's that is wanted. */
function chainBack(circuit: Circuit, net: number, isWanted: (net: number) => boolean): number[] {
  const chain: number[] = [];
  for (let at: number | undefined = net; at !== undefined;) {
    chain.push(at);
    at =
      at < firstGate(circuit)
        ? undefined
        : cheapest(faninOf(circuit, at).filter(isWanted), (input) => circuit.level[input]);
  }
  return chain;
}

export function storyOf(design: Design, fault: Fault, frames: readonly ReplayedFrame[]): Story {
  const [{ circuit }, { values: second, observed }] = [design, frames[1]];
  const { net, stuck } = siteOf(circuit, fault);
  const values = frames.map((frame) => goodAt(frame, net));
  const showing = [...observed.keys()].filter((at) => isEffect(observed[at]));
  const place = cheapest(showing, (at) => circuit.level[observedNets(design)[at]]) ?? -1;
  const end = place >= 0 ? observedNets(design)[place] : second.findLastIndex(isEffect);
  const hasEffect = (each: number): boolean => isEffect(second[each]);
  return {
    values,
    isLaunched: values[0] === stuck && values[1] === 1 - stuck,
    place,
    path: end >= 0 && hasEffect(end) ? chainBack(circuit, end, hasEffect).reverse() : [],
    causes: changes(frames, net) ? chainBack(circuit, net, (each) => changes(frames, each)) : [],
  };
}

/** The gates to draw: those that carry the effect, as far as there is room; then those that cause the change. */
export function wishesFor(
  design: Design,
  fault: Fault,
  { path, causes, place }: Story,
): Wishes & { path: Set<number> } {
  const { circuit } = design;
  const [{ net, pin }, anchor] = [siteOf(circuit, fault), anchorNet(circuit, fault)];
  const capturing =
    place >= circuit.outputs.length ? [circuit.inputCount + design.scan[place - circuit.outputs.length]] : [];
  const isDrawable = (each: number): boolean => flipFlopAt(circuit, each) < 0;
  const [ahead, behind] = [[...path, ...capturing], causes.filter(isDrawable)];
  // The logic from which a flip-flop that starts the change may have captured it.
  const launching = causes
    .slice(-1)
    .filter((each) => !isDrawable(each))
    .flatMap((each) => [each, ...feeders(circuit, [each], 3)]);
  const around = [
    ...feeders(circuit, [anchor, net], 6),
    ...readers(circuit, [anchor], 4),
    ...feeders(circuit, path, MOST_GATES),
  ];
  const chain = [...causes.toReversed(), ...(pin === OUTPUT_BRANCH ? [] : [anchor]), ...ahead];
  const pins = chain.flatMap((reader, at) =>
    [...faninOf(circuit, reader).entries()].flatMap(([offset, input]) =>
      input === chain[at - 1] ? circuit.faninStart[reader] + offset : [],
    ),
  );
  return {
    needed: [...new Set([anchor, ...ahead.slice(0, SURE_GATES)])],
    wanted: [...new Set([...behind.slice(0, 2), ...ahead, ...behind, ...launching, ...around])].slice(
      0,
      MOST_GATES,
    ),
    standalone: [...ahead, ...launching],
    path: new Set(pins),
  };
}

/** The gates to draw: the fault's, those that a need or a tie names, and the ones with values that lead to them. */
export function wishesForClash(circuit: Circuit, fault: Fault, { needs, ties, values }: Clash): Wishes {
  const [anchor, needed] = [anchorNet(circuit, fault), needs.map(({ net }) => net)];
  const named = [...needed, ...ties.flatMap(({ net, source }) => [source, net])];
  const hasValue = (net: number): boolean => values.some((frame) => frame[net] !== UNKNOWN);
  const around = [
    ...feeders(circuit, named, MOST_GATES, hasValue),
    ...readers(circuit, needed, 1),
    ...feeders(circuit, named, MOST_GATES),
  ];
  return {
    needed: [...new Set([anchor, ...named])].slice(0, SURE_GATES),
    wanted: [...new Set([...named, ...around])].slice(0, MOST_GATES),
    standalone: named,
  };
}
