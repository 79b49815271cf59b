// The partitioner of Einspahr, Seth and Agrawal, "Clock Partitioning for Testability" (1993).

import { shortestCycle } from '../graph/cycles';
import { induced, strongComponents, verticesOf, type Digraph } from '../graph/digraph';
import { peelAcyclicGroups } from '../graph/feedback-set';
import { cheapest, range } from '../support/lists';

/**
 * Splits the vertices into at most `clocks` groups. The feedback vertex set leaves the first group, which
 * makes that one acyclic; with more clocks the set is split again. Only the last group can keep cycles.
 */
export function partitionByFeedbackSet(
  graph: Digraph,
  clocks: number,
  vertices = verticesOf(graph),
): number[][] {
  const count = Math.max(1, Math.min(clocks, vertices.length));
  const groups = peelAcyclicGroups(graph, vertices, count);
  return balance(
    graph,
    range(count).map((group) => groups[group] ?? []),
  );
}

/**
 * Evens out the groups' sizes by the paper's two heuristics: no move may close a cycle, and the vertex that
 * moves is the one that leaves the longest chain for the shortest. Empty groups are left out of the result.
 */
export function balance(graph: Digraph, startGroups: readonly (readonly number[])[]): number[][] {
  const groups = startGroups.map((group) => new Set(group));
  const chains = groups.map((group) => new Chains(graph, group));

  const fill = (target: number): boolean => {
    const candidates = groups.flatMap((group, source) => {
      if (group.size < groups[target].size + 2) return [];
      const cost = (vertex: number): number =>
        chains[target].through(vertex) - chains[source].through(vertex);
      return [...group].map((vertex) => ({ vertex, source, cost: cost(vertex) }));
    });
    candidates.sort((a, b) => a.cost - b.cost || groups[b.source].size - groups[a.source].size);
    // Large graphs move a batch between two measurements of the chains.
    let moves = Math.ceil(candidates.length / 64);
    const sources = new Set<number>();
    for (const { vertex, source } of candidates) {
      if (groups[source].size < groups[target].size + 2) continue;
      if (shortestCycle(graph, vertex, (other) => groups[target].has(other))) continue;
      groups[source].delete(vertex);
      groups[target].add(vertex);
      sources.add(source);
      if (--moves === 0) break;
    }
    if (sources.size > 0)
      for (const index of [target, ...sources]) chains[index] = new Chains(graph, groups[index]);
    return sources.size > 0;
  };

  const open = new Set(range(groups.length));
  for (;;) {
    const smallest = cheapest(open, (index) => groups[index].size);
    if (smallest === undefined) break;
    if (!fill(smallest)) open.delete(smallest);
  }
  return groups.filter((group) => group.size > 0).map((group) => [...group].sort((a, b) => a - b));
}

/** The chains of one group, taking each strongly connected component whole. */
class Chains {
  private readonly ending = new Map<number, number>();
  private readonly starting = new Map<number, number>();

  constructor(
    private readonly graph: Digraph,
    group: ReadonlySet<number>,
  ) {
    const vertices = [...group];
    const components = strongComponents(induced(graph, vertices)).members.map((members) =>
      members.map((index) => vertices[index]),
    );
    const measure = (order: number[][], lengths: Map<number, number>, edges: Digraph['successors']): void => {
      for (const members of order) {
        const before = members.reduce((most, member) => Math.max(most, longest(lengths, edges[member])), 0);
        for (const member of members) lengths.set(member, before + members.length);
      }
    };
    measure(components, this.ending, graph.predecessors);
    measure(components.toReversed(), this.starting, graph.successors);
  }

  /** The longest chain through `vertex`, were it in the group. */
  through(vertex: number): number {
    const { predecessors, successors } = this.graph;
    return longest(this.ending, predecessors[vertex]) + 1 + longest(this.starting, successors[vertex]);
  }
}

function longest(lengths: ReadonlyMap<number, number>, vertices: readonly number[]): number {
  return vertices.reduce((most, vertex) => Math.max(most, lengths.get(vertex) ?? 0), 0);
}
