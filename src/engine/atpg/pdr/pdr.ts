// Property-directed reachability (Bradley's IC3, in the form of Eén, Mishchenko and Brayton) for one fault.
//
//   level k holds lemmas: cubes that no state within k steps of the start has
//   repeat
//     while some state that the last level allows shows the fault:
//       follow it back, a level at a time; reaching the start gives a test
//       where a cube has no predecessor, make it as general as possible and keep it as a lemma
//     add a level, and move up every lemma that holds there too
//     if that leaves a level empty, the lemmas above it are an inductive invariant: a proof

import type { Design } from '../../circuit/design';
import type { Step } from '../../circuit/steps';
import { not } from '../../sat/cnf';
import { Solver } from '../../sat/solver';
import { neverStop, type ShouldStop } from '../../support/job';
import { Budget } from './budget';
import { holdsIn, isPartOf, singleFacts, type Cube, type Fact, type Invariant, type Question } from './facts';
import { Transition } from './transition';

export type Verdict =
  | { readonly verdict: 'test'; readonly steps: Step[] }
  | { readonly verdict: 'invariant'; readonly invariant: Invariant }
  | { readonly verdict: 'limit' };

export type PdrResult = Verdict & { readonly spent: number };

/** A cube from which `step`, and then those of `then`, show the fault. */
interface Obligation {
  readonly cube: Cube;
  readonly step: Step;
  readonly then: Obligation | null;
}

/** Generalization gives up after this many facts in a row that it cannot drop. */
const PATIENCE = 4;

const solver = new Solver();

/** All that is known of the reachable states. Questions of whether a fault `acts` can share one, as it grows. */
export class Lemmas {
  /** A lemma stands at the highest level at which it is known to hold. Level 0 is the start state itself. */
  readonly levels: Cube[][] = [[], []];
  /** How often each fact was kept in a lemma. Those that seldom are, are dropped first. */
  readonly uses = new Map<Fact, number>();

  constructor(
    /** An inductive invariant. */
    readonly proved: Cube[] = [],
    /** Lemmas of other faults, which are kept as far as they hold. */
    readonly guesses: Cube[] = [],
  ) {}
}

/** `work` counts propagations. An invariant is not yet checked. */
export function modelCheck(
  design: Design,
  question: Question,
  work: number,
  lemmas = new Lemmas(),
  shouldStop: ShouldStop = neverStop,
): PdrResult {
  const budget = new Budget(solver, work, shouldStop);
  return budget.within(() => new Pdr(design, question, lemmas, budget).run());
}

class Pdr {
  private readonly levels: Cube[][];
  /** For each level, the literal that switches on its lemmas and those above. */
  private switches: number[] = [];
  private readonly transition: Transition;
  private readonly holdsAtStart: (fact: Fact) => boolean;

  constructor(
    design: Design,
    question: Question,
    private readonly lemmas: Lemmas,
    private readonly budget: Budget,
  ) {
    this.levels = lemmas.levels;
    this.holdsAtStart = holdsIn(question.from, question.fault);
    const impossible = new Set(singleFacts(lemmas.proved));
    this.transition = new Transition(solver, design, question, impossible, (fact, literal) => {
      if (!this.holdsAtStart(fact)) solver.addClause([not(this.switches[0]), not(literal)]);
    });
    this.fillSolver();
  }

  run(): Verdict {
    const { levels, transition } = this;
    const { proved } = this.lemmas;
    if (!this.budget.isSatisfiable([transition.detects()]))
      return { verdict: 'invariant', invariant: [...proved] };
    for (const guess of this.lemmas.guesses.splice(0)) {
      const isNew = !guess.every(this.holdsAtStart) && !guess.some((fact) => transition.isSettled(fact));
      if (isNew && this.coreIfBlocked(guess, 1, false)) this.addLemma(guess, 1);
    }
    for (;;) {
      const last = levels.length - 1;
      while (this.budget.isSatisfiable([this.switches[last], transition.detects()])) {
        const test = this.block({ ...transition.support([transition.detects()]), then: null }, last);
        if (test) return { verdict: 'test', steps: test };
      }
      levels.push([]);
      this.addSwitch();
      for (let level = 1; level <= last; level++) {
        for (const lemma of [...levels[level]]) {
          const core = levels[level].includes(lemma) && this.coreIfBlocked(lemma, level + 1, false);
          if (core) this.addLemma(core, level + 1);
        }
        if (levels[level].length > 0) continue;
        proved.push(...levels.splice(level + 1).flat());
        return { verdict: 'invariant', invariant: [...proved] };
      }
    }
  }

  /** Rules `first` out of the levels up to `last`, or returns a test that runs through it. */
  private block(first: Obligation, last: number): Step[] | null {
    const waiting = this.levels.map((): Obligation[] => []);
    waiting[last].push(first);
    for (let level = last; level >= 0; level = waiting.findIndex((each) => each.length > 0)) {
      const obligation = waiting[level][waiting[level].length - 1];
      const { cube } = obligation;
      if (cube.every(this.holdsAtStart)) return stepsFrom(obligation);
      let holdsUpTo = this.levels.findLastIndex(
        (lemmas, at) => at >= level && lemmas.some((lemma) => isPartOf(lemma, cube)),
      );
      if (holdsUpTo < 0) {
        const core = this.coreIfBlocked(cube, level);
        if (!core) {
          waiting[level - 1].push({
            ...this.transition.support(this.transition.next(cube)),
            then: obligation,
          });
          continue;
        }
        holdsUpTo = this.learn(core, level, last);
      }
      // It may yet be reached in more steps, and looking now finds long tests early.
      waiting[level].pop();
      if (holdsUpTo < last) waiting[holdsUpTo + 1].push(obligation);
    }
    return null;
  }

  /** Keeps as general a part of a blocked cube as it can, at as high a level. Returns that level. */
  private learn(blocked: Cube, level: number, last: number): number {
    let [lemma, failures] = [blocked, 0];
    for (const fact of blocked.toSorted(
      (a, b) => (this.lemmas.uses.get(a) ?? 0) - (this.lemmas.uses.get(b) ?? 0),
    )) {
      const rest = lemma.filter((other) => other !== fact);
      if (rest.length === lemma.length || rest.every(this.holdsAtStart)) continue;
      const core = this.coreIfBlocked(rest, level);
      [lemma, failures] = core ? [core, 0] : [lemma, failures + 1];
      if (failures >= PATIENCE) break;
    }
    let reached = level;
    for (let core; reached < last && (core = this.coreIfBlocked(lemma, reached + 1)); reached++) lemma = core;
    for (const fact of lemma) this.lemmas.uses.set(fact, (this.lemmas.uses.get(fact) ?? 0) + 1);
    this.addLemma(lemma, reached);
    return reached;
  }

  /** If no state of the level below leads into the cube from outside it: the facts that this rests on. */
  private coreIfBlocked(cube: Cube, level: number, needsOutside = true): Cube | null {
    if (this.budget.takeRestart()) {
      this.transition.restart();
      this.fillSolver();
    }
    const goals = this.transition.next(cube);
    const outside = needsOutside ? [solver.newLiteral()] : [];
    if (needsOutside) this.transition.forbid(cube, [not(outside[0])]);
    if (this.budget.isSatisfiable([this.switches[level - 1], ...outside, ...goals])) return null;
    const failed = solver.failedAssumptions();
    const core = cube.filter((_, index) => failed.has(goals[index]));
    if (!core.every(this.holdsAtStart)) return core;
    const absent = cube.find((fact) => !this.holdsAtStart(fact));
    return cube.filter((fact) => fact === absent || core.includes(fact));
  }

  private addLemma(lemma: Cube, level: number): void {
    for (let below = 1; below <= level; below++)
      this.levels[below] = this.levels[below].filter((other) => !isPartOf(lemma, other));
    this.levels[level].push(lemma);
    this.transition.forbid(lemma, [not(this.switches[level])]);
  }

  private addSwitch(): void {
    const added = solver.newLiteral();
    if (this.switches.length > 0) solver.addClause([not(this.switches[this.switches.length - 1]), added]);
    this.switches.push(added);
  }

  private fillSolver(): void {
    this.switches = [];
    this.levels.forEach(() => this.addSwitch());
    for (const lemma of this.lemmas.proved) if (lemma.length > 1) this.transition.forbid(lemma, []);
    this.levels.forEach((lemmas, level) =>
      lemmas.forEach((lemma) => this.transition.forbid(lemma, [not(this.switches[level])])),
    );
  }
}

function stepsFrom(first: Obligation): Step[] {
  const steps = [];
  for (let each: Obligation | null = first; each; each = each.then) steps.push(each.step);
  return steps;
}
