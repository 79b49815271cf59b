import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { designs } from '../../../../test/arbitraries';
import { benchmark, example } from '../../../../test/benchmarks';
import { describeBenchmarks } from '../../../../test/suites';
import { testLengthBound } from '.';
import { makeDesign, withRole, SCANNED } from '../../circuit/design';
import { shiftRegister } from '../../circuit/generators';
import { digraph } from '../../graph/digraph';
import { boundOf, heaviestPath, weighted } from './reduction';

const graphOf = (successors, values) => weighted(digraph(successors), values.map(BigInt));
const evaluate = (term) =>
  term.kind === 'machine'
    ? term.value
    : term.terms
        .map(evaluate)
        .reduce((a, b) => (term.kind === 'sum' ? a + b : a * b), term.kind === 'sum' ? 0n : 1n);

describe('the paper’s worked cases', () => {
  test('a shift register’s bound is its length', () => {
    for (const length of [4, 20_000])
      expect(testLengthBound(makeDesign(shiftRegister(length))).bound.value).toBe(BigInt(length));
  });

  test('two machines in parallel: 3 × 3 = 9', () => {
    expect(boundOf(graphOf([[1, 2], [3], [3], []], [0, 3, 3, 0])).value).toBe(9n);
  });

  test('cutsets of a region that is not series-parallel: 27 + 27 + 2 = 56', () => {
    const bound = boundOf(graphOf([[1, 2], [3, 4], [4], [5], [5], []], [0, 3, 9, 9, 3, 2]));
    expect(bound.terms.map(({ value }) => value)).toEqual([27n, 27n, 2n]);
    expect(bound.value).toBe(56n);
  });
});

/** A tree of series and parallel connections, wired up between one input and one output. */
function build(tree) {
  const [successors, values] = [[[]], [0]];
  const wire = (part, sources) => {
    if (typeof part === 'number') {
      for (const source of sources) successors[source].push(values.length);
      successors.push([]);
      return [values.push(part) - 1];
    }
    const [kind, a, b] = part;
    return kind === '+' ? wire(b, wire(a, sources)) : [...wire(a, sources), ...wire(b, sources)];
  };
  wire(0, wire(tree, [0]));
  return graphOf(successors, values);
}
const valueOf = (tree) =>
  typeof tree === 'number'
    ? BigInt(tree)
    : tree[0] === '+'
      ? valueOf(tree[1]) + valueOf(tree[2])
      : valueOf(tree[1]) * valueOf(tree[2]);
const machines = fc.constantFrom(1, 3, 9, 27);

describe('the paper’s theorem', () => {
  test('on any series-parallel graph, the bound is that of series-parallel reduction', () => {
    const { tree } = fc.letrec((tie) => ({
      tree: fc.oneof(
        { maxDepth: 5 },
        machines,
        ...Array(3).fill(fc.tuple(fc.constantFrom('+', '×'), tie('tree'), tie('tree'))),
      ),
    }));
    fc.assert(fc.property(tree, (drawn) => boundOf(build(drawn)).value === valueOf(drawn)));
  });

  test('cutsets alone give the same on the graphs of its proof, where one branch is a single machine', () => {
    const growth = fc.array(fc.tuple(machines, machines), { minLength: 1, maxLength: 6 });
    fc.assert(
      fc.property(machines, growth, (first, steps) => {
        const tree = steps.reduce((inner, [beside, after]) => ['+', ['×', inner, beside], after], first);
        expect(heaviestPath(build(tree)).value).toBe(valueOf(tree));
      }),
    );
  });

  test('but not on two chains side by side, which is why the reductions come first', () => {
    const chains = build(['×', ['+', 3, 3], ['+', 3, 3]]);
    expect([heaviestPath(chains).value, boundOf(chains).value]).toEqual([18n, 36n]);
  });
});

test('the terms add up, and the bound is at least the heaviest chain of submachines', () => {
  fc.assert(
    fc.property(designs({ flipFlops: 10, gates: 16 }), (design) => {
      const { bound, vertices, graph } = testLengthBound(design);
      const heaviest = (vertex) =>
        vertices[vertex].bound + graph.successors[vertex].map(heaviest).reduce((a, b) => (a > b ? a : b), 0n);
      expect(evaluate(bound)).toBe(bound.value);
      for (const vertex of vertices.keys()) expect(bound.value >= heaviest(vertex)).toBe(true);
    }),
  );
});

test('findings and advice, and the bound follows the scanning', () => {
  const design = makeDesign(example('two-paths'));
  const { bound, widestRegions, scanAdvice } = testLengthBound(design);
  expect([bound.value, widestRegions[0].girth, scanAdvice.length]).toEqual([1n + 3n * 9n + 1n, 2, 1]);
  expect(
    testLengthBound(makeDesign(design.circuit, withRole(design, scanAdvice, SCANNED))).bound.value,
  ).toBeLessThan(bound.value);
});

describeBenchmarks('the bounds of the paper’s Table 2', () => {
  const BOUNDS = { s208: 24, 's420.1': 48, s510: 729, s641: 14348908, s820: 243, s953: 730, s1488: 729 };
  test.each(Object.entries(BOUNDS))('%s', (name, bound) => {
    expect(testLengthBound(makeDesign(benchmark(name))).bound.value).toBe(BigInt(bound));
  });
});
