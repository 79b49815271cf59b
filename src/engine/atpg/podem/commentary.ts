// The sentences around a search's own: for what happens between its runs, for its folds, and for its wrong turn.

import { cheapest } from '../../support/lists';
import { counted } from '../../support/words';
import { proofInWords } from '../verdicts';
import type { DeadEnd } from './events';
import type { Fold } from './folds';
import type { WrongTurn } from './hindsight';
import { InformedFrames } from './informed';
import { LIMIT_EXPLANATIONS, timeName, type Narrator } from './narration';
import type { Interlude, Recording } from './recording';

const IN_SHORT: Readonly<Record<DeadEnd['cause'], string>> = {
  'not-excited': 'the fault is not excited',
  blocked: 'the effect is blocked',
  window: 'too few frames for the effect to get out',
  disabled: 'this partition disables the fault’s logic',
  'state-seen': 'it goes round in a circle',
  'too-deep': 'it goes too far back',
  undriven: 'it relies on an undriven net',
  'no-state': 'no known state allows it',
  conflict: 'it gives the opposite of what is needed',
  unreachable: 'no state allows it',
  'no-nearer-state': 'no state nearer the start allows it',
};

export class Commentator {
  constructor(
    private readonly recording: Recording,
    private readonly narrator: Narrator,
  ) {}

  interlude({ type }: Interlude): string {
    const { opinion, unaided } = this.recording.outcome;
    const frames = this.recording.framesAt(0);
    if (type === 'know' && frames instanceof InformedFrames) {
      const states = counted(frames.known.all.length, 'state');
      const known = frames.known.isComplete
        ? `the ${states} that the circuit can reach before the fault shows`
        : `${states}, a sample of those that the circuit can reach`;
      return `First, simulation lists ${known}. PODEM will ask for no other.`;
    }
    if (type === 'forget')
      return 'No test was found among the known states, which proves nothing. Start again, and allow any state.';
    if (opinion?.verdict === 'test')
      return `Another engine (${opinion.engine}) has a test. From here on PODEM is guided: it takes each value and clock from that test.`;
    if (opinion?.verdict === 'untestable')
      return `Another engine proves the fault untestable. ${proofInWords(frames.circuit, opinion.proof).reason}`;
    if (opinion?.lacksClocks)
      return 'No test has one partition active at a time: every pair of states was searched. The default search may pulse all clocks together.';
    const limit = unaided.verdict === 'aborted' ? LIMIT_EXPLANATIONS[unaided.limit] : '';
    return `${limit} The other engines found neither a test nor a proof within their limits.`;
  }

  fold({ kind, start, end }: Fold): string {
    const { events, outcome } = this.recording;
    const inside = events.slice(start, end + 1);
    const steps = counted(inside.length, 'step');
    if (kind === 'unaided') {
      const { unaided } = outcome;
      const ranOutOf =
        unaided.verdict === 'aborted' && ['backtracks', 'frames'].includes(unaided.limit)
          ? unaided.limit
          : 'choices';
      return `Unaided, PODEM runs out of ${ranOutOf} and gives up, after ${counted(unaided.backtracks, 'backtrack')} and ${steps}.`;
    }
    const [first, next] = [events[start], events[end + 1]];
    if (kind === 'frames' && 'choice' in first && 'choice' in next) {
      const [from, to] = [first.choice.time, next.choice.time - Math.sign(next.choice.time)];
      const doing = from < 0 ? 'are justified' : 'carry the effect on';
      return `Frames ${timeName(from)} to ${timeName(to)} ${doing} in the same way: ${counted(Math.abs(to - from) + 1, 'frame')}, ${steps}.`;
    }
    const causes = new Map<DeadEnd['cause'], number>();
    for (const event of inside)
      if (event.type === 'dead-end')
        causes.set(event.deadEnd.cause, (causes.get(event.deadEnd.cause) ?? 0) + 1);
    const [commonest] = cheapest(causes, ([, count]) => -count) ?? (['blocked'] as const);
    const outcomeText = `${causes.size > 1 ? 'mostly, ' : ''}${IN_SHORT[commonest]}; ${steps}.`;
    const [only, ...others] = inside.flatMap((event) => (event.type === 'dead-end' ? event.deadEnd : []));
    if ('choice' in first && only && others.length === 0)
      return `Tried ${this.narrator.placedChoice(first.choice)}: ${this.narrator.deadEnd(only)}; ${steps}.`;
    if ('choice' in first) return `Tried ${this.narrator.placedChoice(first.choice)}: ${outcomeText}`;
    const windows = inside.flatMap((event) => (event.type === 'window' ? event.frames : []));
    const from = windows.length > 1 ? `${windows[0]} to ` : '';
    return `Tried ${from}${counted(windows[windows.length - 1], 'frame')} for propagation: ${outcomeText}`;
  }

  /** For the turn's step in the guided search, or in the unaided one. */
  wrongTurn({ choice }: WrongTurn, isGuided: boolean): string {
    if (choice === null)
      return 'The unaided search chose nothing that this test contradicts, and ran out on the way.';
    if (!isGuided) return 'Here it goes wrong: the test that guides it later takes another way.';
    const did =
      typeof choice === 'number'
        ? `allowed ${counted(choice, 'frame')}`
        : `chose ${this.narrator.placedChoice(choice)}`;
    return `Here the unaided search went wrong: it ${did}, and gave up on that path.`;
  }
}
