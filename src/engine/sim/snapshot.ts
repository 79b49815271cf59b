import { startValue, type Design } from '../circuit/design';
import type { Fault } from '../circuit/faults';
import { X } from '../circuit/gates';

/** The flip-flops of the good machine and of faulty ones, between two steps. */
export interface Snapshot {
  /** A value for each flip-flop; those of scan flip-flops mean nothing. */
  readonly good: Uint8Array;
  /** 4 × flip-flop + value, wherever a fault's machine is not as the good one. */
  readonly differences: ReadonlyMap<Fault, readonly number[]>;
}

export function startSnapshot(design: Design): Snapshot {
  return uniformSnapshot(design, startValue(design));
}

/** A test that works from here works from every state. */
export function unknownSnapshot(design: Design): Snapshot {
  return uniformSnapshot(design, X);
}

function uniformSnapshot(design: Design, value: number): Snapshot {
  return { good: new Uint8Array(design.circuit.flipFlopCount).fill(value), differences: new Map() };
}

export function faultyState(snapshot: Snapshot, fault: Fault): Uint8Array {
  const state = snapshot.good.slice();
  for (const difference of snapshot.differences.get(fault) ?? []) state[difference >> 2] = difference & 3;
  return state;
}
