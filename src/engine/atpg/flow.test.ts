// Slow: runs every engine on many random designs.

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { designs } from '../../../test/arbitraries';
import { plainGrade, plainShortestTest } from '../../../test/plain-model';
import { makeDesign } from '../circuit/design';
import { counter } from '../circuit/generators';
import { allowsClocks } from '../circuit/steps';
import { ENGINES } from './engines';
import { generateTests } from './flow';
import { coverageCurve, tally } from './test-run';

test.each(Object.keys(ENGINES))('%s: the plain model confirms every detection and every proof', (engine) =>
  fc.assert(
    fc.asyncProperty(designs(), fc.nat(), async (design, seed) => {
      const run = await generateTests(design, { engine, seed });
      const replayed =
        run.steps.length > 300 ? run.faults.filter((_, index) => run.detectedAt[index] >= 0) : run.faults;
      expect(plainGrade(design, replayed, run.steps)).toEqual(
        Array.from(replayed, (fault) => run.detectedAt[run.faults.indexOf(fault)]),
      );
      for (const fault of run.proofs.keys()) expect(plainShortestTest(design, fault)).toBe(Infinity);
      expect(run.steps.every(({ clocks }) => !clocks || allowsClocks(design, clocks))).toBe(true);
    }),
    { numRuns: fc.readConfigureGlobal().numRuns / 5 },
  ),
);

test('a sample is the same faults for every design', async () => {
  const circuit = counter(4);
  const settings = { engine: 'random', seed: 7, sample: 10 };
  const [one, two] = await Promise.all(
    [
      undefined,
      [
        [0, 1],
        [2, 3],
      ],
    ].map((groups) => generateTests(makeDesign(circuit, { groups }), settings)),
  );
  expect(one.faults).toHaveLength(10);
  expect(two.faults).toEqual(one.faults);
});

test('a stopped job returns a valid result so far', async () => {
  const design = makeDesign(counter(8));
  let detected = 0;
  const job = { report: ({ run }) => (detected = tally(run).detected), stopped: async () => detected > 0 };
  const run = await generateTests(design, { engine: 'podem', seed: 1 }, job);
  expect(tally(run).detected).toBeGreaterThan(0);
  expect(tally(run).aborted).toBeGreaterThan(0);
  expect(plainGrade(design, run.faults, run.steps)).toEqual([...run.detectedAt]);
  expect(coverageCurve(run).at(-1)).toEqual([run.steps.length, tally(run).detected]);
});
