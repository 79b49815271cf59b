// What a view tells the picture of a circuit.

import type { ElkPoint } from 'elkjs/lib/elk-api';
import type { ReactNode } from 'react';
import type { Circuit } from '../../../engine/circuit/circuit';
import { STEM, type Fault, type FaultSite } from '../../../engine/circuit/faults';
import type { Selection } from '../../../state/workspace/selection';
import type { Part, Wire } from './graph';

/** What a view paints over the bare schematic. */
export interface Decor {
  /** Nine-valued, by net. */
  readonly values?: Uint8Array;
  readonly partClass?: (part: Part) => string | false | undefined;
  readonly wireClass?: (wire: Wire) => string | false | undefined;
  /** A short text at a net's driver, where it has no value to show. */
  readonly note?: (net: number) => string | undefined;
  /** The most characters in a note, if more than two. */
  readonly longestNote?: number;
  /** Faults to mark with a cross, besides the selected one. */
  readonly faults?: readonly Fault[];
  /** Drawn in place of the crosses, from where a line's cross would go; null for a line that is not drawn. */
  readonly overlay?: (nets: ReadonlySet<number>, placeOf: (site: FaultSite) => ElkPoint | null) => ReactNode;
  /** How faults are written, if not as stuck. */
  readonly faultMarks?: FaultMarks;
  /** Replaces the selection of a line on a click. */
  readonly onPick?: (net: number, pin: number, stuck?: number | null) => void;
  /** For a circuit that is not the document's. Clicks on faults then go to `onPick` too. */
  readonly selection?: Selection;
  /** How a block of these nets looks while it is folded, and the key to that. */
  readonly summary?: (nets: Int32Array) => Summary;
  readonly legend?: ReactNode;
}

/** By stuck value: what stands under a cross, and what follows the line's name. */
export interface FaultMarks {
  readonly signs: readonly [string, string];
  readonly words: readonly [string, string];
}

export interface Summary {
  readonly className?: string;
  /** Up to about 15 characters. */
  readonly remark?: string;
}

/** A net to bring into view, or −1. Each new object brings it there once. */
export interface Followed {
  readonly net: number;
  /** Otherwise a flip-flop's block will do. */
  readonly needsGates: boolean;
}

/** A branch is drawn at its reader. */
export function followedFor(circuit: Circuit, { net, pin, stuck }: Selection): Followed {
  return { net: pin >= 0 ? circuit.pinOwner[pin] : net, needsGates: stuck !== null || pin !== STEM };
}
