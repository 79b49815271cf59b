import { Option, type Command } from 'commander';
import type { Pool } from '../../workers/pool';
import type { Circuit } from '../engine/circuit/circuit';
import { makeDesign, type Design } from '../engine/circuit/design';
import type { Recipe } from '../engine/dft/recipe';
import { wholeNumber } from './options';

export type DesignOptions = Recipe;

export function withDesignOptions(command: Command): Command {
  return command
    .option('--clocks <n>', 'clock groups', wholeNumber(1, 1000), 1)
    .addOption(new Option('--scan <which>', 'flip-flops to scan').choices(['none', 'full']).default('none'))
    .addOption(
      new Option('--start <state>', 'flip-flops start at X, or at 0')
        .choices(['unknown', 'reset'])
        .default('unknown'),
    );
}

export async function chooseDesign(
  pool: Pool,
  circuit: Circuit,
  { clocks, scan, start }: DesignOptions,
): Promise<Design> {
  return makeDesign(circuit, (await pool.run('planFor', makeDesign(circuit), { clocks, scan, start })) ?? {});
}
