// The gate-level half of Flottes, Pires, Rouzeyre and Volpe: a dichotomic search, driven by test generation, for the
// fewest scan flip-flops that keep the coverage of full scan.

import { generateTests, type Crew, type FlowProgress } from '../../atpg/flow';
import type { Circuit } from '../../circuit/circuit';
import { fullScan, makeDesign, type Design, type Start } from '../../circuit/design';
import type { Fault } from '../../circuit/faults';
import { UNDETECTED } from '../../sim/fault-simulator';
import { unattended, type Job } from '../../support/job';
import { range } from '../../support/lists';
import { poolsFor, ranked, type Candidates, type Widening } from './candidates';

export type { Candidates };

export const DROPPING_RUNS = 16;

export interface SelectionOptions {
  /** Of the flip-flops that are not scanned. */
  readonly start?: Start;
  /** The most runs that each search may spend on dropping members. */
  readonly droppingRuns?: number;
}

export interface Trial {
  readonly scan: readonly number[];
  readonly detected: number;
  readonly seconds: number;
}

/** Our step after the paper's search, which can only keep a front of one order. */
export interface Dropping {
  readonly trials: readonly Trial[];
  readonly scan: readonly number[];
  /** If so, the generator fell short without any one of them. */
  readonly triedAll: boolean;
}

export interface Search {
  readonly candidates: Candidates;
  /** The set that the search halves, once widened. */
  readonly pool: readonly number[];
  /** What the preselected registers had to be widened to, if they fell short. */
  readonly widenedTo: Widening | null;
  readonly trials: readonly Trial[];
  /** The first so many trials were of candidates that fell short. */
  readonly wideningRuns?: number;
  /** The shortest front of the pool so far that keeps the coverage. */
  readonly scan: readonly number[];
  readonly dropping?: Dropping;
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

/** Whether these flip-flops keep the coverage; null if stopped. */
type Check = (chosen: readonly number[]) => Promise<boolean | null>;

/** The shortest front of `pool` that is enough, given one length that is and one that is not. False if stopped. */
async function halve(
  pool: readonly number[],
  tooFew: number,
  enough: number,
  check: Check,
): Promise<boolean> {
  while (enough - tooFew > 1) {
    const count = Math.floor((tooFew + enough) / 2);
    const keeps = await check(pool.slice(0, count));
    if (keeps === null) return false;
    [tooFew, enough] = keeps ? [tooFew, count] : [count, enough];
  }
  return true;
}

/**
 * Tries to do without each member of `front` but the last, which the halving has shown to be needed. It tries more at
 * once after a success, and fewer after a failure. Returns whether every member had its turn.
 */
async function dropUnneeded(front: readonly number[], mostRuns: number, check: Check): Promise<boolean> {
  let [untried, needed] = [front.slice(0, -1), front.slice(-1)];
  for (let [runs, count] = [0, 1]; untried.length > 0; runs++) {
    count = Math.min(count, untried.length);
    const rest = untried.slice(0, -count);
    const keeps = runs < mostRuns ? await check([...rest, ...needed]) : null;
    if (keeps === null) return false;
    if (keeps) [untried, count] = [rest, 2 * count];
    else if (count > 1) count >>= 1;
    else [untried, needed] = [rest, [...needed, ...untried.slice(-1)]];
  }
  return true;
}

export async function selectScan(
  circuit: Circuit,
  wanted: readonly Candidates[],
  cycleBreakers: readonly number[],
  tester: Tester,
  withCycleBreaking: boolean,
  { start = 'unknown', droppingRuns = DROPPING_RUNS }: SelectionOptions = {},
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
    const [scan, began] = [chosen.toSorted((a, b) => a - b), performance.now()];
    const detected = await tester.detect(makeDesign(circuit, { scan, start }), targets, mayGiveUp);
    return detected && { scan, detected: detected.length, seconds: (performance.now() - began) / 1000 };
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
    const checkFor =
      (record: (trial: Trial, found: { scan?: Trial['scan'] }) => Partial<Search>): Check =>
      async (chosen) => {
        const trial = await attempt(chosen);
        const keeps = trial && trial.detected === targets.length;
        if (trial) update(record(trial, keeps ? { scan: trial.scan } : {}));
        return keeps;
      };
    const check = checkFor((trial, found) => ({ trials: [...search.trials, trial], ...found }));

    // Every search opens with a run on its candidates. Full scan is known, so of all flip-flops it leaves out one.
    let [tooFew, enough] = [-1, 0];
    for (const [widenedTo, pool] of poolsFor(circuit, candidates, order)) {
      const last = search.trials.at(-1)?.scan;
      tooFew = last && pool.slice(0, last.length).every((each) => last.includes(each)) ? last.length : -1;
      update({ widenedTo, pool, wideningRuns: search.trials.length });
      const opening = Math.min(pool.length, circuit.flipFlopCount - 1);
      const keeps = opening > tooFew && (await check(pool.slice(0, opening)));
      if (keeps === null) return selection;
      [tooFew, enough] = keeps ? [tooFew, opening] : [opening, pool.length];
      if (keeps) break;
    }
    if (!(await halve(search.pool, tooFew, enough, check))) return selection;

    let dropping: Dropping = { trials: [], scan: search.scan, triedAll: false };
    const triedAll = await dropUnneeded(
      search.pool.slice(0, search.scan.length),
      droppingRuns,
      checkFor((trial, found) => ({
        dropping: (dropping = { ...dropping, trials: [...dropping.trials, trial], ...found }),
      })),
    );
    const wasStopped = !triedAll && dropping.trials.length < droppingRuns;
    update({ dropping: { ...dropping, triedAll }, isDone: !wasStopped });
    if (wasStopped) return selection;
  }
  return withCycleBreaking ? { ...selection, cycleBreaking: await attempt(cycleBreakers, false) } : selection;
}
