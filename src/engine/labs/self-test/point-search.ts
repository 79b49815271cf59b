// Finds test points, one at a time. Estimates draw up a shortlist, and the fault simulator picks from it.

import type { Circuit } from '../../circuit/circuit';
import type { Fault } from '../../circuit/faults';
import { takesPlaceOf, type TestPoint } from '../../circuit/test-point';
import { unknownSources } from '../../dft/test-points/core';
import { controlGains } from '../../dft/test-points/demand';
import type { SelfTestSetup } from '../../formats/documents/self-test-setup';
import { cop, detectionChance, type Cop } from '../../measures/cop';
import { UNDETECTED } from '../../sim/fault-simulator';
import { unattended, type Job } from '../../support/job';
import { cheapest, range } from '../../support/lists';
import { faultsOf, firstDetections, Run, type Listed } from './running';
import { wire } from './wiring';

export interface FoundPoints {
  readonly points: readonly TestPoint[];
  /** Faults that they leave undetected, the untestable aside. */
  readonly missed: number;
}

/** In each round: the control points that COP scores in full, and the points of each sort that are simulated. */
const [SCORED, CONTROLS_TRIED, OBSERVATIONS_TRIED] = [100, 4, 1];
/**
 * So many more, ranked by their benefit alone. A point on a busy net halves many chances, but a fault that is missed
 * anyway loses nothing by that.
 */
const [BOLD_SCORED, BOLD_TRIED] = [30, 2];
/** In nets × patterns. A longer simulation is spent only on points that COP speaks for. */
const CHEAP_TRIAL = 20_000_000;
/** Fault effects are followed to every net for this many patterns. */
const PROBED_PATTERNS = 4096;
/** A fault that is still missed counts this much for becoming likelier: some need two points before either shows. */
const HOPE = 0.5;
const [MOST_REVISIONS, MOST_REVISITED] = [3, 10];

interface Trial {
  readonly points: readonly TestPoint[];
  readonly detectedAt: Int32Array;
  /** Places in the list of faults. */
  readonly missed: readonly number[];
  readonly measures: Cop;
}

export interface PointProblem {
  readonly circuit: Circuit;
  readonly setup: SelfTestSetup;
  readonly listed: Listed;
  /** Without test points. No point is spent on these. */
  readonly untestable: ReadonlySet<Fault>;
}

/** At most `most` points, in place of the setup's own. */
export async function findTestPoints(
  problem: PointProblem,
  most: number,
  job: Job<FoundPoints> = unattended,
): Promise<FoundPoints> {
  const search = new PointSearch(problem);
  let current = search.trial([]);
  let best = current;
  const found = (): FoundPoints => ({ points: best.points, missed: best.missed.length });
  while (current.points.length < most && current.missed.length > 0) {
    const next = await search.extended(current, job);
    if (!next) break;
    current = next;
    if (current.missed.length < best.missed.length) best = current;
    job.report(found());
  }
  // Later points together may have outdone an early one, which is then dropped or chosen again.
  for (let round = 0; round < MOST_REVISIONS && best.points.length > 1; round++) {
    const shorter = await search.shortened(best, job);
    if (!shorter) break;
    const isEnough = shorter.missed.length <= best.missed.length;
    const next = best.missed.length > 0 ? await search.extended(shorter, job) : null;
    if (next && next.missed.length < Math.min(best.missed.length, shorter.missed.length)) best = next;
    else if (isEnough) best = shorter;
    else break;
    job.report(found());
  }
  return found();
}

class PointSearch {
  private readonly faults: Int32Array;
  private readonly unknown: Int32Array;

  constructor(private readonly problem: PointProblem) {
    this.faults = faultsOf(wire(problem.circuit, problem.setup, []), problem.listed).own;
    this.unknown = unknownSources(problem.circuit);
  }

  trial(points: readonly TestPoint[]): Trial {
    const { circuit, setup, listed, untestable } = this.problem;
    const detectedAt = firstDetections(wire(circuit, setup, points), listed);
    const missed = range(this.faults.length).filter(
      (place) => detectedAt[place] === UNDETECTED && !untestable.has(this.faults[place]),
    );
    return { points, detectedAt, missed, measures: cop(circuit, points) };
  }

  /** The best trial with one more point. Null if none helps, or the job was stopped. */
  async extended(from: Trial, job: Job<never>): Promise<Trial | null> {
    let best: Trial | null = null;
    let highest = 0;
    for (const point of [...this.observationPoints(from), ...this.controlPoints(from)]) {
      if (await job.stopped()) return null;
      const trial = this.trial([...from.points, point]);
      const stillMissed = from.missed.filter((place) => trial.detectedAt[place] === UNDETECTED);
      const hope = this.expectedGain(from, trial.measures, stillMissed);
      const worth = from.missed.length - trial.missed.length + HOPE * hope;
      if (worth > highest) [best, highest] = [trial, worth];
    }
    return best;
  }

  /** The trial without the point that is missed least, among the earliest few. */
  async shortened(from: Trial, job: Job<never>): Promise<Trial | null> {
    const trials: Trial[] = [];
    for (const place of range(Math.min(MOST_REVISITED, from.points.length - 1))) {
      if (await job.stopped()) return null;
      trials.push(this.trial(from.points.toSpliced(place, 1)));
    }
    return cheapest(trials, ({ missed }) => missed.length) ?? null;
  }

  /** The nets at which most missed faults show, by simulation. COP cannot know where an effect dies by reconvergence. */
  private observationPoints({ points, missed }: Trial): TestPoint[] {
    const { circuit, setup } = this.problem;
    const wiring = wire(circuit, { ...setup, patterns: Math.min(setup.patterns, PROBED_PATTERNS) }, points);
    const probes = range(circuit.netCount)
      .map((net): TestPoint => ({ net, kind: 'observe' }))
      .filter((probe) => this.isFree(probe, points));
    const targets = Int32Array.from(missed, (place) => this.faults[place]);
    const run = new Run(wiring, targets, 'flip-flops', { probes });
    const shown = new Map<number, Set<number>>();
    while (run.next()) {
      run.machine.advance(() => true);
      targets.forEach((_, group) =>
        run.machine.takeDifferences(group, (sink) => {
          const probe = sink - wiring.entries.length;
          if (probe >= 0) shown.set(probe, (shown.get(probe) ?? new Set<number>()).add(group));
        }),
      );
    }
    return [...shown]
      .sort(([a, atA], [b, atB]) => atB.size - atA.size || b - a)
      .slice(0, OBSERVATIONS_TRIED)
      .map(([probe]) => probes[probe]);
  }

  private controlPoints(from: Trial): TestPoint[] {
    const { circuit, setup } = this.problem;
    const { gains, benefits } = controlGains(
      circuit,
      from.measures,
      from.missed.map((place) => this.faults[place]),
    );
    const atRisk = range(this.faults.length).filter((place) => from.detectedAt[place] > setup.patterns / 16);
    const counted = [...from.missed, ...atRisk];
    const pointAt = (place: number): TestPoint => ({
      net: place >> 1,
      kind: place & 1 ? 'force-1' : 'force-0',
    });
    const rankedBy = (scores: Float64Array): number[] =>
      range(scores.length)
        .filter((place) => scores[place] > 0 && this.isFree(pointAt(place), from.points))
        .sort((a, b) => scores[b] - scores[a]);
    const bold = unlike(rankedBy(benefits), (place) => benefits[place]);
    const scored = [...new Set([...rankedBy(gains).slice(0, SCORED), ...bold.slice(0, BOLD_SCORED)])]
      .map((place) => ({
        place,
        gain: this.expectedGain(from, cop(circuit, [...from.points, pointAt(place)]), counted),
      }))
      .sort((a, b) => b.gain - a.gain);
    const likeliest = unlike(scored, ({ gain }) => gain)
      .slice(0, CONTROLS_TRIED)
      .map(({ place }) => place);
    const ventured = circuit.netCount * setup.patterns <= CHEAP_TRIAL ? bold.slice(0, BOLD_TRIED) : [];
    return [...new Set([...likeliest, ...ventured])].map(pointAt);
  }

  private isFree(point: TestPoint, points: readonly TestPoint[]): boolean {
    return this.unknown[point.net] < 0 && !points.some((other) => takesPlaceOf(point, other));
  }

  /**
   * In faults. COP says by what factor a fault's chance changes, and the simulation how large it was: at most a
   * fraction of one detection in the whole test for a missed fault, and about one in its time for a detected one.
   */
  private expectedGain(from: Trial, measures: Cop, places: readonly number[]): number {
    const { circuit, setup } = this.problem;
    let gain = 0;
    for (const place of places) {
      const before = detectionChance(circuit, from.measures, this.faults[place]);
      if (before === 0) continue;
      const factor = detectionChance(circuit, measures, this.faults[place]) / before;
      const time = from.detectedAt[place];
      const hits = time === UNDETECTED ? Math.min(0.3, before * setup.patterns) : setup.patterns / (time + 1);
      gain += worthOf(hits * factor) - worthOf(hits);
    }
    return gain;
  }
}

/** Nets in a row of inverters score the same, and one of them is enough to try. `ranked` has the best first. */
function unlike<Item>(ranked: readonly Item[], scoreOf: (item: Item) => number): Item[] {
  return ranked.filter(
    (item, at) => at === 0 || scoreOf(ranked[at - 1]) - scoreOf(item) > 1e-3 * Math.abs(scoreOf(item)),
  );
}

/** The chance of detection with so many expected hits, and a little for coming nearer to one. */
function worthOf(hits: number): number {
  return -Math.expm1(-hits) + 0.05 * Math.log(Math.min(1, Math.max(1e-300, hits)));
}
