import { Option, type Command } from 'commander';
import { faultName } from '../../engine/circuit/faults';
import { quoted } from '../../engine/circuit/problems';
import { gate } from '../../engine/labs/gated-clock/activation';
import { writeVariant } from '../../engine/labs/gated-clock/export';
import { originalOf, Unsuitable, type Original } from '../../engine/labs/gated-clock/original';
import { vectorsAsInPaper } from '../../engine/labs/gated-clock/paper-count';
import { testVariant } from '../../engine/labs/gated-clock/variants';
import { CAUSES, DEFAULT_BUDGET, VARIANTS, type VariantName } from '../../engine/labs/gated-clock/words';
import { percent } from '../../engine/support/words';
import { BadInput, saveFile } from '../files';
import { loadCircuit, type SourceOptions } from '../sources';
import { circuitCommand, exactOption, wholeNumber } from '../options';
import { print } from '../output';

interface Options extends SourceOptions {
  readonly json?: boolean;
  readonly variant: VariantName;
  readonly budget: number;
  readonly aim: 'likeliest' | 'saving';
  readonly loops?: string[];
  readonly paperCount?: boolean;
  readonly out?: string;
  readonly exact?: boolean;
}

async function loadOriginal(file: string, options: Options): Promise<Original> {
  try {
    return originalOf(await loadCircuit(file, options));
  } catch (error) {
    throw error instanceof Unsuitable ? new BadInput(`${file}:1: ${error.message}`) : error;
  }
}

async function run(file: string, options: Options): Promise<void> {
  const original = await loadOriginal(file, options);
  const { stateNames } = original.table;
  const unknown = options.loops?.find((name) => !stateNames.includes(name));
  if (unknown !== undefined) throw new BadInput(`${file}:1: the machine has no state ${quoted(unknown)}`);
  const states = options.loops?.map((name) => stateNames.indexOf(name));
  const automatic = options.aim === 'saving' ? { aim: options.aim } : { budget: options.budget / 100 };
  const gating = gate(original, states ? { states } : automatic);
  if (gating.states.length === 0)
    console.error(
      `${file}: no usable self-loop${states ? ' among those states' : ''}, so every variant is the original`,
    );

  const variant = testVariant(original, gating, options.variant);
  const { machine, faults, detected, aborted, vectors, seconds } = variant;
  const paperVectors = options.paperCount ? await vectorsAsInPaper(variant) : undefined;
  const { out } = options;
  if (out) saveFile(out, () => writeVariant(machine, out, options.exact));
  const { addedGates, stoppedShare, switchingSaved, withheldShare } = gating;
  const loops = gating.states.map((state) => stateNames[state]);
  const untestableFaults = variant.untestable.map(({ fault, cause }) => ({
    fault: faultName(machine.circuit, fault),
    cause,
  }));
  const [gates, untestable] = [machine.circuit.gateCount, untestableFaults.length];
  print(
    options,
    {
      faults,
      detected,
      untestable,
      aborted,
      gates,
      vectors,
      paperVectors,
      seconds,
      loops,
      addedGates,
      stoppedShare,
      switchingSaved,
      withheldShare,
      variant: { addedGates: variant.addedGates, switchingSaved: variant.switchingSaved },
      untestableFaults,
    },
    [
      ['self-loops', loops.join(' ') || 'none'],
      ['clock stopped', `${percent(stoppedShare, 1)} of the cycles`],
      ['values withheld', `${percent(withheldShare, 1)} of those on which it stops`],
      ['switching saved', percent(variant.switchingSaved, 1)],
      ['added gates', variant.addedGates],
      ['gates', gates],
      ['faults', faults],
      ['detected', `${detected} (${percent(detected, faults)})`],
      ['untestable', untestable],
      ...untestableFaults.map(({ fault, cause }) => [`  ${fault}`, CAUSES[cause]]),
      ['aborted', aborted],
      ['vectors', vectors],
      ...(paperVectors === undefined ? [] : [['counted as in the paper', paperVectors]]),
    ],
  );
}

export function addGate(program: Command): void {
  circuitCommand(program, 'gate', 'gate a state machine’s clock, and test it from reset')
    .addOption(
      new Option('--variant <name>', 'the circuit to test').choices(Object.keys(VARIANTS)).default('gated'),
    )
    .option(
      '--budget <percent>',
      'the activation function’s size, against the machine’s',
      wholeNumber(0, 100),
      100 * DEFAULT_BUDGET,
    )
    .addOption(
      new Option(
        '--aim <what>',
        'the likeliest self-loops within the budget, or those that save most switching',
      )
        .choices(['likeliest', 'saving'])
        .default('likeliest')
        .conflicts('loops'),
    )
    .addOption(
      new Option('--loops <states>', 'stop on these states’ self-loops, separated by commas')
        .argParser((text) => text.split(','))
        .conflicts('budget'),
    )
    .option('--paper-count', 'also give the test’s length under the paper’s conditions')
    .option('--out <file>', 'the variant: .v for Verilog, or its multiplexed model as .blif or .bench')
    .addOption(exactOption())
    .action(run);
}
