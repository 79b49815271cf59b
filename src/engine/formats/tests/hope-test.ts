// HOPE's test format: "1: 0100" is vector 1, one character for each input, and * starts a comment.
// A vector may wrap over several lines. Responses after it, as Atalanta writes them, are passed over,
// and so is a missing "1:", which makes plain rows of bits a special case.
//
//   const { value: steps, problems } = readHopeTest(text, design);

import type { Design } from '../../circuit/design';
import { ProblemList, quoted, type Reading } from '../../circuit/problems';
import { controlledNets, makeStep, stepValues, type Step } from '../../circuit/steps';
import { counted } from '../../support/words';
import { linesOf } from '../files/text';

interface Row {
  readonly line: number;
  readonly words: string[];
}

/** With scan, a vector gives the inputs and then the scan flip-flops. Every step pulses all clocks. */
export function readHopeTest(text: string, design: Design): Reading<Step[]> {
  const problems = new ProblemList();
  const width = controlledNets(design).length;
  const responseWidth = design.circuit.outputs.length + design.scan.length;
  const steps: Step[] = [];
  for (const { line, words } of rowsOf(text)) {
    const values = words.join('').toUpperCase().replaceAll('-', 'X');
    const stray = /[^01X]/u.exec(values);
    let boundary = 0;
    for (const word of words) if (boundary < width) boundary += word.length;
    if (stray) problems.error(line, `${quoted(stray[0])} is not a value; use 0, 1 or X`);
    else if (boundary === width && [width, width + responseWidth].includes(values.length)) {
      steps.push(makeStep(design, values.slice(0, width), undefined));
    } else {
      const scan = design.scan.length > 0 ? ` and ${counted(design.scan.length, 'scan flip-flop')}` : '';
      const inputs = counted(design.circuit.inputCount, 'input');
      problems.error(
        line,
        `this vector has ${counted(values.length, 'value')}, but the circuit has ${inputs}${scan}`,
      );
    }
  }
  if (steps.length === 0 && !problems.hasErrors) problems.error(1, 'there are no vectors here');
  return problems.finish(steps);
}

function rowsOf(text: string): Row[] {
  const rows: Row[] = [];
  let numbered = false;
  for (const [index, line] of linesOf(text).entries()) {
    const content = line.replace(/[*#].*/, '').trim();
    if (content === '' || /^end$/i.test(content)) continue;
    const label = /^\d+\s*:/.exec(content)?.[0] ?? '';
    const words = content.slice(label.length).split(/[\s,;]+/);
    numbered ||= label !== '';
    if (label !== '' || !numbered) rows.push({ line: index + 1, words: [] });
    for (const word of words) if (word !== '') rows[rows.length - 1].words.push(word);
  }
  return rows;
}

/** The format has no place for clocks, so only steps in normal mode can be written. */
export function writeHopeTest(steps: readonly Step[], design: Design): string {
  if (steps.some((step) => step.clocks)) {
    throw new Error("HOPE's test format cannot say which clocks to pulse; write a .json or .csv file");
  }
  const heading = `* ${counted(steps.length, 'vector')} for ${design.circuit.name.replace(/\s+/g, ' ')}\n`;
  return heading + steps.map((step, index) => `${index + 1}: ${stepValues(step)}\n`).join('');
}
