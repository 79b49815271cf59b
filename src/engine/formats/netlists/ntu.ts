// The .ckt of National Taiwan University's VLSI Testing: "i a" is an input, "o y" an output, and
// "g1 nand a b ; y" a gate. Names may hold parentheses.
//
//   const { value: circuit, problems } = readNtu(text, 'c17');

import { CircuitBuilder } from '../../circuit/builder';
import type { Circuit } from '../../circuit/circuit';
import { quoted, type Reading } from '../../circuit/problems';
import { addListedGate, gateCalled, rowsOf } from './rows';

export function readNtu(text: string, name: string): Reading<Circuit> {
  const builder = new CircuitBuilder(name);
  let hasOutputs = false;
  for (const { line, words } of rowsOf(text.replaceAll(';', ' ; '))) {
    const [keyword, rest] = [words[0].toLowerCase(), words.slice(1)];
    const isGate = words.indexOf(';') === words.length - 2 && words.length > 3;
    if (isGate) {
      const type = gateCalled(builder, words[1], line);
      if (type !== undefined) addListedGate(builder, words[words.length - 1], type, words.slice(2, -2), line);
    } else if (/^[io]$/.test(keyword) && rest.length > 0 && !rest.includes(';')) {
      for (const net of rest) builder[keyword === 'i' ? 'input' : 'output'](net, line);
      hasOutputs ||= keyword === 'o';
    } else if (keyword !== 'name')
      builder.problems.error(
        line,
        `cannot read ${quoted(words.join(' '))}; expected "i a", "o y" or "g1 nand a b ; y"`,
      );
  }
  if (!hasOutputs && !builder.problems.hasErrors)
    builder.problems.error(1, 'the circuit has no outputs; add a line such as "o y"');
  return builder.build();
}
