import { Option, type Command } from 'commander';
import { JOBS } from '../../../workers/work/jobs';
import { flipFlopName } from '../../engine/circuit/circuit';
import { makeDesign } from '../../engine/circuit/design';
import { datapathOf } from '../../engine/rtl/datapath';
import type { Candidates, ScanSelection } from '../../engine/labs/datapath/scan-selection';
import { range, sum } from '../../engine/support/lists';
import { counted } from '../../engine/support/words';
import { loadCircuit, type SourceOptions } from '../sources';
import { circuitCommand, timeLimitOption, workersOption } from '../options';
import { print } from '../output';
import { runJob, withPool } from '../running';

interface Options extends SourceOptions {
  readonly json?: boolean;
  readonly candidates?: Candidates;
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
    .addOption(timeLimitOption('stop after this long, with the smallest set so far'))
    .addOption(workersOption())
    .action((file: string, options: Options) =>
      withPool(options.workers, async (pool) => {
        const circuit = await loadCircuit(file, options);
        const candidates = datapathOf(circuit) ? (options.candidates ?? 'rtl') : 'all';
        if (options.candidates === 'rtl' && candidates === 'all')
          console.error(
            `${file}:1: warning: a gate-level netlist has no registers, so every flip-flop is a candidate`,
          );
        const describe = ({ searches: [search] }: ScanSelection): string =>
          `${counted(search.trials.length, 'run')}: ${search.scan.length} flip-flops are enough`;
        const { fullScanDetected, searches } = await runJob(
          pool,
          describe,
          (context) => JOBS.scanSelection(makeDesign(circuit), context, [candidates], false),
          options.timeLimit,
        );
        const {
          trials = [],
          widenedTo = null,
          scan: chosen = range(circuit.flipFlopCount),
        } = searches.at(0) ?? {};
        const scan = chosen.map((flipFlop) => flipFlopName(circuit, flipFlop));
        const detected = trials.find((trial) => trial.scan === chosen)?.detected ?? fullScanDetected;
        const seconds = sum(trials.map((trial) => trial.seconds));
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
            ['generator runs', trials.length],
            ['seconds', seconds.toFixed(1)],
          ],
        );
      }),
    );
}
