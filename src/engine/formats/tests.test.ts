import fc from 'fast-check';
import { expect, test } from 'vitest';
import { designsWithSteps } from '../../../test/arbitraries';
import { circuitFrom } from '../../../test/benchmarks';
import { plainResponses } from '../../../test/plain-model';
import { makeDesign, planOf } from '../circuit/design';
import { readTest, writeTest } from '.';

const design = makeDesign(circuitFrom('INPUT(a, b, c)\nOUTPUT(y)\np = DFF(a)\nq = DFF(b)\ny = AND(p, q, c)'));
const firstProblem = (text) =>
  readTest(text, design).problems.map(({ line, message }) => `${line}: ${message}`)[0];

test.each([
  '* two vectors\n1: 010\n2: 1x1\n',
  '  1: 010 0\r\n  2: 1X1 x\r\nEND',
  '1: 01\n   0\n2: 1X\n   1',
  '010\n\n1-1',
  '0,1,0\n1,X,1',
])('reads %j', (text) => {
  expect(readTest(text, design).value.steps).toEqual([{ inputs: '010' }, { inputs: '1X1' }]);
});

test.each([
  ['1: 010\n2: 0101', '2: this vector has 4 values, but the circuit has 3 inputs'],
  ['1: 012', '1: "2" is not a value; use 0, 1 or X'],
  ['* nothing', '1: there are no vectors here'],
  [
    '{"steps": [\n{"inputs": "000"},\n{"inputs": "00"}]}',
    '3: step 2 has 2 input values, but the circuit has 3',
  ],
  ['{"steps": [\n{"inputs": "00z"}]}', '2: steps.0.inputs: use only 0, 1 and X'],
  [
    '{"steps": [{"inputs": "000", "clocks": [1]}]}',
    '1: step 1 pulses clocks [1], which the design cannot do',
  ],
  ['{"steps": [],\n"groups": [["r"]]}', '2: test has no flip-flop "r"'],
  ['{"steps": [], "groups": [["p"]], "scan": ["p"]}', '1: flip-flop "p" is listed twice'],
  ['{"version": 2}', '1: this file has version 2, which needs a newer Faultlens'],
])('refuses %j', (text, expected) => {
  expect(firstProblem(text)).toBe(expected);
});

test('a version 1 file opens', () => {
  const text =
    '{"version":1,"groups":[["q"]],"scan":["p"],"anySubset":true,"start":"reset","steps":[{"inputs":"01X","clocks":[],"scan":"1"}]}';
  const { value } = readTest(text, design);
  expect(planOf(value.design)).toEqual({ groups: [[1]], scan: [0], anySubset: true, start: 'reset' });
  expect(value.steps).toEqual([{ inputs: '01X', clocks: [], scan: '1' }]);
});

test('our format carries any design and sequence', () => {
  fc.assert(
    fc.property(designsWithSteps(), ([original, steps]) => {
      const { value } = readTest(
        writeTest({ design: original, steps }, 'a.json'),
        makeDesign(original.circuit),
      );
      expect(planOf(value.design)).toEqual(planOf(original));
      expect(plainResponses(value.design, null, value.steps)).toEqual(plainResponses(original, null, steps));
    }),
  );
});

test('HOPE’s format round-trips, and refuses to lose clocks', () => {
  const steps = [{ inputs: '01X' }, { inputs: '111' }];
  expect(readTest(writeTest({ design, steps }, 'a.test'), design).value.steps).toEqual(steps);
  expect(() => writeTest({ design, steps: [{ inputs: '000', clocks: [0] }] }, 'a.test')).toThrow(/clocks/);
});
