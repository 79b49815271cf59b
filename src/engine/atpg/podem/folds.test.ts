import fc from 'fast-check';
import { expect, test } from 'vitest';
import { designs } from '../../../../test/arbitraries';
import { example } from '../../../../test/benchmarks';
import { makeDesign } from '../../circuit/design';
import { collapsedFaults } from '../../circuit/faults';
import { counter } from '../../circuit/generators';
import { momentsOf } from './moments';
import { Recording } from './recording';
import { Trace } from './trace';

const closed = ({ folds, stepCount }) => momentsOf(folds, stepCount, () => false);

function checkFolds(design, fault, settings) {
  const trace = new Trace(design, fault, settings);
  const { folds, stepCount, result, wrongTurn, guidedFrom } = trace.summary;
  const enclosing = [];
  for (const fold of folds) {
    while (enclosing.at(-1)?.end < fold.start) enclosing.pop();
    expect(fold.start <= fold.end && fold.end <= (enclosing.at(-1)?.end ?? stepCount - 2)).toBe(true);
    enclosing.push(fold);
  }
  expect(momentsOf(folds, stepCount, () => true).map(({ index }) => index)).toEqual([
    ...Array(stepCount).keys(),
  ]);
  const { events } = new Recording(design, fault, settings);
  const moments = closed(trace.summary);
  // What is played of a search that succeeds has no dead end in it.
  if (result.verdict === 'test' && folds.length > 0)
    expect(moments.filter(({ index, fold }) => fold < 0 && events[index].type === 'dead-end')).toEqual([]);
  for (const { index, fold } of moments.slice(0, 40).concat(moments.slice(-2)))
    expect(trace.step(index, fold).sentence).toMatch(/^(?!.*(undefined|NaN))\S.*\.$/);
  if (wrongTurn) {
    expect(wrongTurn.unaided < guidedFrom && guidedFrom <= wrongTurn.guided).toBe(true);
    expect(trace.step(wrongTurn.guided).remark).toContain('unaided search');
  }
  return trace.summary;
}

test('folds nest, hide every dead end of a search that succeeds, and open into all its steps', () => {
  const searches = fc.constantFrom('informed', 'plain', 'strict');
  fc.assert(
    fc.property(designs({ flipFlops: 6, gates: 24 }), searches, fc.nat(), (design, search, pick) => {
      const faults = collapsedFaults(design.circuit);
      checkFolds(design, faults[pick % faults.length], {
        search,
        guide: true,
        backtrackLimit: 30,
        frameLimit: 6,
      });
    }),
  );
  const design = makeDesign(example('traffic-light'));
  const summaries = [...collapsedFaults(design.circuit)].flatMap((fault) =>
    [2, 6].map((frameLimit) =>
      checkFolds(design, fault, { search: 'plain', guide: true, backtrackLimit: 12, frameLimit }),
    ),
  );
  const kinds = new Set(summaries.flatMap(({ folds }) => folds.map(({ kind }) => kind)));
  expect([...kinds]).toEqual(expect.arrayContaining(['branch', 'windows', 'unaided']));
  expect(summaries.some(({ wrongTurn }) => wrongTurn)).toBe(true);
});

test('a long test is played in a few steps, with its run of frames as one', () => {
  const design = makeDesign(counter(6));
  const trace = new Trace(design, 2 * design.circuit.outputs[0], {
    search: 'informed',
    backtrackLimit: 99,
    frameLimit: 4,
  });
  const moments = closed(trace.summary);
  expect(moments.length).toBeLessThan(trace.summary.stepCount / 5);
  expect(
    moments.filter(({ fold }) => fold >= 0).map(({ index, fold }) => trace.step(index, fold).sentence),
  ).toEqual([expect.stringMatching(/^Frames −3 to −62 are justified in the same way: 60 frames/)]);
});
