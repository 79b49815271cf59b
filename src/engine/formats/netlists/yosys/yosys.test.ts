// Slow: loads Yosys.
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { runYosys } from '@yowasp/yosys';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../../../../test/command-line';
import { plainResponses, plainStep } from '../../../../../test/plain-model';
import { describeWith } from '../../../../../test/suites';
import { flipFlopName } from '../../../circuit/circuit';
import { makeDesign } from '../../../circuit/design';
import { Random } from '../../../support/random';
import { openCircuit } from '../..';

const scratch = scratchFolder();
const source = (name) => readFileSync(`public/examples/${name}.v`, 'utf8');
const registers = (circuit) => circuit.datapath.filter(({ kind }) => kind === 'register');

describeWith('iverilog', 'the examples under Icarus Verilog', () => {
  test.each([
    ['datapath', 8],
    ['diffeq', 8],
    ['filter', 8],
    ['diffeq', 3],
  ])('the gates of %s at %i bits behave as its source', async (name, width) => {
    const text = source(name).replace('WIDTH = 8', `WIDTH = ${width}`);
    const { value: circuit } = await openCircuit(text, name);
    const random = new Random(1);
    const steps = Array.from({ length: 200 }, () => ({
      inputs: Array.from({ length: circuit.inputCount }, () => random.below(2)).join(''),
    }));
    const ports = (kind) => circuit.datapath.filter((unit) => unit.kind === kind);
    const [inputs, outputs] = ['input', 'output'].map((kind) => `{${ports(kind).map((port) => port.name)}}`);
    const bench = `module bench; reg clk = 0;
      ${ports('input')
        .map((port) => `reg [${port.width - 1}:0] ${port.name};`)
        .join(' ')}
      ${ports('output')
        .map((port) => `wire [${port.width - 1}:0] ${port.name};`)
        .join(' ')}
      ${name} dut(.*);
      initial begin
        ${registers(circuit)
          .map((register) => `dut.${register.name} = ~0;`)
          .join(' ')}
        ${steps.map((step) => `${inputs} = 'b${step.inputs}; #1 $display("%b", ${outputs}); clk = 1; #1 clk = 0;`).join('\n')}
      end endmodule`;
    writeFileSync(scratch('all.v'), text + bench);
    const { stdout, stderr } = spawnSync('sh', ['-c', 'iverilog -g2012 all.v && vvp a.out'], {
      cwd: scratch(),
      encoding: 'utf8',
    });
    let after = { next: '1'.repeat(circuit.flipFlopCount) };
    const expected = steps.map(
      (step) => (after = plainStep(makeDesign(circuit), null, after.next, step)).observed,
    );
    expect((stdout + stderr).trim().split('\n')).toEqual(expected);
    expect(new Set(expected).size).toBeGreaterThan(4);
  });
});

const COUNTER = `module step(input [2:0] from, output [2:0] to); assign to = from + 1; endmodule
  module counter(input clk, reset_n, go, output reg [2:0] count = 1);
    wire [2:0] next; step up(count, next);
    always @(posedge clk or negedge reset_n) if (!reset_n) count <= 3'd5; else if (go) count <= next;
  endmodule`;
const counts = (circuit) =>
  plainResponses(
    makeDesign(circuit),
    null,
    ['00', '11', '10', '11', '11', '10'].map((inputs) => ({ inputs })),
  );
const COUNTS = ['XXX', '101', '110', '110', '111', '000'];

test('each flip-flop is tied to its register and bit, and the notes say how it is modelled', async () => {
  const { value: circuit } = await openCircuit(COUNTER, 'counter.v');
  expect(counts(circuit)).toEqual(COUNTS);
  expect(
    registers(circuit).map(({ flipFlops }) => flipFlops.map((each) => flipFlopName(circuit, each))),
  ).toEqual([['count[0]', 'count[1]', 'count[2]']]);
  expect(circuit.notes).toEqual(
    [
      /^Yosys synthesised.*since line \d has/,
      /^An enable.*count/,
      /^An asynchronous reset.*count/,
      /^Initial values.*count/,
    ].map((note) => expect.stringMatching(note)),
  );
  expect((await openCircuit(COUNTER, 'counter.v', { top: 'step' })).value).toMatchObject({
    top: 'step',
    flipFlopCount: 0,
  });
});

test.each(['proc', 'hierarchy -top counter; proc; opt', 'synth -flatten -noabc -top counter; dffunmap'])(
  'Yosys JSON opens after "%s"',
  async (script) => {
    const files = await runYosys(['-q', '-p', `read_verilog a.v; ${script}; write_json a.json`], {
      'a.v': COUNTER,
    });
    const { value, problems } = await openCircuit(files['a.json'], 'a.json');
    expect(problems).toEqual([]);
    expect(counts(value)).toEqual(COUNTS);
  },
);

test.each([
  ['reg held;\nalways @* if (c) held = a;\nassign y = held + c;', 3, 'is a latch'],
  [
    'reg p, q;\nalways @(posedge c) p <= a + 1;\nalways @(negedge c) q <= p;\nassign y = q;',
    4,
    'several clock domains',
  ],
  ["\nassign y = c ? a : 1'bz;", 3, '"y" is a tri-state'],
  ['parameter N = 1;\nmystery u(a, y);', 3, 'unknown cell "mystery"'],
  ['\nassign y = a +;', 3, 'syntax error'],
])('%j is refused on line %i', async (body, line, cause) => {
  const { value, problems } = await openCircuit(`module m(input c, a, output y);\n${body}\nendmodule`, 'm.v');
  expect(value).toBeNull();
  expect(problems).toContainEqual({ severity: 'error', line, message: expect.stringContaining(cause) });
});

test('a test bench beside the design is passed over', async () => {
  const bench =
    'module bench;\n reg clk; counter dut(clk);\n initial begin #5 @(posedge clk); $finish; end\nendmodule\n';
  expect(counts((await openCircuit(bench + COUNTER, 'a.v')).value)).toEqual(COUNTS);
});

test('a top module’s name never reaches Yosys unchecked, and JSON must be a netlist', async () => {
  expect((await openCircuit(COUNTER, 'a.v', { top: 'step; help' })).problems[0].message).toContain(
    'there is no module',
  );
  expect((await openCircuit('{"modules": 3}', 'a.json')).problems[0].message).toContain('not a netlist');
});
