// What the long searches of the labs found, as a project keeps it: with faults and flip-flops by name.

import * as z from 'zod/mini';
import { LAUNCH_NAMES } from '../../circuit/transitions';
import { ENDINGS } from '../../support/job';
import { DESIGN_FIELDS, DesignSchema, SatLabSchema } from './schemas';

const Names = z.array(z.string());

const SOLVER_FIELDS = { status: z.enum(['detected', 'untestable', 'aborted']), time: z.number() };

const PaperResultSchema = z.object({
  ...SOLVER_FIELDS,
  ordering: z.nullable(z.string()),
  handOvers: z.number(),
  messages: z.number(),
  busy: z.number(),
  available: z.number(),
});

const TrialSchema = z.object({ scan: Names, detected: z.number(), seconds: z.number() });
const CandidatesSchema = z.enum(['all', 'rtl']);

/** A test of transition faults: its pairs as rows, and its lists of faults in HOPE's notation. */
const SavedPairsSchema = z.object({
  lab: z.literal('transition'),
  design: DesignSchema,
  launch: z.enum(LAUNCH_NAMES),
  seed: z.number(),
  effort: z.optional(z.number()),
  faultList: z.optional(z.string()),
  pairs: z.string(),
  untestable: z.array(z.object({ proof: z.string(), faults: z.string() })),
  seconds: z.number(),
  endedBy: z.enum(ENDINGS),
});

export type SavedPairs = z.infer<typeof SavedPairsSchema>;

export const LabResultSchema = z.discriminatedUnion('lab', [
  SavedPairsSchema,
  z.object({
    lab: z.literal('parallel-sat'),
    settings: SatLabSchema,
    hardFaults: Names,
    results: z.array(
      z.object({
        fault: z.string(),
        single: PaperResultSchema,
        parallel: PaperResultSchema,
        patient: z.optional(PaperResultSchema),
        learning: z.object(SOLVER_FIELDS),
      }),
    ),
  }),
  z.object({
    lab: z.literal('datapath'),
    wanted: z.array(CandidatesSchema),
    start: DESIGN_FIELDS.start,
    fullScanDetected: z.number(),
    searches: z.array(
      z.object({
        candidates: CandidatesSchema,
        pool: Names,
        widenedTo: z.nullable(
          z.enum(['a bit of each looping register', 'untestable registers', 'all flip-flops']),
        ),
        trials: z.array(TrialSchema),
        wideningRuns: z.optional(z.number()),
        scan: Names,
        dropping: z.optional(z.object({ trials: z.array(TrialSchema), scan: Names, triedAll: z.boolean() })),
        isDone: z.boolean(),
      }),
    ),
    cycleBreaking: z.nullable(TrialSchema),
  }),
  z.object({
    lab: z.literal('shortest-tests'),
    design: DesignSchema,
    hardestFault: z.nullable(z.string()),
    histogram: z.array(z.number()),
    faults: z.number(),
    longest: z.number(),
    testable: z.number(),
    untestable: z.number(),
    undetectable: z.number(),
    unclassified: z.number(),
    unsettled: z.number(),
  }),
]);

export type LabResult = z.infer<typeof LabResultSchema>;
