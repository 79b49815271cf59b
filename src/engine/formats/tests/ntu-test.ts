// The vectors of National Taiwan University's VLSI Testing, among the lines of a report: T'00110'. In T'00110 1', a
// launch-on-shift pair, the second vector is the single bit, and then the first vector without its last bit.
//
//   const { value: steps, problems } = readNtuTest(text, design);

import type { Design } from '../../circuit/design';
import { ProblemList, quoted } from '../../circuit/problems';
import { controlledNets, makeStep, type Step } from '../../circuit/steps';
import { counted } from '../../support/words';
import { linesOf } from '../files/text';
import type { Vectors } from './test';

export function readNtuTest(text: string, design: Design, { asPairs = false } = {}): Vectors {
  const [problems, steps, { length: width }] = [new ProblemList(), [] as Step[], controlledNets(design)];
  let firstPair = 0;
  for (const [index, line] of linesOf(text).entries()) {
    if (!/^\s*T'/i.test(line)) continue;
    // The course's programs write an unknown value as 2.
    const [, vector, shifted] =
      /^\s*T'([01X]+)(?:\s+([01X]))?\s*'/.exec(line.toUpperCase().replaceAll('2', 'X')) ?? [];
    if (vector === undefined)
      problems.error(index + 1, `cannot read ${quoted(line.trim())}; expected T'0110' or T'0110 1'`);
    else if (vector.length !== width)
      problems.error(
        index + 1,
        `this vector has ${counted(vector.length, 'value')}, but the circuit takes ${width}`,
      );
    else if (asPairs && !shifted)
      problems.error(index + 1, "this pair has no bit to shift in; expected T'0110 1'");
    else
      for (const values of shifted ? [vector, shifted + vector.slice(0, -1)] : [vector])
        steps.push(makeStep(design, values, undefined));
    if (shifted) firstPair ||= index + 1;
  }
  if (firstPair > 0 && !asPairs)
    problems.warning(
      firstPair,
      'each launch-on-shift pair is read as its two vectors, and graded on stuck-at faults, not on transition faults; --model transition does that',
    );
  return problems.finish(steps);
}
