import type { Command } from 'commander';
import { writeCircuit, WRITTEN_EXTENSIONS } from '../../engine/formats';
import { loadCircuit, saveFile, type SourceOptions } from '../files';
import { circuitCommand } from '../options';
import { print } from '../output';

interface Options extends SourceOptions {
  readonly json?: boolean;
  readonly out: string;
}

export function addConvert(program: Command): void {
  const choices = WRITTEN_EXTENSIONS.join(', ');
  circuitCommand(program, 'convert', 'write a circuit in another format')
    .requiredOption('--out <file>', `its extension gives the format: ${choices}`)
    .action(async (file: string, options: Options, command: Command) => {
      const { out } = options;
      if (!WRITTEN_EXTENSIONS.some((extension) => out.toLowerCase().endsWith(extension)))
        command.error(`error: --out must end in one of ${choices}`);
      const circuit = await loadCircuit(file, options);
      saveFile(out, () => writeCircuit(circuit, out));
      const counts = {
        inputs: circuit.inputCount,
        outputs: circuit.outputs.length,
        gates: circuit.gateCount,
        flipFlops: circuit.flipFlopCount,
      };
      print(options, counts, [
        ['inputs', counts.inputs],
        ['outputs', counts.outputs],
        ['gates', counts.gates],
        ['flip-flops', counts.flipFlops],
      ]);
    });
}
