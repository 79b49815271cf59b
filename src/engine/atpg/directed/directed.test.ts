import { expect, test } from 'vitest';
import { circuitFrom, example } from '../../../../test/benchmarks';
import { makeDesign } from '../../circuit/design';
import { shiftRegister } from '../../circuit/generators';
import { startSnapshot } from '../../sim/snapshot';
import { generateTests } from '../flow';
import { tally } from '../test-run';
import { concurrentCosts, DETECTED, initializationCosts, targetCosts } from './costs';

const sequences = (...texts) => texts.map((text) => text.split(' ').map((inputs) => ({ inputs })));

test('initialization costs the flip-flops that stay X', () => {
  const design = makeDesign(example('counter'));
  expect(initializationCosts(design, startSnapshot(design), sequences('10', '01'))).toEqual([4, 0]);
});

test('an effect costs less the nearer it is to an output, and least when detected', () => {
  const design = makeDesign(shiftRegister(3));
  const candidates = sequences('0 0 0 0', '0 0 0 1', '0 0 1 0', '0 1 0 0', '1 0 0 0');
  for (const costs of [
    concurrentCosts(design, [0], startSnapshot(design), candidates),
    targetCosts(design, 0, startSnapshot(design), candidates),
  ]) {
    expect(costs.every((cost, index) => index === 0 || cost < costs[index - 1])).toBe(true);
  }
  expect(targetCosts(design, 0, startSnapshot(design), candidates).map((cost) => cost < DETECTED)).toEqual([
    false,
    false,
    false,
    false,
    true,
  ]);
});

test('an unexcited target costs the inputs that must change', () => {
  const design = makeDesign(circuitFrom('INPUT(a, b, c)\nOUTPUT(q)\ny = AND(a, b, c)\nq = DFF(y)'));
  const [none, one, two] = targetCosts(
    design,
    2 * design.circuit.names.indexOf('y'),
    startSnapshot(design),
    sequences('000', '100', '110'),
  );
  expect([none - one, one - two]).toEqual([1, 1]);
});

test('clock modes are used only once the success rate is below the threshold', async () => {
  const design = makeDesign(example('token-ring'), { groups: [[0], [1, 2]] });
  const [never, soon] = await Promise.all(
    [0, 5].map((threshold) => generateTests(design, { engine: 'directed', seed: 1, threshold })),
  );
  expect(never.steps.some(({ clocks }) => clocks)).toBe(false);
  expect(tally(soon).detected).toBeGreaterThan(tally(never).detected);
});
