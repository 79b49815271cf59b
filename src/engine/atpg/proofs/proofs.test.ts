// Slow: needs many random designs to meet every proof.

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { designs } from '../../../../test/arbitraries';
import { binaryWords, plainShortestTest } from '../../../../test/plain-model';
import { collapsedFaults } from '../../circuit/faults';
import { startSnapshot } from '../../sim/snapshot';
import { runAttack } from '../generators';
import { PROOFS } from '../verdicts';

const PROVERS = {
  structure: 1,
  redundancy: 1000,
  illegalStates: 1000,
  podem: 100,
  sat: 100,
  exact: 1e8,
  dormancy: 1e6,
  pdr: 1e6,
};

/** Whether some power-up state of the faulty machine answers every sequence as some state of the good one does. */
function canPassForGood(design, fault) {
  const states =
    design.start === 'reset'
      ? ['0'.repeat(design.circuit.flipFlopCount)]
      : binaryWords(design.circuit.flipFlopCount);
  return states.some((good) =>
    [good, ...states].some((faulty) => plainShortestTest(design, fault, good, faulty) === Infinity),
  );
}

test('every proof of every generator holds, in the logic that it names', () => {
  const seen = new Set();
  fc.assert(
    fc.property(designs({ inputs: 2, flipFlops: 3, gates: 10 }), (design) => {
      const attack = {
        targets: [...collapsedFaults(design.circuit)],
        from: startSnapshot(design),
        seed: 1,
        serial: 0,
        history: [],
        normalModeOnly: false,
      };
      const proofs = Object.entries(PROVERS).flatMap(([generator, effort]) => [
        ...runAttack(design, generator, { ...attack, effort }).proofs,
      ]);
      for (const fault of new Set(proofs.map(([each]) => each))) {
        const own = proofs.filter(([each]) => each === fault).map(([, proof]) => proof);
        const logics = own.map((proof) => PROOFS[proof].logic);
        own.forEach((proof) => seen.add(proof));
        expect(plainShortestTest(design, fault)).toBe(Infinity);
        if (logics.includes('any')) expect(canPassForGood(design, fault), String(own)).toBe(true);
        if (logics.includes('three-valued-only')) expect(canPassForGood(design, fault)).toBe(false);
      }
    }),
    { numRuns: 3 * fc.readConfigureGlobal().numRuns },
  );
  // Those two are of transition faults, which have a plain model of their own.
  expect([...seen, 'no-pair', 'no-transition'].sort()).toEqual(Object.keys(PROOFS).sort());
});
