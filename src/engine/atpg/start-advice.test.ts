import { expect, test } from 'vitest';
import { makeDesign } from '../circuit/design';
import { readBlif } from '../formats/netlists/blif';
import { ignoresInitialValues } from './start-advice';

test.each([
  ['0', 'unknown', 3, true],
  ['0', 'unknown', 4, false],
  ['0', 'resettable', 3, false],
  ['2', 'unknown', 3, false],
])('a latch that starts at %s, from %s, with %i of 4 faults detected', (value, start, detected, advises) => {
  const circuit = readBlif(`.model m\n.inputs a\n.outputs q\n.latch a q ${value}\n.end`, 'm').value;
  expect(ignoresInitialValues(makeDesign(circuit, { start }), { detected, faults: 4 })).toBe(advises);
});
