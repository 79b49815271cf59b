import type { Command } from 'commander';
import { collapsedFaults, faultName, faultNamed } from '../../engine/circuit/faults';
import { chooseDesign, withDesignOptions, type DesignOptions } from '../design-options';
import { BadInput, saveFile } from '../files';
import { loadCircuit } from '../sources';
import { circuitCommand, wholeNumber } from '../options';
import { print } from '../output';
import { withPool } from '../running';

interface Options extends DesignOptions {
  readonly frames: number;
  readonly out: string;
}

export function addDimacs(program: Command): void {
  withDesignOptions(circuitCommand(program, 'dimacs', 'write the formula whose models are a fault’s tests'))
    .argument('<fault>', 'such as "G8 /0" or "G8->G15 /1"')
    .option('--frames <n>', 'the most steps in a test', wholeNumber(1, 10_000), 1)
    .requiredOption('--out <file>', 'the formula, in DIMACS CNF')
    .action((file: string, name: string, options: Options) =>
      withPool(1, async (pool) => {
        const { design } = await chooseDesign(pool, await loadCircuit(file, options), options);
        const { circuit } = design;
        const fault = faultNamed(circuit, name);
        if (fault === null)
          throw new BadInput(
            `${file}:1: there is no fault "${name}"; one is written "${faultName(circuit, collapsedFaults(circuit)[0])}"`,
          );
        const text = (await pool.run('dimacs', design, fault, options.frames)) ?? '';
        saveFile(options.out, () => text);
        const [variables, clauses] = text.split(/\s/, 4).slice(2).map(Number);
        print(options, { variables, clauses }, Object.entries({ variables, clauses }));
      }),
    );
}
