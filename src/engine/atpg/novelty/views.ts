// What makes a state new. A flip-flop's view is its own value and those of the flip-flops that it reads, and a state is
// new if some view has never been as it is there. So a controller's state is judged with its counters, and not with the
// data that it merely stores, whose combinations would never end.

import { flipFlopNet } from '../../circuit/circuit';
import { stateFlipFlops, type Design } from '../../circuit/design';
import { capturedSources } from '../../graph/s-graph';
import { StateSet } from '../exact/state-set';
import type { State } from './successors';

export const NOT_NEW = Infinity;

interface View {
  /** The words of a state in which it has bits, and those bits. */
  readonly words: Int32Array;
  readonly masks: Int32Array;
  readonly key: Int32Array;
  readonly seen: StateSet;
}

export class Views {
  private readonly views: readonly View[];

  constructor(design: Design) {
    const { circuit } = design;
    const flipFlops = stateFlipFlops(design);
    const placeOf = new Map(flipFlops.map((flipFlop, place) => [flipFlopNet(circuit, flipFlop), place]));
    const lists = flipFlops.map((flipFlop, own) =>
      [
        ...new Set([own, ...capturedSources(circuit)[flipFlop].flatMap((net) => placeOf.get(net) ?? [])]),
      ].sort((a, b) => a - b),
    );
    this.views = [...new Map(lists.map((places) => [places.join(), places])).values()].map(viewOf);
  }

  /**
   * Records a state; `before` is one that was recorded earlier, and only saves time. Of the views in which the state
   * is new, returns how many different sights the least varied has had.
   */
  meet(state: State, before: State | null): number {
    let fewest = NOT_NEW;
    for (const { words, masks, key, seen } of this.views) {
      let changed = before ? 0 : 1;
      for (let at = 0; at < words.length; at++) {
        key[at] = state[words[at]] & masks[at];
        if (before) changed |= key[at] ^ (before[words[at]] & masks[at]);
      }
      if (changed !== 0 && seen.add(key)) fewest = Math.min(fewest, seen.size);
    }
    return fewest;
  }
}

function viewOf(places: readonly number[]): View {
  const masks = new Map<number, number>();
  for (const place of places) masks.set(place >> 4, (masks.get(place >> 4) ?? 0) | (0b11 << (2 * place)));
  return {
    words: Int32Array.from(masks.keys()),
    masks: Int32Array.from(masks.values()),
    key: new Int32Array(masks.size),
    seen: new StateSet(masks.size),
  };
}
