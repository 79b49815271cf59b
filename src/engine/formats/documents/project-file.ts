// A project: everything that a user made, as JSON. Files, links and the browser's storage all hold this.
// Flip-flops, nets and faults are named, since their numbers may differ in another release.
//
//   const { value: project, problems } = readProject(text);

import * as z from 'zod/mini';
import type { Reading } from '../../circuit/problems';
import { ENDINGS } from '../../support/job';
import { readJson, wholeNumber } from '../files/json';
import { LessonSchema } from './lesson-file';
import {
  DesignSchema,
  GatingLabSchema,
  PlaceSchema,
  SatLabSchema,
  SourceSchema,
  StepsSchema,
} from './schemas';

const PROJECT_VERSION = 1;

const SettingsSchema = z.object({
  engine: z.enum(['auto', 'random', 'podem', 'directed', 'sat', 'exact']),
  seed: wholeNumber(0),
  sample: z.optional(wholeNumber(1)),
  effort: z.optional(wholeNumber(1)),
  threshold: z.optional(wholeNumber(0)),
});

/** Every fault list here is a text in HOPE's notation. Detections are not stored, but simulated again. */
const SavedTestSchema = z.object({
  design: DesignSchema,
  settings: SettingsSchema,
  faultList: z.optional(z.string()),
  /** The faults that a sample drew. */
  sampled: z.optional(z.string()),
  steps: StepsSchema,
  untestable: z.array(z.object({ proof: z.string(), faults: z.string() })),
  seconds: z.number(),
  endedBy: z.enum(ENDINGS),
});

const WORK_FIELDS = {
  design: DesignSchema,
  /** A test in any of its formats. */
  vectors: z.optional(z.string()),
  satLab: z.optional(SatLabSchema),
  gatingLab: z.optional(GatingLabSchema),
};

/** What a lesson's task looks at. */
const WorkSchema = z.object({ ...WORK_FIELDS, fault: z.optional(z.string()) });

/** It holds no verdict, so there is none to forge. */
const AnswerSchema = z.object({
  page: z.string(),
  choice: z.optional(wholeNumber(1)),
  work: z.optional(WorkSchema),
});

const ProjectSchema = z.object({
  format: z.literal('faultlens-project'),
  version: z.literal(PROJECT_VERSION),
  author: z.optional(z.string()),
  note: z.optional(z.string()),
  /** The last text without errors, and the one in the editor if that is another. */
  source: SourceSchema,
  draft: z.optional(SourceSchema),
  ...WORK_FIELDS,
  pins: z.optional(z.array(DesignSchema)),
  faultList: z.optional(z.string()),
  settings: z.optional(SettingsSchema),
  timeLimitSeconds: z.optional(z.number().check(z.gt(0))),
  tests: z.optional(z.array(SavedTestSchema)),
  /** The frames of "Try it yourself", the one being set up last. */
  attempt: z.optional(StepsSchema),
  lesson: z.optional(LessonSchema),
  answers: z.optional(z.array(AnswerSchema)),
  place: z.optional(PlaceSchema),
});

export type Project = z.infer<typeof ProjectSchema>;
export type SavedTest = z.infer<typeof SavedTestSchema>;
export type Work = z.infer<typeof WorkSchema>;
export type Answer = z.infer<typeof AnswerSchema>;

export function readProject(text: string): Reading<Project> {
  return readJson(text, ProjectSchema, PROJECT_VERSION);
}

/** One key to a line, so that an error's line says which. */
export function writeProject(project: Project): string {
  const fields = Object.entries(project).flatMap(([key, value]) =>
    value === undefined ? [] : `  "${key}": ${JSON.stringify(value)}`,
  );
  return `{\n${fields.join(',\n')}\n}\n`;
}
