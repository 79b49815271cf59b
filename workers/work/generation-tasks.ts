import type { Attack } from '../../src/engine/atpg/attack';
import { compact, type Compaction } from '../../src/engine/atpg/compaction';
import { runAttack, type GeneratorName } from '../../src/engine/atpg/generators';
import type { Design } from '../../src/engine/circuit/design';

export const GENERATION_TASKS = {
  attack: (design: Design, generator: GeneratorName, attack: Attack, deadline: number) =>
    runAttack(design, generator, attack, () => Date.now() >= deadline),
  compact: (design: Design, input: Compaction, deadline: number) =>
    compact(design, input, () => Date.now() >= deadline),
};
