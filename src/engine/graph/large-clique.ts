// A large clique of a dense graph, though not always the largest: greedily, from several starts.

import { bitCount, lowestBit } from '../support/bits';
import { range } from '../support/lists';

/** In words read. */
const WORK = 6e7;
const MOST_STARTS = 12;

/** `rows[a]` has bit b set if a and b are joined. */
export function largeClique(rows: readonly Int32Array[]): number[] {
  let work = 0;
  const degreeAmong = (node: number, allowed: Int32Array): number => {
    let degree = 0;
    for (let word = 0; word < allowed.length; word++) degree += bitCount(rows[node][word] & allowed[word]);
    work += allowed.length;
    return degree;
  };
  /** Each time takes the node with most neighbours among those that are still allowed. */
  const grownFrom = (start: number): number[] => {
    const clique = [start];
    for (const allowed = rows[start].slice(); ;) {
      let [next, most] = [-1, -1];
      for (let word = 0; word < allowed.length; word++) {
        for (let bits = allowed[word]; bits !== 0; bits &= bits - 1) {
          const node = 32 * word + lowestBit(bits);
          const degree = degreeAmong(node, allowed);
          if (degree <= most) continue;
          next = node;
          most = degree;
        }
      }
      if (next < 0) return clique;
      clique.push(next);
      for (let word = 0; word < allowed.length; word++) allowed[word] &= rows[next][word];
    }
  };

  let best: number[] = [];
  const used = new Set<number>();
  let starts = 0;
  for (const start of range(rows.length)) {
    if (used.has(start)) continue;
    const clique = grownFrom(start);
    for (const node of clique) used.add(node);
    if (clique.length > best.length) best = clique;
    if (++starts >= MOST_STARTS || work > WORK) break;
  }
  return best;
}
