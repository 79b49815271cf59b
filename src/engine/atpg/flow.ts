// Runs an engine's passes: hands out attacks, and joins what they return into one simulated sequence.

import { isCombinational, type Design } from '../circuit/design';
import { collapsedFaults, type Fault } from '../circuit/faults';
import type { Step } from '../circuit/steps';
import { FaultSimulator, UNDETECTED } from '../sim/fault-simulator';
import { unknownSnapshot } from '../sim/snapshot';
import { unattended, type Job } from '../support/job';
import { Random } from '../support/random';
import { neededSteps, type Attack, type Outcome } from './attack';
import { ENGINES, type EngineName, type Pass } from './engines';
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
}

export interface FlowProgress {
  readonly phase: string;
  /** Valid until the next report. */
  readonly run: TestRun;
}

/** Runs an attack, anywhere. Null means that the job was cancelled first. */
export type Dispatch = (generator: GeneratorName, attack: Attack) => Promise<Outcome | null>;

/**
 * Attack n is drawn up once attack n − IN_FLIGHT has been joined, never sooner, so the result does not depend
 * on how many workers there are or on which is faster.
 */
const IN_FLIGHT = 4;

export function faultsToTest(design: Design, { sample, seed }: FlowSettings): Int32Array {
  const all = collapsedFaults(design.circuit);
  if (sample === undefined) return all;
  const drawn = new Set(new Random(seed).shuffled(all).slice(0, sample));
  return all.filter((fault) => drawn.has(fault));
}

export async function generateTests(
  design: Design,
  settings: FlowSettings,
  job: Job<FlowProgress> = unattended,
  dispatch: Dispatch = (generator, attack) => Promise.resolve(runAttack(design, generator, attack)),
): Promise<TestRun> {
  const flow = new Flow(design, settings, job, dispatch);
  for (const pass of ENGINES[settings.engine].passes(design)) {
    if (await job.stopped()) break;
    await flow.runPass(pass);
  }
  return flow.run;
}

class Flow {
  readonly run: TestRun;
  private readonly steps: Step[] = [];
  private readonly proofs = new Map<Fault, Proof>();
  private readonly simulator: FaultSimulator;
  private readonly indexOf = new Map<Fault, number>();
  /** A test made for the all-X state works after any other. One made for a known state works only there. */
  private readonly testsAreIndependent: boolean;
  private serial = 0;

  constructor(
    private readonly design: Design,
    private readonly settings: FlowSettings,
    private readonly job: Job<FlowProgress>,
    private readonly dispatch: Dispatch,
  ) {
    const faults = faultsToTest(design, settings);
    faults.forEach((fault, index) => this.indexOf.set(fault, index));
    this.simulator = new FaultSimulator(design).start(faults);
    this.run = { faults, steps: this.steps, detectedAt: this.simulator.detectedAt, proofs: this.proofs };
    this.testsAreIndependent = design.start === 'unknown' || isCombinational(design);
  }

  async runPass(pass: Pass): Promise<void> {
    const waiting = this.openFaults().reverse();
    const pending: Promise<Outcome | null>[] = [];
    let fruitless = 0;
    const nextTargets = (): Fault[] => {
      if ('patience' in pass) return fruitless < pass.patience ? this.openFaults() : [];
      const targets: Fault[] = [];
      while (targets.length < pass.batch && waiting.length > 0) {
        const fault = waiting.pop() as Fault;
        if (this.isOpen(fault)) targets.push(fault);
      }
      return targets;
    };

    for (;;) {
      this.job.report({ phase: GENERATORS[pass.generator].label, run: this.run });
      while (pending.length < (this.testsAreIndependent ? IN_FLIGHT : 1) && !(await this.job.stopped())) {
        const targets = nextTargets();
        if (targets.length === 0) break;
        pending.push(this.dispatch(pass.generator, this.attackOn(targets, pass)));
      }
      const outcome = await pending.shift();
      if (!outcome) return;
      fruitless = (await this.join(outcome)) > 0 ? 0 : fruitless + 1;
    }
  }

  private attackOn(targets: Fault[], { effort }: Pass): Attack {
    const from = this.testsAreIndependent ? unknownSnapshot(this.design) : this.simulator.snapshot();
    return { targets, from, effort, seed: this.settings.seed, serial: this.serial++ };
  }

  /** Returns how many faults the outcome adds. */
  private async join(outcome: Outcome): Promise<number> {
    for (const [fault, proof] of outcome.proofs) this.proofs.set(fault, proof);
    const steps = neededSteps(this.design, outcome, (fault) => this.isOpen(fault));
    for (const step of steps) this.steps.push(step);
    return this.simulator.apply(steps);
  }

  private isOpen(fault: Fault): boolean {
    return this.run.detectedAt[this.indexOf.get(fault) ?? -1] === UNDETECTED && !this.proofs.has(fault);
  }

  private openFaults(): Fault[] {
    return this.simulator.undetected().filter((fault) => !this.proofs.has(fault));
  }
}
