// Which faults share a word. A word costs as much as all its faults' events together. The few faults that disturb much
// of the state disturb largely the same gates, so they are cheap in one word and costly when spread over many.

import type { Fault } from '../circuit/faults';
import type { Snapshot } from './snapshot';

/** In flip-flops that differ from the good machine's, averaged over the last few groupings. */
const ACTIVE = 3;
const VERY_ACTIVE = 16;
const SMOOTHING = 0.35;

export class Grouper {
  private activity = new Float32Array(0);

  constructor(private readonly lanes: number) {}

  start(faultCount: number): void {
    this.activity = new Float32Array(faultCount);
  }

  /** Puts `indexes` in the order in which to load them. They tell the faults apart from call to call. */
  order(indexes: ArrayLike<number>, faults: ArrayLike<Fault>, state: Snapshot): Int32Array {
    const { activity, lanes } = this;
    const [busy, quiet]: number[][] = [[], []];
    let veryActive = 0;
    for (let place = 0; place < indexes.length; place++) {
      const index = indexes[place];
      const disturbed = state.differences.get(faults[index])?.length ?? 0;
      const level = (activity[index] += SMOOTHING * (disturbed - activity[index]));
      (level >= ACTIVE ? busy : quiet).push(index);
      if (level >= VERY_ACTIVE) veryActive++;
    }
    // The words of the very active cost the same when full, so the next most active fill them up.
    const inOrder = (a: number, b: number): number => a - b;
    busy.sort((a, b) => activity[b] - activity[a]);
    const busiest = busy.splice(0, Math.ceil(veryActive / lanes) * lanes);
    return Int32Array.from(busiest.sort(inOrder).concat(busy.sort(inOrder), quiet));
  }
}
