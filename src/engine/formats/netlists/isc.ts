// The original ISCAS-85 format (.isc). "10 10gat nand 1 2 >sa1" is an address, a name, a type, the numbers of fanouts
// and fanins, and faults; the inputs' addresses follow on the next line. "8 8fan from 3gat" is a fanout branch.
// A line without fanouts is an output. Lines are called by their addresses, as in the .bench files made from these.
//
//   const { value: circuit, problems } = readIsc(text, 'c17');

import { CircuitBuilder } from '../../circuit/builder';
import type { Circuit } from '../../circuit/circuit';
import { Gate } from '../../circuit/gates';
import type { Reading } from '../../circuit/problems';
import { counted } from '../../support/words';
import { circuitOfLines, type NumberedLine } from './numbered-lines';
import { gateCalled, rowsOf } from './rows';

const isNumber = (word = ''): boolean => /^\d+$/.test(word);

export function readIsc(text: string, name: string): Reading<Circuit> {
  const [builder, lines, addresses] = [
    new CircuitBuilder(name),
    [] as NumberedLine[],
    new Map<string, string>(),
  ];
  const rows = Array.from(rowsOf(text), ({ line, words }) => ({
    line,
    words: words.filter((word) => !/^>sa[01]$/i.test(word)),
  }));
  for (let at = 0; at < rows.length;) {
    const { line, words } = rows[at++];
    const [id, label, word = '', fanouts, fanins] = words;
    const inputs = words.slice(5);
    // The list of inputs may take several lines.
    for (; rows[at]?.words.every(isNumber); at++) for (const input of rows[at].words) inputs.push(input);
    const isBranch = /^from$/i.test(word);
    addresses.set(label, id);
    if (isBranch && isNumber(id) && words.length === 4 && inputs.length === 0)
      lines.push({ id, type: 'branch', inputs: [fanouts], isOutput: false, line });
    else if (isBranch || ![id, fanouts, fanins].every(isNumber))
      builder.problems.error(line, 'expected a line such as "10 10gat nand 1 2" or "8 8fan from 3gat"');
    else if (inputs.length !== (/^inpt$/i.test(word) ? 0 : Number(fanins)))
      builder.problems.error(
        line,
        `this line announces ${counted(Number(fanins), 'input')}, but lists ${inputs.length}`,
      );
    else {
      const type = /^inpt$/i.test(word) ? Gate.Input : gateCalled(builder, word, line);
      if (type !== undefined) lines.push({ id, type, inputs, isOutput: Number(fanouts) === 0, line });
    }
  }
  const addressed = (each: NumberedLine): NumberedLine =>
    each.type === 'branch' ? { ...each, inputs: [addresses.get(each.inputs[0]) ?? each.inputs[0]] } : each;
  return circuitOfLines(builder, lines.map(addressed));
}
