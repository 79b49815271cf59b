// A lesson: one circuit, and pages that each may move the workspace, ask a question and set a task.
// docs/teaching.md describes every key.
//
//   const { value: lesson, problems } = readLesson(text);

import * as z from 'zod/mini';
import type { Reading } from '../../circuit/problems';
import { readJson, wholeNumber } from '../files/json';
import { DesignSchema, PlaceSchema, SourceSchema, VariantSchema } from './schemas';

const LESSON_VERSION = 1;

/** What the student's design may use: by default one clock and no scan. */
const DESIGN_LIMITS = {
  ask: z.string(),
  mostClocks: z.optional(wholeNumber(1)),
  mostScan: z.optional(wholeNumber(0)),
};
const TEST_LIMITS = { ...DESIGN_LIMITS, mostVectors: wholeNumber(1) };

const TASK_SCHEMAS = [
  z.strictObject({ check: z.literal('acyclic'), ...DESIGN_LIMITS }),
  z.strictObject({ check: z.literal('bound'), ...DESIGN_LIMITS, most: wholeNumber(0) }),
  z.strictObject({ check: z.literal('untestable'), ...DESIGN_LIMITS }),
  z.strictObject({ check: z.literal('detect'), ...TEST_LIMITS, fault: z.string() }),
  z.strictObject({ check: z.literal('coverage'), ...TEST_LIMITS, leastDetected: wholeNumber(1) }),
  z.strictObject({ check: z.literal('reach'), ...TEST_LIMITS, net: z.string(), value: z.literal([0, 1]) }),
  z.strictObject({
    check: z.literal('gating'),
    ask: z.string(),
    leastStoppedPercent: z.number(),
    mostUntestable: wholeNumber(0),
    variants: z.optional(z.array(VariantSchema)),
  }),
  z.strictObject({
    check: z.literal('speed-up'),
    ask: z.string(),
    fault: z.string(),
    least: z.number(),
    mostProcessors: wholeNumber(1, 64),
  }),
] as const;

const TaskSchema = z.discriminatedUnion('check', TASK_SCHEMAS, {
  error:
    'expected one of the checks acyclic, bound, untestable, detect, coverage, reach, gating and speed-up',
});

const QuestionSchema = z
  .strictObject({
    ask: z.string(),
    choices: z.array(z.string()).check(z.minLength(2)),
    /** The right choice, from 1. */
    answer: wholeNumber(1),
    why: z.string(),
  })
  .check(
    z.refine(({ choices, answer }) => answer <= choices.length, {
      path: ['answer'],
      error: 'there is no such choice',
    }),
  );

const PageSchema = z.strictObject({
  title: z.string(),
  text: z.array(z.string(), 'expected a list of paragraphs'),
  show: z.optional(PlaceSchema),
  design: z.optional(DesignSchema),
  question: z.optional(QuestionSchema),
  task: z.optional(TaskSchema),
});

export const LessonSchema = z
  .strictObject({
    format: z.literal('faultlens-lesson'),
    version: z.literal(LESSON_VERSION),
    title: z.string(),
    summary: z.optional(z.string()),
    example: z.optional(
      z.string().check(z.regex(/^[\w-]+\.\w+$/, 'expected a file name such as counter.bench')),
    ),
    circuit: z.optional(SourceSchema),
    start: z.optional(z.enum(['unknown', 'reset'])),
    pages: z.array(PageSchema).check(z.minLength(1)),
  })
  .check(
    z.refine(
      ({ example, circuit }) => (example === undefined) !== (circuit === undefined),
      'give either "example" or "circuit"',
    ),
    z.refine(({ pages }) => new Set(pages.map(({ title }) => title)).size === pages.length, {
      path: ['pages'],
      error: 'two pages have one title, but answers are kept by title',
    }),
  );

export type Lesson = z.infer<typeof LessonSchema>;
export type LessonPage = Lesson['pages'][number];
export type Task = z.infer<typeof TaskSchema>;

export function readLesson(text: string): Reading<Lesson> {
  return readJson(text, LessonSchema, LESSON_VERSION);
}
