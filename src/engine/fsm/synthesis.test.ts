import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { circuitsFolder } from '../../../test/benchmarks';
import { plainStart, plainStep } from '../../../test/plain-model';
import { plainTable, stateTables } from '../../../test/state-tables';
import { describeFolders } from '../../../test/suites';
import { makeDesign } from '../circuit/design';
import { readCircuit } from '../formats';
import { Random } from '../support/random';

/** Takes every row of every state that can be reached, with its don't cares at 0, at 1 and at random. */
function checkAgainstTable(text) {
  const { rows, reset } = plainTable(text);
  const design = makeDesign(readCircuit(text, 'machine').value, { start: 'reset' });
  const random = new Random(1);
  const reached = new Map([[reset, plainStart(design)]]);
  const codes = new Map();
  let taken = 0;
  for (const [state, held] of reached) {
    for (const [cube, , next, outputs] of rows.filter(([, from]) => from === state || from === '*')) {
      for (const fill of [() => '0', () => '1', () => String(random.below(2))]) {
        const step = { inputs: cube.replaceAll('-', fill) };
        const loaded = plainStep(design, null, held, step).next;
        const after = plainStep(design, null, loaded, step);
        expect(after.observed).toMatch(new RegExp(`^${outputs.replaceAll('-', '[01]')}$`));
        taken++;
        if (next === '*') continue;
        const code = [...after.next]
          .filter((_, index) => design.circuit.names[design.circuit.inputCount + index].startsWith('state'))
          .join('');
        if (!reached.has(next)) reached.set(next, loaded);
        if (!codes.has(next)) codes.set(next, code);
        expect(code).toBe(codes.get(next));
      }
    }
  }
  expect(taken).toBeGreaterThan(0);
}

test('the gates follow a random table, one cycle late', () => {
  fc.assert(fc.property(stateTables(), checkAgainstTable), { numRuns: 150 });
});

describeFolders(['kiss2'], 'the public machines', () => {
  test('the gates follow each table', () => {
    const files = readdirSync(join(circuitsFolder, 'kiss2'));
    expect(files).toHaveLength(8);
    for (const file of files) checkAgainstTable(readFileSync(join(circuitsFolder, 'kiss2', file), 'utf8'));
  });
});
