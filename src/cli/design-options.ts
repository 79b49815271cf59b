import { Option, type Command } from 'commander';
import type { JobContext } from '../../workers/runtime/job-context';
import type { Pool } from '../../workers/runtime/pool';
import type { Circuit } from '../engine/circuit/circuit';
import { makeDesign, STARTS, type Design } from '../engine/circuit/design';
import { withOwnScan } from '../engine/dft/own-scan';
import {
  choosePlan,
  METHODS,
  PLAIN_RECIPE,
  verdictOn,
  type Certificate,
  type Choice,
  type Recipe,
} from '../engine/dft/recipe';
import type { SourceOptions } from './sources';
import { wholeNumber, workersOption } from './options';
import { runJob } from './running';

export interface DesignOptions extends Omit<Recipe, 'scan'>, SourceOptions {
  /** By default, the netlist's own scan chains. */
  readonly scan?: Recipe['scan'];
  readonly effort: number;
  readonly workers: number;
  readonly json?: boolean;
}

export function withDesignOptions(command: Command): Command {
  const choice = (flags: string, description: string, values: readonly string[], preset: string): Option =>
    new Option(flags, description).choices(values).default(preset);
  const clockCount = (text: string): number | 'auto' => (text === 'auto' ? text : wholeNumber(1, 1000)(text));
  return command
    .option(
      '--clocks <n>',
      'clock groups, or "auto" for the fewest acyclic ones',
      clockCount,
      PLAIN_RECIPE.clocks,
    )
    .addOption(choice('--method <name>', 'how to form the groups', Object.keys(METHODS), PLAIN_RECIPE.method))
    .option('--width <m>', 'the step width M of --method init', wholeNumber(1, 1_000_000), PLAIN_RECIPE.width)
    .addOption(
      new Option('--scan <which>', 'flip-flops to scan (default: the netlist’s own chains, or none)').choices(
        ['none', 'cycles', 'full'],
      ),
    )
    .addOption(
      choice(
        '--start <state>',
        'flip-flops start at X, or at 0 once, or at 0 whenever a step asks',
        STARTS,
        PLAIN_RECIPE.start,
      ),
    )
    .option('--effort <n>', 'multiplies the work limits of every search', wholeNumber(1, 1000), 1)
    .addOption(workersOption());
}

export async function chooseDesign(
  pool: Pool,
  circuit: Circuit,
  options: DesignOptions,
): Promise<{ design: Design; certificate?: Certificate }> {
  const describe = ({ certificate }: Choice): string =>
    certificate ? verdictOn(certificate) : 'Partitioning';
  const { plan, certificate } = await runJob(pool, describe, (context: JobContext<Choice>) =>
    choosePlan(
      circuit,
      { ...options, scan: options.scan ?? PLAIN_RECIPE.scan },
      context.searchContext(makeDesign(circuit), options.effort),
    ),
  );
  if (options.scan || !circuit.scan) return { design: makeDesign(circuit, plan), certificate };
  return { design: makeDesign(circuit, withOwnScan(circuit, plan)) };
}
