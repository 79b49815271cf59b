import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../../../../test/command-line';
import { outputsFor } from '../../../../../test/reading';
import { describeWith } from '../../../../../test/suites';
import { readGateVerilog } from '.';

const scratch = scratchFolder();
const filled = (forms, ...parts) =>
  fc
    .tuple(fc.constantFrom(...forms), ...parts)
    .map(([form, ...texts]) => form.replace(/#(\d)/g, (_, at) => texts[at]));
const bit = fc.constantFrom('a', 'b', 'v[0]', 'v[1]', 'p', 'q', "1'b0", "1'b1");
const { expression, statement } = fc.letrec((tie) => ({
  expression: fc.oneof(
    { maxDepth: 3, depthSize: 'large' },
    bit,
    filled(
      [
        '~(#0)',
        '!(#0)',
        '!v | #0',
        '#0 & #1',
        '#0 | #1',
        '#0 ^ #1',
        '(#0 ~^ #1)',
        '#0 && #1',
        '#0 || v',
        '(#0 ? #1 : #2)',
        "(a == 1'b0) & #0",
        '(p != b) ^ #0',
      ],
      ...Array(3).fill(tie('expression')),
    ),
  ),
  statement: fc.oneof(
    { maxDepth: 2, depthSize: 'large' },
    filled(['@ <= #0;', "@ <= 1'b0;", '@ <= 1;'], tie('expression')),
    filled(
      ['begin if (#0) #1 end', 'if (#0) begin #1 end else #2'],
      tie('expression'),
      tie('statement'),
      tie('statement'),
    ),
  ),
}));

describeWith('iverilog', 'under Icarus Verilog', () => {
  test('random expressions and registers behave as their gates do', () => {
    const modules = fc.sample(fc.tuple(expression, expression, statement, statement), 150).map(
      (
        [one, two, first, second],
        index,
      ) => `module m${index}(input clk, rst, a, b, input [1:0] v, output y, output [1:0] w, output reg p, q);
        assign y = ${one}, w = ${two};
        always @(posedge clk) if (rst) p <= 0; else ${first.replaceAll('@', 'p')}
        always @(posedge clk) if (rst == 1) q <= 1; else ${second.replaceAll('@', 'q')}
      endmodule\n`,
    );
    const read = modules.map((text) => readGateVerilog(text, 'm'));
    const words = ['10000', ...fc.sample(fc.stringMatching(/^0[01]{4}$/), 24)];
    const bench = `module bench; reg clk = 0, rst, a, b; reg [1:0] v;
      ${modules.map((_, index) => `wire [4:0] o${index}; m${index} u${index}(clk, rst, a, b, v, o${index}[4], o${index}[3:2], o${index}[1], o${index}[0]);`).join('\n')}
      initial begin ${words.map((word) => `{rst, a, b, v} = 'b${word}; #1 $display("${'%b '.repeat(modules.length)}", ${modules.map((_, index) => `o${index}`)}); clk = 1; #1 clk = 0;`).join('\n')} end endmodule`;
    writeFileSync(scratch('all.v'), modules.join('') + bench);
    const { stdout, stderr } = spawnSync('sh', ['-c', 'iverilog all.v && vvp a.out'], {
      cwd: scratch(),
      encoding: 'utf8',
    });
    const rows = stdout
      .trim()
      .split('\n')
      .map((row) => row.split(' '));
    expect([stderr, rows.length]).toEqual(['', words.length]);
    // Operands of different widths are left to Yosys.
    expect(read.filter(Boolean).length).toBeGreaterThan(100);
    read.forEach((reading, index) => {
      if (reading)
        expect(outputsFor(reading.value, words).slice(1), modules[index]).toEqual(
          rows.slice(1).map((row) => row[index]),
        );
    });
  });
});
