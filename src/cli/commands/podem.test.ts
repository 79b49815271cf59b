import { expect, test } from 'vitest';
import { example } from '../../../test/benchmarks';
import { faultlens, json } from '../../../test/command-line';
import { plainGrade, plainShortestTest } from '../../../test/plain-model';
import { makeDesign } from '../../engine/circuit/design';
import { collapsedFaults, faultName } from '../../engine/circuit/faults';

const FILE = 'public/examples/token-ring.bench';

test('every fault ends with a test that works or a proof, for any number of workers', () => {
  const circuit = example('token-ring');
  const { rows } = json('podem', FILE, '--plain', '--backtracks', 1, '--workers', 2);
  expect(json('podem', FILE, '--plain', '--backtracks', 1, '--workers', 1).rows).toEqual(rows);
  collapsedFaults(circuit).forEach((fault, index) => {
    const { verdict, steps, fault: name } = rows[index];
    expect(name).toBe(faultName(circuit, fault));
    expect(verdict).toBe(plainShortestTest(makeDesign(circuit), fault) < Infinity ? 'test' : 'untestable');
    expect(plainGrade(makeDesign(circuit), [fault], steps)[0] >= 0).toBe(verdict === 'test');
  });
  expect(rows.some(({ guided }) => guided)).toBe(true);
});

test('strict pulses one clock at a time, and without a guide nothing is guided', () => {
  const { groups, rows } = json('podem', FILE, '--clocks', 2, '--strict', '--no-guide');
  expect(groups).toHaveLength(2);
  expect(new Set(rows.flatMap(({ steps }) => steps.map(({ clocks }) => clocks.length)))).toEqual(
    new Set([1]),
  );
  expect(rows.filter(({ guided }) => guided)).toEqual([]);
});

test('one fault by name, and a name that is none', () => {
  expect(faultlens('podem', FILE, 'alarm /0', '--clocks', 2).stdout).toMatch(/alarm \/0 +test[^]*vector 1 /);
  const { status, stderr } = faultlens('podem', FILE, 'nothing /0');
  expect([status, stderr]).toEqual([
    1,
    expect.stringContaining(`${FILE}:1: this circuit has no fault "nothing /0"`),
  ]);
});
