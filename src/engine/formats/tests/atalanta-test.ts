// Atalanta's .test: HOPE's format with responses, below the lists "* Primary inputs :" and "* Primary outputs:".
// The names in those lists say which column is which.
//
//   const { value: steps, responses, problems } = readAtalantaTest(text, design);

import type { Design } from '../../circuit/design';
import { quoted } from '../../circuit/problems';
import { linesOf } from '../files/text';
import { columnsNamed } from './columns';
import { readHopeTest } from './hope-test';
import type { Vectors } from './test';

export function readAtalantaTest(text: string, design: Design): Vectors {
  const { circuit, scan } = design;
  const lists = { inputs: [] as string[], outputs: [] as string[] };
  let [open, headingLine] = [null as string[] | null, 0];
  const vectors = linesOf(text).map((line, index) => {
    const heading = /^\s*\*\s*Primary (inputs|outputs)\s*:(.*)/i.exec(line);
    if (heading)
      [open, headingLine] = [lists[heading[1].toLowerCase() as keyof typeof lists], headingLine || index + 1];
    else if (/^\s*(\*|\d+\s*:)/.test(line)) open = null;
    for (const name of (open && (heading?.[2] ?? line).match(/\S+/g)) ?? []) open?.push(name);
    return open ? '' : line;
  });
  // Under scan the lists are those of the circuit cut at its flip-flops, and only the order can tell.
  const columns = scan.length === 0 ? columnsNamed(circuit, lists.inputs) : null;
  const reading = readHopeTest(vectors.join('\n'), design, columns ?? undefined);
  if (!columns && scan.length === 0 && lists.inputs.length > 0) {
    const message = `these inputs, from ${quoted(lists.inputs[0])} on, are not the circuit’s; the columns are taken in order`;
    return {
      ...reading,
      problems: [{ severity: 'warning', line: headingLine, message }, ...reading.problems],
    };
  }
  const columnOf = new Map(lists.outputs.map((name, column) => [name, column]));
  const places = Array.from(circuit.outputs, (net) => columnOf.get(circuit.names[net]) ?? -1);
  if (!columns || places.includes(-1) || lists.outputs.length !== places.length) return reading;
  const responses = reading.responses?.map(
    (each) => each && { ...each, values: places.map((place) => each.values[place]).join('') },
  );
  return { ...reading, responses };
}
