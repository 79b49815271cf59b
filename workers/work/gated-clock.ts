// The gated-clock lab's tasks. They build on each other, so the worker keeps the earlier steps' results.

import type { Circuit } from '../../src/engine/circuit/circuit';
import type { Design } from '../../src/engine/circuit/design';
import { gate, type Gating, type LoopChoice } from '../../src/engine/labs/gated-clock/activation';
import { writeVariant } from '../../src/engine/labs/gated-clock/export';
import type { Machine } from '../../src/engine/labs/gated-clock/machine';
import { madeIrredundant, originalOf, Unsuitable } from '../../src/engine/labs/gated-clock/original';
import { loopShares } from '../../src/engine/labs/gated-clock/self-loops';
import { testVariant } from '../../src/engine/labs/gated-clock/variants';
import type { VariantName } from '../../src/engine/labs/gated-clock/words';
import { memo } from '../../src/engine/support/memo';

const original = memo(originalOf);
let last: { circuit: Circuit; key: string; gating: Gating } | null = null;

function gating({ circuit }: Design, choice: LoopChoice): Gating {
  const key = JSON.stringify(choice);
  if (last?.circuit !== circuit || last.key !== key)
    last = { circuit, key, gating: gate(original(circuit), choice) };
  return last.gating;
}

/** A circuit that is too large is an answer to show, and no failure. */
function unlessUnsuitable<Result>(work: () => Result): Result | { unsuitable: string } {
  try {
    return work();
  } catch (error) {
    if (error instanceof Unsuitable) return { unsuitable: error.message };
    throw error;
  }
}

export const GATED_CLOCK_TASKS = {
  selfLoops: ({ circuit }: Design) =>
    unlessUnsuitable(() => ({ table: original(circuit).table, shares: loopShares(original(circuit)) })),
  gating,
  gatedVariant: (design: Design, choice: LoopChoice, name: VariantName) =>
    testVariant(original(design.circuit), gating(design, choice), name),
  writeVariant: (_: Design, machine: Machine, fileName: string) => writeVariant(machine, fileName),
  madeIrredundant: ({ circuit }: Design) => unlessUnsuitable(() => madeIrredundant(circuit)),
};
