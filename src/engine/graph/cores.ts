// Cuts the search for acyclic groups down to the parts of a graph that are really hard.

import { ShrinkingGraph } from './contraction';
import { shortestCycle } from './cycles';
import { cyclicComponents, induced, verticesOf, type Digraph } from './digraph';

/** A strongly connected graph in which vertex i stands for vertices[i]. */
export interface Core {
  readonly graph: Digraph;
  readonly vertices: readonly number[];
}

export interface Reduction {
  /** Some best solution leaves these out. */
  readonly forced: readonly number[];
  /** Independent of each other. */
  readonly cores: readonly Core[];
  /** Completes acyclic groups of the cores' vertices with all others that are not forced. */
  complete(groups: readonly (readonly number[])[]): number[][];
}

export function reduce(graph: Digraph, groupCount: number): Reduction {
  return groupCount === 1 ? contracted(graph) : peeled(graph, groupCount);
}

function contracted(graph: Digraph): Reduction {
  const shrinking = new ShrinkingGraph(graph);
  shrinking.contractFully();
  const rest = shrinking.core();
  const cores = cyclicComponents(rest.graph, verticesOf(rest.graph)).map((component) => ({
    graph: induced(rest.graph, component),
    vertices: component.map((index) => rest.vertices[index]),
  }));
  const decided = new Set([...shrinking.taken, ...cores.flatMap(({ vertices }) => vertices)]);
  const free = verticesOf(graph).filter((vertex) => !decided.has(vertex));
  return { forced: shrinking.taken, cores, complete: ([group]) => [[...group, ...free]] };
}

/** A vertex with fewer sources, or fewer readers, than there are groups always finds a group without any. */
function peeled(graph: Digraph, groupCount: number): Reduction {
  const rounds: number[][] = [];
  let remaining = verticesOf(graph);
  for (;;) {
    const cores = cyclicComponents(graph, remaining).map((vertices) => ({
      vertices,
      graph: induced(graph, vertices),
    }));
    const hard = new Set(
      cores.flatMap(({ vertices, graph: { successors, predecessors } }) =>
        vertices.filter(
          (_, index) => Math.min(successors[index].length, predecessors[index].length) >= groupCount,
        ),
      ),
    );
    if (hard.size === remaining.length)
      return { forced: [], cores, complete: (groups) => putBack(graph, groups, rounds) };
    rounds.push(remaining.filter((vertex) => !hard.has(vertex)));
    remaining = [...hard];
  }
}

function putBack(
  graph: Digraph,
  start: readonly (readonly number[])[],
  rounds: readonly number[][],
): number[][] {
  const groups = start.map((group) => new Set(group));
  for (const vertex of rounds.toReversed().flat()) {
    const sides = [graph.predecessors[vertex], graph.successors[vertex]];
    const smallestFirst = groups.toSorted((a, b) => a.size - b.size);
    const home =
      smallestFirst.find((group) => sides.some((side) => !side.some((other) => group.has(other)))) ??
      smallestFirst.find((group) => !shortestCycle(graph, vertex, (other) => group.has(other)));
    if (!home) throw new Error('A vertex that was set aside fits no group.');
    home.add(vertex);
  }
  return groups.map((group) => [...group]);
}
