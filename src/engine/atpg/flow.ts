// Runs an engine's passes: hands out attacks, and joins what they return into one simulated sequence.

import { isCombinational, type Design } from '../circuit/design';
import { collapsedFaults, type Fault } from '../circuit/faults';
import { clockModes, type Step } from '../circuit/steps';
import { FaultSimulator, UNDETECTED } from '../sim/fault-simulator';
import { startSnapshot, unknownSnapshot, type Snapshot } from '../sim/snapshot';
import { unattended, type Job } from '../support/job';
import { range } from '../support/lists';
import { Random } from '../support/random';
import { neededSteps, type Attack, type Outcome } from './attack';
import { compact, type Compaction } from './compaction';
import { briefly, DEFAULT_THRESHOLD, ENGINES, type Attacks, type EngineName } from './engines';
import { GENERATORS, runAttack, type GeneratorName } from './generators';
import type { TestRun } from './test-run';
import type { Proof } from './verdicts';

export interface FlowSettings {
  readonly engine: EngineName;
  readonly seed: number;
  /** Work on this many faults, drawn by the seed, instead of all. */
  readonly sample?: number;
  /** Multiplies the limits on work; 1 by default. */
  readonly effort?: number;
  /** The directed search leaves normal mode once it detects fewer faults than this in 1,000 steps. */
  readonly threshold?: number;
  /** Work on these faults instead of all. */
  readonly faults?: readonly Fault[];
  /** Less work, for when many designs are tried and only the coverage matters. */
  readonly brief?: boolean;
}

export interface FlowProgress {
  readonly phase: string;
  /** Valid until the next report. */
  readonly run: TestRun;
}

/** Does the heavy work, anywhere. Null means that the job was cancelled first. */
export interface Crew {
  attack(generator: GeneratorName, attack: Attack): Promise<Outcome | null>;
  compact(input: Compaction): Promise<ReturnType<typeof compact>>;
  /** True once the time that is left should go to compaction. */
  isLate(): boolean;
}

function localCrew(design: Design): Crew {
  return {
    attack: (generator, attack) => Promise.resolve(runAttack(design, generator, attack)),
    compact: (input) => Promise.resolve(compact(design, input)),
    isLate: () => false,
  };
}

/**
 * Attack n is drawn up once attack n − IN_FLIGHT has been joined, never sooner, so the result does not depend
 * on how many workers there are or on which is faster.
 */
const IN_FLIGHT = 4;
/** A broad attack simulates at most this many faults; the flow's own simulation finds the others' detections. */
const MOST_BROAD_TARGETS = 1024;
const MOST_HISTORY = 4000;
const MOST_REPLAYED = 16_000;
const RUN_UP = 16;
/** In nets × steps: what compaction may simulate. */
const COMPACTION_WORK = 5e8;

function faultsToTest(design: Design, { sample, seed, faults }: FlowSettings): Int32Array {
  const all = faults ? Int32Array.from(faults) : collapsedFaults(design.circuit);
  return sample === undefined ? all : Int32Array.from(sampleOf([...all], sample, new Random(seed)));
}

/** Keeps the order, in which neighbours simulate well together. */
function sampleOf(faults: Fault[], size: number, random: Random): Fault[] {
  if (faults.length <= size) return faults;
  const drawn = new Set(random.shuffled(faults).slice(0, size));
  return faults.filter((fault) => drawn.has(fault));
}

export async function generateTests(
  design: Design,
  settings: FlowSettings,
  job: Job<FlowProgress> = unattended,
  crew = localCrew(design),
): Promise<TestRun> {
  const flow = new Flow(design, settings, job, crew);
  const passes = ENGINES[settings.engine].passes(design);
  for (const pass of settings.brief ? briefly(passes) : passes) {
    if (await job.stopped()) break;
    if (pass === 'compaction') await flow.compact();
    else await flow.runPass(pass);
  }
  return flow.run;
}

class Flow {
  private readonly faults: Int32Array;
  private steps: Step[] = [];
  private readonly proofs = new Map<Fault, Proof>();
  private readonly detectedAt: Int32Array;
  /** Holds the faults that were undetected when it was last started, at the end of `steps`. */
  private readonly simulator: FaultSimulator;
  private simulated: readonly Fault[] = [];
  private readonly indexOf = new Map<Fault, number>();
  /** A test made for the all-X state works after any other, as does one that begins with a reset. */
  private readonly testsAreIndependent: boolean;
  private readonly random: Random;
  private readonly effort: number;
  private normalModeOnly: boolean;
  private compactedLength = 0;
  private serial = 0;

  constructor(
    private readonly design: Design,
    private readonly settings: FlowSettings,
    private readonly job: Job<FlowProgress>,
    private readonly crew: Crew,
  ) {
    this.faults = faultsToTest(design, settings);
    this.faults.forEach((fault, index) => this.indexOf.set(fault, index));
    this.detectedAt = new Int32Array(this.faults.length).fill(UNDETECTED);
    this.simulated = [...this.faults];
    this.simulator = new FaultSimulator(design).start(this.simulated);
    this.testsAreIndependent = design.start !== 'reset' || isCombinational(design);
    this.random = new Random(settings.seed, -1);
    this.effort = settings.effort ?? 1;
    this.normalModeOnly = clockModes(design).length > 1;
  }

  get run(): TestRun {
    return { faults: this.faults, steps: this.steps, detectedAt: this.detectedAt, proofs: this.proofs };
  }

  async runPass(pass: Attacks): Promise<void> {
    const { generator, batch } = pass;
    const waiting = this.turnsIn(pass);
    const pending: Promise<Outcome | null>[] = [];
    const counts = { attacks: 0, fruitless: 0 };
    const nextTargets = (): Fault[] => {
      if (
        counts.fruitless >= pass.patience * this.effort ||
        counts.attacks++ >= pass.mostAttacks * this.effort
      )
        return [];
      if (pass.takesAll) return this.openFaults();
      if (batch === undefined) return sampleOf(this.openFaults(), MOST_BROAD_TARGETS, this.random);
      const targets: Fault[] = [];
      while (targets.length < batch && waiting.length > 0) {
        const fault = waiting.pop() as Fault;
        if (this.isOpen(fault)) targets.push(fault);
      }
      return targets;
    };

    for (;;) {
      while (
        pending.length < (this.testsAreIndependent && !pass.takesAll ? IN_FLIGHT : 1) &&
        !this.crew.isLate() &&
        !(await this.job.stopped())
      ) {
        const targets = nextTargets();
        if (targets.length === 0) break;
        this.job.report({ phase: GENERATORS[generator].label, run: this.run });
        pending.push(this.crew.attack(generator, this.attackOn(targets, pass)));
        // A failure is thrown when its turn comes; until then it must not count as unhandled.
        pending[pending.length - 1].catch(() => undefined);
      }
      const outcome = await pending.shift();
      if (!outcome) return;
      const gained = await this.join(outcome, GENERATORS[generator].label);
      counts.fruitless = gained + outcome.proofs.size > 0 ? 0 : counts.fruitless + 1;
      if (
        generator === 'directed' &&
        this.normalModeOnly &&
        1000 * gained < (this.settings.threshold ?? DEFAULT_THRESHOLD) * pass.effort
      ) {
        this.normalModeOnly = false;
        counts.fruitless = -IN_FLIGHT;
      }
    }
  }

  async compact(): Promise<void> {
    if (this.steps.length === this.compactedLength) return;
    this.job.report({ phase: 'Compaction', run: this.run });
    const work = (this.effort * COMPACTION_WORK) / this.design.circuit.netCount;
    const shorter = await this.crew.compact({
      faults: this.faults,
      steps: this.steps,
      detectedAt: this.detectedAt,
      work,
    });
    if (shorter) {
      this.steps = [...shorter.steps];
      this.detectedAt.set(shorter.detectedAt);
      this.simulated = [...this.faults].filter((fault) => this.isOpen(fault));
      this.simulator.start(this.simulated);
      // Later steps go on from the end of the new sequence.
      if (!this.crew.isLate()) await this.simulate(this.steps, 'Compaction');
    }
    this.compactedLength = this.steps.length;
  }

  /** The faults in the order of their turns, the first one last. */
  private turnsIn({ patience, lastFew, mostAttacks }: Attacks): Fault[] {
    const open = this.openFaults();
    if (lastFew !== undefined)
      return open.length <= lastFew * this.effort ? range(mostAttacks).flatMap(() => open) : [];
    // A pass that may give up should meet a fair sample of the faults first.
    return patience < Infinity ? this.random.shuffled(open) : open.reverse();
  }

  private attackOn(targets: Fault[], pass: Attacks): Attack {
    return {
      targets,
      from: this.stateBefore(targets),
      effort: pass.batch ? pass.effort * this.effort : pass.effort,
      seed: this.settings.seed,
      serial: this.serial++,
      history: this.historyFor(pass.generator),
      normalModeOnly: this.normalModeOnly,
    };
  }

  private stateBefore(targets: Fault[]): Snapshot {
    if (isCombinational(this.design)) return unknownSnapshot(this.design);
    return this.testsAreIndependent ? startSnapshot(this.design) : this.simulator.snapshot(targets);
  }

  private historyFor(generator: GeneratorName): Step[] {
    if (generator === 'directed') return this.provenSteps();
    return generator === 'conjectures' ? this.steps.slice(0, MOST_REPLAYED) : [];
  }

  /** The steps that have earned their place: the compacted ones, and those just before a later detection. */
  private provenSteps(): Step[] {
    const steps = this.steps.slice(0, this.compactedLength);
    let next = this.compactedLength;
    for (const end of this.detectedAt.filter((step) => step >= next).sort()) {
      for (next = Math.max(next, end - RUN_UP); next <= end; next++) steps.push(this.steps[next]);
    }
    return steps.slice(-MOST_HISTORY);
  }

  /** Returns how many faults the outcome adds. */
  private async join(outcome: Outcome, phase: string): Promise<number> {
    for (const [fault, proof] of outcome.proofs) this.proofs.set(fault, proof);
    this.simulator.forget((fault) => this.proofs.has(fault));
    const before = this.simulator.detectedCount;
    await this.simulate(
      neededSteps(this.design, outcome, (fault) => this.isOpen(fault)),
      phase,
      (slice) => this.steps.push(...slice),
    );
    return this.simulator.detectedCount - before;
  }

  /** In slices, so that a cancel is heard and the curve grows as it goes. */
  private async simulate(
    steps: readonly Step[],
    phase: string,
    onSlice?: (slice: readonly Step[]) => void,
  ): Promise<void> {
    const slices = this.simulator.applyInSlices(steps);
    for (let done = 0; done < steps.length && !(await this.job.stopped());) {
      const before = this.simulator.detectedCount;
      const end = slices.next().value ?? steps.length;
      onSlice?.(steps.slice(done, end));
      done = end;
      if (this.simulator.detectedCount === before) continue;
      this.simulator.detectedAt.forEach((step, index) => {
        if (step !== UNDETECTED) this.detectedAt[this.indexOf.get(this.simulated[index]) ?? -1] = step;
      });
      this.job.report({ phase, run: this.run });
    }
  }

  private isOpen(fault: Fault): boolean {
    return this.detectedAt[this.indexOf.get(fault) ?? -1] === UNDETECTED && !this.proofs.has(fault);
  }

  private openFaults(): Fault[] {
    return this.simulated.filter((fault) => this.isOpen(fault));
  }
}
