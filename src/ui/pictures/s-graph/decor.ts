import type { TaskResult } from '../../../state/workspace/computed';

export type SGraphView = TaskResult<'sGraph'>;

/** What a view paints over the S-graph. */
export interface SGraphDecor {
  /** Sets of flip-flops whose inner edges lie on cycles; those edges are drawn heavily. */
  readonly tangles?: readonly (readonly number[])[];
  /** A class that replaces a flip-flop's group colour, and a text to go with it. */
  readonly nodeClass?: (flipFlop: number) => string;
  readonly note?: (flipFlop: number) => string;
  /** Flip-flops to point out. */
  readonly ringed?: readonly number[];
}

/** Each flip-flop's tangle, or −1. */
export function tangleIndexes(count: number, tangles: SGraphDecor['tangles'] = []): Int32Array {
  const indexes = new Int32Array(count).fill(-1);
  tangles.forEach((tangle, index) => tangle.forEach((flipFlop) => (indexes[flipFlop] = index)));
  return indexes;
}
