import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { circuits, designs, designsWithSteps, scannedDesigns, sequences } from '../../../test/arbitraries';
import { benchmark, namesWith, reference, referenceVectors } from '../../../test/benchmarks';
import { plainGrade, plainResponses } from '../../../test/plain-model';
import { describeBenchmarks } from '../../../test/suites';
import { fullScan, makeDesign } from '../circuit/design';
import { collapsedFaults } from '../circuit/faults';
import { valuesToText } from '../circuit/steps';
import { readHopeTest } from '../formats/tests/hope-test';
import { FaultSimulator, grade } from './fault-simulator';
import { loadSimdKernel } from './kernel/simd';
import { LogicSimulator } from './logic';
import { startSnapshot } from './snapshot';
import { detectionCounts, runTrials } from './trials';

test('the SIMD kernel loads, so the tests below do not check the fallback twice', () => {
  expect(loadSimdKernel()?.width).toBe(4);
});

test('logic simulation agrees with the plain model, with and without a fault', () => {
  fc.assert(
    fc.property(designsWithSteps(), ([design, steps]) => {
      for (const fault of [null, ...collapsedFaults(design.circuit)]) {
        const simulator = new LogicSimulator(design, fault);
        expect(steps.map((step) => valuesToText(simulator.step(step)))).toEqual(
          plainResponses(design, fault, steps),
        );
      }
    }),
  );
});

describe.each(['simd', 'scalar'])('the %s kernel', (kernel) => {
  const agrees = ([design, steps], faults = collapsedFaults(design.circuit)) => {
    expect([...grade(design, faults, steps, kernel)]).toEqual(plainGrade(design, faults, steps));
  };

  test('agrees with the plain model', () => {
    fc.assert(fc.property(designsWithSteps(), (drawn) => agrees(drawn)));
  });

  test('agrees on stem faults that collapsing leaves out', () => {
    fc.assert(
      fc.property(designsWithSteps(), (drawn) =>
        agrees(drawn, [...Array(2 * drawn[0].circuit.netCount).keys()]),
      ),
    );
  });

  test('agrees over many words and through regrouping', () => {
    const large = designsWithSteps({ inputs: 6, flipFlops: 12, gates: 120 }, 70);
    fc.assert(
      fc.property(large, (drawn) => agrees(drawn)),
      { numRuns: 12 },
    );
  });

  test('agrees over long sequences, where it looks ahead, even if it is left at a pause', () => {
    const long = designs({ inputs: 4, flipFlops: 8, gates: 30 }).chain((design) =>
      fc.tuple(fc.constant(design), sequences(design, 40, '0101010101X'), fc.integer({ min: 1, max: 6 })),
    );
    fc.assert(
      fc.property(long, ([design, some, pauses]) => {
        // The vectors are held at first, so that faults are detected late.
        const steps = Array.from(
          { length: 330 },
          (_, index) => some[Math.floor(index ** 3 / 2e5) % some.length],
        );
        const faults = [...collapsedFaults(design.circuit), ...Array(2 * design.circuit.netCount).keys()];
        const repeated = (list) => Array.from({ length: 2000 }, (_, index) => list[index % list.length]);
        const simulator = new FaultSimulator(design, kernel).start(repeated(faults));
        simulator.apply(steps.slice(0, 100));
        const slices = simulator.applyInSlices(steps.slice(100, 228));
        for (let left = pauses; left > 0; left--) slices.next();
        simulator.apply(steps.slice(simulator.stepCount));
        expect([...simulator.detectedAt]).toEqual(repeated(plainGrade(design, faults, steps)));
      }),
      { numRuns: kernel === 'simd' ? 25 : 4 },
    );
  });

  test('agrees under full scan, where steps share a word', () => {
    const scanned = circuits({ inputs: 8, gates: 40 }).map(fullScan);
    const drawn = scanned.chain((design) => fc.tuple(fc.constant(design), sequences(design, 300, '01X')));
    fc.assert(
      fc.property(drawn, (each) => agrees(each)),
      { numRuns: 25 },
    );
  });

  test('resumes from a snapshot as if it had never stopped', () => {
    fc.assert(
      fc.property(designsWithSteps({ flipFlops: 6, gates: 30 }), fc.nat(8), ([design, steps], pause) => {
        const before = new FaultSimulator(design, kernel).start(collapsedFaults(design.circuit));
        before.apply(steps.slice(0, pause));
        const rest = before.undetected();
        const after = new FaultSimulator(design, kernel).start(rest, before.snapshot());
        after.apply(steps.slice(pause));
        expect(Array.from(after.detectedAt, (step) => (step < 0 ? step : step + pause))).toEqual(
          plainGrade(design, rest, steps),
        );
      }),
    );
  });
});

test('a reset in one trial leaves the others as they are', () => {
  const resettable = circuits().map((circuit) => makeDesign(circuit, { start: 'resettable' }));
  const drawn = resettable.chain((design) =>
    fc.tuple(fc.constant(design), fc.array(sequences(design), { minLength: 2, maxLength: 5 })),
  );
  fc.assert(
    fc.property(drawn, ([design, some]) => {
      const faults = [...collapsedFaults(design.circuit)];
      const trials = some.map((steps) => Array.from({ length: 8 }, (_, at) => steps[at % steps.length]));
      const found = trials.map(() => faults.map(() => -1));
      runTrials(design, faults, startSnapshot(design), trials, {
        detected: (trial, fault, step) => (found[trial][fault] = step),
      });
      expect(found).toEqual(trials.map((steps) => plainGrade(design, faults, steps)));
    }),
  );
});

test('independent steps are counted once each, however they fill the words', () => {
  const drawn = scannedDesigns().chain((design) =>
    fc.tuple(fc.constant(design), sequences(design), fc.constantFrom(1, 31, 32, 33, 128, 150)),
  );
  fc.assert(
    fc.property(drawn, ([design, some, length]) => {
      const faults = [...collapsedFaults(design.circuit)];
      const alone = some.map((step) => plainGrade(design, faults, [step]));
      const picks = Array.from({ length }, (_, at) => at % some.length);
      const steps = picks.map((pick) => some[pick]);
      expect([...detectionCounts(design, faults, steps)]).toEqual(
        faults.map((_, fault) => picks.filter((pick) => alone[pick][fault] === 0).length),
      );
    }),
  );
});

describeBenchmarks('grading agrees with HOPE', () => {
  test.each(namesWith('detectedByVectors'))('%s', (name) => {
    const design = makeDesign(benchmark(name));
    const steps = readHopeTest(referenceVectors(name), design).value;
    const detectedAt = grade(design, collapsedFaults(design.circuit), steps);
    expect(detectedAt.filter((step) => step >= 0)).toHaveLength(reference[name].detectedByVectors);
  });
});
