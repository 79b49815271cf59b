import { expect, test } from 'vitest';
import { circuitFrom } from '../../../test/benchmarks';
import { generatePairs } from '../atpg/transition/flow';
import { fullScan, makeDesign } from '../circuit/design';
import { stepValues } from '../circuit/steps';
import { kindOf } from '../formats/files/kinds';
import { exportTransitionTest, readTransitionTest } from './transition-tests';

const circuit = circuitFrom('INPUT(a)\nOUTPUT(y)\np = DFF(a)\nq = DFF(y)\ny = NAND(p, q)');
const design = fullScan(circuit);
const read = (text, launch?, given = design) => {
  const { value, problems } = readTransitionTest(text, given, launch);
  return value
    ? `${value.launch}: ${value.pairs.flat().map(stepValues)}`
    : `${problems[0].line}: ${problems[0].message}`;
};

test.each(['.json', '.pairs', '.test', '.csv'])('pairs come back from %s', async (extension) => {
  for (const launch of ['capture', 'shift']) {
    const { pairs } = await generatePairs(design, { launch, seed: 1 });
    const text = exportTransitionTest({ design, launch, pairs }, extension);
    const { value } = readTransitionTest(text, extension === '.json' ? makeDesign(circuit) : design);
    expect([kindOf(text), value.launch, value.pairs, value.mismatches?.count ?? 0]).toEqual([
      'test',
      launch,
      pairs,
      0,
    ]);
  }
});

test('NTU’s format holds shifted pairs, and no others', () => {
  const write = (second) =>
    exportTransitionTest({ design, launch: 'shift', pairs: [[{ inputs: '1', scan: '01' }, second]] }, '.pat');
  expect(read(write({ inputs: '0', scan: '10' }))).toBe('shift: 101,010');
  expect(() => write({ inputs: '0', scan: '00' })).toThrow(/shifted/);
});

test.each([
  ['100 -> 0', undefined, 'capture: 100,011'],
  ['# one\n1: 1 10 → 0 0', 'shift', 'shift: 110,001'],
  ['{"pairs": [[{"inputs": "1", "scan": "00"}, {"inputs": "0"}]]}', undefined, 'capture: 100,011'],
  [
    '100 -> 011\n\n100 -> 010',
    'capture',
    '3: pair 2 cannot be launched on capture: its second vector has "q" = 0, but that captures a 1',
  ],
  [
    '* title\n100\n011\n100\n011',
    'shift',
    '3: pair 1 cannot be launched on shift: its second vector has "q" = 1, but that is shifted a 0',
  ],
  [
    '100\n011\n100',
    undefined,
    '3: a transition test takes vectors two by two, and the last of these 3 has no partner',
  ],
  ['100 -> 011\n10 -> 011', undefined, '2: the first vector has 2 values, but the circuit takes 3'],
  ['100 -> 011\n100', undefined, '2: cannot read "100"; expected a pair such as 0110 -> 1011'],
  ["T'100 1'\nT'100'", undefined, "2: this pair has no bit to shift in; expected T'0110 1'"],
  ['{"pairs": [\n[{"inputs": "1", "scan": "00"}]]}', undefined, '2: pairs.0: expected a list of two steps'],
  [
    '{"pairs": [[\n{"inputs": "1", "scan": "00"},\n{"inputs": "00"}]]}',
    undefined,
    '3: step 2 of pair 1 has 2 input values, but the circuit has 1',
  ],
])('%j with launch %s', (text, launch, expected) => expect(read(text, launch)).toBe(expected));

test('without full scan there are no pairs', () => {
  expect(read('1 -> 0', undefined, makeDesign(circuit))).toMatch(/^1: transition faults need full scan/);
});
