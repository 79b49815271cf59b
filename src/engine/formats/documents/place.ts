// Where the user is in the page: what a link, a project and a lesson's page all say in the same words.

import type { WorkedPlace } from './worked-place';

/** Each stage, and its modes. */
export const MODES = {
  circuit: [],
  structure: ['scoap', 'cop', 'init', 'bound'],
  faults: ['collapsing', 'simulation', 'fault-simulation', 'dictionary', 'tests', 'generation', 'diagnosis'],
  partition: ['schematic', 'clocks'],
  scan: [],
  test: ['coverage', 'watch', 'versus', 'try', 'grade', 'transition'],
  compare: ['coverage', 'effort'],
  labs: ['parallel-sat', 'gated-clock', 'datapath', 'self-test'],
  lessons: [],
  papers: [],
} as const;

/** The views within each lab. On the Papers stage, the part is a table's name. */
export const PARTS = {
  'parallel-sat': ['study', 'workers', 'formula'],
  'gated-clock': ['loops', 'gates', 'as-it-stands'],
  datapath: ['registers', 'searches'],
  'self-test': ['registers', 'coverage', 'signature'],
} as const;

export type StageName = keyof typeof MODES;

export const STAGE_NAMES = Object.keys(MODES) as StageName[];

/** PODEM with knowledge of the reachable states, without it, and as the paper prints it. */
export const SEARCH_NAMES = ['informed', 'plain', 'strict'] as const;
export type SearchName = (typeof SEARCH_NAMES)[number];

export const HIGHEST_LIMITS = { backtrackLimit: 200_000, frameLimit: 384 };

export interface Place extends WorkedPlace {
  readonly stage?: StageName;
  readonly mode?: string;
  readonly part?: string;
  /** The selection: a fault, or else a net. */
  readonly fault?: string;
  readonly net?: string;
  /** The step of a stepper, from 1, and PODEM's limits. */
  readonly step?: number;
  readonly backtracks?: number;
  readonly frames?: number;
  /** A place with a step or a limit but no search means the plain one, unguided and unfolded, as in version 1. */
  readonly search?: SearchName;
  readonly guide?: boolean;
  /** The lesson's page, from 1. */
  readonly page?: number;
}

export function oneOf<Name extends string>(names: readonly Name[], wanted: unknown): Name | undefined {
  return names.find((name) => name === wanted);
}
