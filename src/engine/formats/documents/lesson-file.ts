// A lesson: one circuit, and pages that each may move the workspace, ask a question and set a task.
// docs/teaching.md describes every key.
//
//   const { value: lesson, problems } = readLesson(text);

import * as z from 'zod/mini';
import { STARTS } from '../../circuit/design';
import type { Reading } from '../../circuit/problems';
import { LAUNCH_NAMES } from '../../circuit/transitions';
import { listed } from '../../support/words';
import { readJson, wholeNumber } from '../files/json';
import type { Aid } from './aids';
import {
  AidsSchema,
  DesignSchema,
  PlaceSchema,
  sourceOfVersion1,
  SourceSchema,
  VariantSchema,
} from './schemas';
import { TASK_FIELDS, WORKED_TASK_SCHEMAS } from './worked-tasks';
import { SelfTestSchema } from './self-test-setup';

export const LESSON_VERSION = 2;

/** What the student's design may use: by default one clock and no scan. */
const DESIGN_LIMITS = {
  ...TASK_FIELDS,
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
  z.strictObject({ check: z.literal('locate'), ...TEST_LIMITS, fault: z.string() }),
  z.strictObject({
    check: z.literal('transition'),
    ...TASK_FIELDS,
    fault: z.string(),
    launch: z.enum(LAUNCH_NAMES),
    mostPairs: wholeNumber(1),
  }),
  z.strictObject({
    check: z.literal('gating'),
    ...TASK_FIELDS,
    leastStoppedPercent: z.number(),
    mostUntestable: wholeNumber(0),
    variants: z.optional(z.array(VariantSchema)),
  }),
  z.strictObject({
    check: z.literal('speed-up'),
    ...TASK_FIELDS,
    fault: z.string(),
    least: z.number(),
    mostProcessors: wholeNumber(1, 64),
  }),
  z.strictObject({
    check: z.literal('self-test'),
    ...TASK_FIELDS,
    leastDetected: wholeNumber(1),
    mostPatterns: wholeNumber(1),
    mostPoints: wholeNumber(0),
    /** Of the MISR. */
    mostStages: z.optional(wholeNumber(1, 64)),
  }),
  ...WORKED_TASK_SCHEMAS,
] as const;

const TaskSchema = z.discriminatedUnion('check', TASK_SCHEMAS, {
  error: `expected one of the checks ${listed(
    TASK_SCHEMAS.flatMap(({ shape }) => shape.check.def.values),
    Infinity,
  )}`,
});

const QuestionSchema = z
  .strictObject({
    ask: z.string(),
    choices: z.array(z.string()).check(z.minLength(2)),
    /** The right choice, from 1. A student's copy may have neither this nor the reason. */
    answer: z.optional(wholeNumber(1)),
    why: z.optional(z.string()),
  })
  .check(
    z.refine(({ choices, answer = 1 }) => answer <= choices.length, {
      path: ['answer'],
      error: 'there is no such choice',
    }),
  );

const PageSchema = z.strictObject({
  title: z.string(),
  text: z.array(z.string(), 'expected a list of paragraphs'),
  show: z.optional(PlaceSchema),
  design: z.optional(DesignSchema),
  selfTest: z.optional(SelfTestSchema),
  question: z.optional(QuestionSchema),
  task: z.optional(TaskSchema),
  /** Aids that are off on a page without a task, where they would give a later one away. */
  without: z.optional(AidsSchema),
});

export const LessonSchema = z
  .strictObject({
    format: z.literal('faultlens-lesson'),
    version: z.literal([1, LESSON_VERSION]),
    title: z.string(),
    summary: z.optional(z.string()),
    example: z.optional(
      z.string().check(z.regex(/^[\w-]+\.\w+$/, 'expected a file name such as counter.bench')),
    ),
    circuit: z.optional(SourceSchema),
    start: z.optional(z.enum(STARTS)),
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
export type Question = z.infer<typeof QuestionSchema>;

/** The aids that are switched off on a page. */
export function aidsOff({ without = [], task }: LessonPage): Aid[] {
  return [...without, ...(task?.without ?? [])];
}

export function migratedLesson(lesson: Lesson): Lesson {
  const { version, circuit } = lesson;
  const source = version === 1 && circuit && { circuit: sourceOfVersion1(circuit) };
  return { ...lesson, version: LESSON_VERSION, ...source };
}

export function readLesson(text: string): Reading<Lesson> {
  const { value, problems } = readJson(text, LessonSchema, LESSON_VERSION);
  return { value: value && migratedLesson(value), problems };
}

export function writeLesson(lesson: Lesson): string {
  return `${JSON.stringify(lesson, null, 2)}\n`;
}
