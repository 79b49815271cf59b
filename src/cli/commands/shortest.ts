import type { Command } from 'commander';
import { JOBS } from '../../../workers/work/jobs';
import { EXACT_LIMITS, suitsExactSearch } from '../../engine/atpg/exact/limits';
import { faultName } from '../../engine/circuit/faults';
import { testLengthBound } from '../../engine/measures/bound';
import type { ShortestTests } from '../../engine/atpg/exact/shortest-tests';
import { roughly } from '../../engine/support/words';
import { chooseDesign, withDesignOptions, type DesignOptions } from '../design-options';
import { BadInput } from '../files';
import { loadCircuit } from '../sources';
import { circuitCommand } from '../options';
import { print } from '../output';
import { runJob, withPool } from '../running';

export function addShortest(program: Command): void {
  withDesignOptions(
    circuitCommand(program, 'shortest', 'find every fault’s shortest test, and classify the untestable'),
  ).action((file: string, options: DesignOptions) =>
    withPool(options.workers, async (pool) => {
      const { design } = await chooseDesign(pool, await loadCircuit(file, options), options);
      if (!suitsExactSearch(design))
        throw new BadInput(`${file}:1: this design is too large. ${EXACT_LIMITS}`);
      const describe = ({ unsettled }: ShortestTests): string => `Exact search: ${unsettled} faults to go`;
      const { longest, hardestFault, histogram, ...counts } = await runJob(pool, describe, (context) =>
        JOBS.shortestTests(design, context),
      );
      const hardest = hardestFault === null ? null : faultName(design.circuit, hardestFault);
      const bound = testLengthBound(design).bound.value;
      print(
        options,
        { ...counts, longestShortestTest: longest, hardestFault: hardest, histogram, bound: String(bound) },
        [
          ['faults', counts.faults],
          ['testable', counts.testable],
          ['untestable, three-valued', counts.untestable],
          ['  undetectable at all', counts.undetectable],
          ['  not classified', counts.unclassified],
          ['not settled', counts.unsettled],
          ['longest shortest test', hardest ? `${longest}, for ${hardest}` : 'none'],
          ['test length bound', roughly(bound)],
        ],
      );
    }),
  );
}
