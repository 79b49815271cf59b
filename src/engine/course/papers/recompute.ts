// Our figures for one row of a paper's table, in the order of its columns.

import { suitsExactSearch } from '../../atpg/exact/limits';
import { generateTests } from '../../atpg/flow';
import { tally } from '../../atpg/test-run';
import type { Circuit } from '../../circuit/circuit';
import { fullScan, makeDesign, type Design } from '../../circuit/design';
import { collapsedFaults } from '../../circuit/faults';
import { LOCAL_SOLVERS } from '../../dft/core-search';
import { partitionByInitialization } from '../../dft/init-partition';
import { choosePlan, PLAIN_RECIPE, type Recipe } from '../../dft/recipe';
import { testLengthBound } from '../../measures/bound';
import { initializationComplexity } from '../../measures/net-measures';
import { summarize } from '../../measures/structure';
import { unattended } from '../../support/job';
import { roughly } from '../../support/words';
import { gate } from '../../labs/gated-clock/activation';
import { originalOf } from '../../labs/gated-clock/original';
import { testVariant, type Variant } from '../../labs/gated-clock/variants';
import { DEFAULT_BUDGET } from '../../labs/gated-clock/words';
import { DEFAULT_LAB, hardAmong, studyVirtually } from '../../labs/parallel-sat/study';
import { studyTotals } from '../../labs/parallel-sat/table';
import { detectedBriefly, selectScan, type Tester } from '../../labs/datapath/scan-selection';
import { findShortest, shortestTests } from '../../atpg/exact/shortest-tests';
import type { TableName } from './printed';
import type { Figure } from './table';

const yesIf = (holds: boolean): Figure => (holds ? 'yes' : 'no');
const big = (value: bigint): Figure => (value < 1e9 ? Number(value) : roughly(value));

async function designBy(circuit: Circuit, wishes: Partial<Recipe>): Promise<Design> {
  const context = { solvers: LOCAL_SOLVERS, job: unattended, effort: 1 };
  return makeDesign(circuit, (await choosePlan(circuit, { ...PLAIN_RECIPE, ...wishes }, context)).plan);
}

const RECOMPUTE: Record<
  TableName,
  (circuit: Circuit, start: Design['start']) => Figure[] | Promise<Figure[]>
> = {
  async 'clock-partitioning-1'(circuit) {
    const { groups } = await designBy(circuit, { clocks: 'auto' });
    return [circuit.flipFlopCount, summarize(circuit).selfLoops, groups.length];
  },

  async 'clock-partitioning-2'(circuit, start) {
    const settings = { engine: 'directed', seed: 1, sample: 50 } as const;
    const run = async (clocks: number): Promise<ReturnType<typeof tally>> =>
      tally(await generateTests(await designBy(circuit, { clocks, start }), settings));
    const [one, two] = [await run(1), await run(2)];
    return [one.detected, two.detected, one.vectors, two.vectors, yesIf(two.detected >= one.detected)];
  },

  async 'clock-partitioning-3'(circuit) {
    const scanned = async (clocks: number): Promise<number> =>
      (await designBy(circuit, { clocks, scan: 'cycles' })).scan.length;
    return [circuit.flipFlopCount, await scanned(1), await scanned(2)];
  },

  'initialization-2'(circuit) {
    const complexities = initializationComplexity(makeDesign(circuit));
    const [one, infinite] = [1, Infinity].map(
      (wanted) => complexities.filter((each) => each === wanted).length,
    );
    const { length } = complexities;
    return [length, one, length - one - infinite, infinite, partitionByInitialization(circuit, 4).length];
  },

  async 'initialization-3'(circuit) {
    const figures: Figure[] = [collapsedFaults(circuit).length];
    for (const design of [makeDesign(circuit), await designBy(circuit, { method: 'init' })]) {
      if (!suitsExactSearch(design)) throw new Error('the circuit is too large for the exact search');
      const found = await shortestTests(design, unattended, (faults) =>
        Promise.resolve(findShortest(design, faults)),
      );
      const atLeast = (count: number, open: number): Figure => (open > 0 ? `≥ ${count}` : count);
      figures.push(
        atLeast(found.untestable, found.unsettled),
        atLeast(found.undetectable, found.unsettled + found.unclassified),
      );
    }
    return figures;
  },

  'test-length-bound-2'(circuit) {
    const { bound, vertices } = testLengthBound(makeDesign(circuit));
    const own = vertices
      .flatMap((vertex) => (vertex.bound > 0 ? vertex.bound : []))
      .sort((a, b) => (a < b ? -1 : 1));
    return [
      circuit.flipFlopCount,
      summarize(circuit).submachines,
      big(own.at(-1) ?? 0n),
      big(own.at(0) ?? 0n),
      big(bound.value),
    ];
  },

  async 'parallel-sat-1'(circuit) {
    const design = fullScan(circuit);
    const hardFaults = hardAmong(design, [...collapsedFaults(circuit)], DEFAULT_LAB.backtracks);
    const results = [];
    for (const fault of hardFaults) results.push(await studyVirtually(design, fault, DEFAULT_LAB));
    const { single, parallel } = studyTotals({ hardFaults, results });
    const speedUp = parallel.time > 0 ? Number((single.time / parallel.time).toFixed(2)) : '–';
    return [
      hardFaults.length,
      single.byOrdering.F1,
      parallel.byOrdering.F1,
      single.aborted,
      parallel.aborted,
      speedUp,
    ];
  },

  'gated-clock-1-2'(circuit) {
    const original = originalOf(circuit);
    const gating = gate(original, { budget: DEFAULT_BUDGET });
    // Rounding down never claims full coverage.
    const figuresOf = ({ vectors, detected, faults }: Variant): Figure[] => [
      vectors,
      Math.floor((1000 * detected) / faults) / 10,
    ];
    return [
      testVariant(original, gating, 'original').vectors,
      ...figuresOf(testVariant(original, gating, 'controllable')),
      ...figuresOf(testVariant(original, gating, 'observable')),
    ];
  },

  async 'datapath-scan-1'(circuit) {
    const tester: Tester = {
      report: () => undefined,
      detect: (design, faults, mayGiveUp) => detectedBriefly(design, { faults, mayGiveUp }),
    };
    const { scan } = await designBy(circuit, { scan: 'cycles' });
    const [all, rtl] = (await selectScan(circuit, ['all', 'rtl'], scan, tester, false)).searches;
    return [
      ...[all.scan.length, rtl.scan.length, all.trials.length, rtl.trials.length],
      ...[yesIf(rtl.scan.length <= all.scan.length), yesIf(rtl.trials.length < all.trials.length)],
    ];
  },
};

export async function recompute({ circuit, start }: Design, table: TableName): Promise<Figure[]> {
  return RECOMPUTE[table](circuit, start);
}
