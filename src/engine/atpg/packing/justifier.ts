// Finds the values on the trail that their gates' inputs do not yet give, and what would give them.

import { AND_NODE } from '../../sim/kernel/layout';
import { FALSE, UNSET, type Implications } from './implications';

export const NO_LITERAL = -1;
/** More than any literal costs. */
const PULL_OF_MODEL = 1e10;

export class Justifier {
  /** The values before this place on the trail follow from the inputs'. The rest are loose. */
  looseFrom = 0;
  /** By literal: an assignment in which the loose values are justified. */
  readonly model: Int8Array;
  /** How many values next() has passed since begin(). */
  private passedNew = 0;
  private passedOld = 0;
  private newFrom = 0;

  constructor(private readonly good: Implications) {
    this.model = new Int8Array(good.values.length);
  }

  /** Where next() stands, for a search to return to. */
  get cursor(): number {
    return this.passedNew * this.good.trail.length + this.passedOld;
  }

  set cursor(cursor: number) {
    this.passedOld = cursor % this.good.trail.length;
    this.passedNew = (cursor - this.passedOld) / this.good.trail.length;
  }

  /** The values from `newFrom` on will go first, since that is where a conflict is likeliest. */
  begin(newFrom: number): void {
    this.newFrom = newFrom;
    this.passedNew = this.passedOld = 0;
  }

  /** The literal to decide on next, or NO_LITERAL once all is justified. */
  next(): number {
    const { newFrom, looseFrom } = this;
    for (;;) {
      const newPlace = newFrom + this.passedNew;
      const oldPlace = looseFrom + this.passedOld;
      const isNew = newPlace < this.good.size;
      const place = isNew ? newPlace : oldPlace;
      if (!isNew && place >= newFrom) return NO_LITERAL;
      const literal = this.helpFor(place, looseFrom < newFrom);
      if (literal !== NO_LITERAL) return literal;
      if (isNew) this.passedNew++;
      else this.passedOld++;
    }
  }

  /** Justifies the loose values as the model does, which cannot fail. */
  followModel(): void {
    for (; this.looseFrom < this.good.size; this.looseFrom++)
      for (let next; (next = this.helpFor(this.looseFrom, true)) !== NO_LITERAL;) this.good.assume(next);
  }

  /** The cheapest unset input of a value's gate that helps to give that value. */
  private helpFor(place: number, followsModel: boolean): number {
    const { values, trail, wiring } = this.good;
    const pull = followsModel ? PULL_OF_MODEL : 0;
    const { kinds, pinStart, pins, costs } = wiring;
    const node = trail[place] >> 1;
    const isAnd = kinds[node] === AND_NODE;
    let best = NO_LITERAL;
    let least = Infinity;
    this.good.work++;
    for (let pin = pinStart[node]; pin < pinStart[node + 1]; pin++) {
      if (isAnd && values[pins[pin]] === FALSE) return NO_LITERAL;
      if (values[pins[pin]] !== UNSET) continue;
      for (let flip = isAnd ? 1 : 0; flip < 2; flip++) {
        const literal = pins[pin] ^ flip;
        const cost = costs[literal] - pull * this.model[literal];
        if (cost >= least) continue;
        best = literal;
        least = cost;
      }
    }
    return best;
  }
}
