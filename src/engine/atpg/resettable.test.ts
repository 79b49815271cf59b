import { expect, test } from 'vitest';
import { circuitFrom } from '../../../test/benchmarks';
import { plainGrade, plainShortestTest } from '../../../test/plain-model';
import { makeDesign } from '../circuit/design';
import { collapsedFaults, faultNamed } from '../circuit/faults';
import { counter } from '../circuit/generators';
import { startSnapshot } from '../sim/snapshot';
import { ENGINES } from './engines';
import { generateTests } from './flow';
import { runAttack } from './generators';
import { hint } from './podem/hint';
import { tally } from './test-run';

/** After its first step it shows a, or b, for good. */
const FORK = circuitFrom(`INPUT(s, a, b)
OUTPUT(y)
left = DFF(l)
right = DFF(r)
new = NOR(left, right)
ns = NOT(s)
toLeft = AND(new, s)
toRight = AND(new, ns)
l = OR(left, toLeft)
r = OR(right, toRight)
ya = AND(left, a)
yb = AND(right, b)
y = OR(ya, yb)`);
const fork = makeDesign(FORK, { start: 'resettable' });

test.each(Object.keys(ENGINES))(
  '%s detects every testable fault of a circuit that locks up',
  async (engine) => {
    const run = await generateTests(fork, { engine, seed: 1 });
    expect(plainGrade(fork, run.faults, run.steps).map((step) => step >= 0)).toEqual(
      Array.from(run.faults, (fault) => plainShortestTest(fork, fault) < Infinity),
    );
    expect(run.steps.length).toBeLessThan(20);
  },
);

test('with one reset it cannot be done, and no step asks for another', async () => {
  const run = await generateTests(makeDesign(FORK, { start: 'reset' }), { engine: 'auto', seed: 1 });
  expect(tally(run).aborted).toBeGreaterThan(0);
  expect(run.steps.filter(({ reset }) => reset)).toEqual([]);
});

test('a hint resets the circuit once the way back is closed', () => {
  const [fault, wrongWay] = [faultNamed(FORK, 'ya /0'), [{ inputs: '000' }]];
  const { steps } = hint(fork, fault, wrongWay);
  expect(steps).toMatchObject([{ inputs: '1XX', reset: true }, {}]);
  expect(plainGrade(fork, [fault], [...wrongWay, ...steps])).toEqual([2]);
});

test('the long tests of a counter share their walks', () => {
  const design = makeDesign(counter(9), { start: 'resettable' });
  const targets = [...collapsedFaults(design.circuit)];
  const attack = { targets, from: startSnapshot(design), effort: 1e7, seed: 1, serial: 0, history: [] };
  const { steps, detections } = runAttack(design, 'longTests', attack);
  expect([...detections.values()].filter((step) => step >= 2 ** 8).length).toBeGreaterThan(20);
  expect(plainGrade(design, detections.keys(), steps)).toEqual([...detections.values()]);
  expect(steps.length).toBeLessThan(5 * 2 ** 9);
});
