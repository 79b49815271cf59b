// The gate-level half of Flottes, Pires, Rouzeyre and Volpe: a dichotomic search, driven by test generation, for the
// fewest scan flip-flops that keep the coverage of full scan.

import { generateTests, type Crew, type FlowProgress } from '../../atpg/flow';
import type { Circuit } from '../../circuit/circuit';
import { fullScan, makeDesign, type Design } from '../../circuit/design';
import type { Fault } from '../../circuit/faults';
import { preselect } from '../../dft/preselection';
import { sGraphOf } from '../../graph/s-graph';
import { datapathOf, flipFlopsOf, registersOf } from '../../rtl/datapath';
import { UNDETECTED } from '../../sim/fault-simulator';
import { unattended, type Job } from '../../support/job';
import { range } from '../../support/lists';

export type Candidates = 'all' | 'rtl';

export interface Trial {
  readonly scan: readonly number[];
  readonly detected: number;
  readonly seconds: number;
}

export interface Search {
  readonly candidates: Candidates;
  /** The set that the search halves, once widened. */
  readonly pool: readonly number[];
  /** What the preselected registers had to be widened to, if they fell short. */
  readonly widenedTo: 'a bit of each looping register' | 'untestable registers' | 'all flip-flops' | null;
  readonly trials: readonly Trial[];
  /** The smallest so far that keeps the coverage. */
  readonly scan: readonly number[];
  readonly isDone: boolean;
}

export interface ScanSelection {
  readonly fullScanDetected: number;
  readonly searches: readonly Search[];
  /** For comparison: the fewest flip-flops that break every cycle, and what they detect. */
  readonly cycleBreaking: Trial | null;
}

export interface Tester {
  /** The faults detected, of `targets` or of all; null if stopped. `mayGiveUp` once one is proved untestable. */
  detect(design: Design, targets?: readonly Fault[], mayGiveUp?: boolean): Promise<readonly Fault[] | null>;
  report(selection: ScanSelection): void;
}

/** One run of the test generator, as Tester.detect() means it. */
export async function detectedBriefly(
  design: Design,
  { faults, mayGiveUp = false }: { faults?: readonly Fault[]; mayGiveUp?: boolean },
  job: Job<void> = unattended,
  crew?: Crew,
): Promise<Fault[] | null> {
  let hasProof = false;
  const watcher = {
    report: ({ run }: FlowProgress): void => {
      hasProof = run.proofs.size > 0;
      job.report();
    },
    stopped: async () => (mayGiveUp && hasProof) || (await job.stopped()),
  };
  const run = await generateTests(design, { engine: 'auto', seed: 1, faults, brief: true }, watcher, crew);
  return (await job.stopped())
    ? null
    : [...run.faults].filter((_, index) => run.detectedAt[index] !== UNDETECTED);
}

/** The order in which flip-flops are scanned: those that break cycles, then those with the most neighbours. */
function ranked(circuit: Circuit, cycleBreakers: readonly number[]): number[] {
  const { predecessors, successors, hasSelfLoop } = sGraphOf(circuit);
  const breaks = new Set(cycleBreakers);
  const weight = (flipFlop: number): number =>
    (predecessors[flipFlop].length + 1) * (successors[flipFlop].length + 1);
  return range(circuit.flipFlopCount).sort(
    (a, b) =>
      Number(breaks.has(b)) - Number(breaks.has(a)) ||
      hasSelfLoop[b] - hasSelfLoop[a] ||
      weight(b) - weight(a),
  );
}

/** The sets to search in, each in the order in which it is scanned. A later one is tried if the earlier fall short. */
function poolsFor(
  circuit: Circuit,
  candidates: Candidates,
  order: readonly number[],
): [Search['widenedTo'], readonly number[]][] {
  const datapath = datapathOf(circuit);
  if (candidates === 'all' || !datapath) return [[null, order]];
  const ofRegisters = (registers: readonly number[]): number[] => {
    const members = new Set(flipFlopsOf(datapath, registers));
    return order.filter((flipFlop) => members.has(flipFlop));
  };
  const { untestable, forced, breaking } = preselect(datapath);
  const preselected = ofRegisters([...forced, ...breaking]);
  // A stuck enable leaves a register that feeds itself at X, and one scanned bit is enough to show that.
  const samples = registersOf(datapath).flatMap((register) =>
    ofRegisters([register])
      .filter((flipFlop) => sGraphOf(circuit).hasSelfLoop[flipFlop])
      .slice(0, 1),
  );
  const joined = (...lists: (readonly number[])[]): number[] => [...new Set(lists.flat())];
  const pools: [Search['widenedTo'], number[]][] = [
    [null, preselected],
    ['a bit of each looping register', joined(samples, preselected)],
    ['untestable registers', joined(samples, preselected, ofRegisters(untestable))],
    ['all flip-flops', joined(samples, preselected, ofRegisters(untestable), order)],
  ];
  return pools.filter(([, pool], index) => index === 0 || pool.length > pools[index - 1][1].length);
}

export async function selectScan(
  circuit: Circuit,
  wanted: readonly Candidates[],
  cycleBreakers: readonly number[],
  tester: Tester,
  withCycleBreaking: boolean,
): Promise<ScanSelection> {
  // A fault that full scan cannot detect is redundant in every design.
  const targets = await tester.detect(fullScan(circuit));
  let selection: ScanSelection = {
    fullScanDetected: targets?.length ?? 0,
    searches: [],
    cycleBreaking: null,
  };
  if (!targets) return selection;
  const order = ranked(circuit, cycleBreakers);
  const attempt = async (chosen: readonly number[], mayGiveUp = true): Promise<Trial | null> => {
    const [scan, start] = [chosen.toSorted((a, b) => a - b), performance.now()];
    const detected = await tester.detect(makeDesign(circuit, { scan }), targets, mayGiveUp);
    return detected && { scan, detected: detected.length, seconds: (performance.now() - start) / 1000 };
  };

  for (const candidates of wanted) {
    const earlier = selection.searches;
    let search: Search = {
      candidates,
      pool: [],
      widenedTo: null,
      trials: [],
      scan: range(circuit.flipFlopCount),
      isDone: false,
    };
    const update = (changes: Partial<Search>): void => {
      search = { ...search, ...changes };
      tester.report((selection = { ...selection, searches: [...earlier, search] }));
    };
    const keepsCoverage = async (chosen: readonly number[]): Promise<boolean | null> => {
      const trial = await attempt(chosen);
      const keeps = trial && trial.detected === targets.length;
      if (trial) update({ trials: [...search.trials, trial], ...(keeps && { scan: trial.scan }) });
      return keeps;
    };

    for (const [widenedTo, pool] of poolsFor(circuit, candidates, order)) {
      update({ widenedTo, pool });
      const keeps = pool.length === circuit.flipFlopCount || (await keepsCoverage(pool));
      if (keeps === null) return selection;
      if (keeps) break;
    }
    const fellShort = search.trials.findLast(
      ({ scan, detected }) =>
        detected < targets.length && search.pool.slice(0, scan.length).every((each) => scan.includes(each)),
    );
    for (let [tooFew, enough] = [fellShort?.scan.length ?? -1, search.pool.length]; enough - tooFew > 1;) {
      const count = Math.floor((tooFew + enough) / 2);
      const keeps = await keepsCoverage(search.pool.slice(0, count));
      if (keeps === null) return selection;
      [tooFew, enough] = keeps ? [tooFew, count] : [count, enough];
    }
    update({ isDone: true });
  }
  return withCycleBreaking ? { ...selection, cycleBreaking: await attempt(cycleBreakers, false) } : selection;
}
