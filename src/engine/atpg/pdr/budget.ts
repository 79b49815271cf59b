import type { Solver } from '../../sat/solver';
import type { ShouldStop } from '../../support/job';

/** Each question leaves a dead clause behind, so the solver is filled afresh after this many. */
const QUESTIONS_BETWEEN_RESTARTS = 600;
const WORK_PER_QUESTION = 30;

class OutOfWork extends Error {}

/** Puts one search's questions to the solver, and ends the search when its work is spent. Work counts propagations. */
export class Budget {
  spent = 0;
  private questions = 0;

  constructor(
    private readonly solver: Solver,
    private readonly work: number,
    private readonly shouldStop: ShouldStop,
  ) {}

  get left(): number {
    return this.work - this.spent;
  }

  /** What `search` returns, unless one of its questions goes over the limit. */
  within<Verdict>(search: () => Verdict): (Verdict | { verdict: 'limit' }) & { spent: number } {
    try {
      return { ...search(), spent: this.spent };
    } catch (error) {
      if (error instanceof OutOfWork) return { verdict: 'limit', spent: Math.max(this.work, this.spent) };
      throw error;
    }
  }

  /** True once in a while, when the solver should be filled afresh. */
  takeRestart(): boolean {
    const isDue = this.questions >= QUESTIONS_BETWEEN_RESTARTS;
    if (isDue) this.questions = 0;
    return isDue;
  }

  isSatisfiable(assumptions: readonly number[]): boolean {
    const { solver } = this;
    const before = solver.propagations;
    const isSpent = (): boolean => this.spent + solver.propagations - before > this.work || this.shouldStop();
    const answer =
      this.spent > this.work || (++this.questions % 64 === 0 && isSpent())
        ? 'unknown'
        : solver.solve(assumptions, Infinity, isSpent);
    if (answer === 'unknown') throw new OutOfWork();
    this.spent += solver.propagations - before + WORK_PER_QUESTION;
    return answer === 'satisfiable';
  }
}
