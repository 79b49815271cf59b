import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { designs } from '../../../../test/arbitraries';
import { example } from '../../../../test/benchmarks';
import { plainGrade } from '../../../../test/plain-model';
import { makeDesign } from '../../circuit/design';
import { collapsedFaults } from '../../circuit/faults';
import { counter } from '../../circuit/generators';
import { controlledNets, makeStep, valuesToText } from '../../circuit/steps';
import { TimeFrames } from './frames';
import { hint } from './hint';
import { podem } from './podem';
import { Trace } from './trace';
import { bitIn, GOOD } from './values';

const LIMITS = { backtrackLimit: 40, frameLimit: 5 };
const nodeCount = (tree) => tree.children.reduce((count, child) => count + nodeCount(child), 1);

test('listening changes nothing, and the last table is the test', () => {
  fc.assert(
    fc.property(designs(), (design) => {
      for (const fault of collapsedFaults(design.circuit)) {
        const trace = new Trace(design, fault, LIMITS);
        const { result, stepCount, backtracks } = trace.summary;
        expect(result).toEqual(podem(new TimeFrames(design), fault, LIMITS));
        expect(backtracks).toHaveLength(result.backtracks);
        if (result.verdict !== 'test') continue;
        const shown = trace
          .step(stepCount - 1)
          .frames.map(({ values, clocks }) =>
            makeStep(
              design,
              valuesToText(controlledNets(design).map((net) => bitIn(GOOD, values[net]))),
              clocks,
            ),
          );
        expect(shown).toEqual(result.steps);
      }
    }),
  );
});

test('each step rebuilds the values that the search had, in any order', () => {
  fc.assert(
    fc.property(designs(), fc.nat(), (design, pick) => {
      const faults = collapsedFaults(design.circuit);
      const fault = faults[pick % faults.length];
      const frames = new TimeFrames(design);
      const live = [];
      const copy = () =>
        Array.from({ length: frames.last - frames.first + 1 }, (_, at) =>
          frames.at(frames.first + at).values.slice(),
        );
      podem(frames, fault, { ...LIMITS, listener: () => live.push(copy()) });
      const trace = new Trace(design, fault, LIMITS);
      for (let index = live.length - 2; index >= 0; index--) {
        const step = trace.step(index);
        expect(step.frames.map(({ values }) => values)).toEqual(live[index]);
        expect(step.sentence).toMatch(/^\S.*\.$/);
        expect(step.sentence).not.toContain('undefined');
        expect(nodeCount(step.tree)).toBeLessThan(64);
      }
    }),
  );
});

test('the Figure 5 example tells the paper’s story', () => {
  const circuit = example('figure5');
  const trace = new Trace(
    makeDesign(circuit, { groups: [[0], [1, 2]] }),
    2 * circuit.names.indexOf('B'),
    LIMITS,
  );
  const { result, stepCount, clockChanges } = trace.summary;
  expect(trace.step(2).sentence).toMatch(/B lies in logic that this partition disables/);
  expect(result.steps.map(({ clocks }) => clocks)).toEqual([[1], [0], [1], [1]]);
  expect(clockChanges).toHaveLength(3);
  expect(trace.step(stepCount - 1).frames.map(({ time }) => time)).toEqual([-2, -1, 0, 1]);
});

// The digests were taken from the first release, whose links and lessons name these steps by number.
test.each([
  ['traffic-light', '9de9f4be65f3f341'],
  ['token-ring', '3befec4a0122405f'],
])('a version 1 place is the same moment of the same search on %s', (name, digest) => {
  const circuit = example(name);
  const flipFlops = [...Array(circuit.flipFlopCount).keys()];
  const hash = createHash('sha256');
  for (const groups of [undefined, [0, 1].map((parity) => flipFlops.filter((each) => each % 2 === parity))]) {
    const design = makeDesign(circuit, { groups });
    for (const fault of collapsedFaults(circuit)) {
      const trace = new Trace(design, fault, { backtrackLimit: 200, frameLimit: 24 });
      for (let index = 0; index < trace.summary.stepCount; index += 7)
        hash.update(trace.step(index).sentence);
    }
  }
  expect(hash.digest('hex').slice(0, 16)).toBe(digest);
});

test('following the hints detects the fault', () => {
  const design = makeDesign(counter(3));
  for (const fault of collapsedFaults(design.circuit)) {
    if (hint(design, fault, []).verdict !== 'test') continue;
    const steps = [];
    for (
      let advice = [];
      steps.length < 30 && plainGrade(design, [fault], steps)[0] < 0;
      steps.push(advice[0])
    ) {
      advice = hint(design, fault, steps, advice).steps;
    }
    expect(steps.length).toBeLessThan(30);
  }
});
