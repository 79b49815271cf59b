// Slow: loads Yosys.

import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { makeDesign } from '../src/engine/circuit/design';
import { preselect } from '../src/engine/dft/preselection';
import { openCircuit } from '../src/engine/formats';
import { registersOf } from '../src/engine/rtl/datapath';
import { Random } from '../src/engine/support/random';
import { plainStart, plainStep } from './plain-model';

/** `clock` takes the ports that are not 0, and returns the output before the edge. */
async function machine(name) {
  const { value: circuit } = await openCircuit(
    readFileSync(`public/examples/${name}.v`, 'utf8'),
    `${name}.v`,
  );
  const { datapath } = circuit;
  const design = makeDesign(circuit, { start: 'reset' });
  let state = plainStart(design);
  const clock = (ports = {}) => {
    const bits = circuit.names.slice(0, circuit.inputCount).map((input) => {
      const [, port, bit = 0] = /^(\w+)(?:\[(\d+)\])?$/.exec(input);
      return ((ports[port] ?? 0) >> bit) & 1;
    });
    const { next, observed } = plainStep(design, null, state, { inputs: bits.join('') });
    state = next;
    return parseInt(observed, 2);
  };
  const { forced, breaking } = preselect(datapath);
  const preselected = [...forced, ...breaking].map((register) => datapath[register].name).sort();
  return { clock, preselected, registers: registersOf(datapath).length };
}

test('the solver takes Euler’s steps until x reaches the limit', async () => {
  const { clock, preselected, registers } = await machine('solver');
  expect([registers, preselected]).toEqual([8, ['cycle', 'limit']]);
  const given = { x: 1, y: 7, u: 5, dx: 3, limit: 14 };
  for (const [name, din] of Object.entries(given)) clock({ din, [`load_${name}`]: 1 });
  clock({ start: 1 });
  let { x, y, u } = given;
  for (const { dx, limit } = given; x < limit;) {
    [x, y, u] = [x + dx, (y + u * dx) & 255, (u - 3 * x * u * dx - 3 * y * dx) & 255];
    expect(Array.from({ length: 6 }, () => clock()).at(-1)).toBe(y);
  }
  expect(Array.from({ length: 6 }, () => clock())).toEqual(Array(6).fill(y));
});

test('the elliptic filter’s schedule computes its lattice', async () => {
  const { clock, preselected, registers } = await machine('elliptic');
  expect([registers, preselected]).toEqual([12, ['phase', 'slot', 't']]);
  const signed = (value) => (value << 24) >> 24;
  const adaptor = (sixteenths, a, b) =>
    [b, a].map((wave) => signed(wave + ((sixteenths * signed(b - a)) >> 4)));
  const [delays, random] = [[0, 0, 0, 0, 0], new Random(1)];
  const secondOrder = (wave, first, outer, inner) => {
    let back, out;
    [back, delays[first + 1]] = adaptor(inner, delays[first], delays[first + 1]);
    [out, delays[first]] = adaptor(outer, wave, back);
    return out;
  };
  for (let [count, x] = [0, 0]; count < 8; count++) {
    let early;
    [early, delays[0]] = adaptor(9, x, delays[0]);
    const y = secondOrder(early, 3, -15, 9) + secondOrder(x, 1, -10, 11);
    x = random.below(64) - 32;
    expect(Array.from({ length: 24 }, () => clock({ sample: x })).at(-1)).toBe(y & 255);
  }
});
