import { Option, type Command } from 'commander';
import { JOBS } from '../../../workers/work/jobs';
import type { SearchRow } from '../../engine/atpg/podem/effort';
import { defaultSettings, type SearchSettings } from '../../engine/atpg/podem/settings';
import type { Circuit } from '../../engine/circuit/circuit';
import { collapsedFaults, faultName } from '../../engine/circuit/faults';
import { clocksName } from '../../engine/circuit/steps';
import { namedDesign } from '../../engine/formats/documents/named-design';
import { HIGHEST_LIMITS } from '../../engine/formats/documents/place';
import { chooseDesign, withDesignOptions, type DesignOptions } from '../design-options';
import { namedFault } from '../fault-options';
import { loadCircuit } from '../sources';
import { circuitCommand, wholeNumber } from '../options';
import { print, type Row } from '../output';
import { runJob, withPool } from '../running';

interface Options extends DesignOptions {
  readonly strict?: boolean;
  readonly plain?: boolean;
  readonly guide: boolean;
  readonly backtracks?: number;
  readonly frames?: number;
}

export function addPodem(program: Command): void {
  withDesignOptions(circuitCommand(program, 'podem', 'end each fault’s search as Watch PODEM does'))
    .argument('[fault]', 'one fault, such as "G11 /0"; by default all')
    .option('--strict', 'the paper’s Figure 4 as printed')
    .addOption(new Option('--plain', 'search without knowledge of the reachable states').conflicts('strict'))
    .option('--no-guide', 'ask no other engine when PODEM gives up')
    .option(
      '--backtracks <n>',
      'the most backtracks; by default fewer on a larger circuit',
      wholeNumber(0, HIGHEST_LIMITS.backtrackLimit),
    )
    .option('--frames <n>', 'the most time frames for propagation', wholeNumber(1, HIGHEST_LIMITS.frameLimit))
    .action((file: string, name: string | undefined, options: Options) =>
      withPool(options.workers, async (pool) => {
        const circuit = await loadCircuit(file, options);
        const faults = name === undefined ? [...collapsedFaults(circuit)] : [namedFault(file, circuit, name)];
        const { design } = await chooseDesign(pool, circuit, options);
        const { rows } = await runJob(
          pool,
          (progress: { rows: readonly SearchRow[] }) =>
            `PODEM: ${progress.rows.length} of ${faults.length} faults`,
          (context) => JOBS.searchRows(design, context, settingsOf(circuit, options), faults),
        );
        const named = rows.map((row) => ({ ...row, fault: faultName(circuit, row.fault) }));
        const vectors = (name === undefined ? [] : (rows[0]?.steps ?? [])).map((step, index): Row => [
          `vector ${index + 1}`,
          step.inputs,
          ...(step.scan === undefined ? [] : [`scan ${step.scan}`]),
          ...(design.groups.length > 1 ? [clocksName(design, step.clocks)] : []),
        ]);
        print(options, { ...namedDesign(design), rows: named }, [
          ['fault', 'verdict', 'backtracks', 'vectors'],
          ...named.map(({ fault, verdict, guided, backtracks, steps }) => [
            ...[fault, guided ? 'test, guided' : verdict, backtracks, steps.length || ''],
          ]),
          [],
          ...(name === undefined ? totalsOf(rows) : vectors),
        ]);
      }),
    );
}

function settingsOf(circuit: Circuit, { strict, plain, guide, backtracks, frames }: Options): SearchSettings {
  const usual = defaultSettings(circuit);
  return {
    search: strict ? 'strict' : plain ? 'plain' : usual.search,
    guide,
    backtrackLimit: backtracks ?? usual.backtrackLimit,
    frameLimit: frames ?? usual.frameLimit,
  };
}

function totalsOf(rows: readonly SearchRow[]): Row[] {
  const count = (verdict: SearchRow['verdict'], guided = false): number =>
    rows.filter((row) => row.verdict === verdict && row.guided === guided).length;
  return [
    ['tests, unaided', count('test')],
    ['tests, guided', count('test', true)],
    ['untestable', count('untestable')],
    ['aborted', count('aborted')],
  ];
}
