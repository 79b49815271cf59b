// An engine is a list of passes, and a pass sends one generator against the faults that are still open.

import type { Design } from '../circuit/design';
import type { GeneratorName } from './generators';

export type Pass = { readonly generator: GeneratorName; readonly effort: number } & (
  | {
      /** Every open fault gets its turn, this many to an attack. */
      readonly batch: number;
    }
  | {
      /** Every attack takes on all open faults, until this many in a row have detected none. */
      readonly patience: number;
    }
);

interface Engine {
  readonly label: string;
  readonly summary: string;
  passes(design: Design): Pass[];
}

const podemPasses = (...backtrackLimits: number[]): Pass[] =>
  backtrackLimits.map((effort) => ({ generator: 'podem', effort, batch: 16 }));

const TABLE = {
  auto: {
    label: 'Automatic',
    summary: 'Random sequences, then PODEM on what is left.',
    passes: () => [{ generator: 'random', effort: 1024, patience: 6 }, ...podemPasses(100, 2000)],
  },
  random: {
    label: 'Random',
    summary: 'Random sequences until they stop detecting faults.',
    passes: () => [{ generator: 'random', effort: 1024, patience: 16 }],
  },
  podem: {
    label: 'PODEM',
    summary: 'The structural search over time frames and clock partitions.',
    passes: () => podemPasses(30, 500, 5000),
  },
} as const satisfies Record<string, Engine>;

export type EngineName = keyof typeof TABLE;
export const ENGINES: Readonly<Record<EngineName, Engine>> = TABLE;
