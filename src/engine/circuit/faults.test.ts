import fc from 'fast-check';
import { expect, test } from 'vitest';
import { designsWithSteps } from '../../../test/arbitraries';
import { circuitFrom } from '../../../test/benchmarks';
import { plainResponses } from '../../../test/plain-model';
import { fanoutOf } from './circuit';
import {
  collapsedFaults,
  faultAt,
  faultName,
  faultNamed,
  OUTPUT_BRANCH,
  representative,
  STEM,
} from './faults';

test('an output is a branch, and a flip-flop collapses nothing', () => {
  const circuit = circuitFrom('INPUT(a, b)\nOUTPUT(y, q)\ny = NAND(a, b)\nq = DFF(y)');
  expect(Array.from(collapsedFaults(circuit), (fault) => faultName(circuit, fault)).sort()).toEqual(
    ['a /1', 'b /1', 'q /0', 'q /1', 'y /0', 'y /1', 'y→output /0', 'y→output /1', 'y→q /0', 'y→q /1'].sort(),
  );
});

test('a fault is found by its name', () => {
  const circuit = circuitFrom('INPUT(a, a/1)\nOUTPUT(a, y)\ny = AND(a, a, a/1)');
  for (const fault of collapsedFaults(circuit))
    expect(faultNamed(circuit, faultName(circuit, fault))).toBe(fault);
  expect(faultName(circuit, faultNamed(circuit, 'a->y#2/1'))).toBe('a→y#2 /1');
  expect(['b /0', 'a /2', ''].map((name) => faultNamed(circuit, name))).toEqual([null, null, null]);
});

test('every fault behaves as its representative, which is in the list', () => {
  fc.assert(
    fc.property(designsWithSteps(), ([design, steps]) => {
      const { circuit } = design;
      for (let net = 0; net < circuit.netCount; net++) {
        for (const pin of [
          STEM,
          ...fanoutOf(circuit, net),
          ...(circuit.outputIndex[net] >= 0 ? [OUTPUT_BRANCH] : []),
        ]) {
          for (const fault of [0, 1].map((stuck) => faultAt(circuit, net, pin, stuck))) {
            const stand = representative(circuit, fault);
            expect(collapsedFaults(circuit).includes(stand)).toBe(true);
            if (stand !== fault)
              expect(plainResponses(design, fault, steps)).toEqual(plainResponses(design, stand, steps));
          }
        }
      }
    }),
  );
});
