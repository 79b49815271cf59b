// A self-test as projects, lessons and the command line give it, with its nets by name.

import * as z from 'zod/mini';
import { POINT_KINDS } from '../../circuit/test-point';
import { wholeNumber } from '../files/json';

export const DEGREES = { lowest: 1, highest: 64 } as const;
export const MOST_PATTERNS = 2 ** 20;
export const MOST_CHAINS = 256;
export const MOST_POINTS = 500;

const RegisterSchema = z.strictObject({
  /** x⁴ + x + 1 is [4, 1, 0]. */
  exponents: z
    .array(wholeNumber(0, DEGREES.highest))
    .check(
      z.refine(
        (list) =>
          list[0] > 0 && list.at(-1) === 0 && list.every((each, at) => at === 0 || each < list[at - 1]),
        'expected falling exponents that end with 0, such as [4, 1, 0]',
      ),
    ),
  feedback: z.enum(['internal', 'external']),
});

export const SelfTestSchema = z
  .strictObject({
    lfsr: RegisterSchema,
    /** In hexadecimal, since JSON's numbers do not hold 64 bits. */
    seed: z
      .string()
      .check(z.regex(/^0x[\da-f]{1,16}$/i, { error: 'expected a seed such as "0x1"', abort: true })),
    misr: RegisterSchema,
    patterns: wholeNumber(1, MOST_PATTERNS),
    /** At most so many, for the circuit's own pins and flip-flops. */
    chains: wholeNumber(1, MOST_CHAINS),
    points: z
      .array(z.strictObject({ net: z.string(), kind: z.enum(POINT_KINDS) }))
      .check(z.maxLength(MOST_POINTS)),
  })
  .check(
    z.refine(({ lfsr, seed }) => BigInt(seed) >> BigInt(lfsr.exponents[0] ?? 64) === 0n, {
      path: ['seed'],
      error: 'the seed has more bits than the LFSR',
    }),
  );

export type SelfTestSetup = z.infer<typeof SelfTestSchema>;
export type RegisterSetup = SelfTestSetup['lfsr'];
export type NamedPoint = SelfTestSetup['points'][number];

/** A seed of mixed bits, since from a single 1 the first patterns are mostly 0. */
export function usualSeed(degree: number): string {
  return `0x${BigInt.asUintN(degree, 0x9e3779b97f4a7c15n).toString(16)}`;
}

const USUAL_REGISTER: RegisterSetup = { exponents: [32, 7, 6, 2, 0], feedback: 'internal' };

export const USUAL_SELF_TEST: SelfTestSetup = {
  ...{ lfsr: USUAL_REGISTER, seed: usualSeed(32), misr: USUAL_REGISTER },
  ...{ patterns: 32_768, chains: 16, points: [] },
};
