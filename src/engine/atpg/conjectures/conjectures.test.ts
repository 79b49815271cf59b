// Slow: the plain model searches every pair of states.

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { designs, designsWithSteps, shareOfRuns } from '../../../../test/arbitraries';
import { benchmark, circuitFrom } from '../../../../test/benchmarks';
import { plainGrade, plainShortestTest, plainStart, plainStep } from '../../../../test/plain-model';
import { describeBenchmarks } from '../../../../test/suites';
import { makeDesign, stateFlipFlops } from '../../circuit/design';
import { collapsedFaults, faultNamed } from '../../circuit/faults';
import { counter } from '../../circuit/generators';
import { allowsClocks } from '../../circuit/steps';
import { startSnapshot } from '../../sim/snapshot';
import { range } from '../../support/lists';
import { Random } from '../../support/random';
import { generateTests } from '../flow';
import { runAttack } from '../generators';
import { confirm } from '../pdr/confirm';
import { explainInvariant } from '../pdr/explanation';
import { factOf } from '../pdr/facts';
import { whetherItActs, whetherItShows } from '../pdr/generator';
import { modelCheck } from '../pdr/pdr';
import { tally } from '../test-run';
import { Conjecturer } from './conjecturer';
import { Explorer } from './explorer';
import { Samples } from './samples';

const attackOn = (design, targets, effort) =>
  runAttack(design, 'conjectures', {
    targets,
    from: startSnapshot(design),
    effort,
    seed: 1,
    serial: 0,
    history: [],
  });

test('a sample is found exactly if there is one, and an unseen part is unseen and has no fact to spare', () => {
  const facts = range(12);
  const word = fc.tuple(fc.integer(), fc.integer(), fc.integer()).map(([a, b, c]) => a & (b | c));
  const rows = fc.array(fc.array(word, { minLength: 12, maxLength: 12 }), { minLength: 1, maxLength: 80 });
  let unseen = 0;
  fc.assert(
    fc.property(rows, fc.subarray(facts), fc.nat(), (drawn, cube, seed) => {
      const samples = new Samples(facts);
      for (const row of drawn) samples.add(Int32Array.from(row));
      const having = (part) =>
        range(32 * drawn.length).filter((at) =>
          part.every((fact) => (drawn[at >> 5][fact] >> (at % 32)) & 1),
        );
      if (having(cube).length > 0) return void expect(having(cube)).toContain(samples.find(cube));
      expect(samples.find(cube)).toBeNull();
      const part = samples.unseenPart(cube, new Random(seed));
      expect(cube.filter((fact) => part.includes(fact))).toEqual(part);
      expect(having(part)).toEqual([]);
      const isEffect = part.length === 2 && (part[0] ^ part[1]) === 3;
      for (const fact of isEffect ? [] : part)
        expect(having(part.filter((other) => other !== fact))).not.toEqual([]);
      unseen++;
    }),
  );
  expect(unseen).toBeGreaterThan(5);
});

test('the steps to a sample lead to it in the plain model', () =>
  fc.assert(
    fc.property(designsWithSteps(), fc.nat(), ([design, steps], seed) => {
      const random = new Random(seed);
      const fault = random.pick(collapsedFaults(design.circuit));
      const explorer = new Explorer(design, whetherItShows(design, fault), random);
      const anySample = () => random.below(32 * explorer.samples.rowCount);
      explorer.replay(steps, Infinity);
      for (const step of steps.slice(0, 3)) explorer.explore(anySample(), step, [], 1e4);
      const [sample, row] = [anySample(), new Int32Array(4 * design.circuit.flipFlopCount)];
      explorer.samples.spread(sample, row);
      [null, fault].forEach((own, machine) => {
        const state = explorer
          .stepsTo(sample)
          .reduce((before, step) => plainStep(design, own, before, step).next, plainStart(design));
        for (const flipFlop of stateFlipFlops(design)) {
          const value = [0, 1].find((each) => row[factOf(flipFlop, each, machine === 1)] !== 0) ?? 'X';
          expect(String(value)).toBe(state[flipFlop]);
        }
      });
    }),
  ));

test('every fault gets a test that works or an invariant that is confirmed, as the plain model has it', () => {
  const counts = { test: 0, invariant: 0, lemmas: 0 };
  fc.assert(
    fc.property(designsWithSteps({ flipFlops: 5 }), fc.nat(), ([design, steps], seed) => {
      const conjecturer = new Conjecturer(design, seed % 2 ? steps : [], new Random(seed));
      for (const fault of collapsedFaults(design.circuit).filter((_, index) => index % 4 === seed % 4)) {
        const isTestable = plainShortestTest(design, fault) < Infinity;
        for (const question of [whetherItActs(design, fault) ?? [], whetherItShows(design, fault)].flat()) {
          const result = conjecturer.ask(question, Infinity);
          counts[result.verdict]++;
          if (result.verdict === 'invariant') {
            expect(isTestable).toBe(false);
            counts.lemmas += confirm(design, question, result.invariant).length;
          } else if (question.asks === 'shows') {
            expect(plainGrade(design, [fault], result.steps)[0]).toBe(result.steps.length - 1);
            for (const { clocks } of result.steps) expect(!clocks || allowsClocks(design, clocks)).toBe(true);
          }
        }
      }
    }),
    shareOfRuns(1 / 2),
  );
  for (const count of Object.values(counts)) expect(count).toBeGreaterThan(20);
});

test('an attack settles every fault, unless a single reset has been used up', () =>
  fc.assert(
    fc.property(designs(), (design) => {
      fc.pre(stateFlipFlops(design).length > 0);
      const targets = [...collapsedFaults(design.circuit)];
      const { steps, detections, proofs } = attackOn(design, targets, Infinity);
      expect(plainGrade(design, detections.keys(), steps)).toEqual([...detections.values()]);
      for (const fault of proofs.keys()) expect(plainShortestTest(design, fault)).toBe(Infinity);
      if (design.start !== 'reset') expect(detections.size + proofs.size).toBe(targets.length);
    }),
    shareOfRuns(1 / 2),
  ));

/** A counter whose carry goes down a shift register. */
function delayedCarry(width) {
  const bits = range(width).flatMap((bit) => [
    `q${bit} = DFF(d${bit})`,
    `d${bit} = XOR(q${bit}, c${bit})`,
    `c${bit + 1} = AND(q${bit}, c${bit})`,
  ]);
  const rest = [`p = DFF(c${width})`, 'r = DFF(p)', 'twice = AND(p, r)', 'y = OR(twice, a)'];
  return circuitFrom(['INPUT(c0, a)', 'OUTPUT(y)', ...bits, ...rest].join('\n'));
}

test('a carry never comes twice in a row', () => {
  const design = makeDesign(delayedCarry(6), { start: 'resettable' });
  const fault = faultNamed(design.circuit, 'twice /0');
  expect(attackOn(design, [fault], 1e6).proofs.get(fault)).toBe('never-acts');
  expect(explainInvariant(design, fault, 'never-acts')).toContain('p and r are never both 1.');
});

test('a long test is found where PDR gives up, and a limit is no proof', () => {
  const design = makeDesign(counter(9), { start: 'resettable' });
  const fault = 2 * design.circuit.outputs[0];
  const { steps } = attackOn(design, [fault], 1e6);
  expect(plainGrade(design, [fault], steps)[0]).toBeGreaterThanOrEqual(2 ** 9 - 1);
  expect(modelCheck(design, whetherItShows(design, fault), 1e6).verdict).toBe('limit');
  expect(attackOn(design, [fault], 100)).toMatchObject({ steps: [], proofs: new Map() });
});

test('the last few faults get several tries each, and many faults get none', async () => {
  const design = makeDesign(counter(4));
  const triesOn = async (count) => {
    const tries = [];
    const attack = async (generator, { targets, effort, serial }) => {
      if (generator === 'conjectures' && effort > 1e7) tries.push({ targets, serial });
      return { steps: [], detections: new Map(), proofs: new Map() };
    };
    const crew = { attack, compact: async () => null, isLate: () => false };
    await generateTests(design, { engine: 'auto', seed: 1, sample: count }, undefined, crew);
    return tries;
  };
  const tries = await triesOn(2);
  expect(new Set(tries.map(({ serial }) => serial)).size).toBeGreaterThan(4);
  expect(new Set(tries.flatMap(({ targets }) => targets)).size).toBe(2);
  expect(await triesOn(20)).toEqual([]);
});

describeBenchmarks('s1423', () => {
  test.each(['unknown', 'resettable'])('faults behind its counters are proved from %s', async (start) => {
    const design = makeDesign(benchmark('s1423'), { start });
    const faults = ['G71->G514 /1', 'G368 /0'].map((name) => faultNamed(design.circuit, name));
    const run = await generateTests(design, { engine: 'auto', seed: 1, faults });
    expect(tally(run)).toMatchObject({ untestable: 2, aborted: 0 });
    for (const [fault, proof] of run.proofs)
      expect(explainInvariant(design, fault, proof).length).toBeLessThan(30);
  });
});
