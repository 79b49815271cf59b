// Tests of transition faults. Our JSON has "pairs" in place of "steps", each a list of two; a row "0110 -> 1011" is one
// pair, and so is NTU's T'0110 1'. In any other format, the vectors are taken two by two.
//
//   const { value: test, problems } = readPairs(text, design);

import * as z from 'zod/mini';
import type { Design } from '../../circuit/design';
import { ProblemList, quoted, refusal, type Reading } from '../../circuit/problems';
import { controlledNets, makeStep, stepValues, type Step } from '../../circuit/steps';
import { LAUNCH_NAMES, type Launch, type Pair } from '../../circuit/transitions';
import { counted } from '../../support/words';
import { designNamed, namedDesign } from '../documents/named-design';
import { DESIGN_FIELDS, StepsSchema } from '../documents/schemas';
import { lineOfPath, readJson } from '../files/json';
import { looksLikeNtuPairs, looksLikePairFile, looksLikePairRows } from '../files/recognising';
import { linesOf } from '../files/text';
import { readTest } from '.';
import { columnsNamed, inputNames, inputsIn } from './columns';
import { readNtuTest } from './ntu-test';
import type { Test } from './test';
import { stepProblem } from './test-file';

const PAIR_FILE_VERSION = 2;

/** Its steps are those of the pairs, in turn. An X in a second step may stand for whatever the launch gives. */
export interface PairTest extends Test {
  /** If the file says. */
  readonly launch?: Launch;
  lineOf(pair: number): number;
}

export function pairsIn(steps: readonly Step[]): Pair[] {
  return steps.flatMap((step, at): Pair[] => (at % 2 === 1 ? [[steps[at - 1], step]] : []));
}

const { shape } = StepsSchema.def.element;
const StepSchema = z.object(
  { inputs: shape.inputs, scan: shape.scan, outputs: z.optional(shape.inputs) },
  'expected an object with "inputs"',
);

const FileSchema = z.object({
  ...DESIGN_FIELDS,
  inputNames: z.optional(z.array(z.string('expected a name'), 'expected a list of names')),
  launch: z.optional(z.enum(LAUNCH_NAMES)),
  pairs: z.array(
    z.tuple([StepSchema, StepSchema], 'expected a list of two steps'),
    'expected a list of pairs',
  ),
});

function readPairFile(text: string, fallback: Design): Reading<PairTest> {
  const { value: file, problems: flaws } = readJson(text, FileSchema, PAIR_FILE_VERSION);
  if (!file) return { value: null, problems: flaws };
  const problems = new ProblemList();
  const design = designNamed(file, fallback, (cause, path) => problems.error(lineOfPath(text, path), cause));
  const columns = file.inputNames && columnsNamed(design.circuit, file.inputNames);
  if (columns === null)
    problems.warning(
      lineOfPath(text, ['inputNames']),
      'these are not the circuit’s inputs; the values are taken in order',
    );
  if (problems.hasErrors) return problems.finish<PairTest>(null);

  const lineOfStep = (at: number): number => lineOfPath(text, ['pairs', at >> 1, at & 1]);
  const given = file.pairs.flat().map(({ inputs, scan, outputs }, at) => ({
    inputs: inputs.length === columns?.names.length ? inputsIn(inputs, columns) : inputs,
    scan: scan ?? (at % 2 === 1 ? 'X'.repeat(design.scan.length) : ''),
    outputs,
  }));
  const { length: outputCount } = design.circuit.outputs;
  for (const [at, { outputs, ...step }] of given.entries()) {
    const flaw =
      outputs !== undefined && ![outputCount, outputCount + design.scan.length].includes(outputs.length)
        ? `has ${outputs.length} output values, but the circuit has ${outputCount}`
        : stepProblem(step, design);
    if (flaw) return refusal(lineOfStep(at), `step ${(at & 1) + 1} of pair ${(at >> 1) + 1} ${flaw}`);
  }
  const responses = given.map(({ outputs }, at) =>
    outputs === undefined
      ? undefined
      : {
          values: outputs.toUpperCase(),
          // Finding a line reads the whole text, and few are ever asked for.
          get line(): number {
            return lineOfStep(at);
          },
        },
  );
  return problems.finish({
    design,
    steps: given.map(({ inputs, scan }) => makeStep(design, (inputs + scan).toUpperCase(), undefined)),
    ...(responses.some(Boolean) && { responses }),
    launch: file.launch,
    lineOf: (pair) => lineOfStep(2 * pair + 1),
  });
}

/** A second vector may end after the inputs, or after the bit that is shifted in. */
function readPairRows(text: string, design: Design): Reading<PairTest> {
  const [problems, steps, lines] = [new ProblemList(), [] as Step[], [] as number[]];
  const [{ length: width }, { inputCount }] = [controlledNets(design), design.circuit];
  for (const [index, line] of linesOf(text).entries()) {
    const content = line.replace(/[*#].*/, '').trim();
    if (content === '') continue;
    const halves = content.replace(/^\d+\s*:/, '').split(/->|→/);
    const [first, second] = halves.map((half) => half.replace(/\s/g, '').toUpperCase());
    if (halves.length !== 2 || /[^01X]/.test(first + second))
      problems.error(index + 1, `cannot read ${quoted(content)}; expected a pair such as 0110 -> 1011`);
    else if (first.length !== width)
      problems.error(
        index + 1,
        `the first vector has ${counted(first.length, 'value')}, but the circuit takes ${width}`,
      );
    else if (second.length > width || ![width, inputCount, inputCount + 1].includes(second.length))
      problems.error(
        index + 1,
        `the second vector has ${counted(second.length, 'value')}, but the circuit takes ${width}`,
      );
    else {
      steps.push(makeStep(design, first, undefined), makeStep(design, second.padEnd(width, 'X'), undefined));
      lines.push(index + 1);
    }
  }
  return problems.finish({ design, steps, lineOf: (pair) => lines[pair] });
}

/** Other readers keep no lines, so the steps are looked for in the text, each after the one before. */
function lineOfStep(text: string, steps: readonly Step[], wanted: number): number {
  if (/^\s*\{/.test(text)) return lineOfPath(text, ['steps', wanted]);
  let next = 0;
  for (const [index, line] of linesOf(text).entries()) {
    const values = line.replace(/[*#].*/, '').replace(/[\s,;"]/g, '');
    if (values.toUpperCase().includes(stepValues(steps[next])) && next++ === wanted) return index + 1;
  }
  return 1;
}

function readNtuPairs(text: string, design: Design): Reading<PairTest> {
  const { value: steps, problems } = readNtuTest(text, design, { asPairs: true });
  const lines = linesOf(text).flatMap((line, index) => (/^\s*T'/i.test(line) ? index + 1 : []));
  return { value: steps && { design, steps, launch: 'shift', lineOf: (pair) => lines[pair] }, problems };
}

/** The design in the file wins; `fallback` supplies what the file leaves out. */
export function readPairs(text: string, fallback: Design): Reading<PairTest> {
  if (looksLikePairFile(text)) return readPairFile(text, fallback);
  if (looksLikeNtuPairs(text)) return readNtuPairs(text, fallback);
  if (looksLikePairRows(text)) return readPairRows(text, fallback);
  const { value: test, problems } = readTest(text, fallback);
  if (!test) return { value: null, problems };
  const { length } = test.steps;
  if (length % 2 === 1)
    return refusal(
      lineOfStep(text, test.steps, length - 1),
      `a transition test takes vectors two by two, and the last of these ${length} has no partner`,
    );
  return { value: { ...test, lineOf: (pair) => lineOfStep(text, test.steps, 2 * pair + 1) }, problems };
}

/** `responses` are those of the second steps. */
export function writePairFile(
  design: Design,
  launch: Launch,
  pairs: readonly Pair[],
  responses: readonly string[],
): string {
  const heading = {
    version: PAIR_FILE_VERSION,
    circuit: design.circuit.name,
    inputNames: inputNames(design.circuit),
    ...namedDesign(design),
    model: 'transition',
    launch,
  };
  const fields = Object.entries(heading).map(([key, value]) => `  "${key}": ${JSON.stringify(value)},\n`);
  const rows = pairs.map(
    ([first, second], at) => `    ${JSON.stringify([first, { ...second, outputs: responses[at] }])}`,
  );
  return `{\n${fields.join('')}  "pairs": [\n${rows.join(',\n')}\n  ]\n}\n`;
}

export function writeNtuPairs(pairs: readonly Pair[]): string {
  return pairs
    .map(([first, second]) => {
      const [before, after] = [stepValues(first), stepValues(second)];
      if (after.slice(1) !== before.slice(0, -1))
        throw new Error(
          'NTU’s format holds only pairs whose second vector is the first one shifted; write a .json file',
        );
      return `T'${before} ${after[0]}'\n`;
    })
    .join('');
}
