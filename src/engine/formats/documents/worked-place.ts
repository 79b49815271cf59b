// What a place says about the Faults stage, besides its mode, part and step.

import type { FaultListKind } from '../../circuit/fault-lists';

/** The parts of "fault-simulation". */
export const METHOD_NAMES = ['serial', 'parallel', 'deductive', 'concurrent', 'tracing'] as const;
export type MethodName = (typeof METHOD_NAMES)[number];

/** The parts of "generation", where "all" shows the three side by side. */
export const ALGORITHM_NAMES = ['podem', 'd', 'fan'] as const;
export type AlgorithmName = (typeof ALGORITHM_NAMES)[number];

/** The part of "dictionary" that sorts its faults. */
export const HARDEST_FIRST = 'hardest-first';

export const LIST_NAMES = [
  'all',
  'collapsed',
  'dominance',
  'checkpoints',
  'stems',
  'own',
] as const satisfies readonly (FaultListKind | 'own')[];
export type ListName = (typeof LIST_NAMES)[number];

export const SOURCE_NAMES = ['typed', 'generated', 'every', 'random'] as const;
export type SourceName = (typeof SOURCE_NAMES)[number];

export const WORD_WIDTHS = [4, 8, 16, 32] as const;

export interface WorkedPlace {
  /** The faults that are shown; "own" is the project's list. */
  readonly list?: ListName;
  /** Where the vectors of a simulation or a dictionary come from. */
  readonly source?: SourceName;
  /** For fault simulation: the vector, the one before it, the bits of a word, and the output whose cone is shown. */
  readonly vector?: string;
  readonly before?: string;
  readonly word?: number;
  readonly output?: string;
  /** The student's own moves. With these, even if there are none yet, it is their move. */
  readonly moves?: string;
}
