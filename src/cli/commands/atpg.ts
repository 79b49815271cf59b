import { Option, type Command } from 'commander';
import { generate } from '../../../workers/work/generation';
import { DEFAULT_THRESHOLD, ENGINES } from '../../engine/atpg/engines';
import { EXACT_LIMITS, suitsExactSearch } from '../../engine/atpg/exact/limits';
import type { FlowSettings } from '../../engine/atpg/flow';
import { incompatibleFaults } from '../../engine/atpg/packing/lower-bound';
import { detectedFaults } from '../../engine/atpg/test-run';
import { isShortOfResets, ONE_RESET_NOTE } from '../../engine/atpg/start-advice';
import { PROOFS, type Proof } from '../../engine/atpg/verdicts';
import { isCombinational } from '../../engine/circuit/design';
import { faultName } from '../../engine/circuit/faults';
import { namedDesign } from '../../engine/formats/documents/named-design';
import { inputNames } from '../../engine/formats/tests/columns';
import { adviseOnStart, coverageReport, describeProgress } from '../coverage';
import { chooseDesign, withDesignOptions, type DesignOptions } from '../design-options';
import { listedFaults, saveUndetected, withFaultOptions, type FaultOptions } from '../fault-options';
import { isSmallFile, saveFile } from '../files';
import { loadCircuit } from '../sources';
import { circuitCommand, timeLimitOption, wholeNumber } from '../options';
import { print } from '../output';
import { runJob, withPool } from '../running';
import { withModelOptions, type ModelOptions } from '../transition-options';

interface Options extends DesignOptions, FaultOptions, ModelOptions, Omit<FlowSettings, 'effort' | 'faults'> {
  readonly timeLimit?: number;
  readonly out?: string;
}

export function addAtpg(program: Command): void {
  withModelOptions(
    withFaultOptions(withDesignOptions(circuitCommand(program, 'atpg', 'generate a test sequence'))),
  )
    .addOption(
      new Option('--engine <name>', 'the test generator').choices(Object.keys(ENGINES)).default('auto'),
    )
    .option('--seed <n>', 'the seed of every random choice', wholeNumber(0, 2 ** 32 - 1), 1)
    .option('--sample <n>', 'work on this many faults, drawn by the seed', wholeNumber(1, 2 ** 31))
    .option(
      '--threshold <n>',
      'the directed search leaves normal mode below this many faults in 1,000 steps',
      wholeNumber(0, 1_000_000),
      DEFAULT_THRESHOLD,
    )
    .addOption(timeLimitOption('stop after this long, with the result so far'))
    .option(
      '--out <file>',
      'write the test: .test for HOPE, .csv, .stil, .vcd, .wave.json for WaveDrom, anything else as JSON',
    )
    .action((file: string, options: Options, command: Command) =>
      withPool(
        options.workers,
        async (pool) => {
          const { design } = await chooseDesign(pool, await loadCircuit(file, options), options);
          if (options.model === 'transition')
            return (await import('../transition')).generateTransitionTest(pool, design, options, command);
          if (options.engine === 'exact' && !suitsExactSearch(design))
            console.error(`warning: ${EXACT_LIMITS} Only cheap proofs will be tried.`);
          const faults = await listedFaults(design.circuit, options);
          const result = await runJob(
            pool,
            describeProgress,
            (context) => generate(design, context, { ...options, faults }),
            options.timeLimit,
          );
          const { untestable, aborted } = result.tally;
          const { steps } = result.run;
          const proofs: Partial<Record<Proof, number>> = {};
          for (const proof of result.run.proofs.values()) proofs[proof] = (proofs[proof] ?? 0) + 1;
          const reasons = Object.entries(proofs).map(([proof, count]) => [
            `  ${PROOFS[proof as Proof].label}`,
            count,
          ]);
          const incompatible =
            isCombinational(design) && result.endedBy === 'completion'
              ? incompatibleFaults(design, detectedFaults(result.run), steps)
              : undefined;
          const { json, rows } = coverageReport(
            design,
            { ...result, fewestVectors: incompatible?.length },
            [['untestable', untestable], ...reasons, ['aborted', aborted]],
            options,
          );
          adviseOnStart(file, design, result);
          if (isShortOfResets(design, result.tally))
            console.error(`${file}: ${ONE_RESET_NOTE} Try --start resettable.`);
          print(
            options,
            {
              inputNames: inputNames(design.circuit),
              ...namedDesign(design),
              ...json,
              untestable,
              aborted,
              proofs,
              incompatibleFaults: incompatible?.map((fault) => faultName(design.circuit, fault)),
              steps,
            },
            rows,
          );
          const { out } = options;
          if (out) {
            const { exportTest } = await import('../../engine/export/responses');
            saveFile(out, () => exportTest({ design, steps }, out));
          }
          saveUndetected(design.circuit, result.run, options);
        },
        isSmallFile(file) ? 0 : options.workers,
      ),
    );
}
