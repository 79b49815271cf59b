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
export function* stemRegions(graph: Digraph): Iterable<StemRegion> {
  const enclosed = new Set<number>();
  for (const [stem, targets] of graph.successors.entries()) {
    if (targets.length < 2 || enclosed.has(stem)) continue;
    const reached = new Set([stem]);
    for (const vertex of reached) for (const target of graph.successors[vertex]) reached.add(target);
    const order = [...reached].sort((a, b) => a - b);
    const sourcesOf = (vertex: number): number[] =>
      graph.predecessors[vertex].filter((source) => reached.has(source));

    // A vertex's gateway is the one nearest the stem that all its paths pass. Paths reconverge where two meet.
    const gateway = new Map<number, number>();
    const depth = new Map([[stem, 0]]);
    const reconvergent = new Set<number>();
    for (const vertex of order.slice(1)) {
      const sources = sourcesOf(vertex);
      const gateways = new Set(sources.map((source) => gateway.get(source) ?? vertex));
      if (gateways.size > 1) reconvergent.add(vertex);
      gateway.set(vertex, gateways.size > 1 ? vertex : [...gateways][0]);
      depth.set(
        vertex,
        1 + sources.reduce((deepest, source) => Math.max(deepest, depth.get(source) ?? 0), 0),
      );
    }

    const leadsOn = new Set<number>();
    for (const closing of order.toReversed()) {
      if (reconvergent.has(closing) || leadsOn.has(closing))
        for (const source of sourcesOf(closing)) leadsOn.add(source);
      if (!reconvergent.has(closing) || leadsOn.has(closing)) continue;
      // A vertex stays in the cutsets until the depth at which its last reader takes over.
      const lastReader = new Map([[closing, 0]]);
      for (const vertex of lastReader.keys()) {
        for (const source of sourcesOf(vertex)) {
          if (source !== stem)
            lastReader.set(source, Math.max(lastReader.get(source) ?? 0, depth.get(vertex) ?? 0));
        }
      }
      lastReader.delete(closing);
      const cutsets = Array.from({ length: (depth.get(closing) ?? 1) - 1 }, (): number[] => []);
      for (const [vertex, until] of [...lastReader].sort(([a], [b]) => a - b)) {
        enclosed.add(vertex);
        for (let at = depth.get(vertex) ?? until; at < until; at++) cutsets[at - 1].push(vertex);
      }
      yield { stem, closing, cutsets };
    }
  }
}
