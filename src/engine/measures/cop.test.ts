import fc from 'fast-check';
import { expect, test } from 'vitest';
import { circuitFrom } from '../../../test/benchmarks';
import { binaryWords } from '../../../test/plain-model';
import { plainResponse } from '../../../test/plain-self-test';
import { faultsOfKind } from '../circuit/fault-lists';
import { faultNamed } from '../circuit/faults';
import { POINT_KINDS } from '../circuit/test-point';
import { chanceWithin, cop, detectionChance, resists } from './cop';

/** Each net is read once, so that nothing reconverges. */
const trees = fc
  .array(
    fc.tuple(fc.constantFrom('AND', 'NAND', 'OR', 'NOR', 'XOR', 'XNOR', 'NOT', 'BUFF'), fc.nat(2), fc.nat()),
    {
      minLength: 1,
      maxLength: 6,
    },
  )
  .map((gates) => {
    const unread = ['a', 'b', 'c', 'd', 'q'];
    const lines = gates.map(([kind, more, from], index) => {
      const inputs = unread.splice(from % unread.length, kind === 'NOT' || kind === 'BUFF' ? 1 : more + 1);
      unread.push(`g${index}`);
      return `g${index} = ${kind}(${inputs})`;
    });
    const ends = [`q = DFF(${unread.pop()})`, ...unread.map((net) => `OUTPUT(${net})`)];
    return circuitFrom(['INPUT(a)', 'INPUT(b)', 'INPUT(c)', 'INPUT(d)', ...lines, ...ends].join('\n'));
  });

test('without reconvergence a fault’s chance is the share of all patterns that detect it, with a test point too', () => {
  fc.assert(
    fc.property(trees, fc.option(fc.tuple(fc.nat(), fc.constantFrom(...POINT_KINDS))), (circuit, point) => {
      const points = point ? [{ net: point[0] % circuit.netCount, kind: point[1] }] : [];
      const [measures, patterns] = [
        cop(circuit, points),
        binaryWords(6).map((word) => [...word].map(Number)),
      ];
      const responses = (fault) =>
        patterns.map((pattern) => plainResponse(circuit, points, fault, pattern).join());
      const good = responses(null);
      for (const fault of faultsOfKind(circuit, 'all')) {
        const detecting = responses(fault).filter((seen, at) => seen !== good[at]).length;
        expect(detectionChance(circuit, measures, fault)).toBeCloseTo(detecting / patterns.length, 12);
      }
    }),
    { numRuns: 60 },
  );
});

test('branches combine as independent chances', () => {
  const circuit = circuitFrom(
    'INPUT(a)\nINPUT(b)\nINPUT(c)\nOUTPUT(y)\nOUTPUT(z)\ny = AND(a, b)\nz = OR(a, c)',
  );
  const chanceOf = (name) => detectionChance(circuit, cop(circuit), faultNamed(circuit, name));
  expect(['a /0', 'a->y /0'].map(chanceOf)).toEqual([3 / 8, 1 / 4]);
});

test('a tiny chance survives an inversion, and resists', () => {
  const inputs = Array.from({ length: 80 }, (_, index) => `i${index}`);
  const circuit = circuitFrom(
    `${inputs.map((name) => `INPUT(${name})\n`).join('')}OUTPUT(z)\ny = OR(${inputs})\nz = NOT(y)`,
  );
  expect(detectionChance(circuit, cop(circuit), faultNamed(circuit, 'z /0'))).toBe(2 ** -80);
  expect(chanceWithin(2 ** -80, 1024) / 2 ** -70).toBeCloseTo(1);
  expect([resists(0.01, 68), resists(0.01, 69)]).toEqual([true, false]);
});
