import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stateTables } from '../../../../test/state-tables';
import { ANY_STATE } from '../../fsm/state-table';
import { readCircuit } from '..';
import { readKiss2 } from './kiss2';

test('reads don’t cares, * states, names and the reset state', () => {
  const { value, problems } = readKiss2(
    '.i 2\r\n.o 1\r\n.ilb a b\r\n.r on\r\n1- * off 0 # clear\r\n0- on * -\r\n.e\r\nrest',
    'm',
  );
  expect(problems).toEqual([]);
  expect(value).toMatchObject({
    inputNames: ['a', 'b'],
    outputNames: ['out0'],
    stateNames: ['off', 'on'],
    reset: 1,
    transitions: [
      { inputs: '1-', from: ANY_STATE, to: 0, outputs: '0' },
      { inputs: '0-', from: 1, to: ANY_STATE, outputs: '-' },
    ],
  });
});

test.each([
  ['.i 1\n.o 1\n00 a a 0', 3, 'has 2 values, but the machine has 1 input'],
  ['.i 1\n.o 1\n0 a a', 3, 'expected inputs, a state'],
  ['.i 1\n.o 1\n0 a a z', 3, 'no output pattern'],
  ['.i 1\n.o 1\n- a a 0\n1 a b 0', 4, 'line 3 give different results'],
  ['.i 1\n.o 1\n.r c\n- a a 0', 3, 'reset state'],
  ['.i 1\n- a a 0', 1, '.o must give'],
  ['.i 1\n.o 1\n.ilb x\n.ob x\n- a a 0', 4, 'two signals'],
  ['.i 1\n.o 1\n.what\n- a a 0', 3, 'unknown directive'],
])('%j is refused on line %i', (text, line, cause) => {
  const { value, problems } = readKiss2(text, 'm');
  expect(value).toBeNull();
  expect(problems).toMatchObject([{ line, message: expect.stringContaining(cause) }]);
});

test('a wrong count is only a warning', () => {
  expect(readKiss2('.i 1\n.o 1\n.p 3\n- a a 0', 'm').problems).toMatchObject([
    { severity: 'warning', line: 3 },
  ]);
});

test('a damaged table gives a circuit or a located error, whatever its file is called', () => {
  const damage = fc.tuple(
    fc.nat(200),
    fc.nat(4),
    fc.constantFrom(
      '',
      ' ',
      '\n',
      '*',
      '-',
      '1',
      '.i 0\n',
      '.o 0\n',
      '.ob next0 n1\n',
      '.ilb gnd state0 vdd\n',
      '#',
    ),
  );
  fc.assert(
    fc.property(stateTables(), fc.array(damage, { maxLength: 3 }), (table, damages) => {
      const text = damages.reduce(
        (sofar, [at, length, added]) => sofar.slice(0, at) + added + sofar.slice(at + length),
        table,
      );
      const { value, problems } = readCircuit(text, 'machine.txt');
      expect(value === null).toBe(problems.some(({ severity, line }) => severity === 'error' && line >= 1));
    }),
    { numRuns: 500 },
  );
});
