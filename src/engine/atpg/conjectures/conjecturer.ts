import type { Design } from '../../circuit/design';
import { afterReset, type Step } from '../../circuit/steps';
import type { ShouldStop } from '../../support/job';
import type { Random } from '../../support/random';
import type { Cube, Invariant, Question } from '../pdr/facts';
import type { PdrResult } from '../pdr/pdr';
import { impossibleFacts } from '../pdr/seeds';
import { Explorer } from './explorer';
import { conjecture } from './search';

/** Of the effort for one fault: what may go to replaying the test so far, and to whether the fault acts at all. */
const [REPLAY_SHARE, ACTING_SHARE] = [1 / 2, 1 / 4];

/** Asks about one fault after another, and carries over what it has learnt. */
export class Conjecturer {
  private good: Explorer | null = null;
  private ofGood: Invariant = [];
  private guesses: readonly Cube[] = [];

  constructor(
    private readonly design: Design,
    /** Steps from the start state that reach deep states. */
    private history: readonly Step[],
    private readonly random: Random,
    private readonly shouldStop?: ShouldStop,
  ) {}

  ask(question: Question, effort: number): PdrResult {
    return question.asks === 'acts' ? this.acts(question, effort) : this.shows(question, effort);
  }

  private acts(question: Question, effort: number): PdrResult {
    const { design, shouldStop } = this;
    this.good ??= this.explorerFor(question, effort);
    const knowledge = { proved: this.ofGood, guesses: [] };
    const result = conjecture(design, question, this.good, ACTING_SHARE * effort, knowledge, shouldStop);
    if (result.verdict === 'invariant') this.ofGood = result.invariant;
    return result;
  }

  private shows(question: Question, effort: number): PdrResult {
    const { design, guesses, shouldStop } = this;
    // From the unknown start, the good circuit's lemmas are about another start state.
    const shared = design.start === 'unknown' ? [] : this.ofGood;
    const proved = [...impossibleFacts(design, question.fault, question.from), ...shared];
    const explorer = this.explorerFor(question, effort);
    const replayed = explorer.work;
    const result = conjecture(design, question, explorer, effort, { proved, guesses }, shouldStop);
    if (result.verdict === 'invariant') this.guesses = result.invariant.slice(proved.length);
    if (result.verdict === 'test') this.history = [...result.steps, ...afterReset(design, this.history)];
    return { ...result, spent: result.spent + replayed };
  }

  private explorerFor(question: Question, effort: number): Explorer {
    const explorer = new Explorer(this.design, question, this.random);
    explorer.replay(this.history, REPLAY_SHARE * effort);
    return explorer;
  }
}
