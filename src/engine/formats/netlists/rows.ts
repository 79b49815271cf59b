// What the courses' formats share: rows of words, and gates that are named by a word.

import type { CircuitBuilder } from '../../circuit/builder';
import { Gate, GATE_NAMES } from '../../circuit/gates';
import { quoted } from '../../circuit/problems';
import { linesOf, nearestWord } from '../files/text';

export interface Row {
  readonly line: number;
  readonly words: readonly string[];
}

/** The lines that are neither empty nor comments. A word that starts with # or // starts one, as does * a line. */
export function* rowsOf(text: string): Generator<Row> {
  for (const [index, content] of linesOf(text).entries()) {
    const words = content.replace(/^\s*\*.*|(^|\s)(#|\/\/).*/, '').match(/\S+/g);
    if (words) yield { line: index + 1, words };
  }
}

const GATE_WORDS = new Map<string, Gate>(
  Object.entries({
    ...{
      and: Gate.And,
      nand: Gate.Nand,
      or: Gate.Or,
      nor: Gate.Nor,
      xor: Gate.Xor,
      xnor: Gate.Xnor,
      eqv: Gate.Xnor,
    },
    ...{ not: Gate.Not, inv: Gate.Not, buf: Gate.Buffer, buff: Gate.Buffer, dff: Gate.FlipFlop },
  }),
);

/** An unknown word is reported. */
export function gateCalled(builder: CircuitBuilder, word: string, line: number): Gate | undefined {
  const type = GATE_WORDS.get(word.toLowerCase());
  const meant = type === undefined && nearestWord(word.toLowerCase(), GATE_WORDS.keys());
  if (type === undefined)
    builder.problems.error(line, `unknown gate ${quoted(word)}${meant ? ` (${meant}?)` : ''}`);
  return type;
}

/** Checks the number of inputs. */
export function addListedGate(
  builder: CircuitBuilder,
  net: string,
  type: Gate,
  inputs: readonly string[],
  line: number,
): void {
  const takesOne = type === Gate.Not || type === Gate.Buffer || type === Gate.FlipFlop;
  if (takesOne ? inputs.length === 1 : inputs.length > 0) builder.gate(net, type, inputs, line);
  else
    builder.problems.error(
      line,
      `this ${GATE_NAMES[type]} takes ${takesOne ? '' : 'at least '}1 input, not ${inputs.length}`,
    );
}
