import fc from 'fast-check';
import { expect, test } from 'vitest';
import { circuits } from '../../../../test/arbitraries';
import { example } from '../../../../test/benchmarks';
import { fullScan } from '../../circuit/design';
import { collapsedFaults } from '../../circuit/faults';
import { plainShortestTest } from '../../../../test/plain-model';
import { hardAmong, leftByPodem, PAPER_LAB, studyVirtually } from './study';
import { rescuesIn, rescueText, speedUpOnSettled, studyTotals } from './table';

test('dropping spares only hard faults that have a test', () => {
  let spared = 0;
  fc.assert(
    fc.property(circuits({ inputs: 4, flipFlops: 2, gates: 16, tidy: true }).map(fullScan), (design) => {
      const faults = [...collapsedFaults(design.circuit)];
      const [hard, left] = [hardAmong(design, faults, 0), leftByPodem(design, faults, 0)];
      expect(hard).toEqual(expect.arrayContaining(left));
      for (const fault of hard.filter((each) => !left.includes(each))) {
        expect(plainShortestTest(design, fault)).toBe(1);
        spared++;
      }
    }),
  );
  expect(spared).toBeGreaterThan(0);
});

test('sharing settles proofs that one processor drops, and so does one with all their time', async () => {
  const design = fullScan(example('twin-adders'));
  const settings = { ...PAPER_LAB, timeOut: 2000 };
  const hardFaults = leftByPodem(design, [...collapsedFaults(design.circuit)], 0);
  const results = [];
  for (const fault of hardFaults) results.push(await studyVirtually(design, fault, settings));
  const study = { hardFaults, results };
  const { single, parallel, patient } = studyTotals(study);
  const { rescued, lost, dropped, droppedRedundant } = rescuesIn(study);
  expect(rescued).toBeGreaterThan(0);
  expect([rescued - lost, dropped, droppedRedundant]).toEqual([
    single.aborted - parallel.aborted,
    parallel.aborted,
    dropped,
  ]);
  expect(patient.aborted).toBeLessThanOrEqual(parallel.aborted);
  expect(speedUpOnSettled(study), 'one settles none').toBeNull();
  const unhurried = await studyVirtually(design, hardFaults[0], PAPER_LAB);
  expect(speedUpOnSettled({ hardFaults, results: [...results, unhurried] })).toBe(
    unhurried.single.time / unhurried.parallel.time,
  );
  expect(rescueText(study, 6)).toContain(`settles ${rescued} of the ${single.aborted} fault`);
  expect(
    studyTotals({ hardFaults, results: results.map((each) => ({ ...each, patient: undefined })) }).patient,
  ).toBeNull();
});
