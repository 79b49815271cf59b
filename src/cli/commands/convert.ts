import type { Command } from 'commander';
import type { Circuit } from '../../engine/circuit/circuit';
import { faultsOfKind, type FaultListKind } from '../../engine/circuit/fault-lists';
import { readTest, writeCircuit, WRITTEN_EXTENSIONS } from '../../engine/formats';
import { writeFaultList } from '../../engine/formats/tests/fault-list';
import { portable } from '../../engine/formats/netlists/portable-bench';
import type { Test } from '../../engine/formats/tests/test-file';
import { EXPORTED_TEST_EXTENSIONS, exportTest } from '../../engine/export/responses';
import { chooseDesign, withDesignOptions, type DesignOptions } from '../design-options';
import { readWith, saveFile } from '../files';
import { loadCircuit } from '../sources';
import { faultListOption } from '../fault-options';
import { circuitCommand, exactOption } from '../options';
import { print } from '../output';
import { withPool } from '../running';

interface Options extends DesignOptions {
  readonly out: string;
  readonly vectors?: string;
  readonly exact?: boolean;
  readonly faultList?: FaultListKind;
}

const FROM_CIRCUIT = [...WRITTEN_EXTENSIONS, '.flt'];

function convertCircuit(circuit: Circuit, { out, exact, faultList = 'collapsed' }: Options): string {
  if (/\.flt$/i.test(out)) return writeFaultList(faultsOfKind(circuit, faultList), circuit);
  if (/\.bench$/i.test(out) && !exact)
    for (const change of portable(circuit).changes)
      console.error(`${out}: warning: ${change}, for ABC, HOPE and Atalanta; --exact changes nothing`);
  return writeCircuit(circuit, out, false, exact);
}

async function loadTest(circuit: Circuit, file: string, options: Options): Promise<Test> {
  const { design } = await withPool(options.workers, (pool) => chooseDesign(pool, circuit, options), 0);
  return readWith(file, (text) => readTest(text, design), 'test');
}

export function addConvert(program: Command): void {
  const choices = `${FROM_CIRCUIT.join(', ')}, or with --vectors ${EXPORTED_TEST_EXTENSIONS.join(', ')}`;
  withDesignOptions(
    circuitCommand(program, 'convert', 'write a circuit, its fault list or a test in another format'),
  )
    .requiredOption('--out <file>', `its extension gives the format: ${choices}`)
    .option('--vectors <file>', 'convert this test of the design instead')
    .addOption(exactOption())
    .addOption(faultListOption())
    .action(async (file: string, options: Options, command: Command) => {
      const { out, vectors } = options;
      const extensions = vectors === undefined ? FROM_CIRCUIT : EXPORTED_TEST_EXTENSIONS;
      if (!extensions.some((extension) => out.toLowerCase().endsWith(extension)))
        command.error(`error: --out must end in one of ${choices}`);
      const circuit = await loadCircuit(file, options);
      const test = vectors === undefined ? null : await loadTest(circuit, vectors, options);
      saveFile(out, () => (test ? exportTest(test, out) : convertCircuit(circuit, options)));
      const counts = {
        inputs: circuit.inputCount,
        outputs: circuit.outputs.length,
        gates: circuit.gateCount,
        flipFlops: circuit.flipFlopCount,
      };
      print(options, { ...counts, ...(test && { vectors: test.steps.length }) }, [
        ['inputs', counts.inputs],
        ['outputs', counts.outputs],
        ['gates', counts.gates],
        ['flip-flops', counts.flipFlops],
        ...(test ? [['vectors', test.steps.length]] : []),
      ]);
    });
}
