// The .net of Georgia Tech's ECE 6140: "NAND 1 2 3" is a gate with its output last, and "INPUT 1 2 -1" and
// "OUTPUT 3 -1" list the pins.
//
//   const { value: circuit, problems } = readGatech(text, 's27');

import { CircuitBuilder } from '../../circuit/builder';
import type { Circuit } from '../../circuit/circuit';
import type { Reading } from '../../circuit/problems';
import { addListedGate, gateCalled, rowsOf } from './rows';

export function readGatech(text: string, name: string): Reading<Circuit> {
  const builder = new CircuitBuilder(name);
  const declared = new Set<string>();
  /** A list goes on over lines until its −1. */
  let open: 'input' | 'output' | undefined;
  for (const { line, words } of rowsOf(text)) {
    const keyword = words[0].toLowerCase();
    const startsList = keyword === 'input' || keyword === 'output';
    open = startsList ? keyword : /^-?\d/.test(keyword) ? open : undefined;
    const nets = words.slice(open && !startsList ? 0 : 1);
    if (nets.slice(0, open ? -1 : undefined).includes('-1'))
      builder.problems.error(line, '-1 can only end a list of inputs or outputs');
    else if (open) {
      declared.add(open);
      for (const net of nets) if (net !== '-1') builder[open](net, line);
      if (nets.at(-1) === '-1') open = undefined;
    } else {
      const type = gateCalled(builder, words[0], line);
      if (type !== undefined) addListedGate(builder, nets[nets.length - 1], type, nets.slice(0, -1), line);
    }
  }
  for (const list of ['input', 'output'])
    if (!declared.has(list) && !builder.problems.hasErrors)
      builder.problems.error(
        1,
        `there is no list such as "${list.toUpperCase()} 1 2 -1"; is the file cut short?`,
      );
  return builder.build();
}
