import fc from 'fast-check';
import { expect, test } from 'vitest';
import { circuits, designs } from '../../../../test/arbitraries';
import { circuitFrom } from '../../../../test/benchmarks';
import { plainGrade, plainShortestTest } from '../../../../test/plain-model';
import { fullScan, makeDesign } from '../../circuit/design';
import { collapsedFaults } from '../../circuit/faults';
import { counter, shiftRegister } from '../../circuit/generators';
import { allowsClocks } from '../../circuit/steps';
import { TimeFrames } from './frames';
import { podem } from './podem';

const LIMITS = { backtrackLimit: 200, frameLimit: 6 };

test('every test detects its fault with its Xs left in, and every proof is right', () => {
  const verdicts = { test: 0, untestable: 0, aborted: 0 };
  fc.assert(
    fc.property(designs(), fc.constantFrom('partitions', 'normal'), (design, preference) => {
      const frames = new TimeFrames(design);
      for (const fault of collapsedFaults(design.circuit)) {
        const result = podem(frames, fault, { ...LIMITS, preference });
        verdicts[result.verdict]++;
        if (result.verdict === 'untestable') expect(plainShortestTest(design, fault)).toBe(Infinity);
        if (result.verdict !== 'test') continue;
        expect(plainGrade(design, [fault], result.steps)[0]).toBeGreaterThanOrEqual(0);
        for (const { clocks } of result.steps) expect(!clocks || allowsClocks(design, clocks)).toBe(true);
      }
    }),
  );
  expect(Math.min(verdicts.test, verdicts.untestable)).toBeGreaterThan(verdicts.aborted / 2);
});

test('it decides every fault of a combinational circuit', () => {
  fc.assert(
    fc.property(circuits({ tidy: true }).map(fullScan), (design) => {
      const frames = new TimeFrames(design);
      for (const fault of collapsedFaults(design.circuit))
        expect(podem(frames, fault, LIMITS).verdict).not.toBe('aborted');
    }),
  );
});

test('the fault is present while the state is justified', () => {
  // With clear stuck at 0 the faulty flip-flop never leaves X, although the good one is easy to clear.
  const circuit = circuitFrom(
    'INPUT(clear, t)\nOUTPUT(q)\nq = DFF(d)\nn = NOT(clear)\nx = XOR(q, t)\nd = AND(x, n)',
  );
  const result = podem(new TimeFrames(makeDesign(circuit)), 2 * circuit.names.indexOf('clear'), LIMITS);
  expect(result.verdict).toBe('aborted');
});

test('a limit is never called a proof', () => {
  const frames = new TimeFrames(makeDesign(shiftRegister(8)));
  expect(podem(frames, 0, LIMITS)).toMatchObject({ verdict: 'aborted', limit: 'frames' });
  expect(podem(frames, 0, { ...LIMITS, frameLimit: 9 }).steps).toHaveLength(9);
});

test('two clocks shorten the way to a counter’s carry', () => {
  const circuit = counter(6);
  const lengthWith = (groups) =>
    podem(new TimeFrames(makeDesign(circuit, { groups })), 2 * circuit.outputs[0], {
      backtrackLimit: 9999,
      frameLimit: 99,
    }).steps.length;
  expect(lengthWith(undefined)).toBe(65);
  expect(
    lengthWith([
      [0, 1, 2],
      [3, 4, 5],
    ]),
  ).toBeLessThan(65 / 2);
});
