import type { Command } from 'commander';
import { isCombinational } from '../../engine/circuit/design';
import { faultsOfKind } from '../../engine/circuit/fault-lists';
import { faultName } from '../../engine/circuit/faults';
import { stepValues } from '../../engine/circuit/steps';
import { smallestCover, type Cover } from '../../engine/course/worked/cover';
import { dictionaryTable } from '../../engine/course/worked/dictionary-table';
import { writeCsv } from '../../engine/formats/files/csv';
import { detectionsOf } from '../../engine/sim/detections';
import { withDesignOptions, type DesignOptions } from '../design-options';
import { faultListOption, listedFaults, type FaultOptions } from '../fault-options';
import { BadInput, saveFile } from '../files';
import { circuitCommand } from '../options';
import { print, type Row } from '../output';
import { loadTest, VECTORS_HELP } from '../vectors';

interface Options extends DesignOptions, FaultOptions {
  readonly cover?: boolean;
  readonly out?: string;
}

function coverRows({ essential, chosen, lowerBound }: Cover): Row[] {
  const numbers = (steps: readonly number[]): string => steps.map((step) => step + 1).join(' ') || 'none';
  const label = lowerBound === chosen.length ? 'smallest cover' : `cover (none has under ${lowerBound})`;
  return [
    ['essential', numbers(essential)],
    [label, numbers(chosen)],
  ];
}

export function addDictionary(program: Command): void {
  withDesignOptions(circuitCommand(program, 'dictionary', 'list every fault that each vector detects'))
    .argument('<vectors>', VECTORS_HELP)
    .addOption(faultListOption().conflicts('faults'))
    .option('--faults <file>', 'work on the faults in this file instead')
    .option('--cover', 'also find the essential vectors and a smallest cover')
    .option('--out <file>', 'write the dictionary as CSV')
    .action(async (file: string, vectors: string, options: Options) => {
      const { design, steps } = await loadTest(file, vectors, options);
      const { circuit } = design;
      if (options.cover && !isCombinational(design))
        throw new BadInput(`${file}:1: a sequence cannot lose vectors, so --cover needs --scan full here`);
      const faults = (await listedFaults(circuit, options)) ?? faultsOfKind(circuit, 'collapsed');
      const detections = detectionsOf(design, faults, steps);
      const cover = options.cover ? await smallestCover(detections, faults.length) : undefined;
      const names = faults.map((fault) => faultName(circuit, fault));
      const detects = detections.map((indexes) => Array.from(indexes, (index) => names[index]));
      if (options.out)
        saveFile(options.out, () => writeCsv(dictionaryTable(circuit, faults, steps, detections)));
      const rows = options.json
        ? []
        : detects.map((found, step) => [step + 1, stepValues(steps[step]), found.length, found.join(', ')]);
      print(
        options,
        { detects, essential: cover?.essential, cover: cover?.chosen, fewestPossible: cover?.lowerBound },
        [['step', 'vector', 'count', 'faults'], ...rows],
      );
      if (cover && !options.json) print(options, {}, coverRows(cover));
    });
}
