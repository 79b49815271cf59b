import { cheapest } from '../support/lists';
import { ShrinkingGraph } from './contraction';
import { shortestCycle } from './cycles';
import { induced, verticesOf, type Digraph } from './digraph';

/**
 * A small set that meets every cycle among `vertices`, in the manner of Lee and Reddy: contract the graph,
 * take the busiest vertex, repeat. No vertex of the result can be left out.
 */
export function greedyFeedbackSet(graph: Digraph, vertices: readonly number[] = verticesOf(graph)): number[] {
  const subgraph = induced(graph, vertices);
  const shrinking = new ShrinkingGraph(subgraph);
  const pathsThrough = (vertex: number): number =>
    shrinking.predecessors[vertex].size * shrinking.successors[vertex].size;
  for (;;) {
    shrinking.contract();
    const busiest = cheapest(shrinking.remaining, (vertex) => -pathsThrough(vertex));
    if (busiest === undefined) break;
    shrinking.take(busiest);
  }

  // A later choice may have made an earlier one needless.
  const taken = new Set(shrinking.taken);
  for (const vertex of shrinking.taken.toReversed()) {
    if (!shortestCycle(subgraph, vertex, (other) => !taken.has(other))) taken.delete(vertex);
  }
  return [...taken].map((index) => vertices[index]).sort((a, b) => a - b);
}

/** Acyclic groups, each what a feedback set leaves of the rest, until nothing is left or the last takes all. */
export function peelAcyclicGroups(
  graph: Digraph,
  vertices: readonly number[],
  mostGroups = Infinity,
): number[][] {
  const groups: number[][] = [];
  for (let rest = vertices; rest.length > 0;) {
    const feedback = new Set(groups.length + 1 < mostGroups ? greedyFeedbackSet(graph, rest) : []);
    groups.push(rest.filter((vertex) => !feedback.has(vertex)));
    rest = [...feedback];
  }
  return groups;
}
