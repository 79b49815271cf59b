import fc from 'fast-check';
import { expect, test } from 'vitest';
import { circuits } from '../../../../test/arbitraries';
import { circuitFrom } from '../../../../test/benchmarks';
import { everyStep, plainGrade } from '../../../../test/plain-model';
import { fullScan } from '../../circuit/design';
import { collapsedFaults } from '../../circuit/faults';
import { generateTests } from '../flow';
import { replay } from '../podem/replay';
import { GOOD, valueIn } from '../podem/values';
import { detectedFaults } from '../test-run';
import { Implications } from './implications';
import { clashesOf, incompatibleFaults } from './lower-bound';
import { Openings } from './openings';
import { Packer } from './packer';
import { wiringOf } from './wiring';

const scanned = circuits({ inputs: 4, flipFlops: 2, gates: 24 }).map(fullScan);

/** For each fault, the steps that detect it. */
function testsOf(design, faults) {
  const steps = everyStep(design);
  const grades = steps.map((step) => plainGrade(design, faults, [step]));
  return faults.map((_, index) => steps.filter((_, step) => grades[step][index] === 0));
}

test('a packed step detects every fault said to fit, with its Xs left in, and "impossible" is a proof', () => {
  const seen = { fits: 0, impossible: 0, guests: 0 };
  fc.assert(
    fc.property(scanned, (design) => {
      const faults = [...collapsedFaults(design.circuit)];
      const tests = testsOf(design, faults);
      const packer = new Packer(design);
      const sites = faults.map(packer.search.wiring.injectionOf);
      faults.forEach((_, first) => {
        const fit = packer.begin(sites[first]);
        if (fit !== 'gave up') expect(fit === 'fits').toBe(tests[first].length > 0);
        if (fit === 'impossible') seen.impossible++;
        if (tests[first].length === 0 || first % 3 > 0) return;
        // Every other step begins from a whole test, as it does after SAT.
        if (fit !== 'fits' || first % 2)
          expect(packer.beginFrom(sites[first], tests[first].at(-1))).toBe(true);
        const { step, fits } = packer.finish(sites);
        const claimed = faults.filter((_, index) => fits[index] || index === first);
        expect(plainGrade(design, claimed, [step])).not.toContain(-1);
        seen.fits++;
        seen.guests += claimed.length - 1;
      });
    }),
  );
  expect(seen.impossible).toBeGreaterThan(100);
  expect(seen.guests).toBeGreaterThan(2 * seen.fits);
});

test('a controlling value closes the ways through its gate, except its own', () => {
  const lines = [
    'INPUT(a)',
    'INPUT(b)',
    'INPUT(c)',
    'OUTPUT(y)',
    'OUTPUT(z)',
    'y = AND(a, b, c)',
    'z = NOT(c)',
  ];
  const design = fullScan(circuitFrom(lines.join('\n')));
  const good = new Implications(wiringOf(design));
  const openings = new Openings(good);
  const openInputs = () => (openings.update(), [...openings.isOpen.slice(0, 3)]);
  const isZero = (input) => 2 * input + 1;
  expect(openInputs()).toEqual([1, 1, 1]);
  good.assume(isZero(0));
  expect(openInputs()).toEqual([1, 0, 1]);
  good.assume(isZero(1));
  expect(openInputs()).toEqual([0, 0, 1]);
});

test('no step detects two of the incompatible faults, and the test is hardly longer than they are many', async () => {
  let [bounds, lengths] = [0, 0];
  await fc.assert(
    fc.asyncProperty(scanned, async (design) => {
      const run = await generateTests(design, { engine: 'auto', seed: 1 });
      const incompatible = incompatibleFaults(design, detectedFaults(run), run.steps);
      const tests = testsOf(design, incompatible);
      expect(tests.filter((list) => list.length === 0)).toEqual([]);
      expect(new Set(tests.flat()).size).toBe(tests.flat().length);
      expect(incompatible.length).toBeLessThanOrEqual(run.steps.length);
      const clashes =
        incompatible.length > 0 ? clashesOf(design, incompatible[0], incompatible.slice(1)) : [];
      expect(clashes.map(({ other }) => other)).toEqual(incompatible.slice(1));
      clashes.forEach(({ net, value }, index) => {
        const valuesUnder = (steps) =>
          new Set(steps.map((step) => replay(design, incompatible[0], [step]).frames[0].values[net] & GOOD));
        expect([valuesUnder(tests[0]), valuesUnder(tests[index + 1])]).toEqual([
          new Set([valueIn(GOOD, value)]),
          new Set([valueIn(GOOD, 1 - value)]),
        ]);
      });
      bounds += incompatible.length;
      lengths += run.steps.length;
    }),
  );
  expect(lengths).toBeLessThan(1.1 * bounds);
});
