import fc from 'fast-check';
import { expect, test } from 'vitest';
import { designs } from '../../../test/arbitraries';
import { circuitFrom } from '../../../test/benchmarks';
import { namedDesign } from '../formats/documents/named-design';
import { renaming } from '../formats/documents/renaming';
import { writeBench } from '../formats/netlists/bench';
import { writeTestFile } from '../formats/tests/test-file';
import { flipFlopName } from './circuit';
import { makeDesign, planOf } from './design';
import { designAfterEdit, hasSameStructure, isSameCircuit } from './edits';

test('a design follows a rename through every stage of typing it, and back', () => {
  fc.assert(
    fc.property(designs({ tidy: true }), fc.nat(), (given, pick) => {
      fc.pre(given.circuit.flipFlopCount > 0);
      const text = writeBench(given.circuit);
      const design = makeDesign(circuitFrom(text), planOf(given));
      const name = new RegExp(
        `\\b${flipFlopName(design.circuit, pick % design.circuit.flipFlopCount)}\\b`,
        'g',
      );
      const defined = text.replace(new RegExp(`^${name.source} =`, 'm'), 'fresh =');
      const [half, whole] = [defined, text.replace(name, 'fresh')].map((each) => circuitFrom(each));
      expect([hasSameStructure(design.circuit, whole), isSameCircuit(design.circuit, whole)]).toEqual([
        true,
        false,
      ]);
      let carried = design;
      for (const circuit of [half, whole, half, design.circuit]) {
        carried = designAfterEdit(carried, circuit);
        expect(planOf(carried)).toEqual(planOf(design));
      }
      const [rename, renamed] = [renaming(design.circuit, whole), makeDesign(whole, planOf(design))];
      expect(rename.design(namedDesign(design))).toEqual(namedDesign(renamed));
      expect(rename.vectors(writeTestFile([], design))).toBe(writeTestFile([], renamed));
    }),
  );
});

test('comments, spacing and the order of gates leave a circuit the same, and another gate does not', () => {
  const [head, gates] = ['INPUT(a)\nOUTPUT(y)\nq = DFF(y)\n', ['n = NOT(a)\n', 'y = AND(n, q)\n']];
  const circuit = circuitFrom(head + gates.join(''));
  expect(isSameCircuit(circuit, circuitFrom(`# new\n${head}\n${gates[1]} ${gates[0]}`))).toBe(true);
  expect(hasSameStructure(circuit, circuitFrom(head + gates.join('').replace('AND', 'OR')))).toBe(false);
});

test('a flip-flop that takes the place of none joins the first group', () => {
  const before = circuitFrom('INPUT(a)\nOUTPUT(q)\np = DFF(a)\nq = DFF(p)');
  const after = circuitFrom('INPUT(a)\nOUTPUT(q)\nr = DFF(q)\np = DFF(a)\nq = DFF(p)');
  const carried = designAfterEdit(makeDesign(before, { groups: [[], [0]], scan: [1] }), after);
  expect(namedDesign(carried)).toMatchObject({ groups: [['r'], ['p']], scan: ['q'] });
});
