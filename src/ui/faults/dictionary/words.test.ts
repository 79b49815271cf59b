import { expect, test } from 'vitest';
import { circuitFrom } from '../../../../test/benchmarks';
import { faultNamed } from '../../../engine/circuit/faults';
import { range } from '../../../engine/support/lists';
import { folded } from '../shared/folding';
import { coverText, detectorsText } from './words';

test('a fault that the list has dropped is told by what stands for it', () => {
  const circuit = circuitFrom('INPUT(a)\nINPUT(b)\nOUTPUT(y)\ny = AND(a, b)');
  const faults = ['y /0', 'a /1', 'b /1'].map((name) => faultNamed(circuit, name));
  const told = (name) =>
    detectorsText({ circuit, faults, detectors: [[2], [0, 1], []] }, faultNamed(circuit, name));
  expect(['a /1', 'b /1', 'a /0', 'y /1'].map(told)).toEqual([
    '2 vectors detect it: 1 and 2.',
    'No vector here detects it.',
    'In this list its equivalent y /0 stands for it. 1 vector detects it: 3.',
    'It is not in this list. It dominates a /1 and b /1.',
  ]);
});

test('a long cover gives its size, and no count that reads as a vector', () => {
  expect(coverText({ cover: { chosen: range(23), essential: [], lowerBound: 22 } })).toBe(
    '23 vectors detect all of these: 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, … No cover has fewer than 22.',
  );
});

test('a folded list keeps the selected fault, and never hides just one', () => {
  expect(folded(range(9), 2, (each) => each === 7)).toEqual([0, 1, 7]);
  expect(folded(range(3), 2, () => false)).toEqual([0, 1, 2]);
});
