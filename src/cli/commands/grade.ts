import { Option, type Command } from 'commander';
import { JOBS } from '../../../workers/work/jobs';
import { readTest } from '../../engine/formats';
import type { KernelName } from '../../engine/sim/machine';
import { coverageReport, describeProgress } from '../coverage';
import { chooseDesign, withDesignOptions, type DesignOptions } from '../design-options';
import { listedFaults, saveUndetected, withFaultOptions, type FaultOptions } from '../fault-options';
import { loadCircuit, readWith } from '../files';
import { circuitCommand } from '../options';
import { print } from '../output';
import { runJob, withPool } from '../running';

interface Options extends DesignOptions, FaultOptions {
  readonly kernel: KernelName;
}

export function addGrade(program: Command): void {
  withFaultOptions(
    withDesignOptions(circuitCommand(program, 'grade', 'count the faults that a test sequence detects')),
  )
    .argument('<vectors>', 'a test in HOPE’s format, in CSV, or in JSON, which brings its own design')
    .addOption(
      new Option('--kernel <name>', 'the simulation kernel').choices(['simd', 'scalar']).default('simd'),
    )
    .action((file: string, vectors: string, options: Options) =>
      withPool(
        options.workers,
        async (pool) => {
          const chosen = await chooseDesign(pool, await loadCircuit(file, options), options);
          const { design, steps } = await readWith(vectors, (text) => readTest(text, chosen.design));
          const faults = await listedFaults(design.circuit, options);
          const result = await runJob(pool, describeProgress, (context) =>
            JOBS.grade(design, context, steps, options.kernel, faults),
          );
          const { json, rows } = coverageReport(design, result);
          print(options, json, rows);
          saveUndetected(design.circuit, result.run, options);
        },
        options.workers - 1,
      ),
    );
}
