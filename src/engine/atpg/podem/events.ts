// The vocabulary of a PODEM search: what it chooses, what it aims at, and what it tells a listener.
// Time 0 is the frame in which the fault is excited; propagation goes up from there and justification down.

import type { Clocks, Step } from '../../circuit/steps';

/** A net in one time frame. */
export interface Place {
  readonly time: number;
  readonly net: number;
}

/** A nine-valued value that a flip-flop must hold. */
export interface Need {
  readonly flipFlop: number;
  readonly value: number;
}

/** A value for a primary input, a scan flip-flop or a pseudo input. */
export interface ValueChoice extends Place {
  readonly kind: 'value';
  readonly bit: number;
  /** Nine-valued, for a pseudo input whose value is not simply `bit` in both machines. */
  readonly value?: number;
}

/** A new time frame and its clocks. An earlier frame must leave behind what the later one `needs`. */
export interface FrameChoice {
  readonly kind: 'frame';
  readonly time: number;
  readonly clocks: Clocks;
  readonly needs: readonly Need[];
}

export type Choice = ValueChoice | FrameChoice;

/** A net that should take `bit` in `machine` (GOOD or FAULTY). */
export interface Goal extends Place {
  readonly bit: number;
  readonly machine: number;
}

export interface Objective extends Goal {
  readonly purpose: 'excite' | 'propagate' | 'justify';
  /** The D-frontier gate to get through, or the flip-flop to justify. */
  readonly servesNet: number;
}

/** One step of a backtrace, and why it went there from the one before. */
export interface Hop extends Goal {
  readonly why: 'objective' | 'easiest' | 'hardest' | 'only' | 'clocked' | 'held';
}

export type DeadEnd =
  | {
      readonly cause:
        | 'not-excited'
        | 'blocked'
        | 'window'
        | 'disabled'
        | 'state-seen'
        | 'too-deep'
        | 'undriven'
        | 'no-state';
    }
  | { readonly cause: 'conflict' | 'unreachable' | 'no-nearer-state'; readonly need: Need };

/** Only `backtracks` and `frames` can be raised; `state` means that no way into the needed state was found. */
export type Limit = 'backtracks' | 'frames' | 'state' | 'clock-modes' | 'partitions';

export type PodemResult = { readonly backtracks: number } & (
  | { readonly verdict: 'test'; readonly steps: readonly Step[]; readonly firstTime: number }
  | { readonly verdict: 'untestable' }
  | { readonly verdict: 'aborted'; readonly limit: Limit }
);

export type PodemEvent =
  | { readonly type: 'window'; readonly frames: number }
  | { readonly type: 'objective'; readonly objective: Objective }
  | { readonly type: 'backtrace'; readonly path: readonly Hop[] }
  /** `depth` decisions lie above this one. A `backtrack` replaces the decision that was at that depth. */
  | { readonly type: 'decide' | 'backtrack'; readonly choice: Choice; readonly depth: number }
  | { readonly type: 'dead-end'; readonly deadEnd: DeadEnd }
  | { readonly type: 'observed'; readonly place: Place }
  /** The earliest frame is done, and relies on these values of its flip-flops. */
  | { readonly type: 'needs'; readonly needs: readonly Need[]; readonly met: boolean }
  | { readonly type: 'end'; readonly result: PodemResult };

export type Listener = (event: PodemEvent) => void;
