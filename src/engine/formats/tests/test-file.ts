// Our own test format: JSON with the design, by flip-flop name, and the steps.
// What `faultlens atpg --json` prints is such a file too.
//
//   const { value: test, problems } = readTestFile(text, design);

import * as z from 'zod/mini';
import type { Design } from '../../circuit/design';
import { ProblemList, quoted, refusal, type Reading } from '../../circuit/problems';
import { allowsClocks, makeStep, type Step } from '../../circuit/steps';
import { lineOfPath, readJson, type JsonPath } from '../files/json';
import { designNamed, namedDesign } from '../documents/named-design';
import { DESIGN_FIELDS, StepsSchema } from '../documents/schemas';
import { nearestWord } from '../files/text';

// Released under this path.
export { namedDesign };

const TEST_FILE_VERSION = 1;

export interface Test {
  readonly design: Design;
  readonly steps: readonly Step[];
}

const STEP_FIELDS = StepsSchema.def.element.shape;

/** Loose, so that keys which are passed over can be named. */
const FileSchema = z.looseObject(
  {
    ...DESIGN_FIELDS,
    steps: z.array(
      z.looseObject(STEP_FIELDS, 'expected an object with "inputs"'),
      'expected a list of steps',
    ),
  },
  'expected an object with "steps"',
);

export function writeTestFile(steps: readonly Step[], design: Design): string {
  const heading = { version: TEST_FILE_VERSION, circuit: design.circuit.name, ...namedDesign(design) };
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
  const design = designNamed(file, fallback, (cause, path) => problems.error(lineOfPath(json, path), cause));
  if (problems.hasErrors) return problems.finish<Test>(null);

  for (const [path, warning] of strayKeys(file)) problems.warning(lineOfPath(json, path), warning);
  const failing = file.steps.findIndex((step) => stepProblem(step, design));
  if (failing >= 0) {
    return refusal(
      lineOfPath(json, ['steps', failing]),
      `step ${failing + 1} ${stepProblem(file.steps[failing], design)}`,
    );
  }
  const steps = file.steps.map(({ inputs, scan = '', clocks }) =>
    makeStep(design, (inputs + scan).toUpperCase(), clocks),
  );
  return problems.finish({ design, steps });
}

/** Beside the steps a file may have any figures, so there only a near miss counts. Among steps, the first stray key. */
function* strayKeys(file: z.infer<typeof FileSchema>): Generator<[JsonPath, string]> {
  for (const key of Object.keys(file)) {
    const meant = !Object.hasOwn(FileSchema.shape, key) && nearestWord(key, Object.keys(DESIGN_FIELDS));
    if (meant) yield [[key], `the key ${quoted(key)} is passed over; did you mean "${meant}"?`];
  }
  for (const [index, step] of file.steps.entries()) {
    const key = Object.keys(step).find((each) => !Object.hasOwn(STEP_FIELDS, each));
    if (key === undefined) continue;
    yield [
      ['steps', index, key],
      `the key ${quoted(key)} is passed over; a step has inputs, clocks and scan`,
    ];
    return;
  }
}

export function stepProblem({ inputs, scan = '', clocks }: Step, design: Design): string | null {
  const { inputCount } = design.circuit;
  if (inputs.length !== inputCount)
    return `has ${inputs.length} input values, but the circuit has ${inputCount}`;
  if (scan.length !== design.scan.length)
    return `has ${scan.length} scan values, but the design has ${design.scan.length}`;
  if (clocks && !allowsClocks(design, clocks))
    return `pulses clocks [${clocks.join(', ')}], which the design cannot do`;
  return null;
}
