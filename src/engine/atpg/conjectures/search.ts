// A model checker that guesses its lemmas from simulation. PDR must rule a deep state out level by level before it
// learns that the state can be reached; here no time goes to a lemma that a simulated state refutes.
//
//   conjecture that the fault never shows
//   while a conjecture is unchecked, the nearest to that first one:
//     ask for a state, allowed by all conjectures, from which one step breaks it
//     if there is none, it is checked, for as long as those that the answer rests on stand
//     if a sample is such a state, take the step and walk on: drop every conjecture that the walk refutes
//     otherwise conjecture that a few facts of that state, which no sample has together, never hold
//   the first conjecture refuted is a test; all checked is an inductive invariant

import type { Design } from '../../circuit/design';
import type { Step } from '../../circuit/steps';
import { not, TRUE } from '../../sat/cnf';
import { Solver } from '../../sat/solver';
import { neverStop, type ShouldStop } from '../../support/job';
import { Budget } from '../pdr/budget';
import { singleFacts, type Cube, type Invariant, type Question } from '../pdr/facts';
import type { PdrResult, Verdict } from '../pdr/pdr';
import { Transition } from '../pdr/transition';
import type { Explorer } from './explorer';
import type { Sample } from './samples';

/** That a cube never holds. */
interface Conjecture {
  readonly cube: Cube;
  /** A guess stays until it is refuted, and any other only while it is needed. */
  readonly isGuess: boolean;
  /** The literal that makes the solver assume it. */
  assumption: number;
  restsOn: Conjecture[];
  isChecked: boolean;
}

export interface Knowledge {
  /** An inductive invariant. The result's begins with it. */
  readonly proved: Invariant;
  /** Lemmas of other faults, which are kept as far as they hold. */
  readonly guesses: readonly Cube[];
}

const solver = new Solver();

const newConjecture = (cube: Cube, isGuess = false): Conjecture => ({
  cube,
  isGuess,
  assumption: TRUE,
  restsOn: [],
  isChecked: false,
});

/** `work` counts propagations. An invariant is not yet checked. The explorer must be one for the same question. */
export function conjecture(
  design: Design,
  question: Question,
  explorer: Explorer,
  work: number,
  knowledge: Knowledge,
  shouldStop: ShouldStop = neverStop,
): PdrResult {
  const budget = new Budget(solver, work, shouldStop);
  return budget.within(() => new Search(design, question, explorer, knowledge, budget).run());
}

class Search {
  private readonly transition: Transition;
  /** That the fault never shows, or never acts. Its cube means nothing. */
  private readonly first = newConjecture([]);
  private standing: Conjecture[];

  constructor(
    design: Design,
    question: Question,
    private readonly explorer: Explorer,
    private readonly knowledge: Knowledge,
    private readonly budget: Budget,
  ) {
    const impossible = new Set(singleFacts(knowledge.proved));
    this.transition = new Transition(solver, design, question, impossible, () => undefined);
    this.standing = knowledge.guesses
      .filter((cube) => explorer.samples.find(cube) === null)
      .filter((cube) => !cube.some((fact) => this.transition.isSettled(fact)))
      .map((cube) => newConjecture(cube, true));
    this.fillSolver();
  }

  run(): Verdict {
    const { explorer, first, transition, budget } = this;
    for (let charged = explorer.work; explorer.detection === null;) {
      [budget.spent, charged] = [budget.spent + explorer.work - charged, explorer.work];
      const needed = new Set([first]);
      for (const each of needed) for (const other of each.restsOn) needed.add(other);
      this.drop((each) => !each.isGuess && !needed.has(each));
      const next = [...needed].find(({ isChecked }) => !isChecked);
      if (!next) {
        const lemmas = [...needed].slice(1).map(({ cube }) => cube);
        return { verdict: 'invariant', invariant: [...this.knowledge.proved, ...lemmas] };
      }

      if (budget.takeRestart()) {
        transition.restart();
        this.fillSolver();
      }
      const goals = next === first ? [transition.detects()] : transition.next(next.cube);
      if (!budget.isSatisfiable([...this.standing.map(({ assumption }) => assumption), ...goals])) {
        next.restsOn = this.standing.filter(({ assumption }) => solver.failedAssumptions().has(assumption));
        next.isChecked = true;
        continue;
      }
      const { cube, step } = transition.support(goals);
      const sample = explorer.samples.find(cube);
      if (sample === null) next.restsOn.push(this.assume(explorer.samples.unseenPart(cube, explorer.random)));
      else if (next === first) return { verdict: 'test', steps: [...explorer.stepsTo(sample), step] };
      else this.refuteFrom(sample, step);
    }
    return { verdict: 'test', steps: explorer.stepsTo(explorer.detection) };
  }

  private refuteFrom(sample: Sample, step: Step): void {
    const cubes = this.standing.map(({ cube }) => cube);
    const met = this.explorer.explore(sample, step, cubes, this.budget.left);
    this.drop(({ cube }) => met.has(cube));
  }

  private drop(shouldGo: (conjecture: Conjecture) => boolean): void {
    const gone = new Set(this.standing.filter(shouldGo));
    if (gone.size === 0) return;
    this.standing = this.standing.filter((each) => !gone.has(each));
    for (const each of [this.first, ...this.standing]) {
      const left = each.restsOn.filter((other) => !gone.has(other));
      if (left.length < each.restsOn.length) [each.restsOn, each.isChecked] = [left, false];
    }
  }

  private assume(cube: Cube): Conjecture {
    const added = newConjecture(cube);
    this.standing.push(added);
    this.write(added);
    return added;
  }

  private write(conjecture: Conjecture): void {
    conjecture.assumption = solver.newLiteral();
    this.transition.forbid(conjecture.cube, [not(conjecture.assumption)]);
  }

  private fillSolver(): void {
    for (const lemma of this.knowledge.proved) if (lemma.length > 1) this.transition.forbid(lemma, []);
    for (const each of this.standing) this.write(each);
  }
}
