// Algorithms for acyclic graphs whose vertices are numbered in topological order.

import { digraph, type Digraph } from './digraph';

/** The graph without the edges that a longer path makes needless. */
export function transitiveReduction({ successors }: Digraph): Digraph {
  const reachedFrom = new Int32Array(successors.length).fill(-1);
  return digraph(
    successors.map((targets, source) => {
      const nearestFirst = targets.toSorted((a, b) => a - b);
      const farthest = nearestFirst[nearestFirst.length - 1];
      return nearestFirst.filter((target) => {
        if (reachedFrom[target] === source) return false;
        const pending = [target];
        for (let vertex = pending.pop(); vertex !== undefined; vertex = pending.pop()) {
          for (const next of successors[vertex]) {
            if (next > farthest || reachedFrom[next] === source) continue;
            reachedFrom[next] = source;
            pending.push(next);
          }
        }
        return true;
      });
    }),
  );
}

/** The vertices on the paths from a stem to a point where they meet again for the last time. */
export interface StemRegion {
  readonly stem: number;
  readonly closing: number;
  /** For each depth between the two, the vertices that together cut every path there. */
  readonly cutsets: readonly (readonly number[])[];
}

/** The regions of every stem that does not itself lie inside an earlier stem's region. */
export function* stemRegions({ successors }: Digraph): Iterable<StemRegion> {
  const perVertex = (): Int32Array => new Int32Array(successors.length).fill(-1);
  // These hold the stem for which they were last set, which saves clearing them.
  const [reachedFrom, reconvergentFor, leadsOnFor] = [perVertex(), perVertex(), perVertex()];
  const [gateway, depth, lastReader] = [perVertex(), perVertex(), perVertex()];
  const isEnclosed = new Uint8Array(successors.length);
  /** A vertex's predecessors among those that the stem reaches. */
  const sources: number[][] = successors.map(() => []);

  /** A vertex stays in the cutsets until the depth at which its last reader takes over. */
  const cutsetsBetween = (stem: number, closing: number): number[][] => {
    const members = [closing];
    for (const vertex of members) {
      for (const source of sources[vertex]) {
        if (source === stem) continue;
        if (lastReader[source] < 0) members.push(source);
        lastReader[source] = Math.max(lastReader[source], depth[vertex]);
      }
    }
    const cutsets = Array.from({ length: depth[closing] - 1 }, (): number[] => []);
    for (const vertex of Int32Array.from(members.slice(1)).sort()) {
      isEnclosed[vertex] = 1;
      for (let at = depth[vertex]; at < lastReader[vertex]; at++) cutsets[at - 1].push(vertex);
      lastReader[vertex] = -1;
    }
    return cutsets;
  };

  for (const [stem, targets] of successors.entries()) {
    if (targets.length < 2 || isEnclosed[stem]) continue;
    const reached = [stem];
    for (const vertex of reached) {
      for (const target of successors[vertex]) {
        if (reachedFrom[target] !== stem) {
          [reachedFrom[target], sources[target]] = [stem, []];
          reached.push(target);
        }
        sources[target].push(vertex);
      }
    }
    const order = Int32Array.from(reached.slice(1)).sort();

    // A vertex's gateway is the one nearest the stem that all its paths pass. Paths reconverge where two meet.
    depth[stem] = 0;
    for (const vertex of order) {
      const gatewayBy = (source: number): number => (source === stem ? vertex : gateway[source]);
      const first = gatewayBy(sources[vertex][0]);
      if (sources[vertex].some((source) => gatewayBy(source) !== first)) reconvergentFor[vertex] = stem;
      gateway[vertex] = reconvergentFor[vertex] === stem ? vertex : first;
      depth[vertex] = 1 + sources[vertex].reduce((deepest, source) => Math.max(deepest, depth[source]), 0);
    }

    for (const closing of order.reverse()) {
      const [isReconvergent, leadsOn] = [reconvergentFor[closing] === stem, leadsOnFor[closing] === stem];
      if (isReconvergent || leadsOn) for (const source of sources[closing]) leadsOnFor[source] = stem;
      if (isReconvergent && !leadsOn) yield { stem, closing, cutsets: cutsetsBetween(stem, closing) };
    }
  }
}
