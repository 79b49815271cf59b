import fc from 'fast-check';
import { expect, test } from 'vitest';
import { circuits, digraphs } from '../../../test/arbitraries';
import { circuitFrom } from '../../../test/benchmarks';
import { fewestLeftOut, isAcyclic } from '../../../test/plain-graphs';
import { makeDesign } from '../circuit/design';
import { counter } from '../circuit/generators';
import { anneal } from '../graph/annealing';
import { digraph, verticesOf } from '../graph/digraph';
import { sGraphOf } from '../graph/s-graph';
import { clockShapes, groupShapes } from '../measures/structure';
import { unattended } from '../support/job';
import { CoreSearch, LOCAL_SOLVERS } from './core-search';
import { partitionByInitialization } from './init-partition';
import { fewestClocks, fewestScanned } from './optimal';
import { choosePlan, PLAIN_RECIPE } from './recipe';
import { fewestToBreak } from './shared-cycles';
import { tradeOff } from './trade-off';

const context = { solvers: LOCAL_SOLVERS, job: unattended, effort: 1 };
const groupCounts = fc.integer({ min: 1, max: 3 });

function expectValid(graph, { groups, scan }) {
  expect([...groups.flat(), ...scan].sort((a, b) => a - b)).toEqual(verticesOf(graph));
  for (const group of groups) expect(isAcyclic(graph, group)).toBe(true);
}

test('the fewest scan flip-flops are found and proved, and every answer on the way is valid', () =>
  fc.assert(
    fc.asyncProperty(digraphs(9), groupCounts, async (graph, groupCount) => {
      const fewest = fewestLeftOut(graph, groupCount);
      const report = (solution) => {
        expectValid(graph, solution);
        expect(solution.lowerBound).toBeLessThanOrEqual(fewest);
      };
      const solution = await fewestScanned(graph, groupCount, { ...context, job: { ...unattended, report } });
      expectValid(graph, solution);
      expect([solution.scan.length, solution.lowerBound]).toEqual([fewest, fewest]);
    }),
  ));

test('the fewest clocks are found and proved', () =>
  fc.assert(
    fc.asyncProperty(digraphs(7), async (graph) => {
      const solution = await fewestClocks(graph, context);
      const fewest = [1, 2, 3, 4, 5, 6, 7].find((count) => fewestLeftOut(graph, count) === 0);
      expectValid(graph, solution);
      expect([solution.groups.length, solution.lowerBound]).toEqual([fewest, fewest]);
      for (const a of solution.clique)
        for (const b of solution.clique) expect(a === b || graph.successors[a].includes(b)).toBe(true);
    }),
  ));

test('a ring of five mutual pairs needs three clocks, though its largest clique has two', async () => {
  const ring = digraph([0, 1, 2, 3, 4].map((vertex) => [(vertex + 1) % 5, (vertex + 4) % 5]));
  expect(await fewestClocks(ring, context)).toMatchObject({
    lowerBound: 3,
    groups: { length: 3 },
    clique: { length: 2 },
  });
});

test('annealing alone gives acyclic groups', () => {
  fc.assert(
    fc.property(digraphs(25), groupCounts, fc.nat(), (graph, groupCount, seed) => {
      const groupOf = anneal({ graph, groupCount, moves: 4000, seed, goodEnough: 0 });
      for (let group = 0; group < groupCount; group++) {
        expect(
          isAcyclic(
            graph,
            verticesOf(graph).filter((vertex) => groupOf[vertex] === group),
          ),
        ).toBe(true);
      }
    }),
  );
});

test('the integer program alone closes the gap', () =>
  fc.assert(
    fc.asyncProperty(
      digraphs(8).filter((graph) => !isAcyclic(graph, verticesOf(graph))),
      groupCounts,
      async (graph, groupCount) => {
        const search = new CoreSearch(graph, groupCount);
        while (await search.tighten(LOCAL_SOLVERS, 10_000));
        expect([search.leftOut, search.lowerBound]).toEqual(Array(2).fill(fewestLeftOut(graph, groupCount)));
      },
    ),
    { numRuns: 40 },
  ));

test('every recipe that promises acyclic groups keeps the promise', () => {
  const recipes = fc.record({
    clocks: fc.constantFrom(1, 2, 'auto'),
    method: fc.constantFrom('fvs', 'optimal', 'init'),
    width: groupCounts,
  });
  return fc.assert(
    fc.asyncProperty(circuits({ flipFlops: 8, gates: 30 }), recipes, async (circuit, recipe) => {
      const { plan } = await choosePlan(circuit, { ...PLAIN_RECIPE, ...recipe, scan: 'cycles' }, context);
      for (const group of plan.groups) expect(isAcyclic(sGraphOf(circuit), group)).toBe(true);
      expect(plan.anySubset).toBe(recipe.method === 'init');
    }),
  );
});

test('scan for given groups is the fewest that leaves no cycle in a group with the always-clocked', () =>
  fc.assert(
    fc.asyncProperty(
      digraphs(8),
      fc.infiniteStream(fc.integer({ min: -1, max: 2 })),
      async (graph, draws) => {
        const vertices = verticesOf(graph);
        const roles = vertices.map(() => draws.next().value);
        const views = [0, 1, 2].map((group) =>
          vertices.filter((vertex) => [group, -1].includes(roles[vertex])),
        );
        const breaksAll = (scan) =>
          views.every((view) =>
            isAcyclic(
              graph,
              view.filter((vertex) => !scan.includes(vertex)),
            ),
          );
        const subsets = vertices.reduce((all, vertex) => all.flatMap((set) => [set, [...set, vertex]]), [[]]);
        const fewest = Math.min(...subsets.filter(breaksAll).map(({ length }) => length));
        const report = ({ scan, lowerBound }) =>
          expect([breaksAll(scan), lowerBound <= fewest]).toEqual([true, true]);
        const found = await fewestToBreak(graph, views, { ...context, job: { ...unattended, report } });
        report(found);
        expect([found.scan.length, found.lowerBound]).toEqual([fewest, fewest]);
      },
    ),
  ));

test('a ring that no input initializes is in no group, and still gets its scan flip-flop', async () => {
  const ring = circuitFrom('INPUT(a)\nOUTPUT(r)\np = DFF(d)\nq = DFF(p)\nr = DFF(q)\nd = XOR(r, a)');
  expect(clockShapes(makeDesign(ring, { groups: [] })).always.exampleCycle).toHaveLength(3);
  expect(groupShapes(makeDesign(ring, { groups: [[0]] }))).toMatchObject([{ size: 1, cycles: { count: 1 } }]);
  expect(await choosePlan(ring, { ...PLAIN_RECIPE, method: 'init', scan: 'cycles' }, context)).toMatchObject({
    plan: { groups: [], scan: { length: 1 } },
    certificate: { found: 1, lowerBound: 1 },
  });
});

test('the trade-off has the best point for each number of clocks, down to no scan', () =>
  fc.assert(
    fc.asyncProperty(circuits({ flipFlops: 7, gates: 30 }), async (circuit) => {
      const scanCounts = (await tradeOff(circuit, context)).map(({ plan }) => plan.scan.length);
      expect(scanCounts).toEqual(scanCounts.map((_, index) => fewestLeftOut(sGraphOf(circuit), index + 1)));
      expect(scanCounts.indexOf(0)).toBe(scanCounts.length - 1);
    }),
  ));

test('Takase’s example: M = 8 halves a 16-bit counter', () => {
  const bits = [...Array(16).keys()];
  expect(partitionByInitialization(counter(16), 8)).toEqual([bits.slice(0, 8), bits.slice(8)]);
});
