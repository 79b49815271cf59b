// The clock groups of Takase, Hayashi and Shinogi: flip-flops that are about equally hard to initialize.

import type { Circuit } from '../circuit/circuit';
import { makeDesign } from '../circuit/design';
import { initializationComplexity } from '../measures/net-measures';

/** Group k takes Cmax from width × k + 2 to width × (k + 1) + 1. Flip-flops at 1 or ∞ get no group. */
export function partitionByInitialization(circuit: Circuit, width: number): number[][] {
  const groups: number[][] = [];
  initializationComplexity(makeDesign(circuit)).forEach((complexity, flipFlop) => {
    if (complexity >= 2 && complexity < Infinity)
      (groups[Math.floor((complexity - 2) / width)] ??= []).push(flipFlop);
  });
  return groups.filter((group) => group.length > 0);
}
