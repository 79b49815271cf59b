// The .ckt of USC's EE 658. A row is "kind id type fanouts fanins inputs…", where the kind is 0 for a gate, 1 for an
// input and 3 for an output; "2 id 1 stem" is a fanout branch.
//
//   const { value: circuit, problems } = readUsc(text, 'c17');

import { CircuitBuilder } from '../../circuit/builder';
import type { Circuit } from '../../circuit/circuit';
import { Gate } from '../../circuit/gates';
import { quoted, type Reading } from '../../circuit/problems';
import { counted } from '../../support/words';
import { circuitOfLines, type NumberedLine } from './numbered-lines';
import { rowsOf, type Row } from './rows';

const TYPES = [
  Gate.Input,
  'branch',
  Gate.Xor,
  Gate.Or,
  Gate.Nor,
  Gate.Not,
  Gate.Nand,
  Gate.And,
  Gate.Xnor,
  Gate.Buffer,
] as const;

/** Or what is wrong with it. */
function lineOn({ words, line }: Row): NumberedLine | string {
  const stray = words.find((word) => !/^\d+$/.test(word));
  if (stray) return `${quoted(stray)} is not a number`;
  const [kind, id, code, fanouts, fanins, ...inputs] = words.map((word) => word.replace(/^0+(?=.)/, ''));
  const [type, isOutput] = [TYPES.at(Number(code)), kind === '3'];
  if (Number(kind) > 3)
    return `a row starts with 0 for a gate, 1 for an input, 2 for a branch or 3 for an output, not ${kind}`;
  if (kind === '2')
    return words.length === 4
      ? { id, type: 'branch', inputs: [fanouts], isOutput, line }
      : 'expected a branch: 2, its id, 1 and its stem';
  if (words.length < 5)
    return 'expected a kind, an id, a type, the numbers of fanouts and fanins, and the inputs';
  if (type === undefined)
    return `there is no gate type ${code}; 2 to 9 are XOR, OR, NOR, NOT, NAND, AND, XNOR and a buffer`;
  if (inputs.length !== Number(fanins))
    return `this row announces ${counted(Number(fanins), 'input')}, but lists ${inputs.length}`;
  if (type === Gate.Input ? kind === '0' || inputs.length > 0 : kind === '1')
    return 'an input has kind 1, type 0 and no fanins';
  return { id, type, inputs, isOutput, line };
}

export function readUsc(text: string, name: string): Reading<Circuit> {
  const [builder, lines] = [new CircuitBuilder(name), [] as NumberedLine[]];
  for (const row of rowsOf(text)) {
    const read = lineOn(row);
    if (typeof read === 'string') builder.problems.error(row.line, read);
    else lines.push(read);
  }
  return circuitOfLines(builder, lines);
}
