import type { Command } from 'commander';
import { readLog } from '../../engine/atpg/diagnosis/log';
import { diagnose, PARTIAL_MATCHES, type Diagnosis } from '../../engine/atpg/diagnosis/ranking';
import { resolve } from '../../engine/atpg/diagnosis/separation';
import { logText, verdictOnChip } from '../../engine/atpg/diagnosis/words';
import { fullyScanned, type Design } from '../../engine/circuit/design';
import { faultName, type Fault } from '../../engine/circuit/faults';
import { stepValues } from '../../engine/circuit/steps';
import { listed } from '../../engine/support/words';
import { chooseDesign, withDesignOptions, type DesignOptions } from '../design-options';
import { namedFault } from '../fault-options';
import { readWith, saveFile } from '../files';
import { circuitCommand, wholeNumber } from '../options';
import { print, type Row } from '../output';
import { withPool } from '../running';
import { loadCircuit } from '../sources';

interface Options extends DesignOptions {
  readonly hide?: string[];
  readonly out?: string;
  readonly partial?: number;
  readonly separate?: boolean;
}

function separation(design: Design, { candidates }: Diagnosis): { json: object; rows: Row[] } {
  const exact = candidates.filter((candidate) => candidate.exact);
  const classOf = new Map(exact.map(({ faults }) => [faults[0], faults]));
  const { twins, steps, undecided } = resolve(design, [...classOf.keys()]);
  const equivalent = twins.map((group) =>
    group.flatMap((first) => classOf.get(first) ?? []).map((fault) => faultName(design.circuit, fault)),
  );
  return {
    json: { equivalent, separatingSteps: steps, undecided },
    rows: [
      ...equivalent
        .filter(({ length }) => length > 1)
        .map((names) => [`No vector separates ${listed(names, 12)}.`]),
      ...steps.map((step) => [`Apply ${stepValues(step)}`]),
      ...(undecided > 0 ? [[`The solver gave up on ${undecided} of the comparisons.`]] : []),
    ],
  };
}

async function run(file: string, vectors: string, options: Options): Promise<void> {
  const circuit = await loadCircuit(file, options);
  const chosen = await withPool(options.workers, (pool) => chooseDesign(pool, circuit, options), 0);
  const fallback = options.scan ? chosen.design : fullyScanned(chosen.design);
  const hidden = options.hide?.map((name) => namedFault(file, circuit, name));
  const { design, log } = await readWith(vectors, (text) => readLog(text, fallback, hidden), 'test');
  if (options.out) saveFile(options.out, () => logText(design, log));
  const diagnosis = diagnose(design, log, options.partial);
  const { failures, together } = diagnosis;
  const nameOf = (fault: Fault): string => faultName(circuit, fault);
  const hasExact = diagnosis.candidates.at(0)?.exact;
  const shown = diagnosis.candidates.filter(
    ({ exact }) => exact || !hasExact || options.partial !== undefined,
  );
  const separated = options.separate ? separation(design, diagnosis) : undefined;
  print(
    options,
    {
      vectors: log.steps.length,
      failingVectors: new Set(failures.map(([step]) => step)).size,
      failures: failures.length,
      candidates: shown.flatMap(({ faults, ...score }) =>
        faults.map((fault) => ({ fault: nameOf(fault), ...score, class: nameOf(faults[0]) })),
      ),
      together: together.map(({ fault, explained }) => ({ fault: nameOf(fault), explained })),
      ...separated?.json,
    },
    [
      ...verdictOnChip(circuit, log.steps.length, diagnosis).map((sentence) => [sentence]),
      ...(shown.length > 0
        ? [['rank', 'match', 'explained', 'unexplained', 'mispredicted', 'equivalent faults']]
        : []),
      ...shown.map(({ rank, exact, explained, unexplained, mispredicted, faults }) => [
        ...[rank, exact ? 'exact' : 'partial', explained, unexplained, mispredicted],
        faults.map(nameOf).join(', '),
      ]),
      ...(separated?.rows ?? []),
    ],
  );
}

export function addDiagnose(program: Command): void {
  withDesignOptions(
    circuitCommand(program, 'diagnose', 'find the faults that explain a failing chip’s responses'),
  )
    .argument('<vectors>', 'a test in any format that has responses, with those that the chip gave')
    .option(
      '--hide <fault>',
      'take the responses from a chip with this fault, such as "G8 /0"; may repeat',
      (name: string, names: string[] = []) => [...names, name],
    )
    .option('--out <file>', 'write the vectors and the chip’s responses as rows')
    .option(
      '--partial <n>',
      `list this many partial matches (default: ${PARTIAL_MATCHES} if none is exact, else none)`,
      wholeNumber(0, 2 ** 31),
    )
    .option('--separate', 'give vectors that tell the exact candidates apart, or prove that there are none')
    .action(run);
}
