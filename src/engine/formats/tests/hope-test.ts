// HOPE's test format: "1: 0100" is vector 1, one character for each input, and * starts a comment. Responses may follow
// after a space, and a vector may wrap over several lines. Without "1:" it is plain rows of bits.
// A line "reset", which HOPE itself does not know, begins the next vector with one.
//
//   const { value: steps, responses, problems } = readHopeTest(text, design);

import type { Design } from '../../circuit/design';
import { ProblemList, quoted } from '../../circuit/problems';
import { makeStep, stepValues, type Step } from '../../circuit/steps';
import { counted, listed } from '../../support/words';
import { linesOf } from '../files/text';
import { columnsNamed, inputNames, inputsIn, widerColumns, type Columns } from './columns';
import { NEEDS_RESETTABLE, type Response, type Vectors } from './test';

export const RESET_LINE = /^\s*reset\s*$/i;

interface Row {
  readonly line: number;
  readonly words: string[];
  readonly reset: boolean;
}

/** Whether the row is a vector in these columns, alone or with responses after a space. */
function fits({ words }: Row, { names }: Columns, { circuit, scan }: Design): boolean {
  const width = names.length + scan.length;
  let boundary = 0;
  let length = 0;
  for (const word of words) {
    if (boundary < width) boundary += word.length;
    length += word.length;
  }
  const responses = length - width;
  const outputs = circuit.outputs.length;
  return (
    boundary === width && (responses === 0 || responses === outputs || responses === outputs + scan.length)
  );
}

/** Values one by one may be inputs and responses as well as a clock and inputs. A clock stays, or alternates. */
function columnsOf(rows: readonly Row[], design: Design, problems: ProblemList): Columns {
  const own = columnsNamed(design.circuit, inputNames(design.circuit)) as Columns;
  const [wider] = widerColumns(design.circuit).filter(
    (columns) => rows.length > 0 && rows.every((row) => fits(row, columns, design)),
  );
  if (!wider) return own;
  const [{ line, words }, others] = [rows[0], listed(wider.others.map(quoted))];
  if (fits(rows[0], own, design)) {
    if (words.length === 2 && words[0].length > 1) return own;
    const ticks = rows.map((row) => row.words.join('')[wider.names.indexOf(wider.others[0])]);
    if (!ticks.every((tick, at) => tick === ticks[at % 2])) {
      problems.warning(
        line,
        `the last values are read as responses; if a column is ${others}, put a row of names above`,
      );
      return own;
    }
  }
  problems.warning(
    line,
    `the vectors have values for ${others}, which are passed over; each vector is one clock cycle`,
  );
  return wider;
}

/** With scan, a vector gives the inputs and then the scan flip-flops. Every step pulses all clocks. */
export function readHopeTest(text: string, design: Design, given?: Columns): Vectors {
  const problems = new ProblemList();
  const rows = rowsOf(text);
  const columns = given ?? columnsOf(rows, design, problems);
  const [inputEnd, width] = [columns.names.length, columns.names.length + design.scan.length];
  const [steps, responses] = [[] as Step[], [] as (Response | undefined)[]];
  for (const row of rows) {
    const values = row.words.join('').toUpperCase().replaceAll('-', 'X');
    const stray = /[^01X]/u.exec(values);
    if (stray) problems.error(row.line, `${quoted(stray[0])} is not a value; use 0, 1 or X`);
    else if (row.reset && design.start !== 'resettable')
      problems.error(row.line, `this vector ${NEEDS_RESETTABLE}`);
    else if (fits(row, columns, design)) {
      const isPlain = !given && columns.others.length === 0;
      steps.push(
        makeStep(
          design,
          isPlain ? values.slice(0, width) : inputsIn(values, columns) + values.slice(inputEnd, width),
          undefined,
          row.reset,
        ),
      );
      responses.push(values.length > width ? { values: values.slice(width), line: row.line } : undefined);
    } else {
      const scan = design.scan.length > 0 ? ` and ${counted(design.scan.length, 'scan flip-flop')}` : '';
      const inputs = counted(design.circuit.inputCount, 'input');
      problems.error(
        row.line,
        `this vector has ${counted(values.length, 'value')}, but the circuit has ${inputs}${scan}`,
      );
    }
  }
  if (steps.length === 0 && !problems.hasErrors) problems.error(1, 'there are no vectors here');
  return { ...problems.finish(steps), ...(responses.some(Boolean) && { responses }) };
}

function rowsOf(text: string): Row[] {
  const rows: Row[] = [];
  let [numbered, reset] = [false, false];
  for (const [index, line] of linesOf(text).entries()) {
    const content = line.replace(/[*#].*/, '').trim();
    if (content === '' || /^end$/i.test(content)) continue;
    if (RESET_LINE.test(content)) {
      reset = true;
      continue;
    }
    const label = /^\d+\s*:/.exec(content)?.[0] ?? '';
    const words = content.slice(label.length).split(/[\s,;]+/);
    numbered ||= label !== '';
    if (label !== '' || !numbered || reset) rows.push({ line: index + 1, words: [], reset });
    reset = false;
    for (const word of words) if (word !== '') rows[rows.length - 1].words.push(word);
  }
  return rows;
}

/** The format has no place for clocks or resets, so only one sequence in normal mode can be written. */
export function writeHopeTest(steps: readonly Step[], design: Design): string {
  if (steps.some((step) => step.clocks)) {
    throw new Error("HOPE's test format cannot say which clocks to pulse; write a .json or .csv file");
  }
  if (steps.some((step, index) => step.reset && index > 0))
    throw new Error("HOPE's test format cannot say when to reset; write a .json or .csv file");
  const heading = `* ${counted(steps.length, 'vector')} for ${design.circuit.name.replace(/\s+/g, ' ')}\n`;
  return heading + steps.map((step, index) => `${index + 1}: ${stepValues(step)}\n`).join('');
}
