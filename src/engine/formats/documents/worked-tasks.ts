// The tasks that ask for a method of the Faults stage, worked by hand. docs/teaching.md describes their keys.

import * as z from 'zod/mini';
import { FAULT_LIST_KINDS } from '../../circuit/fault-lists';
import { AidsSchema, BitsSchema } from './schemas';
import { ALGORITHM_NAMES } from './worked-place';

export const TASK_FIELDS = {
  ask: z.string(),
  /** The aids that are switched off. */
  without: z.optional(AidsSchema),
};

export const COLLAPSED_LISTS = ['collapsed', 'dominance', 'checkpoints'] as const;

const list = z.enum(FAULT_LIST_KINDS);

/** Their answer is a text. `vectors` are the lecturer's, parted by spaces or lines. */
const WRITTEN_TASKS = [
  z.strictObject({ check: z.literal('collapse'), ...TASK_FIELDS, list: z.enum(COLLAPSED_LISTS) }),
  z.strictObject({ check: z.literal('class'), ...TASK_FIELDS, fault: z.string() }),
  z.strictObject({
    check: z.literal('responses'),
    ...TASK_FIELDS,
    vectors: z.string(),
    fault: z.optional(z.string()),
  }),
  z.strictObject({
    check: z.literal('detected'),
    ...TASK_FIELDS,
    vector: BitsSchema,
    list,
    net: z.optional(z.string()),
  }),
  z.strictObject({ check: z.literal('cover'), ...TASK_FIELDS, vectors: z.string(), list }),
  z.strictObject({ check: z.literal('all-tests'), ...TASK_FIELDS, fault: z.string() }),
] as const;

export const WORKED_TASK_SCHEMAS = [
  ...WRITTEN_TASKS,
  z.strictObject({
    check: z.literal('moves'),
    ...TASK_FIELDS,
    fault: z.string(),
    algorithm: z.enum(ALGORITHM_NAMES),
  }),
] as const;

export type WrittenTask = z.infer<(typeof WRITTEN_TASKS)[number]>;
export type WorkedTask = z.infer<(typeof WORKED_TASK_SCHEMAS)[number]>;

export function isWritten(task: { readonly check: string }): task is WrittenTask {
  return WRITTEN_TASKS.some(({ shape }) => shape.check.safeParse(task.check).success);
}

export function isWorked(task: { readonly check: string }): task is WorkedTask {
  return isWritten(task) || task.check === 'moves';
}

/** Vectors, cubes, responses or numbers, as a writer parts them. */
export function wordsIn(text: string): string[] {
  return text
    .toUpperCase()
    .replaceAll('-', 'X')
    .split(/[\s,;]+/)
    .filter(Boolean);
}
