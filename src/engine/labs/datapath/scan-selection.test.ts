// The searches, against a generator that is replaced by a rule: some flip-flops must be scanned.

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { circuitFrom } from '../../../../test/benchmarks';
import { range } from '../../support/lists';
import { selectScan } from './scan-selection';

function shiftRegister(length) {
  const stages = range(length).map((stage) => `q${stage + 1} = DFF(q${stage})`);
  return circuitFrom(`INPUT(q0)\nOUTPUT(q${length})\n${stages.join('\n')}`);
}

const cases = fc
  .integer({ min: 1, max: 24 })
  .chain((length) => fc.tuple(fc.constant(shiftRegister(length)), fc.subarray(range(length))));

async function search(circuit, needed, options, mostRuns = Infinity) {
  const designs = [];
  const detect = async (design) =>
    designs.push(design) > mostRuns
      ? null
      : needed.every((each) => design.scan.includes(each))
        ? [0, 1]
        : [0];
  const { searches } = await selectScan(circuit, ['all'], [], { detect, report: () => {} }, false, options);
  return { ...searches[0], designs };
}

test('halving finds the shortest front, and dropping leaves just what is needed', () =>
  fc.assert(
    fc.asyncProperty(cases, async ([circuit, needed]) => {
      const options = { start: 'reset', droppingRuns: 100 };
      const { pool, scan, trials, dropping, isDone, designs } = await search(circuit, needed, options);
      const front = pool.slice(0, 1 + pool.findLastIndex((each) => needed.includes(each)));
      expect(new Set(scan)).toEqual(new Set(front));
      expect(trials[0].scan).toHaveLength(pool.length - 1);
      expect(trials.length).toBeLessThanOrEqual(1 + Math.ceil(Math.log2(pool.length)));
      expect([dropping.scan, dropping.triedAll, isDone]).toEqual([needed, true, true]);
      expect(designs.slice(1).map(({ start }) => start)).toEqual(
        [...trials, ...dropping.trials].map(() => 'reset'),
      );
    }),
  ));

test('cut off by its limit or by a stop, the result is still enough', () =>
  fc.assert(
    fc.asyncProperty(
      cases,
      fc.nat(4),
      fc.integer({ min: 1, max: 12 }),
      async ([circuit, needed], droppingRuns, mostRuns) => {
        const { scan, dropping, isDone, designs } = await search(circuit, needed, { droppingRuns }, mostRuns);
        expect(dropping?.scan ?? scan).toEqual(expect.arrayContaining(needed));
        expect(dropping?.trials.length ?? 0).toBeLessThanOrEqual(droppingRuns);
        expect(isDone).toBe(designs.length <= mostRuns);
        if (dropping?.triedAll) expect(dropping.scan).toEqual(needed);
      },
    ),
  ));
