import { existsSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { circuits } from '../../../../test/arbitraries';
import { circuitFrom, example } from '../../../../test/benchmarks';
import { plainGrade } from '../../../../test/plain-model';
import { directedGenerator } from '../../atpg/directed/generator';
import { findShortest } from '../../atpg/exact/shortest-tests';
import { randomSteps, uniformStimulus } from '../../atpg/random/stimulus';
import { makeDesign } from '../../circuit/design';
import { collapsedFaults } from '../../circuit/faults';
import { Gate } from '../../circuit/gates';
import { partitionByFeedbackSet } from '../../dft/fvs-partition';
import { sGraphOf } from '../../graph/s-graph';
import { Random } from '../../support/random';
import { compare, UNKNOWN_CAUSE } from './comparison';
import { detectsFromEveryState } from './experiments/every-power-up';
import { contest } from './experiments/two-clocks';
import { isBelow, sampled, spanOf } from './figures';
import { PAPER_TABLES, PAPERS, TABLE_NAMES } from './printed';
import { recompute } from './recompute';
import { printedFigures } from './table';
import { judge } from './verdict';

const measure = (circuit, table, printed = {}) => recompute(makeDesign(circuit), table, printed);

test('every table is whole: its rows, its chart, its examples and its paper', () => {
  for (const { rows, columns, evidence = [], chart, examples } of Object.values(PAPER_TABLES)) {
    for (const { printed } of rows) expect(printed).toHaveLength(columns.length);
    const charted = chart.flatMap((panel) => [panel.key, panel.from ?? [], panel.evidence ?? []].flat());
    expect([...columns, ...evidence].map(({ key }) => key)).toEqual(expect.arrayContaining(charted));
    expect(examples.filter((file) => !existsSync(`public/examples/${file}`))).toEqual([]);
  }
  expect(PAPERS.flatMap(({ tables }) => tables).sort()).toEqual(TABLE_NAMES.toSorted());
});

test('a claim that no circuit tries keeps its table from holding whole', async () => {
  const measurements = await measure(example('twin-adders'), 'parallel-sat-1');
  expect(
    judge(PAPER_TABLES['parallel-sat-1'], [{ label: '', printed: {}, measurements, cells: [] }]),
  ).toMatchObject({
    outcome: 'partly reproduced',
    findings: [{ outcome: 'reproduced' }, { evidence: expect.stringContaining('Not tried') }],
  });
});

test('figures: ranges, large numbers, and the spread of samples', () => {
  expect([7, '6–8', '1.4×10¹⁶', 'yes', '–'].map(spanOf)).toEqual([
    [7, 7],
    [6, 8],
    [1.4e16, 1.4e16],
    undefined,
    undefined,
  ]);
  expect([isBelow('3–5', '6–8'), isBelow(7, '6–8'), isBelow(8, '6–8')]).toEqual([true, undefined, false]);
  expect(sampled([100, 0, 50, 10, 20, 30, 40, 60, 70, 80, 90])).toEqual({ value: 50, spread: [10, 90] });
});

describe('a table with one column, whose claim is that the figure is positive', () => {
  const table = {
    columns: [{ key: 'gain' }],
    claims: [{ text: 'It gains', holds: ({ gain }) => isBelow(0, gain), why: () => 'Because.' }],
  };
  const rowWith = (figure, gain, label = 'c') => {
    const row = { label, printed: [figure] };
    const cells = compare(table, row, { gain }, false);
    return { label, printed: printedFigures(table, row), measurements: { gain }, cells };
  };
  const verdictOn = (...pairs) =>
    judge(
      table,
      pairs.map(([figure, value, isBetter], index) => rowWith(figure, { value, isBetter }, `c${index}`)),
    );

  test('a figure within a printed range agrees, and one without a reason says that none is known', () => {
    expect([6, 8, 9].map((value) => rowWith('6–8', { value }).cells[0].mark)).toEqual([
      'same',
      'same',
      'different',
    ]);
    expect(rowWith(5, { value: 4 }).cells[0].reason).toBe(UNKNOWN_CAUSE);
    expect(rowWith(162, { value: 122, lowerBound: 120, isBetter: true }).cells[0]).toMatchObject({
      mark: 'better',
      lowerBound: 120,
    });
  });

  test('the verdict follows the figures', () => {
    expect(verdictOn()).toBeNull();
    expect(verdictOn([3, 1], [0, 0]).outcome).toBe('reproduced');
    expect(verdictOn([3, 1], [3, 9, true]).outcome).toBe('bettered');
    expect(verdictOn([3, 1], [3, 0], [3, 0]).outcome).toBe('not reproduced');
    expect(verdictOn([3, 1], [3, 0], [3, '0–2'])).toMatchObject({
      outcome: 'partly reproduced',
      findings: [{ evidence: 'Holds on 1 of 2. Our figures leave it open on c2. Not on c1. Because.' }],
    });
  });
});

test('a reason is given only where its check passes', async () => {
  const ring = example('token-ring');
  const scanWith = (printed) => measure(ring, 'clock-partitioning-3', printed);
  // C is a primary output, and without it there is no cycle.
  expect(await scanWith({ flipFlops: 2, scanOfOne: 0, scanOfTwo: 1 })).toMatchObject({
    flipFlops: { value: 3, reason: expect.stringContaining('we get 2 too') },
    scanOfOne: { value: 1, heuristic: 1, reason: expect.stringContaining('we get 0 too') },
    scanOfTwo: { value: 0, isBetter: true },
  });
  const other = await scanWith({ flipFlops: 7, scanOfOne: 0, scanOfTwo: 1 });
  expect([other.flipFlops.reason, other.scanOfTwo.isBetter]).toEqual([
    expect.stringContaining(UNKNOWN_CAUSE),
    undefined,
  ]);

  const boundWith = (printed) => measure(example('counter'), 'test-length-bound-2', printed);
  expect(await boundWith({ bound: 11, largest: 10 })).toMatchObject({
    bound: { value: 12, reason: expect.stringContaining('adds up to 12') },
    largest: { reason: expect.stringContaining('between those for 2 and 3') },
    longest: { value: 17 },
  });
  const unexplained = await boundWith({ bound: 13, largest: 9 });
  expect([unexplained.bound.reason, unexplained.largest.reason]).toEqual([undefined, undefined]);
});

test('one clock and two are compared on the same faults, each up to its last detection', () => {
  fc.assert(
    fc.property(circuits({ flipFlops: 4, gates: 15 }), fc.nat(), (circuit, seed) => {
      const groups = partitionByFeedbackSet(sGraphOf(circuit), 2);
      const designs = [makeDesign(circuit), makeDesign(circuit, { groups })];
      const { detected, common, sequences } = contest(designs, directedGenerator, 20, seed);
      expect(common.length).toBeLessThanOrEqual(Math.min(...detected));
      for (const { design, steps } of sequences) {
        const times = plainGrade(design, common, steps);
        expect([times.includes(-1), Math.max(-1, ...times) + 1]).toEqual([false, steps.length]);
      }
    }),
    { numRuns: 20 },
  );
});

test('on the token ring two clocks detect more in the samples, and the spread is given', async () => {
  const figures = await measure(example('token-ring'), 'clock-partitioning-2', {
    detectedByOne: 28,
    detectedByTwo: 5,
  });
  expect(figures.detectedByTwo.value).toBeGreaterThan(figures.detectedByOne.value);
  expect(figures.saved.spread[0]).toBeLessThan(figures.saved.spread[1]);
  expect([figures.detectedByOne.reason, figures.detectedByTwo.reason]).toEqual([
    expect.stringContaining('within'),
    expect.stringContaining('outside'),
  ]);
});

test('a fault that a sequence exposes from every power-up state is never one that is proved undetectable', () => {
  let hiddenByX = 0;
  fc.assert(
    fc.property(circuits({ flipFlops: 3, gates: 10 }), fc.nat(), (circuit, seed) => {
      fc.pre(!circuit.types.includes(Gate.Undriven));
      const design = makeDesign(circuit, { groups: partitionByFeedbackSet(sGraphOf(circuit), 2) });
      const steps = randomSteps(design, uniformStimulus(design), 60, new Random(seed));
      const faults = [...collapsedFaults(circuit)];
      const times = plainGrade(design, faults, steps);
      findShortest(design, faults).forEach((finding, index) => {
        const isExposed = detectsFromEveryState(design, faults[index], steps);
        if (times[index] >= 0) expect(isExposed).toBe(true);
        if (finding === 'equivalent') expect(isExposed).toBe(false);
        if (finding === 'hidden-by-x' && isExposed) hiddenByX++;
      });
    }),
    { numRuns: 40, examples: [[example('counter'), 1]] },
  );
  expect(hiddenByX).toBeGreaterThan(0);
});

test('Takase’s groups make the twisted ring’s alarm testable, whichever search decides', async () => {
  const figures = await measure(example('johnson'), 'initialization-3');
  expect(figures).toMatchObject({
    groups: { value: 2 },
    undetectable: { value: 1 },
    undetectableWithGroups: { value: 0 },
  });
  // Further inputs send the same circuit through the automatic flow.
  const wires = [...Array(13).keys()].map((index) => `INPUT(w${index})\nOUTPUT(w${index})\n`).join('');
  const wide = await measure(
    circuitFrom(wires + readFileSync('public/examples/johnson.bench', 'utf8')),
    'initialization-3',
  );
  for (const key of ['untestable', 'undetectable', 'untestableWithGroups', 'undetectableWithGroups'])
    expect(wide[key].value).toBe(figures[key].value);
});
