// Our own test format: JSON with the design, by flip-flop name, and the steps.
// What `faultlens atpg --json` prints is such a file too.
//
//   const { value: test, problems } = readTestFile(text, circuit);

import * as z from 'zod/mini';
import { flipFlopName, type Circuit } from '../circuit/circuit';
import { makeDesign, type Design } from '../circuit/design';
import { ProblemList, quoted, refusal, type Reading } from '../circuit/problems';
import { allowsClocks, makeStep, type Step } from '../circuit/steps';
import { range } from '../support/lists';
import { messageOf } from '../support/words';
import { linesOf } from './text';

const TEST_FILE_VERSION = 1;

export interface Test {
  readonly design: Design;
  readonly steps: readonly Step[];
}

const Values = z.string('expected a string').check(z.regex(/^[01xX]*$/, 'use only 0, 1 and X'));
const Names = z.array(z.string('expected a name'), 'expected a list of flip-flop names');
const StepSchema = z.object(
  {
    inputs: Values,
    clocks: z.optional(z.array(z.number('expected a number'), 'expected a list of group indexes')),
    scan: z.optional(Values),
  },
  'expected an object with "inputs"',
);
const FileSchema = z.object(
  {
    groups: z.optional(z.array(Names, 'expected a list of groups')),
    scan: z.optional(Names),
    anySubset: z.optional(z.boolean('expected true or false')),
    start: z.optional(z.enum(['unknown', 'reset'], 'expected "unknown" or "reset"')),
    steps: z.array(StepSchema, 'expected a list of steps'),
  },
  'expected an object with "steps"',
);

/** A design with its flip-flops by name, as files and the command line give it. */
export function namedDesign({ circuit, groups, scan, anySubset, start }: Design): {
  groups: string[][];
  scan: string[];
  anySubset: boolean;
  start: Design['start'];
} {
  const names = (flipFlops: readonly number[]): string[] =>
    flipFlops.map((each) => flipFlopName(circuit, each));
  return { groups: groups.map(names), scan: names(scan), anySubset, start };
}

export function writeTestFile(steps: readonly Step[], design: Design): string {
  const heading = { version: TEST_FILE_VERSION, circuit: design.circuit.name, ...namedDesign(design) };
  const fields = Object.entries(heading).map(([key, value]) => `  "${key}": ${JSON.stringify(value)},\n`);
  const rows = steps.map((step) => `    ${JSON.stringify(step)}`);
  return `{\n${fields.join('')}  "steps": [\n${rows.join(',\n')}\n  ]\n}\n`;
}

/** The design in the file wins; `fallback` supplies what the file leaves out. */
export function readTestFile(text: string, fallback: Design): Reading<Test> {
  let json: unknown;
  try {
    json = JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch (error) {
    const position = Number(/position (\d+)/.exec(messageOf(error))?.[1] ?? 0);
    return refusal(
      lineAt(text, position),
      `this is not valid JSON: ${messageOf(error).replace(/\s+/g, ' ')}`,
    );
  }
  const lineOfKey = (key: string): number => lineAt(text, text.indexOf(JSON.stringify(key)));
  const version = z.object({ version: z.number() }).safeParse(json).data?.version ?? TEST_FILE_VERSION;
  if (version > TEST_FILE_VERSION) {
    return refusal(lineOfKey('version'), `this file has version ${version}, which needs a newer Faultlens`);
  }

  const parsed = FileSchema.safeParse(Array.isArray(json) ? { steps: json } : json);
  if (!parsed.success) {
    const [{ path, message }] = parsed.error.issues;
    const line =
      path[0] === 'steps' && path.length > 1 ? lineOfStep(text, Number(path[1])) : lineOfKey(String(path[0]));
    return refusal(line, `${path.join('.') || 'the file'}: ${message}`);
  }

  const file = parsed.data;
  const problems = new ProblemList();
  const resolve = flipFlopResolver(fallback.circuit, (name, cause) => problems.error(lineOfKey(name), cause));
  const placesFlipFlops = file.groups !== undefined || file.scan !== undefined;
  const placement = placesFlipFlops
    ? { groups: file.groups?.map(resolve), scan: file.scan && resolve(file.scan) }
    : {};
  if (problems.hasErrors) return problems.finish<Test>(null);
  const design = makeDesign(fallback.circuit, {
    ...fallback,
    ...placement,
    anySubset: file.anySubset ?? fallback.anySubset,
    start: file.start ?? fallback.start,
  });

  const failing = file.steps.findIndex((step) => stepProblem(step, design));
  if (failing >= 0) {
    return refusal(
      lineOfStep(text, failing),
      `step ${failing + 1} ${stepProblem(file.steps[failing], design)}`,
    );
  }
  const steps = file.steps.map(({ inputs, scan = '', clocks }) =>
    makeStep(design, (inputs + scan).toUpperCase(), clocks),
  );
  return problems.finish({ design, steps });
}

function stepProblem({ inputs, scan = '', clocks }: Step, design: Design): string | null {
  const { inputCount } = design.circuit;
  if (inputs.length !== inputCount)
    return `has ${inputs.length} input values, but the circuit has ${inputCount}`;
  if (scan.length !== design.scan.length)
    return `has ${scan.length} scan values, but the design has ${design.scan.length}`;
  if (clocks && !allowsClocks(design, clocks))
    return `pulses clocks [${clocks.join(', ')}], which the design cannot do`;
  return null;
}

function flipFlopResolver(
  circuit: Circuit,
  fail: (name: string, cause: string) => void,
): (names: string[]) => number[] {
  const numbers = new Map(range(circuit.flipFlopCount).map((each) => [flipFlopName(circuit, each), each]));
  const seen = new Set<string>();
  return (names) =>
    names.map((name) => {
      if (!numbers.has(name)) fail(name, `${circuit.name} has no flip-flop ${quoted(name)}`);
      else if (seen.has(name)) fail(name, `flip-flop ${quoted(name)} is listed twice`);
      seen.add(name);
      return numbers.get(name) ?? -1;
    });
}

function lineAt(text: string, position: number): number {
  return linesOf(text.slice(0, Math.max(0, position))).length;
}

/** Steps hold no objects, so the nth brace after "steps" opens step n. */
function lineOfStep(text: string, index: number): number {
  let position = text.search(/"steps"\s*:/);
  for (let seen = 0; seen <= index; seen++) position = text.indexOf('{', position + 1);
  return lineAt(text, position);
}
