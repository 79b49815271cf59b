import { Option, type Command } from 'commander';
import { JOBS } from '../../../workers/work/jobs';
import { flipFlopName } from '../../engine/circuit/circuit';
import { makeDesign, STARTS, type Start } from '../../engine/circuit/design';
import { datapathOf } from '../../engine/rtl/datapath';
import {
  DROPPING_RUNS,
  type Candidates,
  type ScanSelection,
  type Trial,
} from '../../engine/labs/datapath/scan-selection';
import { range, sum } from '../../engine/support/lists';
import { counted } from '../../engine/support/words';
import { loadCircuit, type SourceOptions } from '../sources';
import { circuitCommand, timeLimitOption, wholeNumber, workersOption } from '../options';
import { print } from '../output';
import { runJob, withPool } from '../running';

interface Options extends SourceOptions {
  readonly json?: boolean;
  readonly candidates?: Candidates;
  readonly start: Start;
  readonly droppingRuns: number;
  readonly workers: number;
  readonly timeLimit?: number;
}

export function addSelectScan(program: Command): void {
  circuitCommand(program, 'select-scan', 'find few scan flip-flops that keep the coverage of full scan')
    .addOption(
      new Option(
        '--candidates <which>',
        'every flip-flop, or the preselected registers (the default for register-level Verilog)',
      ).choices(['all', 'rtl']),
    )
    .addOption(
      new Option(
        '--start <state>',
        'unscanned flip-flops start at X, or at 0 once, or at 0 whenever a step asks',
      )
        .choices(STARTS)
        .default('unknown'),
    )
    .option(
      '--dropping-runs <n>',
      'the most runs for dropping members that are not needed',
      wholeNumber(0, 1e6),
      DROPPING_RUNS,
    )
    .addOption(timeLimitOption('stop after this long, with the smallest set so far'))
    .addOption(workersOption())
    .action((file: string, options: Options) =>
      withPool(options.workers, async (pool) => {
        const circuit = await loadCircuit(file, options);
        const { start, droppingRuns } = options;
        const candidates = datapathOf(circuit) ? (options.candidates ?? 'rtl') : 'all';
        if (options.candidates === 'rtl' && candidates === 'all')
          console.error(
            `${file}:1: warning: a gate-level netlist has no registers, so every flip-flop is a candidate`,
          );
        const describe = ({ searches: [search] }: ScanSelection): string =>
          `${counted(search.trials.length + (search.dropping?.trials.length ?? 0), 'run')}: ${(search.dropping ?? search).scan.length} flip-flops are enough`;
        const { fullScanDetected, searches } = await runJob(
          pool,
          describe,
          (context) =>
            JOBS.scanSelection(makeDesign(circuit, { start }), context, [candidates], false, droppingRuns),
          options.timeLimit,
        );
        const {
          trials = [],
          widenedTo = null,
          wideningRuns = 0,
          scan: front = range(circuit.flipFlopCount),
          dropping = { trials: [], scan: front, triedAll: false },
        } = searches.at(0) ?? {};
        const names = (flipFlops: readonly number[]): string[] =>
          flipFlops.map((each) => flipFlopName(circuit, each));
        const scan = names(dropping.scan);
        const detected =
          [...trials, ...dropping.trials].find((trial) => trial.scan === dropping.scan)?.detected ??
          fullScanDetected;
        const secondsOf = (runs: readonly Trial[]): number => sum(runs.map((trial) => trial.seconds));
        const seconds = secondsOf(trials);
        const dropped = names(front.filter((each) => !dropping.scan.includes(each)));
        print(
          options,
          {
            scan,
            atpgRuns: trials.length,
            detected,
            fullScanDetected,
            candidates,
            widenedTo,
            flipFlops: circuit.flipFlopCount,
            seconds,
            start,
            wideningRuns,
            dropping: {
              dropped,
              runs: dropping.trials.length,
              seconds: secondsOf(dropping.trials),
              triedAll: dropping.triedAll,
            },
          },
          [
            [
              'candidates',
              (candidates === 'rtl' ? 'preselected registers' : 'all flip-flops') +
                (widenedTo ? `, widened to ${widenedTo}` : ''),
            ],
            ['scan flip-flops', `${scan.length} of ${circuit.flipFlopCount}`],
            ['scan', scan.join(' ') || 'none'],
            ['detected', detected],
            ['detected by full scan', fullScanDetected],
            [
              'generator runs',
              `${trials.length}${wideningRuns > 0 ? `, ${wideningRuns} of them before widening` : ''}`,
            ],
            ['seconds', seconds.toFixed(1)],
            [
              'then dropped',
              `${dropped.length} of ${front.length}, in ${counted(dropping.trials.length, 'more run')}${dropping.triedAll ? '' : '; not all were tried'}`,
            ],
          ],
        );
      }),
    );
}
