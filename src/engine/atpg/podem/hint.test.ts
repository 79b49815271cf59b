import fc from 'fast-check';
import { expect, test } from 'vitest';
import { designsWithSteps } from '../../../../test/arbitraries';
import { benchmark, example } from '../../../../test/benchmarks';
import { plainGrade, plainShortestTest } from '../../../../test/plain-model';
import { describeBenchmarks } from '../../../../test/suites';
import { makeDesign } from '../../circuit/design';
import { collapsedFaults, faultNamed } from '../../circuit/faults';
import { makeStep, stepValues } from '../../circuit/steps';
import { hint } from './hint';

/** Asks after every step, as a student does. Returns the steps, and the length that each hint promised. */
function follow(design, fault, begun, most = Infinity) {
  const [steps, promised] = [[...begun], []];
  for (let advice = []; plainGrade(design, [fault], steps)[0] < 0 && promised.length < 100;) {
    const given = hint(design, fault, steps, advice, most);
    if (given.verdict !== 'test' || given.takeBack === null) break;
    steps.length -= given.takeBack ?? 0;
    promised.push(steps.length + given.steps.length);
    advice = given.steps;
    steps.push(
      makeStep(
        design,
        stepValues(advice[0]).replaceAll('X', String(steps.length % 2)),
        advice[0].clocks,
        advice[0].reset,
      ),
    );
  }
  return { steps, promised };
}

test('hints count right, and keep to a limit whenever any test does', () => {
  const size = { inputs: 2, flipFlops: 3, gates: 8 };
  fc.assert(
    fc.property(designsWithSteps(size, 4, '01'), fc.nat(), fc.nat(2), ([design, begun], pick, slack) => {
      const faults = collapsedFaults(design.circuit);
      const fault = faults[pick % faults.length];
      const shortest = plainShortestTest(design, fault);
      fc.pre(shortest < Infinity && plainGrade(design, [fault], begun)[0] < 0);
      const { steps, promised } = follow(design, fault, begun, shortest + slack);
      expect(plainGrade(design, [fault], steps)[0]).toBe(steps.length - 1);
      expect(steps.length).toBeLessThanOrEqual(shortest + slack);
      expect(new Set(promised)).toEqual(new Set([steps.length]));
    }),
    { numRuns: 60 },
  );
});

test('a limit that no test meets is reported', () => {
  const circuit = example('counter');
  const given = hint(makeDesign(circuit), faultNamed(circuit, 'carry /0'), [], [], 8);
  expect(given).toMatchObject({ takeBack: null });
});

describeBenchmarks('where PODEM gives up', () => {
  test('a hint takes another engine’s proof', () => {
    const design = makeDesign(benchmark('s298'), { start: 'resettable' });
    expect(hint(design, faultNamed(design.circuit, 'G45->G31 /1'), []).verdict).toBe('untestable');
  });
});

describeBenchmarks('beyond the exact search', () => {
  test('hints on c432 end with a detection, after as many steps as they said', () => {
    const design = makeDesign(benchmark('c432'));
    for (const fault of collapsedFaults(design.circuit).slice(0, 5)) {
      const { steps, promised } = follow(design, fault, []);
      expect([promised, [...plainGrade(design, [fault], steps)]]).toEqual([[1], [0]]);
    }
  });
});
