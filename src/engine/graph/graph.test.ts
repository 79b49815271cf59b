import fc from 'fast-check';
import { expect, test } from 'vitest';
import { digraphs } from '../../../test/arbitraries';
import { fewestLeftOut, isAcyclic, reaches } from '../../../test/plain-graphs';
import { ShrinkingGraph } from './contraction';
import { countCycles, shapeOf, shortestCycle } from './cycles';
import { digraph, strongComponents, verticesOf } from './digraph';
import { greedyFeedbackSet } from './feedback-set';

const without = (graph, left) => verticesOf(graph).filter((vertex) => !left.includes(vertex));

/** Every simple cycle, once: from its lowest vertex. */
function allCycles(graph, path = []) {
  if (path.length === 0) return verticesOf(graph).flatMap((start) => allCycles(graph, [start]));
  return graph.successors[path.at(-1)].flatMap((next) => {
    if (next === path[0]) return [path];
    return next > path[0] && !path.includes(next) ? allCycles(graph, [...path, next]) : [];
  });
}

test('components are the mutually reachable sets, in topological order', () => {
  fc.assert(
    fc.property(digraphs(), (graph) => {
      const { componentOf } = strongComponents(graph);
      for (const a of verticesOf(graph)) {
        for (const b of verticesOf(graph).filter((other) => reaches(graph, a, other))) {
          expect(Math.sign(componentOf[b] - componentOf[a])).toBe(reaches(graph, b, a) ? 0 : 1);
        }
      }
    }),
  );
});

test('cycles are counted, and the shortest is found', () => {
  fc.assert(
    fc.property(digraphs(6), (graph) => {
      const cycles = allCycles(graph);
      expect(countCycles(graph, shapeOf(graph, verticesOf(graph)).tangles)).toEqual({
        count: cycles.length,
        exact: true,
      });
      const lengths = cycles.filter((cycle) => cycle.includes(0)).map((cycle) => cycle.length);
      expect(shortestCycle(graph, 0)?.length ?? Infinity).toBe(Math.min(...lengths));
    }),
  );
});

test('the longest chain takes a cycle whole', () => {
  const graph = digraph([[1, 4], [2], [1, 3], [], [3]]);
  expect(shapeOf(graph, verticesOf(graph))).toEqual({ tangles: [[1, 2]], longestChain: [0, 1, 2, 3] });
  expect(shapeOf(graph, [0, 3, 4]).longestChain).toEqual([0, 4, 3]);
});

test('the greedy feedback set meets every cycle, and needs each member', () => {
  fc.assert(
    fc.property(digraphs(12), (graph) => {
      const taken = greedyFeedbackSet(graph);
      expect(isAcyclic(graph, without(graph, taken))).toBe(true);
      for (const vertex of taken) expect(isAcyclic(graph, [vertex, ...without(graph, taken)])).toBe(false);
    }),
  );
});

test('contraction keeps the size of a minimum feedback set', () => {
  fc.assert(
    fc.property(digraphs(9), (graph) => {
      const shrinking = new ShrinkingGraph(graph);
      shrinking.contractFully();
      const core = shrinking.core();
      expect(shrinking.taken.length + fewestLeftOut(core.graph, 1)).toBe(fewestLeftOut(graph, 1));
      const rest = greedyFeedbackSet(core.graph).map((index) => core.vertices[index]);
      expect(isAcyclic(graph, without(graph, [...shrinking.taken, ...rest]))).toBe(true);
    }),
  );
});

test('a cycle of 100,000 vertices overflows nothing', () => {
  const graph = digraph(Array.from({ length: 100_000 }, (_, vertex) => [(vertex + 1) % 100_000]));
  expect(strongComponents(graph).members).toHaveLength(1);
  expect(greedyFeedbackSet(graph)).toHaveLength(1);
});
