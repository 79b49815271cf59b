// Test generation for transition faults: settle the faults that random pairs miss, pack the testable ones into few
// pairs, hardest first, and drop the pairs that turn out needless.

import type { Design } from '../../circuit/design';
import type { Fault } from '../../circuit/faults';
import { valuesToText, type Step } from '../../circuit/steps';
import { collapsedTransitions, type Launch } from '../../circuit/transitions';
import { twoFramesOf, type TwoFrames } from '../../circuit/two-frames';
import { UNDETECTED } from '../../sim/fault-simulator';
import { TransitionSimulator } from '../../sim/transition-simulator';
import { unattended, type Job } from '../../support/job';
import { cheapest, range, sum } from '../../support/lists';
import { Random } from '../../support/random';
import type { FlowProgress } from '../flow';
import { Packer } from '../packing/packer';
import type { Proof } from '../verdicts';
import { ExactSearch } from './exact';
import { transitionRun, type TransitionRun } from './run';
import { cannotChange, siteIn, sizing, type SlowSite } from './site';

export interface TransitionSettings {
  readonly launch: Launch;
  readonly seed: number;
  /** Multiplies the limits on work; 1 by default. */
  readonly effort?: number;
  /** Work on these faults instead of the collapsed ones. */
  readonly faults?: readonly Fault[];
}

/** Random pairs rank the faults: the fewer detect one, the harder it is. Counting stops at EASY. */
const RANKING_PAIRS = 512;
const EASY = 24;
/** Keeps the work on a very large circuit in proportion to its size. */
const MOST_TRIED = 20_000;
const CONFLICT_LIMIT = 500_000;
/** A round simulates this many fillings of its cubes' free values, and keeps the best of each cube. */
const FILLINGS = 128;
/** A round costs by the circuit's size, so it has one more cube for this many nets. */
const NETS_PER_CUBE = 5000;
const MOST_CUBES = 16;
/** Orders of the pairs in a row that drop none, before compaction gives up. */
const FRUITLESS_ORDERS = 2;

/** The design must scan every flip-flop. When it is stopped, it returns what it has. */
export async function generatePairs(
  design: Design,
  settings: TransitionSettings,
  job: Job<FlowProgress> = unattended,
): Promise<TransitionRun> {
  const flow = new PairFlow(twoFramesOf(design, settings.launch), settings, job);
  await flow.rank();
  await flow.pack();
  await flow.compact();
  return flow.result();
}

/** Faults are known here by their indexes. */
class PairFlow {
  private readonly faults: Int32Array;
  private readonly sites: readonly SlowSite[];
  private detectedAt: Int32Array;
  private readonly proofs = new Map<Fault, Proof>();
  private vectors: Step[] = [];
  /** The faults that are neither detected nor given up, hardest first. */
  private open: number[] = [];
  /** What detecting each fault is worth. */
  private readonly weights: Float64Array;
  /** The solver's tests, for faults on which the structural search gives up. */
  private readonly solved = new Map<number, Step>();
  private readonly simulator: TransitionSimulator;
  private readonly packer: Packer;
  private readonly exact: ExactSearch;
  private readonly random: Random;
  private readonly effort: number;

  constructor(
    private readonly frames: TwoFrames,
    private readonly settings: TransitionSettings,
    private readonly job: Job<FlowProgress>,
  ) {
    this.faults = Int32Array.from(settings.faults ?? collapsedTransitions(frames.original.circuit));
    this.sites = Array.from(this.faults, (fault) => siteIn(frames, fault));
    this.detectedAt = new Int32Array(this.faults.length).fill(UNDETECTED);
    this.weights = new Float64Array(this.faults.length);
    this.simulator = new TransitionSimulator(frames);
    this.packer = new Packer(frames.unrolled);
    this.exact = new ExactSearch(frames);
    this.random = new Random(settings.seed);
    this.effort = settings.effort ?? 1;
  }

  /** Proves the untestable faults, so that no pair wastes time on them, and orders the others. */
  async rank(): Promise<void> {
    const { faults } = this;
    const free = 'X'.repeat(this.frames.unrolled.circuit.inputCount);
    const detections = new Int32Array(faults.length);
    const trials = range(RANKING_PAIRS).map(() => this.filled(free));
    this.simulator.forEachDetection(faults, trials, (index) => ++detections[index] === EASY);
    detections.forEach((count, index) => (this.weights[index] = 1 / (1 + count)));
    const [sizes, sizeOf] = [new Int32Array(faults.length), sizing(this.packer.search)];
    const missed = range(faults.length).filter((index) => detections[index] === 0);
    for (const index of missed) {
      if (await this.isStopped('Ranking the faults')) return;
      sizes[index] = sizeOf(this.sites[index]);
    }
    for (const index of missed.filter((each) => sizes[each] === 0)) {
      if (await this.isStopped('Proofs')) return;
      if (await this.begin(index)) sizes[index] = this.packer.search.good.size + 1;
    }
    this.open = range(faults.length).filter((index) => detections[index] + sizes[index] > 0);
    this.open.sort((a, b) => detections[a] - detections[b] || sizes[b] - sizes[a] || a - b);
  }

  async pack(): Promise<void> {
    const cubeCount = Math.min(MOST_CUBES, Math.ceil(this.frames.unrolled.circuit.netCount / NETS_PER_CUBE));
    while (this.open.length > 0) {
      const [cubes, firsts] = [[] as string[], new Set<number>()];
      for (let left = this.open; left.length > 0 && cubes.length < cubeCount;) {
        if (await this.isStopped('Packing faults into pairs')) return;
        const [first, others] = [left[0], left.slice(1)];
        firsts.add(first);
        left = others;
        if (!(await this.begin(first))) continue;
        const { step, fits } = this.packer.finish(
          others.slice(0, MOST_TRIED * this.effort).map((index) => this.sites[index]),
        );
        cubes.push(step.inputs);
        left = others.filter((_, at) => !fits[at]);
      }
      this.keepBestFillings(cubes);
      this.open = this.open.filter((index) => this.detectedAt[index] === UNDETECTED && !firsts.has(index));
    }
  }

  /** Late pairs were filled up with easy faults and early ones with hard, so other orders show which can go. */
  async compact(): Promise<void> {
    const detected = this.faults.filter((_, index) => this.detectedAt[index] !== UNDETECTED);
    let kept = this.vectors;
    for (let [round, fruitless] = [0, 0]; fruitless < FRUITLESS_ORDERS; round++) {
      if (await this.isStopped('Compaction')) break;
      const order = round % 2 === 0 ? kept.toReversed() : this.random.shuffled(kept);
      const useful = new Set(this.simulator.grade(detected, order));
      fruitless = useful.size < order.length ? 0 : fruitless + 1;
      kept = order.filter((_, at) => useful.has(at));
    }
    const isKept = new Set(kept);
    this.vectors = this.vectors.filter((vector) => isKept.has(vector));
  }

  /** Every fault is simulated again, on the pairs as they are written. */
  result(): TransitionRun {
    const { simulator, faults } = this;
    const pairs = simulator.pairsOf(this.vectors);
    const detectedAt = simulator.grade(faults, pairs.map(this.frames.vectorOf));
    return transitionRun(this.settings.launch, faults, pairs, detectedAt, this.proofs);
  }

  /** Begins a pair as a test of one fault, or else tries to prove that it has none. True if the pair has begun. */
  private async begin(index: number): Promise<boolean> {
    const { packer, job } = this;
    const [fault, site] = [this.faults[index], this.sites[index]];
    const fit = this.solved.has(index) ? 'gave up' : packer.begin(site);
    if (fit === 'fits') return true;
    const found =
      fit === 'impossible'
        ? 'none'
        : (this.solved.get(index) ?? (await this.exact.find(fault, CONFLICT_LIMIT * this.effort, job)));
    if (found === 'none')
      this.proofs.set(fault, cannotChange(packer.search, site) ? 'no-transition' : 'no-pair');
    if (typeof found === 'string') return false;
    this.solved.set(index, found);
    return packer.beginFrom(site, found);
  }

  private keepBestFillings(cubes: readonly string[]): void {
    const { open, detectedAt, weights } = this;
    const each = Math.floor(FILLINGS / cubes.length);
    const trials = cubes.flatMap((cube) => range(each).map(() => this.filled(cube)));
    const caught = trials.map((): number[] => []);
    const faults = open.map((index) => this.faults[index]);
    this.simulator.forEachDetection(faults, trials, (at, trial) => (caught[trial].push(open[at]), false));
    const newIn = (trial: number): number[] =>
      caught[trial].filter((index) => detectedAt[index] === UNDETECTED);
    const worth = (trial: number): number => sum(newIn(trial).map((index) => weights[index]));
    for (let first = 0; first < trials.length; first += each) {
      const best = first + (cheapest(range(each), (offset) => -worth(first + offset)) ?? 0);
      const gained = newIn(best);
      for (const index of gained) detectedAt[index] = this.vectors.length;
      if (gained.length > 0) this.vectors.push(trials[best]);
    }
  }

  private filled(cube: string): Step {
    const bits = new Uint8Array(cube.length);
    for (let [at, word] = [0, 0]; at < cube.length; at++) {
      if (at % 32 === 0) word = this.random.word();
      bits[at] = cube[at] === 'X' ? (word >> at) & 1 : cube[at] === '1' ? 1 : 0;
    }
    return { inputs: valuesToText(bits) };
  }

  private isStopped(phase: string): Promise<boolean> {
    const { faults, vectors: steps, detectedAt, proofs } = this;
    this.job.report({ phase, run: { faults, steps, detectedAt, proofs } });
    return this.job.stopped();
  }
}
