// Flip-flops that all feed each other directly: no two of them can share an acyclic group.

import type { Digraph } from './digraph';

export type MutualGraph = readonly ReadonlySet<number>[];

export function mutualGraph({ successors, predecessors }: Digraph): MutualGraph {
  return successors.map((targets, vertex) => {
    const sources = new Set(predecessors[vertex]);
    return new Set(targets.filter((target) => sources.has(target)));
  });
}

/** The maximal cliques of at least `smallest` vertices, by Bron and Kerbosch, within a fixed amount of work. */
export function maximalCliques(graph: MutualGraph, smallest: number, work = 200_000): number[][] {
  const cliques: number[][] = [];
  const byDegree = [...graph.keys()].sort((a, b) => graph[a].size - graph[b].size);
  const done = new Set<number>();
  for (const first of byDegree) {
    const neighbours = [...graph[first]];
    const pending = [
      {
        clique: [first],
        open: neighbours.filter((each) => !done.has(each)),
        closed: neighbours.filter((each) => done.has(each)),
      },
    ];
    done.add(first);
    // Every vertex gets enough work to reach one clique, so a hard graph still gives a bound.
    let own = neighbours.length + 1;
    for (let next = pending.pop(); next && (own-- > 0 || work-- > 0); next = pending.pop()) {
      const { clique, closed } = next;
      let { open } = next;
      if (clique.length + open.length < smallest) continue;
      if (open.length + closed.length === 0) cliques.push(clique);
      let skipped: ReadonlySet<number> = new Set();
      let mostSkipped = -1;
      for (const pivot of [...closed, ...open]) {
        const count = open.reduce((total, each) => total + Number(graph[pivot].has(each)), 0);
        if (count > mostSkipped) [skipped, mostSkipped] = [graph[pivot], count];
        if (count >= open.length - 1) break;
      }
      for (const vertex of open.filter((each) => !skipped.has(each))) {
        const joins = (each: number): boolean => graph[vertex].has(each);
        pending.push({ clique: [...clique, vertex], open: open.filter(joins), closed: closed.filter(joins) });
        open = open.filter((each) => each !== vertex);
        closed.push(vertex);
      }
    }
  }
  return cliques.sort((a, b) => b.length - a.length);
}
