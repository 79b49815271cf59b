// A project: everything that a user made, as JSON. Files, links and the browser's storage all hold this.
// Flip-flops, nets and faults are named, since their numbers may differ in another release.
//
//   const { value: project, problems } = readProject(text);

import * as z from 'zod/mini';
import { FAULT_LIST_KINDS } from '../../circuit/fault-lists';
import type { Reading } from '../../circuit/problems';
import { ENDINGS } from '../../support/job';
import { readJson, wholeNumber } from '../files/json';
import { LabResultSchema } from './lab-results';
import { LessonSchema, migratedLesson } from './lesson-file';
import {
  AidsSchema,
  DesignSchema,
  GatingLabSchema,
  PlaceSchema,
  SatLabSchema,
  sourceOfVersion1,
  SourceSchema,
  StepsSchema,
} from './schemas';
import { SelfTestSchema } from './self-test-setup';

export const PROJECT_VERSION = 2;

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
  /** A test of transition faults. */
  pairs: z.optional(z.string()),
  satLab: z.optional(SatLabSchema),
  gatingLab: z.optional(GatingLabSchema),
  selfTest: z.optional(SelfTestSchema),
};

/** What a lesson's task looks at. */
const WorkSchema = z.object({
  ...WORK_FIELDS,
  fault: z.optional(z.string()),
  /** An answer in writing, and the moves of a search by hand. */
  written: z.optional(z.string()),
  moves: z.optional(z.string()),
  /** The aids that had been used for the task by then. */
  aids: z.optional(AidsSchema),
});

/** The workspace as it was left: `vectors` are the typed ones, and `attempt` the frames that were tried. */
const DraftSchema = z.extend(WorkSchema, { attempt: z.optional(StepsSchema) });

/** It holds no verdict, so there is none to forge. */
const AnswerSchema = z.object({
  page: z.string(),
  choice: z.optional(wholeNumber(1)),
  /** What passed, or else what was last checked. */
  work: z.optional(WorkSchema),
  draft: z.optional(DraftSchema),
  aids: z.optional(AidsSchema),
});

const ProjectSchema = z.object({
  format: z.literal('faultlens-project'),
  version: z.literal([1, PROJECT_VERSION]),
  name: z.optional(z.string()),
  author: z.optional(z.string()),
  note: z.optional(z.string()),
  /** The last text without errors, and the one in the editor if that is another. */
  source: SourceSchema,
  draft: z.optional(SourceSchema),
  ...WORK_FIELDS,
  pins: z.optional(z.array(DesignSchema)),
  selfTestPins: z.optional(z.array(SelfTestSchema)),
  /** The user's own list, or else one of the standard ones. */
  faultList: z.optional(z.string()),
  faultKind: z.optional(z.enum(FAULT_LIST_KINDS)),
  settings: z.optional(SettingsSchema),
  timeLimitSeconds: z.optional(z.number().check(z.gt(0))),
  tests: z.optional(z.array(SavedTestSchema)),
  /** The frames of "Try it yourself", the one being set up last. */
  attempt: z.optional(StepsSchema),
  /** The same for other designs than the project's. */
  otherAttempts: z.optional(z.array(z.object({ design: DesignSchema, frames: StepsSchema }))),
  /** The vectors were graded, and are graded again when the project opens. */
  graded: z.optional(z.boolean()),
  /** The faults of the chip that diagnosis plays the tester on. */
  hiddenFaults: z.optional(z.array(z.string())),
  labResults: z.optional(z.array(LabResultSchema)),
  /** The results that the last edit made unfit, with their source. They come back if the circuit does. */
  setAside: z.optional(
    z.object({ source: SourceSchema, tests: z.array(SavedTestSchema), labResults: z.array(LabResultSchema) }),
  ),
  lesson: z.optional(LessonSchema),
  /** The lesson is being written, and the answers are its author's. */
  authoring: z.optional(z.boolean()),
  /** The lesson was begun in version 1, which recorded no aids and kept only the work that was checked. */
  unwatched: z.optional(z.boolean()),
  answers: z.optional(z.array(AnswerSchema)),
  place: z.optional(PlaceSchema),
});

export type Project = z.infer<typeof ProjectSchema>;
export type SavedTest = z.infer<typeof SavedTestSchema>;
export type Work = z.infer<typeof WorkSchema>;
export type Answer = z.infer<typeof AnswerSchema>;
export type Draft = z.infer<typeof DraftSchema>;

export function migratedProject(project: Project): Project {
  const { version, source, draft, lesson } = project;
  return {
    ...project,
    version: PROJECT_VERSION,
    ...(lesson && { lesson: migratedLesson(lesson) }),
    ...(version === 1 && {
      source: sourceOfVersion1(source),
      ...(draft && { draft: sourceOfVersion1(draft) }),
      ...(lesson && { unwatched: true }),
    }),
  };
}

export function readProject(text: string): Reading<Project> {
  const { value, problems } = readJson(text, ProjectSchema, PROJECT_VERSION);
  return { value: value && migratedProject(value), problems };
}

/** One key to a line, so that an error's line says which. */
export function writeProject(project: Project): string {
  const fields = Object.entries(project).flatMap(([key, value]) =>
    value === undefined ? [] : `  "${key}": ${JSON.stringify(value)}`,
  );
  return `{\n${fields.join(',\n')}\n}\n`;
}
