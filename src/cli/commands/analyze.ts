import type { Command } from 'commander';
import { makeDesign } from '../../engine/circuit/design';
import { loadCircuit } from '../files';
import { circuitCommand } from '../options';
import { print } from '../output';
import { withPool } from '../running';

export function addAnalyze(program: Command): void {
  circuitCommand(program, 'analyze', 'count a circuit’s parts and measure its structure').action(
    (file: string, options: { json?: boolean }) =>
      withPool(1, async (pool) => {
        const summary = await pool.run('summarize', makeDesign(loadCircuit(file)));
        if (!summary) return;
        print(options, summary, [
          ['inputs', summary.inputs],
          ['outputs', summary.outputs],
          ['gates', summary.gates],
          ['flip-flops', summary.flipFlops],
          ['collapsed faults', summary.faults],
          ['self-loops', summary.selfLoops],
          ['submachines', summary.submachines],
          ['largest submachine', summary.largestSubmachine],
          ['sequential depth', summary.sequentialDepth],
        ]);
      }),
  );
}
