import fc from 'fast-check';
import { POINT_KINDS } from '../src/engine/circuit/test-point';
import { obstacleTo, pointsOf, wire } from '../src/engine/labs/self-test';
import { circuits } from './arbitraries';

/** Any polynomial with the term 1. */
export const registers = (
  degrees = fc.oneof(fc.integer({ min: 1, max: 7 }), fc.integer({ min: 1, max: 64 })),
) =>
  fc.tuple(degrees, fc.noBias(fc.bigInt(0n, 2n ** 64n)), fc.boolean()).map(([degree, bits, isInternal]) => ({
    exponents: Array.from({ length: degree + 1 }, (_, place) => degree - place).filter(
      (power) => power === degree || power === 0 || (bits >> BigInt(power)) & 1n,
    ),
    feedback: isInternal ? 'internal' : 'external',
  }));

/** With and without chains, of equal and unequal lengths, and with any test points. */
export const selfTests = (mostPatterns = 150) =>
  fc
    .record({
      circuit: fc.oneof(circuits({ inputs: 5, gates: 10 }), circuits({ inputs: 5, flipFlops: 0, gates: 10 })),
      lfsr: registers(),
      misr: registers(),
      seed: fc.noBias(fc.bigInt(0n, 2n ** 64n)),
      patterns: fc.oneof(
        fc.integer({ min: 1, max: 12 }),
        fc.noBias(fc.integer({ min: 1, max: mostPatterns })),
      ),
      chains: fc.integer({ min: 1, max: 4 }),
      points: fc.array(fc.tuple(fc.nat(99), fc.constantFrom(...POINT_KINDS)), { maxLength: 4 }),
    })
    .map(({ circuit, seed, points, ...rest }) => ({
      circuit,
      setup: {
        ...rest,
        seed: `0x${BigInt.asUintN(rest.lfsr.exponents[0], seed).toString(16)}`,
        points: points.map(([net, kind]) => ({ net: circuit.names[net % circuit.netCount], kind })),
      },
    }))
    .filter(({ circuit, setup }) => !obstacleTo(circuit, pointsOf(circuit, setup.points)))
    .map(({ circuit, setup }) => ({ setup, wiring: wire(circuit, setup) }));
