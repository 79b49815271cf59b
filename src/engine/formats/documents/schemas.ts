// The parts that several of our JSON formats have.

import * as z from 'zod/mini';
import { STARTS } from '../../circuit/design';
import { wholeNumber } from '../files/json';
import { looksLikeVerilog, looksLikeYosysJson } from '../files/text';
import { AID_NAMES } from './aids';
import { MODES, oneOf, STAGE_NAMES } from './place';
import { LIST_NAMES, SOURCE_NAMES } from './worked-place';

const Values = z.string('expected a string').check(z.regex(/^[01xX]*$/, 'use only 0, 1 and X'));
export const BitsSchema = z.string('expected a string').check(z.regex(/^[01]*$/, 'use only 0 and 1'));
const Names = z.array(z.string('expected a name'), 'expected a list of flip-flop names');

export const StepsSchema = z.array(
  z.object(
    {
      inputs: Values,
      clocks: z.optional(z.array(z.number('expected a number'), 'expected a list of group indexes')),
      scan: z.optional(Values),
      reset: z.optional(z.boolean('expected true or false')),
    },
    'expected an object with "inputs"',
  ),
  'expected a list of steps',
);

export const DESIGN_FIELDS = {
  groups: z.optional(z.array(Names, 'expected a list of groups')),
  scan: z.optional(Names),
  anySubset: z.optional(z.boolean('expected true or false')),
  start: z.optional(z.enum(STARTS, 'expected "unknown", "reset" or "resettable"')),
};

export const DesignSchema = z.strictObject(DESIGN_FIELDS);

export const SourceSchema = z.object({
  fileName: z.string(),
  text: z.string(),
  top: z.optional(z.string()),
  /** Cell libraries. */
  cells: z.optional(z.array(z.object({ fileName: z.string(), text: z.string() }))),
  /** The order of MUX's data pins in .bench. */
  mux: z.optional(z.enum(['zero-first', 'one-first'])),
  /** The text is read as release 0.1 did. */
  reader: z.optional(z.literal(1)),
});

export type SourceText = z.infer<typeof SourceSchema>;

/** Readers have since learnt to make other circuits of these formats, which the saved work would not fit. */
export function sourceOfVersion1(source: SourceText): SourceText {
  const { text } = source;
  const isBlif = /^\s*\.(model|inputs|names)\b/m.test(text);
  return isBlif || looksLikeVerilog(text) || looksLikeYosysJson(text) ? { ...source, reader: 1 } : source;
}

export const PlaceSchema = z
  .strictObject({
    stage: z.optional(z.enum(STAGE_NAMES)),
    mode: z.optional(z.string()),
    part: z.optional(z.string()),
    fault: z.optional(z.string()),
    net: z.optional(z.string()),
    step: z.optional(wholeNumber(1)),
    backtracks: z.optional(wholeNumber(0)),
    frames: z.optional(wholeNumber(1)),
    search: z.optional(z.enum(['informed', 'plain', 'strict'])),
    guide: z.optional(z.boolean()),
    page: z.optional(wholeNumber(1)),
    list: z.optional(z.enum(LIST_NAMES)),
    source: z.optional(z.enum(SOURCE_NAMES)),
    vector: z.optional(BitsSchema),
    before: z.optional(BitsSchema),
    word: z.optional(wholeNumber(2, 32)),
    output: z.optional(z.string()),
    moves: z.optional(z.string()),
  })
  .check(
    z.refine(({ stage = 'circuit', mode }) => !mode || !MODES[stage] || oneOf<string>(MODES[stage], mode), {
      path: ['mode'],
      error: 'this stage has no such mode',
    }),
  );

export const AidsSchema = z.array(z.enum(AID_NAMES), 'expected a list of aids');

export const SatLabSchema = z.object({
  processors: wholeNumber(1, 64),
  simulated: z.boolean(),
  splitting: z.enum(['oldest', 'newest', 'static']),
  stepsBetweenSplits: wholeNumber(0),
  fewestVariables: wholeNumber(0),
  timeOut: wholeNumber(0),
  backtracks: wholeNumber(0),
  dropsDetected: z.optional(z.boolean()),
});

export const VariantSchema = z.enum([
  'original',
  'gated',
  'observable',
  'resynthesized',
  'irredundant',
  'controllable',
]);

export const GatingLabSchema = z.object({
  variant: VariantSchema,
  budget: z.number().check(z.gte(0)),
  /** Without it, the likeliest loops within the budget. */
  aim: z.optional(z.literal('saving')),
  /** The states whose self-loops were picked, by their place in the table. */
  loops: z.optional(z.array(wholeNumber(0))),
});
