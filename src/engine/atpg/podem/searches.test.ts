// Slow: the plain model searches every pair of states.

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { designs } from '../../../../test/arbitraries';
import { benchmark, example } from '../../../../test/benchmarks';
import {
  everyStep,
  plainGrade,
  plainShortestTest,
  plainStart,
  plainStep,
} from '../../../../test/plain-model';
import { describeBenchmarks } from '../../../../test/suites';
import { makeDesign, rolesOf, stateFlipFlops } from '../../circuit/design';
import { collapsedFaults, faultNamed } from '../../circuit/faults';
import { counter } from '../../circuit/generators';
import { allowsClocks } from '../../circuit/steps';
import { Random } from '../../support/random';
import { randomSteps, uniformStimulus } from '../random/stimulus';
import { advantageOver, compareEffort } from './effort';
import { GuidedFrames, guidedRules } from './guided';
import { KnownStates } from './known-states';
import { podem } from './podem';
import { searchFor } from './searches';
import { defaultSettings } from './settings';
import { Trace } from './trace';
import { bitIn, FAULTY, GOOD } from './values';

const SETTINGS = { backtrackLimit: 60, frameLimit: 5 };
/** Three faults of a design, which is as many as the plain model has time for. */
const cases = (size = {}) =>
  fc.tuple(designs(size), fc.array(fc.nat(), { minLength: 3, maxLength: 3 })).map(([design, picks]) => {
    const faults = collapsedFaults(design.circuit);
    return { design, faults: picks.map((pick) => faults[pick % faults.length]) };
  });
const detects = (design, fault, steps) => plainGrade(design, [fault], steps)[0] >= 0;

/** The distance of every pair of states that is reached without a D in a flip-flop. */
function plainKnownStates(design, fault) {
  const text = (good, faulty) =>
    stateFlipFlops(design)
      .map((each) => good[each] + faulty[each])
      .join();
  const found = new Map([
    [text(plainStart(design), plainStart(design)), [0, plainStart(design), plainStart(design)]],
  ]);
  for (const [distance, good, faulty] of found.values()) {
    for (const step of everyStep(design)) {
      const next = [plainStep(design, null, good, step).next, plainStep(design, fault, faulty, step).next];
      if (!/01|10/.test(text(...next)) && !found.has(text(...next)))
        found.set(text(...next), [distance + 1, ...next]);
    }
  }
  return new Map([...found].map(([key, [distance]]) => [key, distance]));
}

test('the known states and their distances are the plain model’s', () => {
  fc.assert(
    fc.property(cases(), ({ design, faults: [fault] }) => {
      const known = new KnownStates(design, fault);
      const textOf = (state) =>
        stateFlipFlops(design)
          .map((each) =>
            [GOOD, FAULTY].map((machine) => '01X'[bitIn(machine, known.valueIn(state, each))]).join(''),
          )
          .join();
      const distances = new Map();
      for (let distance = 0; distances.size < known.all.length; distance++)
        for (const state of known.atDistance(distance)) distances.set(textOf(state), distance);
      expect(known.isComplete).toBe(true);
      expect(distances).toEqual(plainKnownStates(design, fault));
    }),
  );
});

test('with help, every search ends with a test that works or a proof that holds', () => {
  const seen = new Set();
  fc.assert(
    fc.property(
      cases(),
      fc.constantFrom('informed', 'plain'),
      fc.constantFrom(0, 60),
      ({ design, faults }, search, backtrackLimit) => {
        for (const fault of faults) {
          const { result, isGuided, opinion } = searchFor(design, fault, {
            ...SETTINGS,
            backtrackLimit,
            search,
            guide: true,
          });
          seen.add(`${result.verdict} ${isGuided || opinion !== null}`);
          expect(result.verdict).toBe(plainShortestTest(design, fault) < Infinity ? 'test' : 'untestable');
          if (result.verdict !== 'test') continue;
          expect(detects(design, fault, result.steps)).toBe(true);
          for (const { clocks } of result.steps) expect(!clocks || allowsClocks(design, clocks)).toBe(true);
        }
      },
    ),
  );
  expect(seen.size).toBe(4);
});

test('any test can guide PODEM to one that is no longer, without a backtrack', () => {
  let guided = 0;
  fc.assert(
    fc.property(designs({ flipFlops: 6, gates: 20 }), fc.nat(), (design, seed) => {
      const steps = randomSteps(design, uniformStimulus(design), 12, new Random(seed));
      const faults = collapsedFaults(design.circuit).filter((fault) => fault % 3 === seed % 3);
      plainGrade(design, faults, steps).forEach((detectedAt, index) => {
        if (detectedAt < 0) return;
        const frames = new GuidedFrames(design, faults[index], steps);
        const result = podem(frames, faults[index], {
          backtrackLimit: 0,
          frameLimit: 1,
          rules: guidedRules(frames),
        });
        expect(result).toMatchObject({ verdict: 'test', backtracks: 0 });
        expect(result.steps.length).toBeLessThanOrEqual(detectedAt + 1);
        expect(detects(design, faults[index], result.steps)).toBe(true);
        guided++;
      });
    }),
  );
  expect(guided).toBeGreaterThan(50);
});

test('the strict search has one partition active, and hands only pseudo inputs across a change of clock', () => {
  let changes = 0;
  fc.assert(
    fc.property(designs({ flipFlops: 5 }), (design) => {
      for (const fault of collapsedFaults(design.circuit).filter((each) => each % 3 === 0)) {
        const trace = new Trace(design, fault, { ...SETTINGS, search: 'strict' });
        const { result } = trace.summary;
        if (result.verdict === 'untestable' && fault % 4 === 0)
          expect(plainShortestTest(design, fault)).toBe(Infinity);
        if (result.verdict !== 'test' || design.groups.length < 2) continue;
        expect(detects(design, fault, result.steps)).toBe(true);
        const { frames } = trace.step(Infinity);
        for (const [index, { clocks, needs }] of frames.entries()) {
          expect(clocks).toHaveLength(1);
          const [next] = frames[index + 1]?.clocks ?? clocks;
          if (next === clocks[0]) continue;
          changes++;
          expect(needs.map(({ flipFlop }) => rolesOf(design)[flipFlop])).not.toContain(next);
        }
      }
    }),
  );
  expect(changes).toBeGreaterThan(0);
});

test('the strict search tells the paper’s story of Figure 5', () => {
  const circuit = example('figure5');
  const design = makeDesign(circuit, { groups: [[0], [1, 2]] });
  const { result } = searchFor(design, faultNamed(circuit, 'B /0'), { ...SETTINGS, search: 'strict' });
  expect(result.steps.map(({ clocks }) => clocks)).toEqual([[1], [0], [1], [1]]);
});

test('knowledge takes a counter to its carry without a backtrack, where the plain search runs out of frames', () => {
  const design = makeDesign(counter(6));
  const run = (search) => searchFor(design, 2 * design.circuit.outputs[0], { ...SETTINGS, search }).result;
  expect(run('plain').verdict).toBe('aborted');
  expect(run('informed')).toMatchObject({ verdict: 'test', backtracks: 0, steps: { length: 65 } });
});

describeBenchmarks('on s382', () => {
  test('a guided search ends although the effect comes round to the fault’s own gate', () => {
    const design = makeDesign(benchmark('s382'));
    const fault = faultNamed(design.circuit, 'UC_8VD /1');
    const { result, isGuided } = searchFor(design, fault, { backtrackLimit: 0, frameLimit: 1, guide: true });
    expect(isGuided && detects(design, fault, result.steps)).toBe(true);
  });
});

describeBenchmarks('on s298', () => {
  test('every fault ends with a test or a proof, and the tests are found unaided', () => {
    const design = makeDesign(benchmark('s298'));
    const outcomes = Array.from(collapsedFaults(design.circuit), (fault) =>
      searchFor(design, fault, defaultSettings(design.circuit)),
    );
    const count = (verdict) => outcomes.filter(({ result }) => result.verdict === verdict).length;
    expect([count('test'), count('untestable')]).toEqual([265, 43]);
    expect(outcomes.filter(({ isGuided }) => isGuided).length).toBeLessThan(0.1 * 265);
  });

  test('a fault that only two clocks test needs a state that one clock never reaches', () => {
    const circuit = benchmark('s298');
    const [one, two] = [
      undefined,
      [
        [0, 1, 4, 5, 6, 12, 13],
        [2, 3, 7, 8, 9, 10, 11],
      ],
    ].map((groups) => makeDesign(circuit, { groups }));
    const [fault, settings] = [faultNamed(circuit, 'G24 /1'), defaultSettings(circuit)];
    expect(compareEffort([one, two], fault, settings).efforts).toMatchObject([
      { verdict: 'untestable' },
      { verdict: 'test' },
    ]);
    const { state, way } = advantageOver(one, new Trace(two, fault, settings).step(Infinity).frames);
    const has = (values) =>
      state.every(({ flipFlop, value }) => values(flipFlop) === String(bitIn(GOOD, value)));
    expect(has((flipFlop) => String(bitIn(GOOD, way.at(-1).values[circuit.inputCount + flipFlop])))).toBe(
      true,
    );
    const reachable = [...plainKnownStates(one, null).keys()];
    expect(reachable.length).toBeGreaterThan(200);
    expect(reachable.filter((pairs) => has((flipFlop) => pairs[3 * flipFlop]))).toEqual([]);
  });
});
