// A test as a file gives it.

import type { Design } from '../../circuit/design';
import type { Reading } from '../../circuit/problems';
import type { Step } from '../../circuit/steps';

/** Ends a sentence about a step. */
export const NEEDS_RESETTABLE = 'begins with a reset, which needs the start state "resettable"';

/** What a file expects a step to show. */
export interface Response {
  /** 0, 1 or X for each output, and then perhaps for what each scan flip-flop captures. An X expects nothing. */
  readonly values: string;
  readonly line: number;
  /** The line of the captured values, where that is another. */
  readonly scanLine?: number;
}

export interface Test {
  readonly design: Design;
  readonly steps: readonly Step[];
  /** By step. Absent if the file has none. */
  readonly responses?: readonly (Response | undefined)[];
}

/** What the reader of a format without a design returns. */
export type Vectors = Reading<Step[]> & Pick<Test, 'responses'>;
