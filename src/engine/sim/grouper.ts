// Which faults share a word. A word costs as much as all its faults' events together. The few faults that disturb much
// of the state disturb largely the same gates, so they are cheap in one word and costly when spread over many.

import type { Snapshot } from './snapshot';

/** In flip-flops that differ from the good machine's, averaged over the last few groupings. */
const ACTIVE = 3;
const VERY_ACTIVE = 16;
const SMOOTHING = 0.35;

export interface Grouping {
  /** The faults from `awakeCount` on are in the good state, and do not act in the steps ahead. */
  readonly order: Int32Array;
  readonly awakeCount: number;
  /** In the new order. */
  readonly acts?: Int32Array;
}

export class Grouper {
  private activity = new Float32Array(0);

  /** `width` is the integers in a word. */
  constructor(private readonly width: number) {}

  start(faultCount: number): void {
    this.activity = new Float32Array(faultCount);
  }

  /** `indexes` tell the faults apart from call to call. `acts` is from actingSteps(). */
  group(indexes: Int32Array, faults: Int32Array, state: Snapshot, acts?: Int32Array): Grouping {
    const { activity, width } = this;
    const [busy, quiet, asleep]: number[][] = [[], [], []];
    let veryActive = 0;
    for (let place = 0; place < indexes.length; place++) {
      const disturbed = state.differences.get(faults[place])?.length ?? 0;
      const level = (activity[indexes[place]] += SMOOTHING * (disturbed - activity[indexes[place]]));
      let isAwake = disturbed > 0 || !acts;
      for (let part = 0; acts && !isAwake && part < width; part++) isAwake = acts[place * width + part] !== 0;
      (!isAwake ? asleep : level >= ACTIVE ? busy : quiet).push(place);
      if (isAwake && level >= VERY_ACTIVE) veryActive++;
    }
    // The words of the very active cost the same when full, so the next most active fill them up.
    const lanes = 32 * width;
    const inOrder = (a: number, b: number): number => a - b;
    busy.sort((a, b) => activity[indexes[b]] - activity[indexes[a]]);
    const busiest = busy.splice(0, Math.ceil(veryActive / lanes) * lanes);
    const places = busiest.sort(inOrder).concat(busy.sort(inOrder), quiet, asleep);

    const awakeCount = places.length - asleep.length;
    const order = new Int32Array(places.length);
    const ordered = acts && new Int32Array(awakeCount * width);
    for (let to = 0; to < places.length; to++) {
      order[to] = indexes[places[to]];
      for (let part = 0; ordered && to < awakeCount && part < width; part++)
        ordered[to * width + part] = acts[places[to] * width + part];
    }
    return { order, awakeCount, acts: ordered };
  }
}
