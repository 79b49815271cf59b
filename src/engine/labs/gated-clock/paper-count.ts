// Test lengths under the conditions of the paper's Table 2, which differ from ours in two ways.

import { generateTests } from '../../atpg/flow';
import { faultNamed } from '../../circuit/faults';
import { grade, UNDETECTED } from '../../sim/fault-simulator';
import { multiplexedModel } from './machine';
import { testMachine, type Sequence } from './testing';
import type { Variant } from './variants';

/** Further sequences, for the faults of the model's multiplexers that the variant's test misses. */
export async function multiplexerTests({ machine, external, tests }: Variant): Promise<Sequence[]> {
  const { design } = multiplexedModel(machine);
  let open = Int32Array.from(
    external.flatMap(({ name, reason }) =>
      reason === 'multiplexer' ? (faultNamed(design.circuit, name) ?? []) : [],
    ),
  );
  const apply = (sequence: Sequence): void => {
    const detectedAt = grade(design, open, sequence);
    open = open.filter((_, index) => detectedAt[index] === UNDETECTED);
  };
  tests.forEach(apply);
  const further: Sequence[] = [];
  while (open.length > 0) {
    // The exact search works on the retimed model, which has no such multiplexers.
    const { steps, detectedAt } = await generateTests(design, {
      engine: 'sat',
      seed: 1,
      faults: [open[0]],
      brief: true,
    });
    open = open.slice(1);
    if (detectedAt[0] === UNDETECTED) continue;
    further.push(steps.slice(0, detectedAt[0] + 1));
    apply(further[further.length - 1]);
  }
  return further;
}

/**
 * Three of its controllable tests are shorter than the original's, so they were made afresh and not appended. And its
 * generator could not leave the multiplexers' faults out of the other gated variants.
 */
export async function vectorsAsInPaper(variant: Variant): Promise<number> {
  return variant.name === 'controllable'
    ? testMachine(variant.machine).sequences.flat().length
    : variant.vectors + (await multiplexerTests(variant)).flat().length;
}
