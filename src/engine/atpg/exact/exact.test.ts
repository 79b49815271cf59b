import fc from 'fast-check';
import { expect, test } from 'vitest';
import { designs } from '../../../../test/arbitraries';
import { binaryWords, plainGrade, plainShortestTest } from '../../../../test/plain-model';
import { makeDesign } from '../../circuit/design';
import { collapsedFaults } from '../../circuit/faults';
import { counter } from '../../circuit/generators';
import { startSnapshot } from '../../sim/snapshot';
import { proofAfterExhaustion } from './equivalence';
import { searchPairs } from './pair-search';

test.each([
  ['few inputs', { inputs: 3, flipFlops: 4 }, 1],
  ['more inputs than a word has lanes', { inputs: 7, flipFlops: 2, gates: 10 }, 0.2],
])('the search finds a shortest test, or there is none: %s', (_, size, share) => {
  fc.assert(
    fc.property(designs(size), (design) => {
      for (const fault of collapsedFaults(design.circuit)) {
        const { steps, verdict } = searchPairs(design, fault, startSnapshot(design), Infinity);
        expect(verdict === 'none' ? Infinity : steps.length).toBe(plainShortestTest(design, fault));
        if (steps) expect(plainGrade(design, [fault], steps)).toEqual([steps.length - 1]);
      }
    }),
    { numRuns: share * fc.readConfigureGlobal().numRuns },
  );
});

test('a fault is hidden by X exactly if every pair of power-up states has a test', () => {
  const counts = { equivalent: 0, 'hidden-by-x': 0 };
  const unknown = designs({ inputs: 2, flipFlops: 3, gates: 8, tidy: true }).map((design) => ({
    ...design,
    start: 'unknown',
  }));
  fc.assert(
    fc.property(unknown, (design) => {
      const states = binaryWords(design.circuit.flipFlopCount);
      for (const fault of collapsedFaults(design.circuit)) {
        if (searchPairs(design, fault, startSnapshot(design), Infinity).verdict !== 'none') continue;
        const proof = proofAfterExhaustion(design, fault, Infinity, () => false);
        const hasTwins = states.some((good) =>
          states.some((faulty) => plainShortestTest(design, fault, good, faulty) === Infinity),
        );
        expect(proof).toBe(hasTwins ? 'equivalent' : 'hidden-by-x');
        counts[proof]++;
      }
    }),
  );
  expect(Math.min(...Object.values(counts))).toBeGreaterThan(10);
});

test('a state of several words, and a limit that is no proof', () => {
  const design = makeDesign(counter(10));
  const search = (work) => searchPairs(design, 2 * design.circuit.outputs[0], startSnapshot(design), work);
  expect(search(Infinity).steps).toHaveLength(2 ** 10 + 1);
  expect(search(1000).verdict).toBe('limit');
});

test('leaving out the inputs that do not matter in a state loses no test', () => {
  const wide = designs({ inputs: 9, flipFlops: 2, gates: 16 }).filter(
    ({ circuit, scan }) => circuit.inputCount + scan.length === 8,
  );
  fc.assert(
    fc.property(wide, fc.nat(), (design, pick) => {
      // The faults nearest the outputs are the likeliest to have a test.
      const fault = collapsedFaults(design.circuit).at(-1 - (pick % 8));
      const { steps, verdict } = searchPairs(design, fault, startSnapshot(design), Infinity);
      expect(verdict === 'none' ? Infinity : steps.length).toBe(plainShortestTest(design, fault));
      if (steps) expect(plainGrade(design, [fault], steps)).toEqual([steps.length - 1]);
    }),
    { numRuns: 0.4 * fc.readConfigureGlobal().numRuns },
  );
});
