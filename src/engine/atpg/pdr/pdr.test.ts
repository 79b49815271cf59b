// Slow: the plain model searches every pair of states.

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { designs } from '../../../../test/arbitraries';
import { circuitFrom } from '../../../../test/benchmarks';
import {
  everyStep,
  plainGrade,
  plainShortestTest,
  plainStart,
  plainStep,
} from '../../../../test/plain-model';
import { makeDesign } from '../../circuit/design';
import { collapsedFaults, faultNamed } from '../../circuit/faults';
import { counter } from '../../circuit/generators';
import { allowsClocks } from '../../circuit/steps';
import { confirm, isConfirmed } from './confirm';
import { explainInvariant, explainProof } from './explanation';
import { inWords } from './in-words';
import { factOf, flipFlopOf, valueOf } from './facts';
import { whetherItActs, whetherItShows } from './generator';
import { Lemmas, modelCheck } from './pdr';
import { impossibleFacts } from './seeds';

const someFaults = (design, pick) =>
  [...collapsedFaults(design.circuit)].filter((_, index) => index % 4 === pick % 4);

function reachablePairs(design, fault, start) {
  const pairs = new Map([[start + start, [start, start]]]);
  for (const pair of pairs.values()) {
    for (const step of everyStep(design)) {
      const next = [null, fault].map((each, machine) => plainStep(design, each, pair[machine], step).next);
      pairs.set(next.join(''), next);
    }
  }
  return [...pairs.values()];
}

test('every fault gets a test that works, or an invariant that is confirmed and true', () => {
  let lemmas = 0;
  fc.assert(
    fc.property(designs(), fc.nat(), (design, pick) => {
      let guesses = [];
      for (const fault of someFaults(design, pick)) {
        const question = whetherItShows(design, fault);
        const { verdict, steps, invariant } = modelCheck(
          design,
          question,
          Infinity,
          new Lemmas(pick % 2 ? impossibleFacts(design, fault, question.from) : [], [...guesses]),
        );
        guesses = invariant ?? guesses;
        expect(verdict).toBe(plainShortestTest(design, fault) < Infinity ? 'test' : 'invariant');
        if (steps) {
          expect(plainGrade(design, [fault], steps)[0]).toBeGreaterThanOrEqual(0);
          for (const { clocks } of steps) expect(!clocks || allowsClocks(design, clocks)).toBe(true);
          expect(confirm(design, question, [])).toBeNull();
          continue;
        }
        expect(confirm(design, question, invariant)).not.toBeNull();
        expect(isConfirmed(design, question, invariant)).toBe(true);
        const pairs = invariant.length > 0 ? reachablePairs(design, fault, plainStart(design)) : [];
        for (const cube of invariant)
          expect(
            pairs.filter((pair) =>
              cube.every((fact) => pair[fact & 1][flipFlopOf(fact)] === String(valueOf(fact))),
            ),
          ).toEqual([]);
        lemmas += invariant.length;
      }
    }),
  );
  expect(lemmas).toBeGreaterThan(20);
});

test('with shared lemmas, a fault that is proved never to act has no test', () => {
  let withLemmas = 0;
  fc.assert(
    fc.property(designs({ flipFlops: 5 }), (design) => {
      const [lemmas, confirmed] = [new Lemmas(), new Set()];
      for (const fault of collapsedFaults(design.circuit)) {
        const question = whetherItActs(design, fault);
        const result = question && modelCheck(design, question, Infinity, lemmas);
        if (result?.verdict !== 'invariant') continue;
        const needed = confirm(design, question, result.invariant, confirmed);
        expect(needed).not.toBeNull();
        if (needed.length === 0) continue;
        expect(plainShortestTest(design, fault)).toBe(Infinity);
        withLemmas++;
      }
    }),
  );
  expect(withLemmas).toBeGreaterThan(20);
});

test('no set of lemmas is confirmed for a fault that has a test', () => {
  const cubes = fc.array(fc.uniqueArray(fc.nat(11), { minLength: 1, maxLength: 2 }), { maxLength: 8 });
  fc.assert(
    fc.property(designs({ flipFlops: 3 }), cubes, fc.nat(), (design, drawn, pick) => {
      const invariant = drawn.filter((cube) =>
        cube.every(
          (fact) =>
            flipFlopOf(fact) < design.circuit.flipFlopCount && !design.scan.includes(flipFlopOf(fact)),
        ),
      );
      for (const fault of someFaults(design, pick)) {
        const [shows, acts] = [whetherItShows(design, fault), whetherItActs(design, fault)];
        const passes = [shows, acts].some((question) => question && confirm(design, question, invariant));
        if (passes || isConfirmed(design, shows, invariant))
          expect(plainShortestTest(design, fault)).toBe(Infinity);
      }
    }),
  );
});

test('two flip-flops that are never both 1', () => {
  const circuit = circuitFrom('INPUT(a)\nOUTPUT(y)\nn = NOT(a)\np = DFF(a)\nq = DFF(n)\ny = AND(p, q)');
  const question = whetherItActs(makeDesign(circuit), faultNamed(circuit, 'y /0'));
  const { invariant } = modelCheck(makeDesign(circuit), question, Infinity);
  expect(confirm(makeDesign(circuit), question, invariant)).toEqual([
    [factOf(0, 1, false), factOf(1, 1, false)],
  ]);
  expect(explainInvariant(makeDesign(circuit), question.fault, 'never-acts')).toEqual([
    'p and q are never both 1.',
  ]);
});

test('the lemma that stops the fault stands apart from the one that keeps it true', () => {
  const lines = [
    'INPUT(a)',
    'OUTPUT(y)',
    'n = NOT(a)',
    'p = DFF(a)',
    'q = DFF(n)',
    'r = DFF(p)',
    's = DFF(q)',
  ];
  const circuit = circuitFrom([...lines, 'y = AND(r, s)'].join('\n'));
  const design = makeDesign(circuit, { start: 'resettable' });
  expect(explainProof(design, faultNamed(circuit, 'y /0'), 'never-acts')).toEqual({
    blocking: ['r and s are never both 1.'],
    upholding: ['p and q are never both 1.'],
  });
});

test('lemmas about both circuits say which they mean, and those about D come together', () => {
  const circuit = circuitFrom('INPUT(a)\nOUTPUT(q)\np = DFF(a)\nq = DFF(p)');
  const neverD = (flipFlop) => [factOf(flipFlop, 1, false), factOf(flipFlop, 0, true)];
  const mixed = [factOf(0, 1, false), factOf(1, 1, true)];
  expect(inWords(circuit, [neverD(1), mixed, [factOf(0, 0, false)], neverD(0)])).toEqual([
    'p is never 0 in the good circuit.',
    'p and q never carry D: 1 in the good circuit with 0 in the faulty one.',
    'Never good p = 1 and faulty q = 1 together.',
  ]);
});

test('flip-flops that never carry an effect are named, or else the fewer that may', () => {
  const circuit = circuitFrom('INPUT(a)\nOUTPUT(r)\np = DFF(a)\nq = DFF(p)\nr = DFF(q)');
  const never = (flipFlop, good) => [factOf(flipFlop, good, false), factOf(flipFlop, 1 - good, true)];
  const neither = (...flipFlops) => flipFlops.flatMap((each) => [never(each, 0), never(each, 1)]);
  expect(inWords(circuit, neither(1))).toEqual(['q never carries D or D̄.']);
  expect(inWords(circuit, neither(0, 1, 2))).toEqual(['No flip-flop ever carries D or D̄.']);
  expect(inWords(circuit, [...neither(0, 2), never(1, 0)])).toEqual([
    'No flip-flop other than q ever carries D or D̄.',
    'q never carries D̄: 0 in the good circuit with 1 in the faulty one.',
  ]);
});

test('a long test is found, and a limit is no proof', () => {
  const design = makeDesign(counter(5));
  const question = whetherItShows(design, 2 * design.circuit.outputs[0]);
  expect(
    plainGrade(design, [question.fault], modelCheck(design, question, Infinity).steps)[0],
  ).toBeGreaterThanOrEqual(32);
  expect(modelCheck(design, question, 1000).verdict).toBe('limit');
});
