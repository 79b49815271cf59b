import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scannedDesigns, sequences, shareOfRuns } from '../../../../test/arbitraries';
import { circuitFrom } from '../../../../test/benchmarks';
import { binaryWords, everyStep, plainResponses } from '../../../../test/plain-model';
import { makeDesign } from '../../circuit/design';
import { faultsOfKind } from '../../circuit/fault-lists';
import { faultName, faultNamed } from '../../circuit/faults';
import { chipResponses, drawFaults } from './chip';
import { readLog } from './log';
import { diagnose, predictedFailures } from './ranking';
import { resolve, separate } from './separation';
import { logRows, verdictOnChip } from './words';

const clashes = (a, b) => ['01', '10'].includes(a + b);
/** "step place" wherever two lists of responses certainly differ. */
const differences = (one, other) =>
  one.flatMap((response, step) =>
    [...response].flatMap((value, place) => (clashes(value, other[step][place]) ? `${step} ${place}` : [])),
  );
const withSteps = (most) =>
  scannedDesigns().chain((design) => fc.tuple(fc.constant(design), sequences(design, most)));
const pickFault = ({ circuit }, pick) =>
  faultsOfKind(circuit, 'all').at(pick % faultsOfKind(circuit, 'all').length);

test('the candidates and their counts are those of simulating every fault plainly', () => {
  fc.assert(
    fc.property(
      withSteps(10),
      fc.array(fc.noBias(fc.nat(999)), { minLength: 1, maxLength: 2 }),
      ([design, steps], picks) => {
        const hidden = picks.map((pick) => pickFault(design, pick));
        const log = { steps, responses: chipResponses(design, hidden, steps) };
        if (hidden.length === 1) expect(log.responses).toEqual(plainResponses(design, hidden[0], steps));
        const failing = differences(plainResponses(design, null, steps), log.responses);
        const { failures, candidates } = diagnose(design, log, Infinity);
        expect(failures.map((failure) => failure.join(' '))).toEqual(failing);

        const byRank = new Map();
        for (const fault of faultsOfKind(design.circuit, 'all')) {
          const against = differences(plainResponses(design, fault, steps), log.responses);
          const unexplained = failing.filter((each) => against.includes(each)).length;
          const found = candidates.find(({ faults }) => faults.includes(fault));
          if (unexplained === failing.length) {
            expect(found).toBeUndefined();
            continue;
          }
          const [explained, mispredicted] = [failing.length - unexplained, against.length - unexplained];
          expect(found).toMatchObject({ exact: against.length === 0, explained, unexplained, mispredicted });
          byRank.set(String(against), [...new Set([...(byRank.get(String(against)) ?? []), found.rank])]);
        }
        // One rank for each way of disagreeing with the log, and the least disagreement first.
        expect([...byRank.values()].flat().sort((a, b) => a - b)).toEqual(
          [...byRank.keys()].map((_, at) => at + 1),
        );
        const errors = candidates.map(({ unexplained, mispredicted }) => unexplained + mispredicted);
        expect(errors).toEqual(errors.toSorted((a, b) => a - b));
        if (hidden.length > 1 || failing.length === 0) return;
        expect(candidates.find(({ faults }) => faults.includes(hidden[0])).exact).toBe(true);
        expect(
          predictedFailures(design, log, hidden[0])
            .map((each) => each.join(' '))
            .sort(),
        ).toEqual(failing.sort());
      },
    ),
    shareOfRuns(0.6),
  );
});

test('two faults are separated if and only if some vector does so', () => {
  const picks = fc.array(fc.noBias(fc.nat(999)), { minLength: 4, maxLength: 4 });
  fc.assert(
    fc.property(scannedDesigns({ flipFlops: 2 }), picks, (design, chosen) => {
      const faults = [...new Set(chosen.map((pick) => pickFault(design, pick)))];
      const apart = (one, other, steps) =>
        differences(plainResponses(design, one, steps), plainResponses(design, other, steps)).length > 0;
      for (const other of faults) {
        const found = separate(design, faults[0], other);
        expect(
          found === 'equivalent'
            ? apart(faults[0], other, everyStep(design))
            : !apart(faults[0], other, [found.step]),
        ).toBe(false);
      }
      const { twins, steps } = resolve(design, faults);
      expect(twins.flat().sort()).toEqual(faults.toSorted());
      for (const [first, ...rest] of twins) {
        for (const twin of rest) expect(apart(first, twin, everyStep(design))).toBe(false);
        for (const [other] of twins) expect(apart(first, other, steps)).toBe(first !== other);
      }
    }),
    shareOfRuns(0.5),
  );
});

const halves = makeDesign(
  circuitFrom('INPUT(a)\nINPUT(b)\nINPUT(c)\nINPUT(d)\nOUTPUT(y)\nOUTPUT(z)\ny = XOR(a, b)\nz = XOR(c, d)'),
);

test('two faults at once have no exact candidate, and are named together', () => {
  const steps = binaryWords(4).map((inputs) => ({ inputs }));
  const hidden = ['y /0', 'c /1'].map((name) => faultNamed(halves.circuit, name));
  const { log } = readLog(logRows(steps, chipResponses(halves, hidden, steps)), halves).value;
  expect(verdictOnChip(halves.circuit, 16, diagnose(halves, log))).toEqual([
    'The chip fails 12 of 16 vectors, with 16 wrong values.',
    'No single stuck-at fault explains everything.',
    expect.stringMatching(/^Between them, (y \/0 and c \/1|c \/1 and y \/0) explain every wrong value\.$/),
  ]);
});

test('a log may leave responses out, but not all of them', () => {
  const { value, problems } = readLog('0000 1X\n1000\n0100 00\n', halves);
  const { log } = value;
  expect(problems).toMatchObject([
    { severity: 'warning', message: expect.stringMatching(/^1 of the 3 vectors/) },
  ]);
  expect(
    diagnose(halves, log)
      .candidates.filter(({ exact }) => exact)
      .flatMap(({ faults }) => faults.map((fault) => faultName(halves.circuit, fault))),
  ).toEqual(['a /1']);
  for (const text of ['0000\n', '0000 XX\n1000 XX\n'])
    expect(readLog(text, halves)).toMatchObject({
      value: null,
      problems: [{ message: expect.stringMatching(/no responses/) }],
    });
});

test('a hidden fault always has a test', () => {
  fc.assert(
    fc.property(scannedDesigns({ flipFlops: 2 }), fc.nat(), (design, seed) => {
      const [steps, drawn] = [everyStep(design), drawFaults(design, 2, seed)];
      for (const fault of drawn)
        expect(
          differences(plainResponses(design, null, steps), plainResponses(design, fault, steps)),
        ).not.toEqual([]);
    }),
    shareOfRuns(0.2),
  );
});
