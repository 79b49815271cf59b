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

/** For formats that hold steps alone, and take the design as given. */
export function ofSteps(
  read: (text: string, design: Design) => Vectors,
): (text: string, design: Design) => Reading<Test> {
  return (text, design) => {
    const { value: steps, responses, problems } = read(text, design);
    return { value: steps && { design, steps, ...(responses?.some(Boolean) && { responses }) }, problems };
  };
}
