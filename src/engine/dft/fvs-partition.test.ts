import fc from 'fast-check';
import { expect, test } from 'vitest';
import { digraphs } from '../../../test/arbitraries';
import { isAcyclic } from '../../../test/plain-graphs';
import { shiftRegister } from '../circuit/generators';
import { shapeOf } from '../graph/cycles';
import { verticesOf } from '../graph/digraph';
import { sGraphOf } from '../graph/s-graph';
import { partitionByFeedbackSet } from './fvs-partition';

test('every vertex gets one of N groups, and only the last can keep a cycle', () => {
  fc.assert(
    fc.property(digraphs(12), fc.integer({ min: 1, max: 5 }), (graph, clocks) => {
      const groups = partitionByFeedbackSet(graph, clocks);
      expect(groups.flat().sort((a, b) => a - b)).toEqual(verticesOf(graph));
      expect(groups).toHaveLength(Math.min(clocks, graph.successors.length));
      for (const group of groups.slice(0, -1)) expect(isAcyclic(graph, group)).toBe(true);
    }),
  );
});

test('balancing halves a shift register into short chains', () => {
  const graph = sGraphOf(shiftRegister(16));
  const groups = partitionByFeedbackSet(graph, 2);
  expect(groups.map((group) => group.length)).toEqual([8, 8]);
  for (const group of groups) expect(shapeOf(graph, group).longestChain.length).toBeLessThanOrEqual(2);
});
