import { Option, type Command } from 'commander';
import { grade } from '../../../workers/work/grading';
import { mismatchesOf } from '../../engine/export/mismatches';
import { readHopeTest } from '../../engine/formats/tests/hope-test';
import { ofSteps } from '../../engine/formats/tests/test';
import {
  looksLikeHopeTest,
  looksLikePairFile,
  looksLikePairRows,
} from '../../engine/formats/files/recognising';
import type { KernelName } from '../../engine/sim/machine';
import { adviseOnStart, coverageReport, describeProgress } from '../coverage';
import { chooseDesign, withDesignOptions, type DesignOptions } from '../design-options';
import { listedFaults, saveUndetected, withFaultOptions, type FaultOptions } from '../fault-options';
import { accept, isSmallFile, readText } from '../files';
import { loadCircuit } from '../sources';
import { circuitCommand } from '../options';
import { print } from '../output';
import { runJob, withPool } from '../running';
import { withModelOptions, type ModelOptions } from '../transition-options';

interface Options extends DesignOptions, FaultOptions, ModelOptions {
  readonly kernel: KernelName;
}

export function addGrade(program: Command): void {
  withModelOptions(
    withFaultOptions(
      withDesignOptions(circuitCommand(program, 'grade', 'count the faults that a test sequence detects')),
    ),
  )
    .argument(
      '<vectors>',
      'a test: HOPE’s or Atalanta’s, NTU’s, CSV, STIL, or JSON, which brings its own design',
    )
    .addOption(
      new Option('--kernel <name>', 'the simulation kernel').choices(['simd', 'scalar']).default('simd'),
    )
    .action((file: string, vectors: string, options: Options) =>
      withPool(
        options.workers,
        async (pool) => {
          const chosen = await chooseDesign(pool, await loadCircuit(file, options), options);
          const text = await readText(vectors, 'test');
          const hasOnlyPairs = looksLikePairFile(text) || looksLikePairRows(text);
          if (options.model ? options.model === 'transition' : hasOnlyPairs)
            return (await import('../transition')).gradeTransitionTest(
              chosen.design,
              [vectors, text],
              options,
            );
          // The other readers take longer to load than a small circuit takes to grade.
          const readTest = looksLikeHopeTest(text)
            ? ofSteps(readHopeTest)
            : (await import('../../engine/formats/tests')).readTest;
          const test = hasOnlyPairs
            ? (await import('../transition')).vectorsOfPairs(chosen.design, [vectors, text])
            : accept(vectors, readTest(text, chosen.design));
          const [{ design, steps }, mismatches] = [test, mismatchesOf(test)];
          accept(vectors, { value: test, problems: mismatches?.first ?? [] });
          const faults = await listedFaults(design.circuit, options);
          const result = await runJob(pool, describeProgress, (context) =>
            grade(design, context, steps, options.kernel, faults),
          );
          const { json, rows } = coverageReport(
            design,
            result,
            mismatches ? [['mismatches', mismatches.count]] : [],
            options,
          );
          adviseOnStart(file, design, result);
          print(options, { ...json, mismatches: mismatches?.count }, rows);
          saveUndetected(design.circuit, result.run, options);
        },
        isSmallFile(file) ? 0 : options.workers - 1,
      ),
    );
}
