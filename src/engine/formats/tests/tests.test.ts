import fc from 'fast-check';
import { expect, test } from 'vitest';
import { designsWithSteps } from '../../../../test/arbitraries';
import { circuitFrom } from '../../../../test/benchmarks';
import { expectsToSurviveDamage } from '../../../../test/damage';
import { plainResponses } from '../../../../test/plain-model';
import { makeDesign, planOf } from '../../circuit/design';
import { exportTest } from '../../export/responses';
import { readTest, writeTest } from '..';
import { writeCsv } from '../files/csv';
import { kindOf } from '../files/kinds';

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
  [
    '{"steps": [],\n"scan": [],\n"start": reset,\n"groups": []}',
    expect.stringMatching(/^3: this is not valid JSON/),
  ],
  ['// mine\n{\n"steps": []}', expect.stringMatching(/^1: this is not valid JSON/)],
  ['{"version": 3}', '1: this file has version 3, which needs a newer Faultlens'],
  [
    '[{"inputs": "000"},\n{"inputs": "000", "reset": true}]',
    '2: step 2 begins with a reset, which needs the start state "resettable"',
  ],
  ['[{"inputs": "000", "reset": 1}]', '1: steps.0.reset: expected true or false'],
  [
    'a,b,c,reset first\n0,0,0,\n0,0,0,1',
    '3: this row begins with a reset, which needs the start state "resettable"',
  ],
  ['a,b,c,reset first\n0,0,0,X', '2: "X" under "reset first" is not 0 or 1'],
])('refuses %j', (text, expected) => {
  expect(firstProblem(text)).toEqual(expected);
});

test.each([
  [
    '[{"inputs": "000"},\n{"inputs": "000", "clk": [0]}]',
    '2: the key "clk" is passed over; a step has inputs, clocks, scan, reset and outputs',
  ],
  ['{"steps": [],\n"Scan": ["p"]}', '2: the key "Scan" is passed over; did you mean "scan"?'],
  ['{"steps": [], "detected": 3, "scan": []}', undefined],
])('names the stray key of %j', (text, expected) => {
  expect(firstProblem(text)).toBe(expected);
  expect(readTest(text, design).value).not.toBeNull();
});

test('only a resettable test claims version 2, and no format drops a reset in silence', () => {
  const resettable = makeDesign(design.circuit, { start: 'resettable' });
  const test = { design: resettable, steps: [{ inputs: '010' }, { inputs: '111', reset: true }] };
  expect(JSON.parse(writeTest(test, 'a.json')).version).toBe(2);
  expect(JSON.parse(writeTest({ design, steps: [] }, 'a.json')).version).toBe(1);
  for (const name of ['a.json', 'a.csv'])
    expect(readTest(writeTest(test, name), resettable).value.steps).toEqual(test.steps);
  for (const text of ['010\nreset\n111', '1: 010\n RESET * again\n2: 111\nreset'])
    expect(readTest(text, resettable).value.steps).toEqual(test.steps);
  expect(firstProblem('010\nreset\n111')).toMatch(/^3: this vector begins with a reset/);
  expect(() => writeTest(test, 'a.test')).toThrow('cannot say when to reset');
  expect(firstProblem(exportTest(test, 'a.stil'))).toMatch(/this pattern begins with a reset/);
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

test.each([
  'a,b,c\r\n0,1,0\r\n1,x,1\r\n',
  '\uFEFFC;B;A;y\n0;1;0;0\n1;-;1;X\n;;;\n',
  'sep=;\n"step";"a";"b";"c"\n"1";"0";"1";"0"\n"2";"1";"X";"1"',
  '#\ta\tb\tc\n1\tFALSE\tTRUE\tFALSE\n2\tTRUE\tX\tTRUE',
  '"0","1","0"\n"1","X","1"',
  "inputs\n'010\n1X1",
  'a,b,c\n0.0,1.0,0.0\n1.0,X,1.0',
  'My vectors,,\n\na,b,c\n0,1,0\n1,X,1',
])('reads the CSV %j', (text) => {
  expect(readTest(text, design)).toMatchObject({
    value: { steps: [{ inputs: '010' }, { inputs: '1X1' }] },
    problems: [],
  });
  expect(kindOf(text.replace('\uFEFF', ''))).toBe('test');
});

test.each([
  ['a,b,c\n0,1,0\n0,1', '3: this row has 2 cells, but there are 3 headings'],
  ['a,b,c\n\n0,1,0,1', '3: this row has 4 cells, but there are 3 headings'],
  ['O10\n111', '1: "O" is not a value; use 0, 1 or X'],
  ['a,b,c,note\n0,1,0,"5 inch\n1,1,1,', '2: a quotation mark is never closed; add one, or take it out'],
  ['a,b,c\n0,,1', '2: "" under "b" is not a value; use 0, 1 or X'],
  ['a,b,d\n0,1,0', '1: no column is headed "c"; name every input in the first row, or leave that row out'],
  ['a,b,c,clocks\n0,1,0,2', '2: the design cannot pulse clocks "2"; it has 1 group'],
  ['"0","1"', '1: this vector has 2 values, but the circuit has 3 inputs'],
  ['a,b,c,remark\n0,1,0,"two\nlines"', '1: passed over, as no input of the circuit: "remark"'],
])('locates the flaw in the CSV %j', (text, expected) => {
  expect(firstProblem(text)).toBe(expected);
});

test('CSV carries any sequence, clocks included', () => {
  fc.assert(
    fc.property(designsWithSteps(), ([original, steps]) => {
      fc.pre(steps.length > 0);
      const { value } = readTest(writeTest({ design: original, steps }, 'a.csv'), original);
      expect(plainResponses(original, null, value.steps)).toEqual(plainResponses(original, null, steps));
    }),
  );
});

test('names that a spreadsheet would run or change stay text, and come back', () => {
  const names = ['+1', '@x', '007', '-a', '__proto__', '"ü"'];
  const odd = makeDesign(circuitFrom(`INPUT(${names})\nOUTPUT(y)\ny = AND(${names})`));
  const text = writeTest({ design: odd, steps: [{ inputs: '01X010' }] }, 'a.csv');
  expect(text).toBe(`\uFEFFstep no.,"'+1","'@x","'007","'-a",__proto__,"""ü"""\r\n1,0,1,X,0,1,0\r\n`);
  expect(readTest(text, odd).value.steps).toEqual([{ inputs: '01X010' }]);
  expect(writeCsv([['=1+1', -1, '=1\n2']])).toBe(`"'=1+1",-1,"'=1\n2"\r\n`);
});

test.each(['a.test', 'a.csv', 'a.json'])('a damaged %s gives steps or a located error', (fileName) => {
  const original = writeTest({ design, steps: [{ inputs: '01X' }, { inputs: '111' }] }, fileName);
  expectsToSurviveDamage(fc.constant(original), '01x,;:"\n {}[]*', (text) => readTest(text, design));
});
