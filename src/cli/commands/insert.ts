import type { Command } from 'commander';
import { JOBS } from '../../../workers/work/jobs';
import { hardwareCost } from '../../engine/dft/insertion';
import { readTest } from '../../engine/formats';
import { namedDesign } from '../../engine/formats/documents/named-design';
import { writeTestableCircuit, writeTestBench } from '../../engine/export/hardware';
import { describeProgress } from '../coverage';
import { chooseDesign, withDesignOptions, type DesignOptions } from '../design-options';
import { readWith, saveFile } from '../files';
import { loadCircuit } from '../sources';
import { circuitCommand, exactOption, timeLimitOption } from '../options';
import { print } from '../output';
import { runJob, withPool } from '../running';

interface Options extends DesignOptions {
  readonly out: string;
  readonly exact?: boolean;
  readonly testBench?: string;
  readonly vectors?: string;
  readonly timeLimit?: number;
}

export function addInsert(program: Command): void {
  withDesignOptions(
    circuitCommand(program, 'insert', 'write the circuit with its clock control and scan chain'),
  )
    .requiredOption('--out <file>', 'the testable circuit: .v, .blif, or anything else for .bench')
    .addOption(exactOption())
    .option('--test-bench <file>', 'also write a self-checking test bench for the Verilog form')
    .option('--vectors <file>', 'the test bench’s test; without this, one is generated')
    .addOption(timeLimitOption('stop generating that test after this long'))
    .action((file: string, options: Options) =>
      withPool(options.workers, async (pool) => {
        const { out, testBench, vectors, effort } = options;
        const chosen = await chooseDesign(pool, await loadCircuit(file, options), options);
        const given =
          vectors === undefined
            ? undefined
            : await readWith(vectors, (text) => readTest(text, chosen.design), 'test');
        const { design } = given ?? chosen;
        saveFile(out, () => writeTestableCircuit(design, out, options.exact));
        if (testBench) {
          const settings = { engine: 'auto', seed: 1, effort } as const;
          const { steps } =
            given ??
            (
              await runJob(
                pool,
                describeProgress,
                (context) => JOBS.generate(design, context, settings),
                options.timeLimit,
              )
            ).run;
          saveFile(testBench, () => writeTestBench(design, steps));
        }
        const cost = hardwareCost(design);
        print(options, { ...namedDesign(design), addedPins: cost.pins, addedGates: cost.gates }, [
          ['clock groups', design.groups.length],
          ['scan flip-flops', design.scan.length],
          ['added pins', cost.pins],
          ['added gates', `${cost.gates}, with gated clocks`],
        ]);
      }),
    );
}
