// An attack is the unit of test generation that a worker runs: one generator against some faults.
// It is a pure function of its fields, which is why the number of workers cannot change a result.

import { canReset, isCombinational, type Design } from '../circuit/design';
import type { Fault } from '../circuit/faults';
import { afterReset, makeStep, stepValues, type Step } from '../circuit/steps';
import { FaultSimulator, UNDETECTED } from '../sim/fault-simulator';
import { startSnapshot, type Snapshot } from '../sim/snapshot';
import type { ShouldStop } from '../support/job';
import { memo } from '../support/memo';
import { Random } from '../support/random';
import type { Proof } from './verdicts';

export interface Attack {
  readonly targets: readonly Fault[];
  /** The state in which the new steps will begin. */
  readonly from: Snapshot;
  /** How much work to spend, in the generator's own unit. */
  readonly effort: number;
  readonly seed: number;
  /** Tells this attack's random numbers from the others'. */
  readonly serial: number;
  /** Part of the sequence so far, for a generator that reuses it. */
  readonly history: readonly Step[];
  /** For the directed search: whether to pulse all clocks at every step. */
  readonly normalModeOnly: boolean;
}

export interface Outcome {
  readonly steps: readonly Step[];
  /** The step that detects each detected target. The flow only trims by this; it simulates for itself. */
  readonly detections: ReadonlyMap<Fault, number>;
  readonly proofs: ReadonlyMap<Fault, Proof>;
}

export type Generator = (workbench: Workbench) => void;

const simulatorOf = memo((design: Design) => new FaultSimulator(design));

/** What a generator works with: the sequence so far, simulated on the attack's targets. */
export class Workbench {
  readonly random: Random;
  readonly steps: Step[] = [];
  private readonly simulator: FaultSimulator;
  private readonly proofs = new Map<Fault, Proof>();
  private readonly indexOf: Map<Fault, number>;

  constructor(
    readonly design: Design,
    readonly attack: Attack,
    readonly shouldStop: ShouldStop,
  ) {
    this.random = new Random(attack.seed, attack.serial);
    this.simulator = simulatorOf(design).start(attack.targets, attack.from);
    this.indexOf = new Map(attack.targets.map((fault, index) => [fault, index]));
  }

  isOpen(fault: Fault): boolean {
    return this.simulator.detectedAt[this.indexOf.get(fault) ?? -1] === UNDETECTED && !this.proofs.has(fault);
  }

  /** Each target that is still open when its turn comes. */
  *openTargets(): Iterable<Fault> {
    const { targets } = this.attack;
    for (let index = 0; index < targets.length; index++) {
      if (this.simulator.detectedAt[index] !== UNDETECTED || this.proofs.has(targets[index])) continue;
      if (this.shouldStop()) return;
      yield targets[index];
    }
  }

  /** The state after the sequence so far, of the good machine and of some targets. */
  state(faults: readonly Fault[]): Snapshot {
    return this.simulator.snapshot(faults);
  }

  /** Appends the test that `search` finds from the present state or, failing that, after a reset. */
  appendFound(fault: Fault, search: (from: Snapshot) => readonly Step[] | null): void {
    const continued = search(this.state([fault]));
    const mayReset = !continued && canReset(this.design) && this.steps.length > 0 && this.isOpen(fault);
    this.append(continued ?? afterReset(this.design, (mayReset && search(startSnapshot(this.design))) || []));
  }

  /** Appends steps, with each X filled at random. Returns how many targets they detect. */
  append(steps: readonly Step[]): number {
    const filled = steps.map((step) => this.filled(step));
    for (const step of filled) this.steps.push(step);
    return this.simulator.apply(filled);
  }

  /** With each X filled at random. */
  filled(step: Step): Step {
    if (!stepValues(step).includes('X')) return step;
    const values = stepValues(step).replaceAll('X', () => (this.random.word() & 1 ? '1' : '0'));
    return makeStep(this.design, values, step.clocks, step.reset);
  }

  /** The step that would detect each target, or UNDETECTED. Only before the first append(). */
  tryOut(steps: readonly Step[]): Int32Array {
    this.simulator.apply(steps);
    const { detectedAt } = this.simulator;
    this.simulator.start(this.attack.targets, this.attack.from);
    return detectedAt;
  }

  prove(fault: Fault, proof: Proof): void {
    this.proofs.set(fault, proof);
  }

  outcome(): Outcome {
    const detections = new Map<Fault, number>();
    this.simulator.detectedAt.forEach((step, index) => {
      if (step !== UNDETECTED) detections.set(this.attack.targets[index], step);
    });
    return { steps: this.steps, detections, proofs: this.proofs };
  }
}

/** The steps of an outcome that the faults which are still open need. */
export function neededSteps(design: Design, outcome: Outcome, isOpen: (fault: Fault) => boolean): Step[] {
  const detecting = new Set<number>();
  let length = 0;
  for (const [fault, step] of outcome.detections) {
    if (!isOpen(fault)) continue;
    detecting.add(step);
    length = Math.max(length, step + 1);
  }
  return isCombinational(design)
    ? outcome.steps.filter((_, step) => detecting.has(step))
    : afterReset(design, outcome.steps.slice(0, length));
}
