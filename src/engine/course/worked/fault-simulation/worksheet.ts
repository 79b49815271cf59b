// What a method writes down beside each line, and the stops at which it does so.

import type { Fault } from '../../../circuit/faults';
import type { GateCopy } from './concurrent';
import type { Line } from './lines';

export interface BadGate extends GateCopy {
  readonly fault: Fault;
}

export interface Entry {
  /** An index into the sheet's lines. */
  readonly line: number;
  /** The stop that writes it. */
  readonly stop: number;
  /** The faults that flip the line; when tracing, the fault that is detected on it. */
  readonly faults: readonly Fault[];
  /** The whole entry as plain text. */
  readonly text: string;
  /** Serial and parallel: a bit for the good circuit, then one for each of the sheet's machines. */
  readonly word?: string;
  readonly formula?: string;
  readonly gates?: {
    readonly good: GateCopy;
    readonly bad: readonly BadGate[];
    readonly converged: readonly Fault[];
  };
  readonly isCritical?: boolean;
}

export interface Stop {
  /** The gate or stem in hand, or −1. */
  readonly net: number;
  readonly sentence: string;
}

export interface Worksheet {
  readonly lines: readonly Line[];
  readonly good: readonly number[];
  /** In the order of their stops. */
  readonly entries: readonly Entry[];
  readonly stops: readonly Stop[];
  /** Those that the last stop finds. */
  readonly detected: readonly Fault[];
  /** Serial and parallel: the faults of every pass, and which pass this is. */
  readonly passes?: { readonly machines: readonly (readonly Fault[])[]; readonly shown: number };
}
