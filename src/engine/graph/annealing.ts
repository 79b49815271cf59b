// Local search for acyclic groups that leave out as few vertices as possible. Each group is kept in a
// topological order. A move puts a vertex into one, and evicts the neighbours that the order then forbids.
// This is the annealing of Galinier, Lemamou and Bouzidi for feedback vertex sets, for any number of groups.

import { range } from '../support/lists';
import { Random } from '../support/random';
import type { Digraph } from './digraph';

const LEFT_OUT = -1;

export interface Annealing {
  readonly graph: Digraph;
  readonly groupCount: number;
  readonly moves: number;
  readonly seed: number;
  /** The search ends early once no more than this many vertices are left out. */
  readonly goodEnough: number;
}

const HOTTEST = 0.45;
const COLDEST = 0.1;
const STAGES = 40;
/** The share of moves that shift a vertex which is already in a group, and evict nothing. */
const SHIFTS = 0.3;

/** Returns each vertex's group, or LEFT_OUT. */
export function anneal({ graph, groupCount, moves, seed, goodEnough }: Annealing): Int32Array {
  const random = new Random(seed);
  const [before, after] = [graph.predecessors, graph.successors].map((lists) =>
    lists.map((list) => Int32Array.from(list)),
  );
  const count = before.length;
  const groupOf = new Int32Array(count).fill(LEFT_OUT);
  /** Only the order of positions matters, and only between neighbours. */
  const position = new Float64Array(count);
  const leftOut = range(count);
  const evicted = new Int32Array(count);
  let best = groupOf.slice();
  let fewest = count;

  const renumber = (): void =>
    range(count)
      .sort((a, b) => position[a] - position[b])
      .forEach((vertex, place) => (position[vertex] = place));

  /** Places `vertex` after all that feed it (side 1) or before all that it feeds (side −1), if few enough must go. */
  const insert = (vertex: number, group: number, side: number, mostEvicted: number): boolean => {
    const [kept, endangered] = side > 0 ? [before[vertex], after[vertex]] : [after[vertex], before[vertex]];
    let from = -Infinity;
    for (let index = 0; index < kept.length; index++) {
      if (groupOf[kept[index]] === group) from = Math.max(from, side * position[kept[index]]);
    }
    let to = Infinity;
    let evictions = 0;
    for (let index = 0; index < endangered.length; index++) {
      const other = endangered[index];
      if (groupOf[other] !== group) continue;
      if (side * position[other] > from) to = Math.min(to, side * position[other]);
      else if (evictions + 1 > mostEvicted) return false;
      else evicted[evictions++] = other;
    }
    for (let index = 0; index < evictions; index++) {
      groupOf[evicted[index]] = LEFT_OUT;
      leftOut.push(evicted[index]);
    }
    if (from === -Infinity) from = Math.min(0, to - 1);
    if (to === Infinity) to = Math.max(count, from + 1);
    groupOf[vertex] = group;
    position[vertex] = side * (from + (0.05 + 0.9 * random.fraction()) * (to - from));
    if (to - from < 1e-6) renumber();
    return true;
  };

  for (let stage = 0; stage < STAGES; stage++) {
    const temperature = HOTTEST * (COLDEST / HOTTEST) ** (stage / (STAGES - 1));
    for (let move = 0; move < moves / STAGES && fewest > goodEnough; move++) {
      const [group, side] = [random.below(groupCount), random.word() < 0 ? 1 : -1];
      if (random.chance(SHIFTS)) {
        const vertex = random.below(count);
        if (groupOf[vertex] !== LEFT_OUT) insert(vertex, group, side, 0);
        continue;
      }
      const place = random.below(leftOut.length);
      // Drawing the threshold first lets a hopeless move end at its first eviction too many.
      if (!insert(leftOut[place], group, side, 1 - temperature * Math.log(1 - random.fraction()))) continue;
      leftOut[place] = leftOut[leftOut.length - 1];
      leftOut.pop();
      if (leftOut.length < fewest) [best, fewest] = [groupOf.slice(), leftOut.length];
    }
  }
  return best;
}
