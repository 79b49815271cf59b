import fc from 'fast-check';
import { expect, test } from 'vitest';
import { circuits, designsWithSteps, sequences } from '../../../../test/arbitraries';
import { plainGrade } from '../../../../test/plain-model';
import { compact } from '.';
import { fullScan } from '../../circuit/design';
import { collapsedFaults } from '../../circuit/faults';

const scanned = circuits({ inputs: 6, gates: 30 })
  .map(fullScan)
  .chain((design) => fc.tuple(fc.constant(design), sequences(design, 60, '01')));

test.each([
  ['sequences', designsWithSteps({ flipFlops: 5, gates: 20 }, 60, '01')],
  ['full scan', scanned],
])('compaction loses no fault, and shortens: %s', (_, drawn) => {
  let [before, after] = [0, 0];
  fc.assert(
    fc.property(drawn, ([design, steps]) => {
      const faults = collapsedFaults(design.circuit);
      const detectedAt = Int32Array.from(plainGrade(design, faults, steps));
      const result = compact(design, { faults, steps, detectedAt, work: 200_000 }) ?? { steps, detectedAt };
      expect(plainGrade(design, faults, result.steps)).toEqual([...result.detectedAt]);
      expect(
        faults.filter((_, index) => detectedAt[index] >= 0 && result.detectedAt[index] < 0),
      ).toHaveLength(0);
      before += Math.max(...detectedAt) + 1;
      after += Math.min(result.steps.length, Math.max(...detectedAt) + 1);
    }),
    { numRuns: fc.readConfigureGlobal().numRuns / 3 },
  );
  expect(after).toBeLessThan(0.7 * before);
});
