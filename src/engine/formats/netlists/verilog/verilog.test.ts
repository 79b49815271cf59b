import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { designsWithSteps, netlists } from '../../../../../test/arbitraries';
import { benchmark, circuitFrom, circuitsFolder } from '../../../../../test/benchmarks';
import { binaryWords, plainResponses } from '../../../../../test/plain-model';
import { describeFolders } from '../../../../../test/suites';
import { makeDesign } from '../../../circuit/design';
import { collapsedFaults } from '../../../circuit/faults';
import { Random } from '../../../support/random';
import { writeVerilog } from '../verilog-writer';
import { readGateVerilog } from '.';
import { withVerilogJoined } from './join';

const responses = (circuit, words) =>
  plainResponses(
    makeDesign(circuit, { start: 'reset' }),
    null,
    words.map((inputs) => ({ inputs })),
  );

test('what we write reads back and behaves the same', () => {
  fc.assert(
    fc.property(designsWithSteps(), ([{ circuit }, steps]) => {
      const words = steps.map(({ inputs }) => inputs);
      const { value } = readGateVerilog(writeVerilog(circuit).text, 'back');
      expect(responses(value, words)).toEqual(responses(circuit, words));
    }),
  );
});

const ADDER = `
  module half(input a, b, output s, c); xor (s, a, b); and #1 carry (c, a, b); endmodule
  (* keep *) module adder(x, \\y/in , sum); /* two bits */
    input [1:0] x; input [0:1] \\y/in ; output [2:0] sum;
    wire [1:0] p, g;
    half low(.a(x[0]), .b(\\y/in [1]), .s(sum[0]), .c(g[0])), high(x[1], \\y/in [0], p[1], g[1]);
    assign sum[2:1] = {g[1] | p[1] & g[0], p[1] ? ~g[0] : g[0]};
  endmodule`;

test('vectors, escaped names, assign and submodules', () => {
  const { value, problems } = readGateVerilog(ADDER, 'adder');
  expect(problems).toEqual([]);
  expect(value.names.slice(0, 4)).toEqual(['x[1]', 'x[0]', 'y/in[0]', 'y/in[1]']);
  const sums = binaryWords(4).map((word) =>
    (parseInt(word.slice(0, 2), 2) + parseInt(word.slice(2), 2)).toString(2).padStart(3, '0'),
  );
  expect(responses(value, binaryWords(4))).toEqual(sums);
  expect(readGateVerilog(ADDER, 'adder', 'half').value).toMatchObject({
    top: 'half',
    gateCount: 2,
    modules: ['half', 'adder'],
  });
});

test.each([
  ['dff f(c, p, a);\ndff g(a, y, p);', 3, 'several clock domains, "c" and "a"'],
  ['and (g, a, c);\ndff f(g, y, a);', 3, 'the clock "g" is no input'],
  ['\nbufif1 pad(y, a, c);', 3, 'bufif1 "pad" is a tri-state'],
  ['ND2D1 u1(.A(a), .B(c), .Y(y));', 2, 'unknown cell "ND2D1"'],
  ['not (y, a);\nbuf (y, c);', 3, 'already driven on line 2'],
  ['not (y, a[3]);', 2, 'has no bit 3'],
])('%j is refused on line %i', (body, line, cause) => {
  const { value, problems } = readGateVerilog(`module m(input c, a, output y);\n${body}\nendmodule`, 'm');
  expect(value).toBeNull();
  expect(problems).toContainEqual({ severity: 'error', line, message: expect.stringContaining(cause) });
});

test.each([
  'assign y = a + c;',
  'assign y = &a;',
  'always @* y = a;',
  'parameter N = 1; assign y = N;',
  'reg [1:0] r; always @(posedge c) r <= a;',
])('%s is left to Yosys', (body) => {
  expect(readGateVerilog(`module m(input c, a, output y); ${body} endmodule`, 'm')).toBeNull();
});

test('a damaged file gives a circuit or a located error, or is left to Yosys', () => {
  const texts = fc.oneof(
    fc.constant(ADDER),
    netlists().map((text) => writeVerilog(circuitFrom(text)).text),
  );
  fc.assert(
    fc.property(
      texts,
      fc.nat(500),
      fc.nat(6),
      fc.constantFrom('', ',', ';', '(', '[7]', "4'b", '\\', '/*', ' adder '),
      (text, at, length, added) => {
        const reading = readGateVerilog(text.slice(0, at) + added + text.slice(at + length), 'm');
        if (reading)
          expect(reading.value === null).toBe(
            reading.problems.some(({ severity, line }) => severity === 'error' && line >= 1),
          );
      },
    ),
    { numRuns: 1000 },
  );
});

test('a multiplexer’s inner gates take no name that the file uses later', () => {
  const { value } = readGateVerilog(
    'module m(input s, a, b, output y_not); assign y = s ? a : b; not (y_not, y); endmodule',
    'm',
  );
  expect(responses(value, ['010', '110'])).toEqual(['1', '0']);
});

test('dropped files become one source, with what is included first', () => {
  const files = [
    { name: 'test.txt', text: '01' },
    { name: 'top.v', text: '`include "inc/size.vh"\nmodule top; endmodule' },
    { name: 'size.vh', text: '`define N 2' },
  ];
  expect(withVerilogJoined(files)).toEqual([
    {
      name: 'top.v',
      text: '// size.vh\n`define N 2\n\n// top.v\n// `include "inc/size.vh"\nmodule top; endmodule',
    },
    files[0],
  ]);
});

describeFolders(['iscas', 'verilog'], 'the public netlists in Verilog', () => {
  test.each(['c17', 'c432', 's27', 's298', 's1423', 's5378'])(
    '%s behaves as its twin, and has its faults',
    (name) => {
      const twin = benchmark(name);
      const { value, problems } = readGateVerilog(
        readFileSync(join(circuitsFolder, 'verilog', `${name}.v`), 'utf8'),
        name,
      );
      expect(problems).toEqual([]);
      const random = new Random(1);
      const words = Array.from({ length: 40 }, () =>
        Array.from({ length: twin.inputCount }, () => random.below(2)).join(''),
      );
      expect(responses(value, words)).toEqual(responses(twin, words));
      expect([value.gateCount, collapsedFaults(value).length]).toEqual([
        twin.gateCount,
        collapsedFaults(twin).length,
      ]);
    },
  );
});
