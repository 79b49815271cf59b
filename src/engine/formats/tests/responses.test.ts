import { expect, test } from 'vitest';
import { circuitFrom } from '../../../../test/benchmarks';
import { plainGrade } from '../../../../test/plain-model';
import { fixture, opened } from '../../../../test/reading';
import { isCoverageLow, uninitialisedNote } from '../../atpg/start-advice';
import { makeDesign } from '../../circuit/design';
import { faultsOfKind } from '../../circuit/fault-lists';
import { mismatchesOf } from '../../export/mismatches';
import { exportTest } from '../../export/responses';
import { kindOf } from '../files/kinds';
import { readTest } from '.';

const half = makeDesign(circuitFrom(fixture('tests/half.bench')));
const inputsIn = ({ value }) => value.steps.map(({ inputs }) => inputs);

test.each([
  ['Atalanta’s layout', fixture('tests/atalanta.test')],
  [
    'its columns in another order',
    '* Primary inputs :\n b a\n* Primary outputs:\n c\n s\n* Patterns:\n1: 11 10\n2: 10 01\n3: 01 01',
  ],
  ['CSV with outputs', 'c,a,b,S\n1,1,1,0\n,0,1,H\n0,1,0,x'],
  [
    'JSON with outputs',
    '[{"inputs": "11", "outputs": "01"}, {"inputs": "01", "outputs": "1X"}, {"inputs": "10", "outputs": "10"}]',
  ],
])('%s has three vectors that detect all, and no mismatch', (_, text) => {
  const reading = readTest(text, half);
  expect([kindOf(text), reading.problems, inputsIn(reading)]).toEqual(['test', [], ['11', '01', '10']]);
  expect(
    plainGrade(half, faultsOfKind(half.circuit, 'collapsed'), reading.value.steps).filter(
      (step) => step >= 0,
    ),
  ).toHaveLength(14);
  expect(mismatchesOf(reading.value)).toEqual({ count: 0, compared: 3, first: [] });
});

test.each([
  fixture('tests/wrong-response.test'),
  'a,b,s\n1,1,0\n1,0,0',
  '[\n{"inputs": "11"},\n{"inputs": "10", "outputs": "00"}]',
])('%j has a mismatch on line 3', (text) => {
  expect(mismatchesOf(readTest(text, half).value)).toMatchObject({
    count: 1,
    first: [{ line: 3, message: expect.stringContaining('expects "s" = 0, and the circuit gives 1') }],
  });
});

test('vectors alone have no mismatches to count, and an X of the circuit’s is one', () => {
  expect(mismatchesOf(readTest('11\n01', half).value)).toBeUndefined();
  expect(mismatchesOf(readTest('1X 1X', half).value).count).toBe(1);
});

const CLOCKED =
  'module m(VDD, clock, a, b, y); input VDD, clock, a, b; output y; and (n, a, b); dff f(clock, y, n); endmodule';

test.each([
  ['010\n001', 'before the inputs'],
  ['1010\n1001', 'with the supply'],
  ['1,1,0\n1,0,1', 'in cells, where the last could be a response'],
  ['clock,a,b\n0,1,0\n0,0,1', 'under its heading'],
])('%j has a clock column %s', async (text) => {
  const reading = readTest(text, makeDesign(await opened(CLOCKED)));
  expect([inputsIn(reading), reading.value.responses]).toEqual([['10', '01'], undefined]);
  expect(reading.problems).toMatchObject([
    { severity: 'warning', message: expect.stringContaining('"clock"') },
  ]);
});

test('a response after a space is no input, though the circuit has a clock', async () => {
  const reading = readTest('11 X\n01 1', makeDesign(await opened(CLOCKED)));
  expect([inputsIn(reading), reading.problems, mismatchesOf(reading.value).count]).toEqual([
    ['11', '01'],
    [],
    0,
  ]);
});

test('NTU’s vectors stand among other lines, and a pair is two', () => {
  expect(inputsIn(readTest("#Circuit Summary:\nT'10'\nsome words\nT'02 1'", half))).toEqual([
    '10',
    '0X',
    '10',
  ]);
  expect(readTest("T'10'\nT'101'", half).problems).toMatchObject([{ severity: 'error', line: 2 }]);
});

test('WaveDrom gets a lane for each clock, pin and flip-flop, with names as text', () => {
  const circuit = circuitFrom('INPUT(<b>a)\nOUTPUT(y)\np = DFF(<b>a)\nq = DFF(p)\ny = NOT(q)');
  const steps = [{ inputs: '1' }, { inputs: '1', clocks: [1] }, { inputs: '0', clocks: [1] }];
  const { signal } = JSON.parse(
    exportTest({ design: makeDesign(circuit, { groups: [[0], [1]] }), steps }, 'a.wave.json'),
  );
  expect(signal).toEqual([
    ['clocks', { name: 'clock1', wave: 'nl.' }, { name: 'clock2', wave: 'n..' }],
    ['inputs', { name: '&lt;b&gt;a', wave: '1.0' }],
    ['outputs', { name: 'y', wave: 'x.0' }],
    ['flip-flops', { name: 'p', wave: 'x1.' }, { name: 'q', wave: 'x.1' }],
  ]);
});

test('low coverage is blamed on the start only where flip-flops stay X', () => {
  const toggle = makeDesign(circuitFrom('INPUT(t)\nOUTPUT(q)\np = DFF(t)\nq = DFF(n)\nn = XOR(p, q)'));
  expect(uninitialisedNote(toggle)).toContain('1 flip-flop of 2 at X (q)');
  expect(uninitialisedNote(makeDesign(circuitFrom('INPUT(t)\nOUTPUT(q)\nq = DFF(t)')))).toBeNull();
  const low = { detected: 0, faults: 10 };
  expect([toggle, { ...toggle, start: 'reset' }, half].map((design) => isCoverageLow(design, low))).toEqual([
    true,
    false,
    false,
  ]);
});
