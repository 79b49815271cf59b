import fc from 'fast-check';
import { expect, test } from 'vitest';
import { circuits } from '../../../../test/arbitraries';
import { benchmark, circuitFrom } from '../../../../test/benchmarks';
import { describeBenchmarks } from '../../../../test/suites';
import { faninOf, firstGate } from '../../circuit/circuit';
import { range } from '../../support/lists';
import { findBlocks } from '.';
import { holds, netsOf, SHEET_SIZE } from './block';

const LARGER = { inputs: 5, flipFlops: 8, gates: 90 };
const isState = (circuit, net) => net >= circuit.inputCount && net < firstGate(circuit);
const namesIn = (circuit, tree, block) => Array.from(netsOf(tree, block), (net) => circuit.names[net]).sort();
const depthOf = (tree, block) => (block === 0 ? 0 : 1 + depthOf(tree, tree.blocks[block].parent));

/** By walking back from every flip-flop, and from every output that a gate drives. */
function plainlyServed(circuit) {
  const served = range(circuit.netCount).map(() => new Set<number>());
  const walk = (net, end) => {
    if (net < firstGate(circuit) || served[net].has(end)) return;
    served[net].add(end);
    for (const input of faninOf(circuit, net)) walk(input, end);
  };
  for (const net of range(circuit.netCount)) if (isState(circuit, net)) walk(faninOf(circuit, net)[0], net);
  for (const net of circuit.outputs) walk(net, net);
  return served.map((ends) => [...ends].sort().join());
}

function expectSound(circuit, tree) {
  const leaves = range(tree.blocks.length).filter((block) => tree.blocks[block].children.length === 0);
  expect(leaves.flatMap((block) => [...netsOf(tree, block)]).sort((a, b) => a - b)).toEqual(
    range(circuit.netCount),
  );
  expect(leaves.filter((block) => netsOf(tree, block).length > SHEET_SIZE)).toEqual([]);
  const isTiled = ({ children, start, end }, block) =>
    children.length === 0 ||
    (children.every((child) => tree.blocks[child].parent === block) &&
      String([start, ...children.map((child) => tree.blocks[child].end)]) ===
        String([...children.map((child) => tree.blocks[child].start), end]));
  expect(tree.blocks.every(isTiled)).toBe(true);
  expect(tree.blocks[0]).toMatchObject({ gates: circuit.gateCount, flipFlops: circuit.flipFlopCount });
}

test('every net is in exactly one innermost block, and the children of a block make it up', () => {
  fc.assert(
    fc.property(circuits(LARGER), (circuit) => expectSound(circuit, findBlocks(circuit))),
    { numRuns: 60 },
  );
});

test('a block holds all the gates that serve the same ends, and no others but the inverters of its source', () => {
  fc.assert(
    fc.property(circuits(LARGER), (circuit) => {
      const [tree, served] = [findBlocks(circuit), plainlyServed(circuit)];
      const gates = range(circuit.netCount).slice(firstGate(circuit));
      const sourceOf = (net) =>
        net < firstGate(circuit)
          ? net
          : faninOf(circuit, net).length === 1
            ? sourceOf(faninOf(circuit, net)[0])
            : -1;
      const blockOf = (net) =>
        tree.blocks.findIndex(
          ({ kind }, block) =>
            ['inputs', 'flip-flop', 'output', 'shared', 'unused'].includes(kind) && holds(tree, block, net),
        );
      const homes = new Map(
        range(firstGate(circuit))
          .filter((net) => isState(circuit, net))
          .map((net) => [String(net), blockOf(net)]),
      );
      for (const gate of gates) {
        const isShared = served[gate].includes(',');
        if (isShared && sourceOf(gate) >= 0 && blockOf(gate) === blockOf(sourceOf(gate))) continue;
        if (!homes.has(served[gate])) homes.set(served[gate], blockOf(gate));
        expect(blockOf(gate)).toBe(homes.get(served[gate]));
        expect(tree.blocks[blockOf(gate)].kind === 'shared').toBe(isShared);
      }
      expect(new Set(homes.values()).size).toBe(homes.size);
    }),
    { numRuns: 60 },
  );
});

test('modules, registers and submachines become blocks', () => {
  const circuit = circuitFrom(`
    INPUT(a)\nINPUT(b)\nOUTPUT(sum)\nOUTPUT(p)
    add.both = AND(a, r[0])\nadd.none = NOR(a, r[1])\nsum = NOR(add.both, add.none)
    r[0] = DFF(b)\nr[1] = DFF(r[0])
    p = DFF(toP)\nq = DFF(p)\ntoP = XOR(q, a)`);
  const tree = findBlocks(circuit);
  const named = tree.blocks.flatMap(({ kind, name }, block) =>
    name ? [[kind, name, ...namesIn(circuit, tree, block)]] : [],
  );
  expect(named.sort()).toEqual([
    ['module', 'add', 'add.both', 'add.none', 'sum'],
    ['register', 'r', 'r[0]', 'r[1]'],
    ['submachine', '1', 'p', 'q', 'toP'],
  ]);
});

test.each([
  ['gates', (at) => `n${at + 1} = NOT(n${at})`],
  ['flip-flops', (at) => `n${at + 1} = DFF(n${at})`],
  ['outputs', (at) => `n${at + 1} = NAND(n${at}, n0)\nOUTPUT(n${at})`],
  ['readers of one net', (at) => `n${at + 1} = DFF(n0)`],
])('a long row of %s makes a shallow tree', (_, line) => {
  const circuit = circuitFrom(['INPUT(n0)', 'OUTPUT(n2000)', ...range(2000).map(line)].join('\n'));
  const tree = findBlocks(circuit);
  expectSound(circuit, tree);
  expect(Math.max(...tree.blocks.map((__, block) => depthOf(tree, block)))).toBeLessThan(30);
});

describeBenchmarks('on benchmarks', () => {
  test.each(['c432', 's298', 's1423', 's5378'])('%s is covered', (name) => {
    const circuit = benchmark(name);
    expectSound(circuit, findBlocks(circuit));
  });
});

test('after synthesis, a module is known by its lines in the source', () => {
  const gates = circuitFrom('INPUT(a)\nOUTPUT(z)\nn1 = NOT(a)\nn2 = AND(n1, a)\nz = OR(n2, a)');
  const moduleLines = [
    { name: 'half', first: 3, last: 4 },
    { name: 'main', first: 5, last: 5 },
  ];
  const circuit = { ...gates, top: 'main', modules: ['half', 'main'], moduleLines };
  const tree = findBlocks(circuit);
  const modules = tree.blocks.flatMap(({ name }, block) =>
    name ? [[name, ...namesIn(circuit, tree, block)]] : [],
  );
  expect(modules).toEqual([['half', 'n1', 'n2']]);
});
