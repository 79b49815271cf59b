import type { Design } from '../circuit/design';
import { neverStop, type ShouldStop } from '../support/job';
import { Workbench, type Attack, type Generator, type Outcome } from './attack';
import { conjectureGenerator } from './conjectures/generator';
import { directedGenerator } from './directed/generator';
import { exactGenerator, longTestGenerator, quickExactGenerator } from './exact/generator';
import { noveltyGenerator } from './novelty/generator';
import { packingGenerator, siftingProver } from './packing/generator';
import { dormancyGenerator, pdrGenerator } from './pdr/generator';
import { podemGenerator } from './podem/generator';
import { illegalStateProver, redundancyProver, structuralProver } from './proofs/generator';
import { randomGenerator } from './random/generator';
import { satGenerator } from './sat/generator';

export const GENERATORS = {
  structure: { label: 'Proofs from structure', run: structuralProver },
  redundancy: { label: 'Proofs of redundancy', run: redundancyProver },
  sifting: { label: 'Proofs of redundancy', run: siftingProver },
  illegalStates: { label: 'Proofs by illegal states', run: illegalStateProver },
  dormancy: { label: 'Model checking the good circuit', run: dormancyGenerator },
  random: { label: 'Random sequences', run: randomGenerator },
  directed: { label: 'Directed search', run: directedGenerator },
  podem: { label: 'PODEM', run: podemGenerator },
  packing: { label: 'Dynamic compaction', run: packingGenerator },
  sat: { label: 'SAT', run: satGenerator },
  pdr: { label: 'Model checking', run: pdrGenerator },
  conjectures: { label: 'Model checking from simulation', run: conjectureGenerator },
  exact: { label: 'Exact search', run: exactGenerator },
  quickExact: { label: 'Exact search', run: quickExactGenerator },
  longTests: { label: 'Search for long tests', run: longTestGenerator },
  novelty: { label: 'Search for new states', run: noveltyGenerator },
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
