// The measures that give every net a number: SCOAP (Goldstein), and the initialization complexity of
// Takase, Hayashi and Shinogi, "A Clock Partitioning Method Using Initialization Complexity" (1998).

import { flipFlopNet } from '../circuit/circuit';
import type { Design } from '../circuit/design';
import { range } from '../support/lists';
import { memo } from '../support/memo';
import { cappedSum, controllability, type CostRules } from './controllability';
import { observability, type Observability } from './observability';

export const RULES = {
  /** Counts line assignments. A flip-flop needs two: its clock low, then high. */
  combinational: { input: 1, gate: 1, flipFlop: 2, together: cappedSum },
  /** Counts clock edges. */
  sequential: { input: 0, gate: 0, flipFlop: 1, together: cappedSum },
  /** Counts clock edges too, but lines that are needed together are set at the same time. */
  initialization: { input: 0, gate: 0, flipFlop: 1, together: Math.max },
} as const satisfies Record<string, CostRules>;

export type RulesName = keyof typeof RULES;

/** C0 and C1 of each net, at 2 × net + value. */
export const initializationCosts = memo((design: Design): Float64Array =>
  controllability(design, RULES.initialization),
);

/** Cmax of each flip-flop. */
export function initializationComplexity(design: Design): number[] {
  const costs = initializationCosts(design);
  return range(design.circuit.flipFlopCount).map((flipFlop) => {
    const net = flipFlopNet(design.circuit, flipFlop);
    return Math.max(costs[2 * net], costs[2 * net + 1]);
  });
}

/** In the paper's iteration a cost is ∞ until the round of its own number, and final from then on. @cheap */
export function costAfterRound(cost: number, round: number): number {
  return cost <= round ? cost : Infinity;
}

export interface NetMeasures {
  readonly setting: Readonly<Record<RulesName, Float64Array>>;
  readonly observing: Readonly<Record<'combinational' | 'sequential', Observability>>;
}

export function netMeasures(design: Design): NetMeasures {
  const [combinational, sequential] = [
    controllability(design, RULES.combinational),
    controllability(design, RULES.sequential),
  ];
  return {
    setting: { combinational, sequential, initialization: initializationCosts(design) },
    observing: {
      combinational: observability(design, RULES.combinational, combinational),
      sequential: observability(design, RULES.sequential, sequential),
    },
  };
}
