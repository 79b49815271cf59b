import { Option, type Command } from 'commander';
import { JOBS } from '../../../workers/work/jobs';
import { fullScan } from '../../engine/circuit/design';
import { errorsOf } from '../../engine/labs/parallel-sat/long-tail';
import { PAPER_REGIME } from '../../engine/labs/parallel-sat/settings';
import { DEFAULT_LAB, MOST_PROCESSORS, type LabSettings } from '../../engine/labs/parallel-sat/study';
import {
  forecastOf,
  longTailOf,
  rescuesIn,
  rescueText,
  speedUpOnSettled,
  studyTotals,
  tableRows,
  type Study,
} from '../../engine/labs/parallel-sat/table';
import { loadCircuit } from '../sources';
import { circuitCommand, timeLimitOption, wholeNumber, workersOption } from '../options';
import { print } from '../output';
import { runJob, withPool } from '../running';

interface Options extends Omit<LabSettings, 'processors'> {
  readonly processors?: number;
  readonly paper?: boolean;
  readonly timeLimit?: number;
  readonly workers: number;
  readonly top?: string;
  readonly json?: boolean;
}

const REAL_PROCESSORS = 2;

export function addParallelSat(program: Command): void {
  const amount = wholeNumber(0, 2 ** 31);
  const command = circuitCommand(
    program,
    'parallel-sat',
    'share each hard fault’s search among processors, under full scan',
  )
    .option(
      '--processors <n>',
      `${REAL_PROCESSORS} real ones by default, or ${DEFAULT_LAB.processors} simulated`,
      wholeNumber(1, MOST_PROCESSORS.simulated),
    )
    .option('--simulated', 'use virtual processors, and count time in solver steps', false)
    .addOption(
      new Option('--splitting <how>', 'which choice point is handed over')
        .choices(['oldest', 'newest', 'static'])
        .default(DEFAULT_LAB.splitting),
    )
    .option('--time-out <steps>', 'for each ordering', amount, DEFAULT_LAB.timeOut)
    .option('--steps-between-splits <n>', 'the first threshold', amount, DEFAULT_LAB.stepsBetweenSplits)
    .option(
      '--fewest-variables <n>',
      'the second: unassigned variables below a choice point',
      amount,
      DEFAULT_LAB.fewestVariables,
    )
    .option(
      '--backtracks <n>',
      'a fault is hard if PODEM gives up within this many',
      amount,
      DEFAULT_LAB.backtracks,
    )
    .option('--drops-detected', 'and only if no test that PODEM made for another fault detects it', false)
    .addOption(
      new Option('--paper', 'hard faults and a time-out like the paper’s, unless they are given').implies(
        PAPER_REGIME,
      ),
    )
    .addOption(timeLimitOption('stop after this long; faults not reached count as aborted'))
    .addOption(workersOption());
  command.action((file: string, options: Options) => {
    const { simulated, processors = simulated ? DEFAULT_LAB.processors : REAL_PROCESSORS } = options;
    if (!simulated && processors > MOST_PROCESSORS.real)
      command.error(`error: more than ${MOST_PROCESSORS.real} processors need --simulated`);
    return withPool(options.workers, async (pool) => {
      const [design, settings] = [fullScan(await loadCircuit(file, options)), { ...options, processors }];
      const describe = ({ results, hardFaults }: Study): string =>
        `${results.length} of ${hardFaults.length} hard faults`;
      const study = await runJob(
        pool,
        describe,
        (context) => JOBS.parallelSatStudy(design, context, settings),
        options.timeLimit,
      );
      const { single, parallel, patient, learning } = studyTotals(study);
      const alphas = longTailOf(study)?.sides.map(({ alpha }) => alpha);
      const forecast = forecastOf(study, processors);
      const errors = forecast && errorsOf(forecast);
      const json = {
        ...{ hardFaults: study.hardFaults.length, processors, simulated, ...parallel },
        speedUp: parallel.time > 0 ? single.time / parallel.time : null,
        speedUpOnSettled: speedUpOnSettled(study),
        speedUpAtEqualWork: patient && parallel.time > 0 ? patient.time / parallel.time : null,
        rescues: rescuesIn(study),
        forecast: errors,
        alpha: alphas?.[1] ?? null,
        single: { ...single, alpha: alphas?.[0] ?? null },
        patient,
        learning,
        disagreements: study.results.filter(
          (each) =>
            new Set([each.single.status, each.parallel.status, each.learning.status, 'aborted']).size > 2,
        ).length,
      };
      const points = (gap: number): string => `${Math.round(100 * gap)} points`;
      print(options, json, [
        ...tableRows(study, settings),
        ...(alphas ? [['Long-tail α', ...alphas.map((alpha) => alpha.toFixed(2))]] : []),
        ...(errors
          ? [['Off on unseen faults', points(errors.gaps.single), points(errors.gaps.parallel)]]
          : []),
      ]);
      if (!options.json && processors > 1 && study.results.length > 0)
        console.log(`\n${rescueText(study, processors)}`);
    });
  });
}
