import type { Heap } from './heap';

/** Where things are in the heap (see layout.ts), and how the nodes are ordered (see network.ts). */
export interface Configuration {
  readonly nodes: number;
  /** A word for each clock group: the lanes in which it is pulsed. */
  readonly clocks: number;
  readonly pending: number;
  readonly touched: number;
  readonly nodeCount: number;
  readonly firstState: number;
  readonly firstNextState: number;
  readonly firstObserved: number;
}

/** One time step is simulateGood(), simulateGroups(), latchGood(). */
export interface Kernel {
  /** Needs the sources' first two rails. Leaves every node at its good value in all four words. */
  simulateGood(): void;
  /**
   * Takes `count` groups through this step, following only their differences from the good machine.
   * Lists at `hits` the groups with newly detected lanes, and returns how many there are.
   */
  simulateGroups(groups: number, count: number, hits: number): number;
  latchGood(): void;
  readonly stretches?: StretchKernel;
}

/** Simulates consecutive steps at once, a step to a lane. See stretch.as.ts. */
export interface StretchKernel {
  beginStretch(carriedAt: number, lastLane: number, listsAt: number, stateAt: number): void;
  follow(injection: number, disturbedCount: number, budget: number): number;
}

export interface KernelKind {
  /** 32-bit integers in a word. */
  readonly width: number;
  makeHeap(): Heap;
  start(heap: Heap, configuration: Configuration): Kernel;
}
