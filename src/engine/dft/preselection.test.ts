// Slow: loads Yosys.

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openCircuit } from '../formats';
import { registerTestability, untestableRegisters } from '../measures/register-testability';
import { registersOf } from '../rtl/datapath';
import { range } from '../support/lists';
import { preselect } from './preselection';

async function datapathFor(body) {
  const text = `module m(input clk, load, input [3:0] in, other, output [3:0] out); reg [3:0] p, q, r; assign out = r; always @(posedge clk) begin ${body} end endmodule`;
  return (await openCircuit(text, 'm.v')).value.datapath;
}

test.each([
  ['p <= in; q <= other; r <= p * q;', { p: [null, null], r: [null, null] }],
  ['p <= in; q <= ~in; r <= p + q;', { r: ['reconvergence', null] }],
  ['if (load) p <= in; q <= ~in; r <= p + q;', { r: [null, null] }],
  ['p <= in; q <= p; r <= p - q;', { r: [null, null] }],
  ['p <= in; r <= r + p;', { p: [null, 'operand'], r: ['loop', null] }],
  ['p <= in; r <= load ? other : r + p;', { p: [null, null], r: [null, null] }],
  ['p <= in; r <= p % other;', { p: [null, 'opaque'], r: ['opaque', null] }],
  ['p <= in; r <= {p[1:0], other[1:0]};', { r: ['width', null] }],
  ['p <= p + 1; if (p == 0) r <= in;', { r: ['control', null] }],
])('%s', async (body, expected) => {
  const datapath = await datapathFor(body);
  const found = registerTestability(datapath).map(({ register, control, observation }) => [
    datapath[register].name.replace('out', 'r'),
    [control, observation].map(({ obstacle }) => obstacle?.kind ?? null),
  ]);
  expect(Object.fromEntries(found)).toMatchObject(expected);
});

/** Two-bit registers that each load a source or the sum of two. Unit 0 is the input, and the last the output. */
const datapaths = fc
  .array(fc.array(fc.nat(9), { minLength: 1, maxLength: 2 }), { minLength: 1, maxLength: 4 })
  .map((feeds) => {
    const port = (source) => ({
      role: 'data',
      sources: [source],
      wholeSources: [source],
      isFilled: true,
      width: 2,
    });
    const unit = (kind, sources, transparency = 'always') => ({
      kind,
      name: kind,
      width: 2,
      line: 1,
      ports: sources.map(port),
      transparency,
      flipFlops: [],
      hasEnable: false,
    });
    const operands = feeds.map((picks) => picks.map((pick) => pick % (feeds.length + 1)));
    const adders = operands.map((sources) =>
      unit('operator', sources, sources.length > 1 ? 'known' : 'always'),
    );
    return [
      unit('input', []),
      ...feeds.map((_, index) => unit('register', [1 + feeds.length + index])),
      ...adders,
      unit('output', [feeds.length]),
    ];
  });

test('a controllable register takes every value, whatever the start state', () => {
  fc.assert(
    fc.property(datapaths, (datapath) => {
      const registers = registersOf(datapath);
      const next = (state, input) =>
        registers.map((register) => {
          const values = datapath[register + registers.length].ports.map(({ sources: [source] }) =>
            source === 0 ? input : state[source - 1],
          );
          return values.includes(null) ? null : values.reduce((a, b) => (a + b) % 4);
        });
      const reached = new Map([['start', registers.map(() => null)]]);
      for (const state of reached.values())
        for (const input of range(4)) reached.set(JSON.stringify(next(state, input)), next(state, input));
      for (const { register, control } of registerTestability(datapath)) {
        if (!control.obstacle)
          expect([...reached.values()].map((state) => state[register - 1])).toEqual(
            expect.arrayContaining(range(4)),
          );
      }
    }),
    { numRuns: 300 },
  );
});

test('the rules leave no register untestable, and Algorithm 1 takes the fewest', () => {
  fc.assert(
    fc.property(datapaths, (datapath) => {
      const [exact, greedy] = [preselect(datapath), preselect(datapath, 0)];
      for (const { forced, breaking } of [exact, greedy])
        expect(untestableRegisters(datapath, [...forced, ...breaking])).toEqual([]);
      const open = untestableRegisters(datapath, exact.forced);
      const enough = range(2 ** open.length)
        .map((mask) => open.filter((_, bit) => (mask >> bit) & 1))
        .filter((subset) => untestableRegisters(datapath, [...exact.forced, ...subset]).length === 0);
      expect(exact.breaking.length).toBe(Math.min(...enough.map(({ length }) => length)));
      expect([exact.isMinimal, greedy.isMinimal]).toEqual([true, false]);
    }),
    { numRuns: 300 },
  );
});
