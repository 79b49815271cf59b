import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readCircuit } from '..';
import { circuits, netlists, sequences } from '../../../../test/arbitraries';
import { expectsToSurviveDamage } from '../../../../test/damage';
import { circuitFrom } from '../../../../test/benchmarks';
import { binaryWords, plainResponses } from '../../../../test/plain-model';
import { makeDesign } from '../../circuit/design';
import { summarize } from '../../measures/structure';
import { readBench, writeBench } from './bench';
import { decodeText } from '../files/text';

const open = (name) => readBench(decodeText(readFileSync(`test/fixtures/${name}.bench`)).value, name);
const messages = ({ problems }) => problems.map(({ line, message }) => `${line}: ${message}`);
const truthTable = (circuit) =>
  plainResponses(
    makeDesign(circuit),
    null,
    binaryWords(circuit.inputCount).map((inputs) => ({ inputs })),
  );

describe('files that users bring', () => {
  test.each(['clean', 'windows', 'utf16', 'typed'])('%s', (name) => {
    expect(summarize(open(name).value)).toMatchObject({
      inputs: 2,
      outputs: 1,
      gates: 7,
      flipFlops: 2,
      faults: 32,
    });
  });

  test('what ABC writes behaves as its source', () => {
    const [clean, lut] = ['clean', 'abc-lut'].map((name) => makeDesign(open(name).value));
    fc.assert(
      fc.property(sequences(clean, 30, '01'), (steps) => {
        expect(plainResponses(lut, null, steps)).toEqual(plainResponses(clean, null, steps));
      }),
    );
  });

  test('constants, MUX, repeated pins and a wide XOR', () => {
    expect(truthTable(open('oddities').value)).toEqual([
      '000',
      '001',
      '001',
      '010',
      '111',
      '100',
      '110',
      '111',
    ]);
  });

  test('an undriven net is a warning, and X', () => {
    expect(messages(open('undriven'))).toEqual(['4: nothing drives "nowhere", so it is always X']);
    expect(truthTable(circuitFrom('INPUT(a)\nOUTPUT(y)\ny = AND(a, b)'))).toEqual(['0', 'X']);
  });

  test.each([
    ['latch-loop', [/^4: a loop without a flip-flop: q → qn → q/]],
    ['mistakes', [/^4: unknown gate "NAMD" \(NAND\?\)/, /^5: "y" is already driven on line 4/]],
    ['saved-page', [/^1: this is a web page/]],
  ])('%s is refused', (name, expected) => {
    expect(open(name).value).toBeNull();
    expect(messages(open(name))).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
  });
});

test.each([
  ['', /^1: there is no netlist/],
  ['INPUT(a)\ny = NOT(a\nOUTPUT(y)', /^2: a "\(" is never closed/],
  ['INPUT(a)\ny = NOT(a, a)', /^2: NOT takes 1 input, not 2/],
  ['INPUT(a)\r\ny = AND()', /^2: AND takes at least 1 input/],
  ['INPUT(a)\ry = AND(a a)', /^2: "a a" is not one name/],
  ['IMPUT(a)', /^1: unknown statement "IMPUT" \(INPUT\?\)/],
  ['INPUT(a)\ny = LUT 0x1f (a)', /^2: the table "0x1f" is too long/],
  ['INPUT(a)\ny = MUX(a, a, a)\ny = NOT(a)', /"y" is already driven/],
])('%j gives one error with its line', (text, expected) => {
  expect(messages(readBench(text, 'bad'))).toEqual([expect.stringMatching(expected)]);
});

test('a loop is named in the direction of its signals', () => {
  expect(messages(readBench('a = NOT(c)\nb = NOT(a)\nc = NOT(b)', 'loop'))[0]).toContain('a → b → c → a');
});

test('every three-input lookup table gives its own bits', () => {
  for (let table = 0; table < 256; table++) {
    const circuit = circuitFrom(`INPUT(c, b, a)\nOUTPUT(y)\ny = LUT 0x${table.toString(16)} (a, b, c)`);
    expect(parseInt(truthTable(circuit).reverse().join(''), 2)).toBe(table);
  }
});

test('names stay names', () => {
  const circuit = circuitFrom(
    'INPUT(__proto__, <b>x</b>)\nOUTPUT(вых[0].a/b)\nвых[0].a/b = AND(__proto__, <b>x</b>)',
  );
  expect(circuit.names).toEqual(['__proto__', '<b>x</b>', 'вых[0].a/b']);
});

test('writing and reading gives the same circuit', () => {
  const essence = ({ names, types, fanin, faninStart, outputs }) => ({
    gates: names
      .map((name, net) =>
        [
          name,
          types[net],
          [...fanin.slice(faninStart[net], faninStart[net + 1])].map((each) => names[each]),
        ].join(),
      )
      .sort(),
    outputs: [...outputs].map((net) => names[net]),
  });
  fc.assert(
    fc.property(
      circuits(),
      (circuit) => void expect(essence(circuitFrom(writeBench(circuit)))).toEqual(essence(circuit)),
    ),
  );
});

test('damaged text gives a circuit or a located error', () => {
  expectsToSurviveDamage(netlists(), '(),=;#\n x0', (text) => readBench(text, 'damaged'));
});

test('a circuit beyond the limit is refused at its first gate too many', () => {
  expect(readCircuit('# ==\n' + 'a=NOT(b)\n'.repeat(2_000_001), 'huge').problems).toEqual([
    { severity: 'error', line: 2_000_002, message: expect.stringContaining('more than 2,000,000 nets') },
  ]);
});
