import fc from 'fast-check';
import { binaryWords } from './plain-model';

/** KISS2 texts with don't-care inputs and outputs, missing rows, open next states and a row for every state. */
export function stateTables() {
  const row = fc.record({
    next: fc.nat(9),
    outputs: fc.constantFrom('00', '01', '10', '11', '0-', '-1', '00', '11'),
  });
  const state = fc.record({
    cubes: fc.constantFrom(['--'], ['0-', '1-'], ['-0', '01', '11'], binaryWords(2), ['1-', '00']),
    rows: fc.array(row, { minLength: 4, maxLength: 4 }),
  });
  return fc
    .tuple(fc.array(state, { minLength: 1, maxLength: 5 }), fc.nat(4), fc.boolean())
    .map(([states, reset, hasStar]) => {
      const nextName = (next, from) => (next === 9 ? '*' : `s${next > 5 ? from : next % states.length}`);
      const rows = states.flatMap(({ cubes, rows }, from) =>
        cubes.map(
          (cube, index) =>
            `${cube}${hasStar ? '0' : '-'} s${from} ${nextName(rows[index].next, from)} ${rows[index].outputs}`,
        ),
      );
      return [
        '.i 3',
        '.o 2',
        `.r s${reset % states.length}`,
        ...(hasStar ? ['--1 * s0 0-'] : []),
        ...rows,
      ].join('\n');
    });
}

/** The rows of a KISS2 text and its reset state, read apart from the product's reader. */
export function plainTable(text: string) {
  const rows = text
    .split('\n')
    .map((line) => line.trim().split(/\s+/))
    .filter((words) => words.length === 4 && /^[01-]+$/.test(words[0]));
  return { rows, reset: /^\.r\s+(\S+)/m.exec(text)?.[1] ?? rows.find(([, from]) => from !== '*')[1] };
}
