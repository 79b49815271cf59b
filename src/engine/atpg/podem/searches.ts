// The searches that can be watched, each as one or more runs of PODEM, and what follows when it gives up.

import { isCombinational, type Design } from '../../circuit/design';
import type { Fault } from '../../circuit/faults';
import { clockModes } from '../../circuit/steps';
import { neverStop, type ShouldStop } from '../../support/job';
import type { Listener, PodemResult } from './events';
import { TimeFrames } from './frames';
import { GuidedFrames, guidedRules } from './guided';
import { InformedFrames, informedRules } from './informed';
import { KnownStates } from './known-states';
import { podem } from './podem';
import { paperRules, partitionsOf, type Rules } from './rules';
import { secondOpinion, type Opinion } from './second-opinion';
import type { SearchSettings } from './settings';

/** Hears of each run before it begins, and returns the listener to its events. */
export type Audience = (frames: TimeFrames) => Listener;

export interface Outcome {
  readonly unaided: PodemResult;
  /** Null unless PODEM gave up and help was allowed. */
  readonly opinion: Opinion | null;
  /** What the watcher is left with. Its backtracks are the unaided search's. */
  readonly result: PodemResult;
  readonly isGuided: boolean;
}

export function searchFor(
  design: Design,
  fault: Fault,
  settings: SearchSettings,
  audience?: Audience,
  shouldStop: ShouldStop = neverStop,
): Outcome {
  const { search = 'plain', frameLimit } = settings;
  const run = (frames: TimeFrames, backtrackLimit: number, rules?: Rules): PodemResult =>
    podem(frames, fault, { backtrackLimit, frameLimit, rules, shouldStop, listener: audience?.(frames) });

  const searchUnaided = (limit: number): PodemResult => {
    if (search !== 'informed' || isCombinational(design)) {
      const frames = new TimeFrames(design);
      return run(frames, limit, search === 'strict' ? paperRules(frames) : undefined);
    }
    const frames = new InformedFrames(design, fault, new KnownStates(design, fault));
    const informed = run(
      frames,
      frames.known.isComplete ? limit : Math.ceil(limit / 2),
      informedRules(frames),
    );
    if (informed.verdict === 'test' || informed.backtracks >= limit) return informed;
    // Only a search of every state can give a proof, or find a test through states that are not known.
    const left = limit - informed.backtracks;
    const plain = run(new TimeFrames(design), frames.known.isComplete ? Math.ceil(left / 10) : left);
    const backtracks = informed.backtracks + plain.backtracks;
    return { ...(frames.known.isComplete && plain.verdict === 'aborted' ? informed : plain), backtracks };
  };

  const unaided = searchUnaided(settings.backtrackLimit);
  const { backtracks } = unaided;
  if (unaided.verdict !== 'aborted' || !settings.guide)
    return { unaided, opinion: null, result: unaided, isGuided: false };
  const opinion = secondOpinion(
    design,
    fault,
    search === 'strict' ? partitionsOf(design) : clockModes(design),
  );
  if (opinion.verdict !== 'test') {
    const result = opinion.verdict === 'untestable' ? { verdict: opinion.verdict, backtracks } : unaided;
    return { unaided, opinion, result, isGuided: false };
  }
  const frames = new GuidedFrames(design, fault, opinion.steps);
  return { unaided, opinion, result: { ...run(frames, 0, guidedRules(frames)), backtracks }, isGuided: true };
}
