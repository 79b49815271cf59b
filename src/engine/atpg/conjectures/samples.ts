// States that simulation has reached, kept so that "does any of them have these facts?" is answered 32 states at a time.

import { withRoom } from '../../support/arrays';
import { bitCount, lowestBit } from '../../support/bits';
import { cheapest, range, sum } from '../../support/lists';
import type { Random } from '../../support/random';
import { partnerOf, type Cube, type Fact } from '../pdr/facts';

/** 32 × row + lane. */
export type Sample = number;

/** By fact: the lanes in which it holds. */
export type Row = Int32Array;

const FIRST_ROWS = 32;
const ORDERS_TRIED = 4;
/** How many rows are searched in the time of one propagation. */
const ROWS_PER_WORK = 64;

export function lanesWith(row: Row, cube: Cube): number {
  let lanes = -1;
  for (let index = 0; index < cube.length && lanes !== 0; index++) lanes &= row[cube[index]];
  return lanes;
}

export class Samples {
  rowCount = 0;
  /** In propagations, or as much time. */
  work = 0;
  /** By fact, and then by row. */
  private readonly columns: Int32Array[] = [];
  /** By fact: how many samples have it. */
  private readonly counts: number[] = [];
  private selectedRows = new Int32Array(0);
  private selectedLanes = new Int32Array(0);
  private selectedCount = 0;

  constructor(private readonly facts: readonly Fact[]) {
    for (const fact of facts) [this.columns[fact], this.counts[fact]] = [new Int32Array(0), 0];
  }

  add(row: Row): void {
    for (const fact of this.facts) {
      if (this.rowCount === this.columns[fact].length)
        this.columns[fact] = withRoom(this.columns[fact], this.rowCount + FIRST_ROWS);
      this.columns[fact][this.rowCount] = row[fact];
      this.counts[fact] += bitCount(row[fact]);
    }
    this.rowCount++;
  }

  /** Puts one sample into every lane of `row`. */
  spread(sample: Sample, row: Row): void {
    for (const fact of this.facts) row[fact] = -((this.columns[fact][sample >> 5] >> sample) & 1);
  }

  /** A sample in which the cube holds, as new a one as there is. */
  find(cube: Cube): Sample | null {
    this.select(cube.toSorted((a, b) => this.counts[a] - this.counts[b]));
    const last = this.selectedCount - 1;
    return last < 0 ? null : 32 * this.selectedRows[last] + lowestBit(this.selectedLanes[last]);
  }

  /**
   * A part of an unseen cube that is still unseen, and least likely to be so by chance: few facts, each of them common.
   * If a D is unseen, that is the part.
   */
  unseenPart(cube: Cube, random: Random): Cube {
    const effects = cube.filter((fact) => cube.includes(partnerOf(fact)));
    for (const fact of effects) {
      const pair = [fact, partnerOf(fact)];
      if (pair[0] < pair[1] && this.find(pair) === null) return pair;
    }
    const others = cube.filter((fact) => !effects.includes(fact));
    const parts = range(ORDERS_TRIED).map((attempt) => {
      const commonestFirst = (facts: Cube): Fact[] =>
        facts
          .map((fact) => ({ fact, worth: this.counts[fact] * (attempt > 0 ? random.fraction() : 1) }))
          .sort((a, b) => b.worth - a.worth)
          .map(({ fact }) => fact);
      return this.minimalPart([...commonestFirst(effects), ...commonestFirst(others)]);
    });
    return cheapest(parts, (part) => sum(part.map((fact) => this.costOf(fact)))) ?? cube;
  }

  /** Prefers early facts. The one with which the last sample goes is needed, and those after it are not. */
  private minimalPart(facts: readonly Fact[]): Cube {
    const part: Fact[] = [];
    for (let last; (last = this.select([...part, ...facts]) - part.length - 1) >= 0;) part.push(facts[last]);
    return part.sort((a, b) => a - b);
  }

  /** Selects the samples that have all the facts. Returns how many facts it took to leave none, if that happened. */
  private select(facts: readonly Fact[]): number {
    const rows = (this.selectedRows = withRoom(this.selectedRows, this.rowCount));
    const lanes = (this.selectedLanes = withRoom(this.selectedLanes, this.rowCount));
    let [count, taken] = [this.rowCount, 0];
    for (let row = 0; row < count; row++) rows[row] = row;
    lanes.fill(-1, 0, count);
    while (count > 0 && taken < facts.length) {
      const column = this.columns[facts[taken++]];
      const before = count;
      count = 0;
      for (let index = 0; index < before; index++) {
        const left = lanes[index] & column[rows[index]];
        rows[count] = rows[index];
        lanes[count] = left;
        // Without a branch, which would be mispredicted half of the time.
        count += (left | (~left + 1)) >>> 31;
      }
      this.work += 1 + before / ROWS_PER_WORK;
    }
    this.selectedCount = count;
    return taken;
  }

  /** Each fact costs as much as being twenty times rarer would. */
  private costOf(fact: Fact): number {
    return Math.log((20 * 32 * this.rowCount) / (this.counts[fact] + 0.5));
  }
}
