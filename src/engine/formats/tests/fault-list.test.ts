import fc from 'fast-check';
import { expect, test } from 'vitest';
import { circuits } from '../../../../test/arbitraries';
import { circuitFrom } from '../../../../test/benchmarks';
import { expectsToSurviveDamage } from '../../../../test/damage';
import { collapsedFaults, faultName } from '../../circuit/faults';
import { readFaultList, writeFaultList } from './fault-list';
import { kindOf } from '../files/kinds';

const circuit = circuitFrom('INPUT(a, b)\nOUTPUT(y, z)\ny = AND(a, b, b)\nz = OR(y, a)');
const LIST = '* from HOPE\r\n  y->y_PO /0\r\nb->y /1\r\nb -> y/1\r\na /0  # stem\r\na→z /1\r\n';

test('stems, branches, output branches and both pins of one gate are read', () => {
  const { value, problems } = readFaultList(LIST, circuit);
  expect(problems).toEqual([]);
  expect(value.map((fault) => faultName(circuit, fault))).toEqual([
    'y→output /0',
    'b→y#2 /1',
    'b→y#3 /1',
    'a /0',
    'a→z /1',
  ]);
  expect(writeFaultList(value, circuit)).toBe('y->y_PO /0\nb->y /1\nb->y /1\na /0\na->z /1\n');
  expect(kindOf(LIST)).toBe('faults');
});

test('every flaw is reported with its line', () => {
  const { problems } = readFaultList('q /0\nb->z /1\na /2\na /0\na /0', circuit);
  expect(problems.map(({ line, message }) => `${line}: ${message.split(';')[0]}`)).toEqual([
    '1: there is no net "q"',
    '2: "b" does not feed "z"',
    '3: cannot read "a /2"',
    '5: "a /0" is repeated',
  ]);
});

test('the collapsed list round-trips', () => {
  fc.assert(
    fc.property(circuits(), (random) => {
      const faults = [...collapsedFaults(random)];
      expect(readFaultList(writeFaultList(faults, random), random)).toEqual({ value: faults, problems: [] });
    }),
  );
});

test('a damaged list gives faults or a located error', () => {
  expectsToSurviveDamage(fc.constant(LIST), '->/01 #*\nab', (text) => readFaultList(text, circuit));
});
