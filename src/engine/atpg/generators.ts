import type { Design } from '../circuit/design';
import { neverStop, type ShouldStop } from '../support/job';
import { Workbench, type Attack, type Generator, type Outcome } from './attack';
import { podemGenerator } from './podem/generator';
import { randomGenerator } from './random/generator';

export const GENERATORS = {
  random: { label: 'Random sequences', run: randomGenerator },
  podem: { label: 'PODEM', run: podemGenerator },
} as const satisfies Record<string, { label: string; run: Generator }>;

export type GeneratorName = keyof typeof GENERATORS;

export function runAttack(
  design: Design,
  generator: GeneratorName,
  attack: Attack,
  shouldStop: ShouldStop = neverStop,
): Outcome {
  const workbench = new Workbench(design, attack, shouldStop);
  GENERATORS[generator].run(workbench);
  return workbench.outcome();
}
