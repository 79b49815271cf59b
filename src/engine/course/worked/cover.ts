// The fewest vectors of a fault dictionary that detect all that the whole of it does: a set cover.

import { solvePacking } from '../../graph/packing';
import { cheapest, range, sum } from '../../support/lists';

export interface Cover {
  /** The vectors that are the only one to detect some fault. */
  readonly essential: readonly number[];
  readonly chosen: readonly number[];
  /** No cover is smaller. Where this is the size of `chosen`, that is a smallest one. */
  readonly lowerBound: number;
}

/** Limits in work, so that the result repeats: entries of the table that is left, and branch-and-bound nodes. */
const MOST_ENTRIES = 30_000;
const MOST_NODES = 200;

/** For each fault, the vectors that detect it. @cheap */
export function detectorsOf(detections: readonly Int32Array[], faultCount: number): number[][] {
  const detectors = range(faultCount).map((): number[] => []);
  detections.forEach((faults, vector) => faults.forEach((fault) => detectors[fault].push(vector)));
  return detectors;
}

/** Takes the vector that meets the most open needs, again and again, and then drops those that became spare. */
function greedyCover(needs: readonly number[][], vectorCount: number): number[] {
  const chosen = new Set<number>();
  for (
    let open = needs;
    open.length > 0;
    open = open.filter((need) => !need.some((each) => chosen.has(each)))
  ) {
    const gains = new Int32Array(vectorCount);
    for (const need of open) for (const vector of need) gains[vector]++;
    chosen.add(cheapest(gains.keys(), (vector) => -gains[vector]) ?? 0);
  }
  for (const vector of [...chosen]) {
    chosen.delete(vector);
    if (!needs.every((need) => need.some((each) => chosen.has(each)))) chosen.add(vector);
  }
  return [...chosen];
}

/** Needs that share no vector take one vector each. */
function disjointCount(needs: readonly number[][]): number {
  const taken = new Set<number>();
  return needs.filter((need) => {
    const isDisjoint = !need.some((vector) => taken.has(vector));
    if (isDisjoint) need.forEach((vector) => taken.add(vector));
    return isDisjoint;
  }).length;
}

/** Only for vectors that are independent of each other, as in a combinational circuit. */
export async function smallestCover(detections: readonly Int32Array[], faultCount: number): Promise<Cover> {
  const detectors = detectorsOf(detections, faultCount).filter(({ length }) => length > 0);
  const essential = new Set(detectors.flatMap((vectors) => (vectors.length === 1 ? vectors : [])));
  const open = detectors.filter((vectors) => !vectors.some((vector) => essential.has(vector)));
  const needs = [...new Map(open.map((need) => [String(need), need])).values()].sort(
    (a, b) => a.length - b.length,
  );

  let [rest, fewest] = [greedyCover(needs, detections.length), disjointCount(needs)];
  if (fewest < rest.length && sum(needs.map(({ length }) => length)) <= MOST_ENTRIES) {
    // To keep the fewest is to leave out the most, but never all the vectors of one fault.
    const vectors = range(detections.length);
    const { chosen: leftOut, upperBound } = await solvePacking({
      variableCount: vectors.length,
      rows: needs.map((need) => ({ variables: need, atMost: need.length - 1 })),
      known: vectors.filter((vector) => !rest.includes(vector)),
      nodeLimit: MOST_NODES,
    });
    rest = vectors.filter((vector) => !leftOut.includes(vector));
    fewest = Math.max(fewest, vectors.length - upperBound);
  }
  const ascending = (vectors: Iterable<number>): number[] => [...vectors].sort((a, b) => a - b);
  return {
    essential: ascending(essential),
    chosen: ascending([...essential, ...rest]),
    lowerBound: essential.size + fewest,
  };
}
