import type { Command } from 'commander';
import { flipFlopName } from '../../engine/circuit/circuit';
import { makeDesign } from '../../engine/circuit/design';
import { largest } from '../../engine/support/lists';
import { roughly } from '../../engine/support/words';
import { loadCircuit } from '../sources';
import { circuitCommand } from '../options';
import { print } from '../output';
import { withPool } from '../running';

export function addAnalyze(program: Command): void {
  circuitCommand(program, 'analyze', 'count a circuit’s parts and measure its structure').action(
    (file: string, options: { json?: boolean; top?: string }) =>
      withPool(1, async (pool) => {
        const design = makeDesign(await loadCircuit(file, options));
        const [summary, bound, complexities] = await Promise.all([
          pool.run('summarize', design),
          pool.run('bound', design),
          pool.run('initializationComplexity', design),
        ]);
        if (!summary || !bound || !complexities) return;
        const finite = complexities.filter(Number.isFinite);
        // JSON writes Infinity as null.
        const initComplexity = Object.fromEntries(
          complexities.map((value, flipFlop) => [flipFlopName(design.circuit, flipFlop), value]),
        );
        print(options, { ...summary, bound: String(bound.bound.value), initComplexity }, [
          ['inputs', summary.inputs],
          ['outputs', summary.outputs],
          ['gates', summary.gates],
          ['flip-flops', summary.flipFlops],
          ['collapsed faults', summary.faults],
          ['self-loops', summary.selfLoops],
          ['submachines', summary.submachines],
          ['largest submachine', summary.largestSubmachine],
          ['sequential depth', summary.sequentialDepth],
          ['test length bound', roughly(bound.bound.value)],
          ['highest finite Cmax', finite.length > 0 ? largest(finite) : 'none'],
          ['never initialized', complexities.length - finite.length],
        ]);
      }),
  );
}
