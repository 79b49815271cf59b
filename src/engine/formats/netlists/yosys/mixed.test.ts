// Slow: loads Yosys.
import { runYosys } from '@yowasp/yosys';
import { expect, test } from 'vitest';
import {
  countsOf,
  fixture,
  flipFlopsOf,
  gatesOf,
  inputsOf,
  opened,
  outputsFor,
  problemsOf,
} from '../../../../../test/reading';
import { makeDesign } from '../../../circuit/design';
import { openCircuit, readTest } from '../..';
import { writeBench } from '../bench';

test('beside behavioural code the user’s gates, cells and registers stay, and an x stays X', async () => {
  const { value: circuit, problems } = await openCircuit(fixture('netlists/mixed.v'), 'mixed.v');
  expect(gatesOf(circuit)).toEqual(
    expect.arrayContaining([
      't = AND(a, b)',
      'twin = AND(a, b)',
      'u = OR(a, t)',
      'v = NOT(u)',
      'w = NAND(v, twin)',
      'y = XOR(p, q)',
    ]),
  );
  expect(flipFlopsOf(circuit)).toEqual(['p', 'q', 'total[0]', 'total[1]', 'unread']);
  expect(inputsOf(circuit)).toEqual(['rst', 'a', 'b', 'n[1]', 'n[0]']);
  expect(outputsFor(circuit, ['10000', '01011', '00010', '00000'])).toEqual(['XXXX', '0100', '0X11', '0X01']);
  expect(problems).toEqual([
    { severity: 'warning', line: 20, message: 'a constant here is x or z, so it is always X' },
  ]);
  expect(circuit.notes[0]).toBe(
    'Yosys synthesised the assignments and always blocks, since line 18 has a register of several bits; your registers and 7 gates stay as written.',
  );
});

test('SystemVerilog is known by its content, with a set and a clear, and an escaped name beside a vector', async () => {
  const circuit =
    await opened(`module m(input clk, set, clear, input logic [1:0] d, output logic [1:0] q, output \\q[0] );
    always_ff @(posedge clk, posedge set, posedge clear) if (clear) q <= '0; else if (set) q <= '1; else q <= d + 1;
    assign \\q[0]  = ~q[0]; endmodule`);
  expect(outputsFor(circuit, ['1000', '1100', '0001', '0000'])).toEqual(['XXX', '110', '001', '101']);
  expect(circuit.notes.at(-1)).toContain('both act at the clock edge');
});

test.each([
  ['assign y = a + c;\nassign y = c;', ['3: "y" is already driven on line 2; rename one of them']],
  [
    'ODD u(.A(a + c), .Y(n)), v(.A(n), .Y(k));\nRARE w(.A(k), .Y(y));',
    ['2: unknown cell "ODD"', '3: unknown cell "RARE"'],
  ],
  ['reg r;\nalways begin r = a + c; end assign y = r;', ['3: this always block waits for nothing']],
])('%j is refused', async (body, starts) => {
  expect(await problemsOf(`module m(input c, a, output y);\n${body}\nendmodule`)).toEqual(
    starts.map((start) => expect.stringMatching(`^${start}`)),
  );
});

test('JSON that marks no top gives the design, with its twin gates', async () => {
  const text = `module a_part(input a, b, output y); \\$_AND_ g(.A(a), .B(b), .Y(y)); endmodule
    module main(input a, b, output y, z); a_part u(a, b, y), v(a, b, z); endmodule`;
  const files = await runYosys(['-q', '-p', 'read_verilog -icells a.v; hierarchy; write_json a.json'], {
    'a.v': text,
  });
  const circuit = await opened(files['a.json']);
  expect([circuit.top, gatesOf(circuit)]).toEqual(['main', ['y = AND(a, b)', 'z = AND(a, b)']]);
});

test('a project of release 0.1 gets the circuit that it had, and its test file the same vectors', async () => {
  const text = fixture('netlists/first-release.v');
  const former = (await openCircuit(text, 'first-release.v', { reader: 1 })).value;
  expect(writeBench(former)).toBe(fixture('netlists/first-release.bench'));
  const [circuit, saved] = [await opened(text), fixture('tests/first-release.json')];
  expect([inputsOf(former), inputsOf(circuit), flipFlopsOf(circuit)]).toEqual([
    ['b', 'a'],
    ['a', 'b'],
    ['p', 'q'],
  ]);
  const { value, problems } = readTest(saved, makeDesign(circuit));
  const [then, now] = [JSON.parse(saved), value].map(({ steps }) => steps.map(({ inputs }) => inputs));
  expect([problems, outputsFor(circuit, now)]).toEqual([[], outputsFor(former, then)]);
  expect(now).not.toEqual(then);
  expect(countsOf(await opened(fixture('netlists/yosys.blif'), { reader: 1 })).faults).toBe(18);
});
