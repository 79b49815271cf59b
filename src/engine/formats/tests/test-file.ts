// Our own test format: JSON with the design, by flip-flop name, and the steps.
// What `faultlens atpg --json` prints is such a file too.
//
//   const { value: test, problems } = readTestFile(text, design);

import * as z from 'zod/mini';
import type { Circuit } from '../../circuit/circuit';
import type { Design } from '../../circuit/design';
import { netsByName } from '../../circuit/fault-names';
import { Gate } from '../../circuit/gates';
import { ProblemList, quoted, refusal, type Reading } from '../../circuit/problems';
import { allowsClocks, makeStep, type Step } from '../../circuit/steps';
import { lineOfPath, readJson, type JsonPath } from '../files/json';
import { designNamed, namedDesign } from '../documents/named-design';
import { DESIGN_FIELDS, StepsSchema } from '../documents/schemas';
import { nearestWord } from '../files/text';
import { columnsNamed, inputNames, inputsIn, widerColumns, type Columns } from './columns';
import { NEEDS_RESETTABLE, type Test } from './test';

// Released under this path.
export { namedDesign, type Test };

/** Version 2 can be resettable. Any other test is still written as version 1, which every release reads. */
const TEST_FILE_VERSION = 2;

const { shape } = StepsSchema.def.element;
const STEP_FIELDS = { ...shape, outputs: z.optional(shape.inputs) };

/** Loose, so that keys which are passed over can be named. */
const FileSchema = z.looseObject(
  {
    ...DESIGN_FIELDS,
    inputNames: z.optional(z.array(z.string('expected a name'), 'expected a list of names')),
    steps: z.array(
      z.looseObject(STEP_FIELDS, 'expected an object with "inputs"'),
      'expected a list of steps',
    ),
  },
  'expected an object with "steps"',
);

export function writeTestFile(steps: readonly Step[], design: Design): string {
  const heading = {
    version: design.start === 'resettable' ? TEST_FILE_VERSION : 1,
    circuit: design.circuit.name,
    inputNames: inputNames(design.circuit),
    ...namedDesign(design),
  };
  const fields = Object.entries(heading).map(([key, value]) => `  "${key}": ${JSON.stringify(value)},\n`);
  const rows = steps.map((step) => `    ${JSON.stringify(step)}`);
  return `{\n${fields.join('')}  "steps": [\n${rows.join(',\n')}\n  ]\n}\n`;
}

/** The design in the file wins; `fallback` supplies what the file leaves out. */
export function readTestFile(text: string, fallback: Design): Reading<Test> {
  // A bare list of steps will do.
  const json = /^\s*\[/.test(text) ? `{"steps": ${text}}` : text;
  const { value: file, problems: flaws } = readJson(json, FileSchema, TEST_FILE_VERSION);
  if (!file) return { value: null, problems: flaws };
  const problems = new ProblemList();
  const design = designNamed(withOwnNames(file, fallback.circuit), fallback, (cause, path) =>
    problems.error(lineOfPath(json, path), cause),
  );
  if (problems.hasErrors) return problems.finish<Test>(null);

  for (const [path, warning] of strayKeys(file)) problems.warning(lineOfPath(json, path), warning);
  const columns = columnsOf(file, design.circuit);
  if (file.inputNames && !columns)
    problems.warning(
      lineOfPath(json, ['inputNames']),
      'these are not the circuit’s inputs; the values are taken in order',
    );
  const given = file.steps.map((step) =>
    step.inputs.length === columns?.names.length ? { ...step, inputs: inputsIn(step.inputs, columns) } : step,
  );
  const { length: outputCount } = design.circuit.outputs;
  const problemOf = (step: (typeof given)[number]): string | null =>
    step.outputs !== undefined &&
    ![outputCount, outputCount + design.scan.length].includes(step.outputs.length)
      ? `has ${step.outputs.length} output values, but the circuit has ${outputCount}`
      : stepProblem(step, design);
  const failing = given.findIndex(problemOf);
  if (failing >= 0) {
    return refusal(lineOfPath(json, ['steps', failing]), `step ${failing + 1} ${problemOf(given[failing])}`);
  }
  const steps = given.map(({ inputs, scan = '', clocks, reset }) =>
    makeStep(design, (inputs + scan).toUpperCase(), clocks, reset),
  );
  if (given.every(({ outputs }) => outputs === undefined)) return problems.finish({ design, steps });
  const lines = linesOfKey(json, 'outputs');
  const responses = given.map(({ outputs }) =>
    outputs === undefined ? undefined : { values: outputs.toUpperCase(), line: lines.next().value ?? 1 },
  );
  return problems.finish({ design, steps, responses });
}

type File = z.infer<typeof FileSchema>;

function* linesOfKey(json: string, key: string): Generator<number, undefined> {
  let line = 1;
  for (const [mark] of json.matchAll(new RegExp(`\\r\\n?|\\n|"${key}"(?=\\s*:\\s*")`, 'g')))
    if (mark[0] === '"') yield line;
    else line++;
}

/** Release 0.1 wrote no names for the inputs. Its files are known by their other keys, and have its order. */
function columnsOf(file: File, circuit: Circuit): Columns | null {
  const names = file.inputNames ?? ('circuit' in file || 'proofs' in file ? circuit.formerInputs : undefined);
  if (names) return columnsNamed(circuit, names);
  return (
    widerColumns(circuit).find((columns) => columns.names.length === file.steps[0]?.inputs.length) ?? null
  );
}

/** A flip-flop may be called by another of its names, such as that of the output that it drives through a buffer. */
function withOwnNames(file: File, circuit: Circuit): File {
  const own = (name: string): string => {
    let net = netsByName(circuit).get(name) ?? -1;
    while (circuit.types[net] === Gate.Buffer) net = circuit.fanin[circuit.faninStart[net]];
    return circuit.types[net] === Gate.FlipFlop && circuit.clock
      ? circuit.names[net]
      : (circuit.flipFlopAliases?.get(name) ?? name);
  };
  return { ...file, groups: file.groups?.map((names) => names.map(own)), scan: file.scan?.map(own) };
}

/** Beside the steps a file may have any figures, so there only a near miss counts. Among steps, the first stray key. */
function* strayKeys(file: File): Generator<[JsonPath, string]> {
  for (const key of Object.keys(file)) {
    const meant = !Object.hasOwn(FileSchema.shape, key) && nearestWord(key, Object.keys(DESIGN_FIELDS));
    if (meant) yield [[key], `the key ${quoted(key)} is passed over; did you mean "${meant}"?`];
  }
  for (const [index, step] of file.steps.entries()) {
    const key = Object.keys(step).find((each) => !Object.hasOwn(STEP_FIELDS, each));
    if (key === undefined) continue;
    yield [
      ['steps', index, key],
      `the key ${quoted(key)} is passed over; a step has inputs, clocks, scan, reset and outputs`,
    ];
    return;
  }
}

export function stepProblem({ inputs, scan = '', clocks, reset }: Step, design: Design): string | null {
  const { inputCount } = design.circuit;
  if (inputs.length !== inputCount)
    return `has ${inputs.length} input values, but the circuit has ${inputCount}`;
  if (scan.length !== design.scan.length)
    return `has ${scan.length} scan values, but the design has ${design.scan.length}`;
  if (clocks && !allowsClocks(design, clocks))
    return `pulses clocks [${clocks.join(', ')}], which the design cannot do`;
  if (reset && design.start !== 'resettable') return NEEDS_RESETTABLE;
  return null;
}
