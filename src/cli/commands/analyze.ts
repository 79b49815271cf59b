import type { Command } from 'commander';
import { flipFlopName } from '../../engine/circuit/circuit';
import { makeDesign } from '../../engine/circuit/design';
import { lineName } from '../../engine/circuit/faults';
import { lineScoap } from '../../engine/measures/line-scoap';
import { netMeasures } from '../../engine/measures/net-measures';
import { largest } from '../../engine/support/lists';
import { roughly } from '../../engine/support/words';
import { loadCircuit } from '../sources';
import { circuitCommand } from '../options';
import { print } from '../output';
import { withPool } from '../running';

export function addAnalyze(program: Command): void {
  circuitCommand(program, 'analyze', 'count a circuit’s parts and measure its structure')
    .option('--scoap', 'also give CC0, CC1 and CO of every stem and branch')
    .action((file: string, options: { json?: boolean; top?: string; scoap?: boolean }) =>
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
        const lines = options.scoap ? lineScoap(design, netMeasures(design)) : undefined;
        const costsByName = lines?.map((line) => [lineName(design.circuit, line), line.costs] as const);
        const scoap = costsByName && Object.fromEntries(costsByName);
        print(options, { ...summary, bound: String(bound.bound.value), initComplexity, scoap }, [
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
        if (costsByName && !options.json)
          print(options, {}, [
            [],
            ['line', 'CC0', 'CC1', 'CO'],
            ...costsByName.map(([name, costs]) => [
              name,
              ...costs.map((cost) => (cost < Infinity ? cost : '∞')),
            ]),
          ]);
      }),
    );
}
