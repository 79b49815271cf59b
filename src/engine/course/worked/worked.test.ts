// The teaching methods against the plain model and the production engines.

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { circuits, designs, designsWithSteps } from '../../../../test/arbitraries';
import { circuitFrom, example } from '../../../../test/benchmarks';
import { binaryWords, plainGrade, plainResponses } from '../../../../test/plain-model';
import { fullScan, makeDesign } from '../../circuit/design';
import { faultsOfKind } from '../../circuit/fault-lists';
import { classOf, dominatedBy, linkFrom, linksInto } from '../../circuit/fault-relations';
import { faultName, faultNamed, linesOfNet } from '../../circuit/faults';
import { makeStep } from '../../circuit/steps';
import { METHOD_NAMES } from '../../formats/documents/worked-place';
import { lineObservability } from '../../measures/line-scoap';
import { netMeasures } from '../../measures/net-measures';
import { detectionsOf } from '../../sim/detections';
import { allTests, compareWithTests, EXCITES, PROPAGATES } from './all-tests';
import { smallestCover } from './cover';
import { dominanceRisks } from './dominance-risks';
import { compareMethods, worksheet } from './fault-simulation';
import { endName, endsOf } from './logic';

const SMALL = { inputs: 3, flipFlops: 2, gates: 10 };
const FEW = { numRuns: Number(process.env.FUZZ_RUNS ?? 40) };
const sorted = (numbers) => [...numbers].sort((a, b) => a - b);
const vectorsOf = (circuit) => binaryWords(circuit.inputCount + circuit.flipFlopCount);
const differ = (a, b) => [...a].some((bit, at) => ['01', '10'].includes(bit + b[at]));

/** By the plain model, with the flip-flops cut open. */
function testsOf(circuit, fault) {
  const design = fullScan(circuit);
  return vectorsOf(circuit).filter(
    (vector) => plainGrade(design, [fault], [makeStep(design, vector, undefined)])[0] === 0,
  );
}

test.each(['simd', 'scalar'])('the %s kernel lists every fault that each step detects', (kernel) => {
  fc.assert(
    fc.property(designsWithSteps(SMALL, 6), ([design, steps]) => {
      const faults = faultsOfKind(design.circuit, 'all');
      const [good, ...faulty] = [null, ...faults].map((fault) => plainResponses(design, fault, steps));
      expect(detectionsOf(design, faults, steps, kernel).map((found) => [...found])).toEqual(
        good.map((response, step) => [...faults.keys()].filter((at) => differ(response, faulty[at][step]))),
      );
    }),
    FEW,
  );
});

test('a stem is as easy to observe as its easiest branch', () => {
  fc.assert(
    fc.property(designs(), fc.constantFrom('combinational', 'sequential'), (design, rules) => {
      const measures = netMeasures(design);
      design.circuit.names.forEach((_, net) => {
        const [stem, ...branches] = linesOfNet(design.circuit, net).map((pin) =>
          lineObservability(design, measures, rules, { net, pin }),
        );
        if (branches.length > 0) expect(Math.min(...branches)).toBe(stem);
      });
    }),
    FEW,
  );
});

describe('collapsing', () => {
  test('a class has one set of tests, which holds those of what it dominates', () => {
    fc.assert(
      fc.property(circuits(SMALL), (circuit) => {
        const collapsed = faultsOfKind(circuit, 'collapsed');
        expect(sorted(collapsed.flatMap((fault) => classOf(circuit, fault)))).toEqual(
          sorted(faultsOfKind(circuit, 'all')),
        );
        for (const fault of collapsed) {
          const tests = testsOf(circuit, fault);
          for (const member of classOf(circuit, fault).slice(1))
            expect(testsOf(circuit, member)).toEqual(tests);
          for (const link of dominatedBy(circuit, fault)) {
            expect(tests).toEqual(expect.arrayContaining(testsOf(circuit, link.input)));
            expect([linkFrom(circuit, link.input), collapsed.includes(link.input)]).toEqual([link, true]);
            expect(linksInto(circuit, link.output)).toContainEqual(link);
          }
        }
      }),
      FEW,
    );
  });

  test('a gate of n inputs keeps n + 1 faults by dominance', () => {
    const circuit = circuitFrom('INPUT(a)\nINPUT(b)\nINPUT(c)\nOUTPUT(y)\ny = NAND(a, b, c)');
    expect(faultsOfKind(circuit, 'dominance').map((fault) => faultName(circuit, fault))).toEqual([
      'a /1',
      'b /1',
      'c /1',
      'y /1',
    ]);
  });

  test('a fault that was dropped for redundant ones is found', async () => {
    const circuit = circuitFrom('INPUT(a)\nOUTPUT(y)\ny = AND(a, a)');
    const { byRedundancy } = await dominanceRisks(makeDesign(circuit));
    expect(
      byRedundancy.map(({ dropped, redundant }) => [faultName(circuit, dropped), redundant.length]),
    ).toEqual([['y /1', 2]]);
  });

  test('a sequence detects a fault and misses one that dominates it', async () => {
    const design = makeDesign(
      circuitFrom('INPUT(a)\nINPUT(b)\nOUTPUT(y)\nn = AND(a, b)\nq = DFF(n)\ny = XOR(n, q)'),
    );
    const { bySequence } = await dominanceRisks(design);
    expect(bySequence.length).toBeGreaterThan(0);
    for (const { dropped, detected, steps } of bySequence)
      expect(plainGrade(design, [dropped, detected], steps)).toEqual([-1, steps.length - 1]);
  });
});

test('the cubes of a fault are its tests, with no value and no cube to spare', () => {
  fc.assert(
    fc.property(circuits(SMALL), fc.nat(), (circuit, pick) => {
      const faults = faultsOfKind(circuit, 'all');
      const fault = faults[pick % faults.length];
      const found = allTests(circuit, fault);
      if (found.refusal) return void expect(found.refusal).toContain('floating, which nothing drives');
      const [tests, every] = [testsOf(circuit, fault), vectorsOf(circuit)];
      const within = (cubes) => every.filter((vector) => cubes.some((cube) => !differ(cube, vector)));
      expect([within(found.cubes), found.shares.detecting * every.length]).toEqual([tests, tests.length]);
      expect(every.filter((_, cell) => found.map.cells[cell] === EXCITES + PROPAGATES)).toEqual(tests);
      expect(compareWithTests(circuit, fault, tests)).toEqual({ missingShare: 0 });
      for (const cube of found.cubes) {
        const others = found.cubes.filter((other) => other !== cube);
        expect(compareWithTests(circuit, fault, others).missingShare * every.length).toBe(
          tests.length - within(others).length,
        );
        expect(within(others)).not.toEqual(tests);
        for (const { index } of cube.matchAll(/[01]/g)) {
          const wider = [...cube].with(index, 'X').join('');
          expect(compareWithTests(circuit, fault, [wider]).wrongCube).toBe(wider);
        }
      }
    }),
  );
});

test('a cover is as small as any subset of the vectors', async () => {
  const tables = fc.array(fc.uniqueArray(fc.nat(11), { maxLength: 4 }), {
    minLength: 1,
    maxLength: 9,
    size: 'max',
  });
  await fc.assert(
    fc.asyncProperty(tables, async (table) => {
      const detected = (vectors) => new Set(vectors.flatMap((vector) => table[vector])).size;
      const all = [...table.keys()];
      const subsets = binaryWords(table.length).map((bits) => all.filter((vector) => bits[vector] === '1'));
      const covers = subsets.filter((subset) => detected(subset) === detected(all));
      const { essential, chosen, lowerBound } = await smallestCover(
        table.map((faults) => Int32Array.from(faults)),
        12,
      );
      const fewest = Math.min(...covers.map(({ length }) => length));
      expect([detected(chosen), chosen.length, lowerBound]).toEqual([detected(all), fewest, fewest]);
      expect(essential).toEqual(all.filter((vector) => covers.every((cover) => cover.includes(vector))));
    }),
  );
});

describe('fault simulation', () => {
  test('every method, and its worksheet, finds what the production simulator does', () => {
    const choices = fc.record({
      kind: fc.constantFrom('all', 'collapsed'),
      word: fc.constantFrom(4, 32),
      picks: fc.tuple(fc.nat(), fc.nat()),
    });
    fc.assert(
      fc.property(circuits({ gates: 16 }), choices, (circuit, { kind, word, picks }) => {
        const [design, faults, every] = [fullScan(circuit), faultsOfKind(circuit, kind), vectorsOf(circuit)];
        const [vector, before] = picks.map((pick) => every[pick % every.length]);
        const exercise = { vector, word, before: picks[1] % 3 ? before : undefined };
        const compared = compareMethods(circuit, faults, exercise);
        if (compared.refusal) return void expect(compared.refusal).toContain('nothing drives');
        const [found] = detectionsOf(design, faults, [makeStep(design, vector, undefined)]);
        const expected = sorted(Array.from(found, (at) => faults[at]));
        for (const method of METHOD_NAMES) {
          expect(sorted(compared.outcomes[method].detected), method).toEqual(expected);
          const { detected, passes } = worksheet(circuit, faults, exercise, method, expected[0] ?? null);
          const inPass = expected.filter((fault) => passes?.machines[passes.shown].includes(fault) ?? true);
          expect(sorted(detected), method).toEqual(inPass);
        }
      }),
    );
  });

  test('on the cone of one output, the methods find what shows there', () => {
    fc.assert(
      fc.property(circuits({ ...SMALL, tidy: true }), fc.nat(), (circuit, pick) => {
        const [design, faults, ends] = [fullScan(circuit), faultsOfKind(circuit, 'all'), endsOf(circuit)];
        const [vector, at] = [vectorsOf(circuit).at(-(pick % 2) - 1), pick % ends.length];
        const seen = (fault) => plainResponses(design, fault, [makeStep(design, vector, undefined)])[0][at];
        const { outcomes } = compareMethods(circuit, faults, {
          vector,
          word: 8,
          output: endName(circuit, ends[at]),
        });
        for (const method of METHOD_NAMES)
          expect(sorted(outcomes[method].detected), method).toEqual(
            sorted(faults.filter((fault) => seen(fault) !== seen(null))),
          );
      }),
      FEW,
    );
  });

  test('the work is counted, and a repeated vector costs concurrent simulation nothing', () => {
    const circuit = example('consensus');
    const { outcomes } = compareMethods(circuit, faultsOfKind(circuit, 'all'), {
      vector: '100',
      before: '100',
      word: 8,
    });
    // 5 gates and 28 faults, 7 to a word.
    expect([outcomes.serial.work, outcomes.parallel.work, outcomes.concurrent.work]).toEqual([
      5 * 29,
      5 * 4,
      0,
    ]);
  });

  test.each([
    ['y = XOR(a, a, b)', '10', 'self-masking'],
    ['y = AND(a, a, b)', '01', 'multiple-path sensitization'],
  ])('tracing names what happens at the stem of %s', (gate, vector, name) => {
    const circuit = circuitFrom(`INPUT(a)\nINPUT(b)\nOUTPUT(y)\n${gate}`);
    const { stops, detected } = worksheet(
      circuit,
      faultsOfKind(circuit, 'all'),
      { vector, word: 8 },
      'tracing',
      null,
    );
    expect(stops.filter(({ sentence }) => sentence.includes(name))).toHaveLength(1);
    expect(detected.includes(faultNamed(circuit, `a /${1 - Number(vector[0])}`))).toBe(
      name !== 'self-masking',
    );
  });
});
