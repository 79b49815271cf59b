// Reading and writing tests of transition faults, as far as that takes the simulator.

import { isCombinational, type Design } from '../circuit/design';
import { quoted, refusal, type Reading } from '../circuit/problems';
import { controlledNames, stepValues, valuesToText } from '../circuit/steps';
import { LAUNCH_NAMES, pairRows, type Launch, type Pair } from '../circuit/transitions';
import { looksLikePairFile } from '../formats/files/recognising';
import { pairsIn, readPairs, writeNtuPairs, writePairFile } from '../formats/tests/pairs';
import { LogicSimulator } from '../sim/logic';
import { launched } from '../sim/transition-simulator';
import { mismatchesOf, type Mismatches } from './mismatches';
import { EXPORTED_TEST_EXTENSIONS, exportTest } from './responses';

export interface TransitionTest {
  readonly design: Design;
  readonly launch: Launch;
  readonly pairs: readonly Pair[];
  /** If the file has responses. */
  readonly mismatches?: Mismatches;
}

/** The first value of a second step that is not what the launch gives. */
function firstClash(
  design: Design,
  launch: Launch,
  given: readonly Pair[],
  applied: readonly Pair[],
): { pair: number; cause: string } | null {
  for (const [pair, [, second]] of given.entries()) {
    const [wanted, real] = [stepValues(second), stepValues(applied[pair][1])];
    const at =
      wanted === real ? -1 : [...wanted].findIndex((value, place) => /01|10/.test(value + real[place]));
    if (at < 0) continue;
    const name = quoted(controlledNames(design)[at]);
    const verb = launch === 'capture' ? 'captures' : 'is shifted';
    return {
      pair,
      cause: `pair ${pair + 1} cannot be launched on ${launch}: its second vector has ${name} = ${wanted[at]}, but that ${verb} a ${real[at]}`,
    };
  }
  return null;
}

/** Refuses a pair that no tester could apply. The launch is `wanted`, or the file's, or the first that fits all pairs. */
export function readTransitionTest(text: string, fallback: Design, wanted?: Launch): Reading<TransitionTest> {
  const { value: test, problems } = readPairs(text, fallback);
  if (!isCombinational(test?.design ?? fallback) && (test || !looksLikePairFile(text)))
    return refusal(
      1,
      'transition faults need full scan; add --scan full, or name the flip-flops under "scan"',
    );
  if (!test) return { value: null, problems };
  const { design } = test;
  const [given, named] = [pairsIn(test.steps), wanted ?? test.launch];
  let refused: Reading<never> | undefined;
  for (const launch of named ? [named] : LAUNCH_NAMES) {
    const pairs = launched(design, launch, given);
    const clash = firstClash(design, launch, given, pairs);
    if (!clash) {
      const mismatches = mismatchesOf({ ...test, steps: pairs.flat() });
      return { value: { design, launch, pairs, mismatches }, problems };
    }
    refused ??= refusal(test.lineOf(clash.pair), clash.cause);
  }
  return refused ?? refusal(1, 'there are no pairs here');
}

/** The extension picks the format. One that holds vectors gets both of each pair, and an unknown one gets our JSON. */
export function exportTransitionTest({ design, launch, pairs }: TransitionTest, fileName: string): string {
  const has = (extension: string): boolean => fileName.toLowerCase().endsWith(extension);
  if (has('.pat')) return writeNtuPairs(pairs);
  if (has('.pairs')) return pairRows(pairs);
  if (has('.stil')) throw new Error('pairs cannot be written as STIL; write a .json file');
  if (EXPORTED_TEST_EXTENSIONS.some((extension) => extension !== '.json' && has(extension)))
    return exportTest({ design, steps: pairs.flat() }, fileName);
  const simulator = new LogicSimulator(design);
  const responses = pairs.map(([, second]) => valuesToText(simulator.step(second)));
  return writePairFile(design, launch, pairs, responses);
}
