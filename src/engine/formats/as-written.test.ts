import fc from 'fast-check';
import { expect, test } from 'vitest';
import { circuits, designsWithSteps } from '../../../test/arbitraries';
import { circuitFrom } from '../../../test/benchmarks';
import { plainShortestTest } from '../../../test/plain-model';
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
} from '../../../test/reading';
import { makeDesign } from '../circuit/design';
import { collapsedFaults } from '../circuit/faults';
import { readCircuit, writeCircuit, WRITTEN_EXTENSIONS } from '.';

const sample = (name) => fixture(`netlists/${name}`);

test.each([
  ['redundant.v', { gates: 4, faults: 8 }],
  ['redundant-delays.v', { gates: 4, faults: 8 }],
  ['redundant-bang.v', { gates: 4, faults: 8 }],
  ['clock-buffer.v', { inputs: 1, flipFlops: 2, gates: 1 }],
  ['set-and-clear.v', { inputs: 3, flipFlops: 1 }],
  ['cells.v', { inputs: 3, flipFlops: 1 }],
  ['own-library.v', { inputs: 1, gates: 1, flipFlops: 1 }],
  ['yosys.blif', { inputs: 2, gates: 2, flipFlops: 1, faults: 12 }],
  ['yosys-cells.blif', { inputs: 2, gates: 2, flipFlops: 1, faults: 12 }],
  ['yosys-cells.v', { inputs: 2, gates: 2, flipFlops: 1, faults: 12 }],
  ['locked.bench', { inputs: 2, outputs: 1 }],
])('%s opens without a warning as %j', async (name, counts) => {
  expect(countsOf(await opened(sample(name)))).toMatchObject(counts);
  expect(await problemsOf(sample(name))).toEqual([]);
});

test.each(['redundant.v', 'redundant-delays.v', 'redundant-bang.v'])(
  '%s keeps its two untestable faults',
  async (name) => {
    const design = makeDesign(await opened(sample(name)));
    expect(
      [...collapsedFaults(design.circuit)].filter((fault) => plainShortestTest(design, fault) === Infinity),
    ).toHaveLength(2);
  },
);

test('twin registers stay two, and a set and a clear act at the clock edge', async () => {
  const twins = await opened(sample('twin-registers.v'));
  expect([flipFlopsOf(twins), gatesOf(twins)]).toEqual([
    ['p', 'q'],
    expect.arrayContaining(['y = AND(p, q)']),
  ]);
  const flag = await opened(sample('set-and-clear.v'));
  expect(flag.notes).toEqual([expect.stringContaining('both act at the clock edge')]);
  expect(outputsFor(flag, ['100', '111', '001', '000'])).toEqual(['X', '1', '0', '1']);
});

test('two drivers are refused, and an x stays X', async () => {
  expect(await problemsOf(sample('two-drivers.v'))).toEqual([
    '4: "y" is already driven on line 3; rename one of them',
  ]);
  expect(await problemsOf(sample('unknown-constant.v'))).toEqual([
    '3: a constant here is x, so it is always X',
  ]);
  expect(truthTable(await opened(sample('unknown-constant.v')))).toBe('X 1 0 0');
  expect(await problemsOf("module m(input s, a, output y);\nassign y = s ? a : 1'bz; endmodule")).toEqual([
    '2: "y" is a tri-state; use a multiplexer',
  ]);
});

test('delays, strengths, attributes, macros and specify blocks change no gate', async () => {
  const timings = fc.constantFrom(
    '#(2)',
    '#(1, 2)',
    '#(1:2:3, 4)',
    '#1.5',
    '#SLOW',
    '#`SLOW',
    '(strong0, weak1) #3',
    '(* keep *)',
  );
  await fc.assert(
    fc.asyncProperty(circuits(), timings, async (circuit, timing) => {
      const text = writeCircuit(circuit, 'a.v')
        .replace(/^ {2}(n?and|x?n?or|not|buf) /gm, `$& ${timing} `)
        .replace(');', '); parameter SLOW = 2;')
        .replace(
          'endmodule',
          'specify (i0 => g1) = 3; endspecify\n`ifdef NEVER\nnot (g1, i0);\n`endif\nendmodule',
        );
      expect(gatesOf(await opened(`\`define SLOW (4)\n${text}`))).toEqual(
        gatesOf(await opened(writeCircuit(circuit, 'a.v'))),
      );
    }),
    { numRuns: 30 },
  );
});

test.each(WRITTEN_EXTENSIONS)(
  'what we write as %s reads back with the same pins, flip-flops and behaviour',
  async (extension) => {
    await fc.assert(
      fc.asyncProperty(designsWithSteps(), async ([{ circuit }, steps]) => {
        const [back, words] = [
          await opened(writeCircuit(circuit, extension, false, true)),
          steps.map(({ inputs }) => inputs),
        ];
        const seen = (each) => [inputsOf(each), flipFlopsOf(each), outputsFor(each, words, 'reset')];
        expect(seen(back)).toEqual(seen(circuit));
        // Verilog needs a buffer from an input to an output.
        const through =
          extension === '.v' ? circuit.outputs.filter((net) => net < circuit.inputCount).length : 0;
        expect(back.gateCount).toBe(circuit.gateCount + through);
      }),
      { numRuns: 40 },
    );
  },
);

const DESIGN = 'module main(input a, b, output y); ND u(a, b, n); INVERT v(n, y); endmodule\n';
const LIBRARY = `module ND(input A, B, output Y); nand (Y, A, B); endmodule
  module INVERT(input A, output Y); not (Y, A); endmodule
  module SPARE(input A, B, output Y); ND a(A, B, p), b(p, p, q), c(q, q, Y); endmodule\n`;

test('the top is the design, wherever its library stands', async () => {
  expect((await opened(sample('own-library.v'))).top).toBe('small_top');
  for (const text of [DESIGN + LIBRARY, LIBRARY + DESIGN])
    expect(await opened(text)).toMatchObject({ top: 'main', notes: [expect.stringContaining('"SPARE"')] });
  const marked = `\`celldefine\n${LIBRARY}\`endcelldefine\n`;
  expect(await opened(`module main(input a, output y); not (y, a); endmodule\n${marked}`)).toMatchObject({
    top: 'main',
    notes: [],
  });
});

test.each([
  [
    'module m(input a, output y);\nreg p, q; always begin p = a; q = p; end assign y = q; endmodule',
    'LGSynth’s always',
  ],
  [
    'module dff(q, d); input d; output q; reg q; always begin q = d; end endmodule\nmodule m(input a, output y); dff f(p, a), g(y, p); endmodule',
    'such a dff',
  ],
  ['module m(input a, output y); dff f(p, a), g(y, p); endmodule', 'a two-pin dff'],
  [
    'module m(input c, a, output y); not (n, c), (k, n); dff f(c, p, a), g(k, y, p); endmodule',
    'an inverter pair on the clock',
  ],
  [
    'module m(input c, a, output logic y); logic p; always_ff @(negedge c) begin p <= a; y <= p; end endmodule',
    'SystemVerilog',
  ],
  [
    '.model m\n.inputs c a\n.outputs y\n.names $false\n.names c u.c\n1 1\n.names a u.a\n1 1\n.latch a p re u.c 2\n.latch p y re c 2',
    'Yosys’s aliases',
  ],
  [
    '.model m\n.inputs a\n.outputs y\n.latch a p 0\n.latch p y 0\n.start_kiss\n.i 1\n.o 1\n- s s 1\n.end_kiss\n.latch_order p y\n.code s 00\n.end',
    'BLIF with its table',
  ],
])('%j is a shift register of two (%s)', async (text) => {
  const circuit = await opened(text);
  expect([inputsOf(circuit), outputsFor(circuit, ['1', '0', '0', '0'])]).toEqual([
    ['a'],
    ['X', 'X', '1', '0'],
  ]);
  expect(circuit.gateCount).toBeLessThan(2);
});

test('one inverter on a clock makes a second domain', async () => {
  expect(
    await problemsOf(
      'module m(input c, a, output y); not (k, c); dff f(c, p, a);\ndff g(k, y, p); endmodule',
    ),
  ).toEqual([
    '2: there are several clock domains, "c" and the falling edge of "c"; use one edge of one clock',
  ]);
});

test('an escaped \\q[0] is another net than bit 0 of q', async () => {
  const circuit = await opened(
    'module m(input [1:0] q, output y); wire \\q[0] ; not (\\q[0] , q[0]); and (y, \\q[0] , q[1]); endmodule',
  );
  expect(truthTable(circuit)).toBe('0 0 1 0');
});

test('a MUX is said to be one, can be read as ABC does, and is never written', async () => {
  const text = 'INPUT(s)\nINPUT(a)\nINPUT(b)\nOUTPUT(y)\ny = MUX(s, a, b)';
  const [ours, abc] = [await opened(text), await opened(text, { mux: 'one-first' })];
  expect([truthTable(ours), truthTable(abc)]).toEqual(['0 0 1 1 0 1 0 1', '0 1 0 1 0 0 1 1']);
  expect(ours.notes).toEqual([expect.stringContaining('ABC reads it the other way')]);
  expect(circuitFrom('INPUT(a)\nOUTPUT(a)').notes).toBeUndefined();
  for (const exact of [false, true]) expect(writeCircuit(ours, 'a.bench', false, exact)).not.toContain('MUX');
});

test('a state table says that it has gained input registers', () => {
  expect(readCircuit('.i 2\n.o 1\n-- a b 1\n-- b a 0', 't').value.notes[0]).toContain('2 input registers');
});

test.each([
  [sample('adder.vhd'), 'this is VHDL; turn it into Verilog'],
  ['$timescale 1ns $end\n$enddefinitions $end\n#0', 'this is a VCD waveform'],
  ['(edif top\n  (edifVersion 2 0 0)', 'this is EDIF'],
  ['.i 2\n.o 1\n.p 2\n1- 1\n-1 1\n.e', 'this is a PLA; turn it into BLIF'],
  ['/* cells */\nlibrary (small) {\n}', 'this is a cell library'],
])('%j is named in one line', async (text, start) => {
  expect(await problemsOf(text)).toEqual([expect.stringMatching(`^1: ${start}`)]);
});
