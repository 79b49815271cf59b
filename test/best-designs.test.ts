import { expect, test } from 'vitest';
import { makeDesign } from '../src/engine/circuit/design';
import { LOCAL_SOLVERS } from '../src/engine/dft/core-search';
import { choosePlan, PLAIN_RECIPE } from '../src/engine/dft/recipe';
import { readTest } from '../src/engine/formats';
import { sGraphOf } from '../src/engine/graph/s-graph';
import { unattended } from '../src/engine/support/job';
import { benchmark, benchmarkPath, namesWith, reference } from './benchmarks';
import { json } from './command-line';
import { isAcyclic } from './plain-graphs';
import { describeBenchmarks } from './suites';

/** Most circuits are searched in this process, since starting the program takes longer than the search. */
async function inProcess(circuit, recipe) {
  const context = { solvers: LOCAL_SOLVERS, job: unattended, effort: 1 };
  const { plan, certificate } = await choosePlan(circuit, { ...PLAIN_RECIPE, ...recipe }, context);
  return { ...plan, optimal: certificate.found === certificate.lowerBound };
}

function byCommand(circuit, recipe) {
  const flags = Object.entries(recipe).flatMap(([name, value]) => [`--${name}`, value]);
  const result = json('partition', benchmarkPath(circuit.name), flags);
  const { design } = readTest(JSON.stringify({ ...result, steps: [] }), makeDesign(circuit)).value;
  return { groups: design.groups, scan: design.scan, optimal: result.optimal };
}

const expectBest = (search) => async (name) => {
  const circuit = benchmark(name);
  const best = async (recipe) => {
    const result = await search(circuit, recipe);
    expect([...result.groups.flat(), ...result.scan].sort((a, b) => a - b)).toEqual([
      ...Array(circuit.flipFlopCount).keys(),
    ]);
    for (const group of result.groups) expect(isAcyclic(sGraphOf(circuit), group)).toBe(true);
    return result;
  };
  const { minClocks, scanOneClock, scanTwoClocks } = reference[name];
  expect(await best({ clocks: 'auto' })).toMatchObject({
    groups: { length: minClocks },
    scan: [],
    optimal: true,
  });
  const [one, two] = [await best({ clocks: 1, scan: 'cycles' }), await best({ clocks: 2, scan: 'cycles' })];
  expect(one.optimal).toBe(true);
  expect(one.scan.length).toBeLessThanOrEqual(scanOneClock[1]);
  expect(two.scan.length).toBeLessThanOrEqual(scanTwoClocks[1]);
  expect(two.groups.length).toBeLessThanOrEqual(2);
};

describeBenchmarks('the best designs of the benchmarks', () => {
  test.each(['s298', 's1423', 's5378'])('%s, by the command', expectBest(byCommand));
  test.each(namesWith('minClocks'))('%s', expectBest(inProcess));
});
