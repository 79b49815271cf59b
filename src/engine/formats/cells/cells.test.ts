import fc from 'fast-check';
import { expect, test } from 'vitest';
import { binaryWords } from '../../../../test/plain-model';
import {
  countsOf,
  fixture,
  flipFlopsOf,
  gatesOf,
  inputsOf,
  opened,
  outputsFor,
  problemsOf,
  truthTable,
} from '../../../../test/reading';
import { asBuilt } from '../../circuit/design';
import { kindOf } from '../files/kinds';

const library = (...names) => ({
  cells: names.map((fileName) => ({ fileName, text: fixture(`netlists/${fileName}`) })),
});
const MAPPED = fixture('netlists/small-mapped.v');

/** A module of one instance, with a port for each pin. */
const alone = (type, inputs, outputs) =>
  `module m(input ${inputs.split(' ')}, output ${outputs.split(' ')});
    \\${type} u(${`${inputs} ${outputs}`.split(' ').map((pin) => `.${pin}(${pin})`)}); endmodule`;

test('any truth table in a library becomes gates that have it', async () => {
  const tables = fc
    .integer({ min: 1, max: 5 })
    .chain((width) => fc.array(fc.boolean(), { minLength: 2 ** width, maxLength: 2 ** width }));
  await fc.assert(
    fc.asyncProperty(tables, async (table) => {
      const pins = [...'ABCDE'.slice(0, Math.log2(table.length))];
      const terms = binaryWords(pins.length)
        .filter((_, row) => table[row])
        .map((word) => pins.map((pin, at) => pin + "'".repeat(1 - word[at])).join(' '));
      const text = `library (l) { cell (F) { pin (${pins}) { direction : input; } pin (Y) { direction : output; function : "${terms.join('+') || 0}"; } } }`;
      const circuit = await opened(alone('F', pins.join(' '), 'Y'), { cells: [{ fileName: 'l', text }] });
      expect(truthTable(circuit)).toBe(table.map(Number).join(' '));
    }),
    { numRuns: 60 },
  );
});

test.each([
  ['Nangate 45', 'AOI21_X2', 'A B1 B2', 'ZN', 2, (a, b, c) => !(a || (b && c))],
  ['Nangate 45', 'OAI211_X1', 'A B C1 C2', 'ZN', 2, (a, b, c, d) => !(a && b && (c || d))],
  ['Nangate 45', 'MUX2_X1', 'A B S', 'Z', 4, (a, b, s) => (s ? b : a)],
  ['SAED 32', 'AO221X1_RVT', 'A1 A2 A3 A4 A5', 'Y', 3, (a, b, c, d, e) => (a && b) || (c && d) || e],
  [
    'SAED 32',
    'MUX41X1_HVT',
    'A1 A2 A3 A4 S0 S1',
    'Y',
    8,
    (a, b, c, d, s, t) => (s ? (t ? d : c) : t ? b : a),
  ],
  ['SAED 90', 'OAI21X1', 'IN1 IN2 IN3', 'QN', 2, (a, b, c) => !((a || b) && c)],
  ['sky130', 'sky130_fd_sc_hd__nor3b_1', 'A B C_N', 'Y', 2, (a, b, c) => !(a || b || !c)],
  ['sky130', 'sky130_fd_sc_hd__a2bb2o_2', 'A1_N A2_N B1 B2', 'X', 3, (a, b, c, d) => (!a && !b) || (c && d)],
  ['OSU', 'AOI21X1', 'A B C', 'Y', 2, (a, b, c) => !((a && b) || c)],
  ['OSU', 'MUX2X1', 'A B S', 'Y', 4, (a, b, s) => !(s ? a : b)],
  ['Artisan-style', 'AOI21XL', 'A0 A1 B0', 'Y', 2, (a, b, c) => !((a && b) || c)],
  ['Artisan-style', 'NAND2BX1', 'AN B', 'Y', 2, (a, b) => !(!a && b)],
  ['Yosys’s own', '$_ORNOT_', 'A B', 'Y', 2, (a, b) => a || !b],
])('%s: %s (%s) drives %s through %i gates', async (family, type, inputs, output, gates, meaning) => {
  const circuit = await opened(alone(type, inputs, output));
  const expected = binaryWords(circuit.inputCount).map((word) =>
    Number(Boolean(meaning(...[...word].map(Number)))),
  );
  expect([truthTable(circuit), circuit.gateCount]).toEqual([expected.join(' '), gates]);
  expect(circuit.notes).toEqual([expect.stringContaining(`taken to be ${family} cells`)]);
});

test.each([
  // Stores 1, holds it, stores 0, and is set.
  ['sky130_fd_sc_hd__edfxbp_1', 'CLK D DE', 'Q Q_N', ['11', '00', '01', '00'], ['XX', '10', '10', '01']],
  ['DFFRS_X1', 'CK D RN SN', 'Q QN', ['101', '010', '000', '111'], ['XX', '01', '10', '01']],
  ['DFFSRX1', 'CK D RN SN', 'QN', ['101', '010', '111', '111'], ['X', '1', '0', '0']],
  ['$_SDFFE_PN1P_', 'C D E R', 'Q', ['000', '001', '011', '001'], ['X', '1', '1', '0']],
])('the flip-flop %s (%s) gives %s', async (type, inputs, outputs, words, expected) => {
  const circuit = await opened(alone(type, inputs, outputs));
  expect([circuit.flipFlopCount, outputsFor(circuit, words)]).toEqual([1, expected]);
});

test('Liberty and Verilog libraries give the same gates, in Verilog and in BLIF', async () => {
  const [fromLiberty, fromVerilog] = [
    await opened(MAPPED, library('small.lib')),
    await opened(MAPPED, library('small-library.v')),
  ];
  expect(gatesOf(fromLiberty)).toEqual([
    ...[
      'n1 = NAND(a, q2)',
      'q1 = DFF(q1_clear)',
      'q1_clear = AND(n1, rn)',
      'q2 = DFF(q2_clear)',
      'q2_clear = AND(y, rn)',
    ],
    ...['u2$1 = AND(n1, b)', 'y = XNOR(u2$1, q1)'],
  ]);
  expect(gatesOf(fromVerilog)).toEqual(gatesOf(fromLiberty));
  expect(gatesOf(await opened(`${fixture('netlists/small-library.v')}\n${MAPPED}`))).toEqual(
    gatesOf(fromLiberty),
  );
  const blif = '.model m\n.inputs a b\n.outputs y\n.gate ND A=a B=b Y=n\n.subckt INV_X1 A=n ZN=y\n.end';
  expect(gatesOf(await opened(blif, library('small.lib')))).toEqual(['n = NAND(a, b)', 'y = NOT(n)']);
});

test('a library is told from a design', () => {
  const kinds = ['small.lib', 'small-library.v', 'own-library.v', 'small-mapped.v'].map((name) =>
    kindOf(fixture(`netlists/${name}`)),
  );
  expect(kinds).toEqual(['cells', 'cells', 'circuit', 'circuit']);
});

test('each unknown cell is named once, and nothing is guessed from a name alone', async () => {
  expect(await problemsOf(MAPPED)).toEqual(
    ['4: unknown cell "ND"', '5: unknown cell "AO"', '6: unknown cell "SFF"'].map((start) =>
      expect.stringMatching(`^${start}; add its library`),
    ),
  );
  expect(await problemsOf(alone('AOI21X1', 'P Q R', 'Y'))).toEqual([
    expect.stringContaining('"AOI21X1" with the pins P, Q, R and Y'),
  ]);
  expect(await problemsOf('module m(input a, output y); INV_X1 u(a, y); endmodule')).toEqual([
    expect.stringContaining('by position'),
  ]);
});

test.each([
  [alone('HOLD', 'D G', 'Q'), 'cell "HOLD" is a latch'],
  [alone('TBUF_X1', 'A EN', 'Z'), 'cell "TBUF_X1" is a tri-state'],
  [alone('ND', 'A C', 'Y'), 'cell "ND" has no pin "C"'],
  [alone('ND', 'A', 'Y'), 'pin "B" of "u" is not connected, so it is always X'],
])('%j gets %s', async (text, cause) => {
  expect(await problemsOf(text, library('small.lib'))).toEqual([expect.stringContaining(cause)]);
});

test('a broken library is named with its own line', async () => {
  expect(
    await problemsOf(MAPPED, { cells: [{ fileName: 'cut.lib', text: 'library (a) {\ncell (b) {\n' }] }),
  ).toEqual(['1: in the cell library cut.lib, line 3: a "{" is never closed; is the file cut short?']);
});

test('a scan chain becomes the scan set, and its pins leave the circuit', async () => {
  const circuit = await opened(MAPPED, library('small.lib'));
  expect([inputsOf(circuit), circuit.outputs.length, asBuilt(circuit).scan]).toEqual([
    ['rn', 'a', 'b'],
    1,
    [0, 1],
  ]);
  expect(circuit.scan).toEqual({
    chains: [{ input: 'scan_in', output: 'scan_out', flipFlops: [0, 1], inverted: [false, true, true] }],
    enables: new Map([['scan_en', 1]]),
    resets: new Map([['rn', 1]]),
  });
});

const SHARED = `module m(input CK, se, si, a, output y);
  BUF_X1 b(.A(se), .Z(se1));
  SDFF_X1 late(.CK(CK), .SE(se1), .SI(p), .D(a), .Q(q)), early(.CK(CK), .SE(se), .SI(si), .D(q), .Q(p));
  MUX2_X1 share(.A(p), .B(q), .S(se), .Z(y));
endmodule`;

test('a chain may share its output, and scan cells in no chain keep their multiplexers', async () => {
  const shared = await opened(SHARED);
  expect([inputsOf(shared), asBuilt(shared).scan.map((each) => flipFlopsOf(shared)[each])]).toEqual([
    ['a'],
    ['p', 'q'],
  ]);
  expect(outputsFor(shared, ['1', '0', '0', '0'])).toEqual(['X', 'X', '1', '0']);
  const unchained = await opened(SHARED.replace('.SI(si)', '.SI(q)'));
  expect([unchained.scan, countsOf(unchained)]).toMatchObject([undefined, { inputs: 3, gates: 13 }]);
  expect(unchained.notes.at(-1)).toContain('keep their multiplexers');
});
