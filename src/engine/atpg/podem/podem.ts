// The modified PODEM of Einspahr, Seth and Agrawal, "Clock Partitioning for Testability", Figure 4.
//
//   open frame 0 under the first clock
//   repeat
//     forward in time:  excite the fault and drive it to a primary output;
//                       if it only reaches a pseudo output, open the next frame, perhaps under another clock
//     in reverse time:  justify the pseudo inputs that this relied on, one earlier frame at a time,
//                       until the start state supplies them
//     at a dead end:    undo the last decision that has another choice
//
// Values, frames and clocks are all decisions on one stack, so one backtrack() undoes any of them.
// Which choices a decision has is left to the Rules: free, the paper's own, informed, or guided by a test.

import { dataNet, flipFlopNet } from '../../circuit/circuit';
import type { Design } from '../../circuit/design';
import { anchorNet, siteOf, type Fault } from '../../circuit/faults';
import { X } from '../../circuit/gates';
import {
  controlledIndexes,
  controlledNets,
  makeStep,
  valuesToText,
  type Clocks,
  type Step,
} from '../../circuit/steps';
import { edgesToOutput } from '../../measures/observability';
import { faultyState, startSnapshot, type Snapshot } from '../../sim/snapshot';
import { neverStop, type ShouldStop } from '../../support/job';
import { cheapest } from '../../support/lists';
import { backtrace, objectiveFor, settingCosts } from './backtrace';
import type { ClockPreference } from './clock-order';
import type {
  Choice,
  DeadEnd,
  Hop,
  Limit,
  Listener,
  Need,
  Objective,
  PodemResult,
  ValueChoice,
} from './events';
import type { Mark, TimeFrames } from './frames';
import { mayBeExcited, PathFinder, survey } from './frontier';
import { freeRules, type Rules } from './rules';
import { Support } from './support';
import { bitIn, covers, FAULTY, GOOD, invert, pair } from './values';

export interface PodemOptions {
  readonly backtrackLimit: number;
  /** The most frames for propagation, and again for justification. */
  readonly frameLimit: number;
  /** The state in which the test will begin; the design's start state by default. */
  readonly from?: Snapshot;
  readonly preference?: ClockPreference;
  /** They must be for the same frames. By default every value and every clock may be tried. */
  readonly rules?: Rules;
  readonly listener?: Listener;
  readonly shouldStop?: ShouldStop;
}

/** Searches for a test of one fault. `frames` is scratch space, and is left as it was found. */
export function podem(frames: TimeFrames, fault: Fault, options: PodemOptions): PodemResult {
  const result = new Search(frames, fault, options).run();
  options.listener?.({ type: 'end', result });
  return result;
}

interface Decision {
  readonly choices: readonly Choice[];
  tried: number;
  /** The frames as they were before it. */
  readonly mark: Mark;
}

type Progress = 'going' | 'found' | DeadEnd;

class Search {
  private readonly design: Design;
  private readonly listener?: Listener;
  private readonly rules: Rules;
  private readonly decisions: Decision[] = [];
  private readonly from: Snapshot;
  private faultyFrom?: Uint8Array;
  /** Every state that justification has tried, and the clocks that followed it. */
  private readonly triedStates: { needs: readonly Need[]; clocks: Clocks }[] = [];
  /** The state that the search last failed to justify. */
  private failedState: readonly Need[] | null = null;
  private backtracks = 0;
  private window = 1;
  private ranOutOfFrames = false;
  /** Once some effect reaches an output, running out of choices no longer proves anything. */
  private observedAt = -1;
  private readonly usedInputs = new Map<number, readonly ValueChoice[]>();

  constructor(
    private readonly frames: TimeFrames,
    private readonly fault: Fault,
    private readonly options: PodemOptions,
  ) {
    this.design = frames.design;
    this.listener = options.listener;
    this.rules = options.rules ?? freeRules(frames, options.preference);
    this.from = options.from ?? startSnapshot(this.design);
  }

  /** Tries ever wider windows of frames, so that short tests are found first. */
  run(): PodemResult {
    const { frames, design } = this;
    const { frameLimit, backtrackLimit } = this.options;
    const start = frames.mark();
    const fewestEdges = edgesToOutput(design, anchorNet(design.circuit, this.fault));
    frames.site = siteOf(design.circuit, this.fault);
    this.window = this.rules.window ?? Math.min(frameLimit, fewestEdges === Infinity ? 1 : fewestEdges + 1);
    for (;;) {
      this.listener?.({ type: 'window', frames: this.window });
      const ending = this.searchWindow();
      const result = ending === 'found' ? this.test() : null;
      this.decisions.length = 0;
      frames.undo(start);
      if (result) return result;
      if (this.backtracks >= backtrackLimit || ending === 'stopped') return this.abort('backtracks');
      if (!this.ranOutOfFrames) break;
      if (this.window >= frameLimit) return this.abort('frames');
      this.window = Math.min(frameLimit, Math.max(this.window + 1, Math.floor(1.5 * this.window)));
    }
    // Pruning by what is known of the states never yields a proof.
    if (this.observedAt >= 0 || this.rules.knowsTheWay) return this.abort('state');
    if (this.window > 1 && this.rules.clockLimit) return this.abort(this.rules.clockLimit);
    return { verdict: 'untestable', backtracks: this.backtracks };
  }

  private searchWindow(): 'found' | 'exhausted' | 'left' | 'stopped' {
    const { backtrackLimit, frameLimit, shouldStop = neverStop } = this.options;
    // A window that is known to be too narrow may use half of the backtracks that are left.
    const share = (this.backtracks + backtrackLimit) / 2;
    this.ranOutOfFrames = false;
    this.openLaterFrame();
    for (;;) {
      const progress = this.frames.first < 0 ? this.justify() : this.propagate();
      if (progress === 'found') return 'found';
      if (progress === 'going') continue;
      this.listener?.({ type: 'dead-end', deadEnd: progress });
      if (this.backtracks >= backtrackLimit || (this.backtracks % 64 === 63 && shouldStop()))
        return 'stopped';
      if (this.backtracks >= share && this.ranOutOfFrames && this.window < frameLimit) return 'left';
      if (!this.backtrack()) return 'exhausted';
    }
  }

  /** One step forward in time. A dead end here means that no further assignment can give a test. */
  private propagate(): Progress {
    const { frames } = this;
    const { observed, leads } = survey(frames, this.window);
    if (observed) {
      this.listener?.({ type: 'observed', place: observed });
      this.observedAt = observed.time;
      return this.goBackInTime(new Support(frames).ofLine(observed.time, observed.net, observed.pin));
    }
    if (bitIn(GOOD, frames.at(0).values[frames.site.net]) === frames.site.stuck)
      return { cause: 'not-excited' };
    if (!mayBeExcited(frames, 0)) return { cause: 'no-state' };

    const paths = new PathFinder(frames, this.window);
    const lead = paths.bestLead(leads);
    this.ranOutOfFrames ||= paths.ranOutOfFrames;
    if (!lead && paths.ranOutOfFrames) return { cause: 'window' };
    if (!lead) return { cause: this.decisions.length === 1 && frames.at(0).clocks ? 'disabled' : 'blocked' };
    if (lead.kind === 'flip-flop') this.openLaterFrame();
    else this.pursue(objectiveFor(frames, lead));
    return 'going';
  }

  /** One step in reverse time: the earliest frame must leave behind what the next one needs. */
  private justify(): Progress {
    const { frames, design } = this;
    const time = frames.first;
    const { needs } = frames.at(time);
    const conflict = needs.find(({ flipFlop, value }) => frames.nextValue(time, flipFlop) & invert(value));
    if (conflict) return { cause: 'conflict', need: conflict };
    const refused = needs.find(({ flipFlop, value }) => !covers(frames.possibleNext(time, flipFlop), value));
    if (refused) return { cause: 'no-nearer-state', need: refused };

    const objectives = needs.flatMap(({ flipFlop, value }): Objective[] => {
      const missing = value & ~frames.nextValue(time, flipFlop);
      const machine = missing & GOOD ? GOOD : FAULTY;
      const [net, servesNet] = [dataNet(design.circuit, flipFlop), flipFlopNet(design.circuit, flipFlop)];
      return missing
        ? [{ purpose: 'justify', servesNet, time, net, bit: bitIn(machine, value), machine }]
        : [];
    });
    const hardest = cheapest(objectives, ({ net, bit }) => -settingCosts(design)[2 * net + bit]);
    if (!hardest) return this.goBackInTime(new Support(frames).ofNeeds(time));
    this.pursue(hardest);
    return 'going';
  }

  /** The earliest frame has done its work. Either the start state supplies its pseudo inputs, or a new frame must. */
  private goBackInTime({ needs, inputs, usesUndrivenNet }: Support): Progress {
    const { frames } = this;
    if (usesUndrivenNet) return { cause: 'undriven' };
    this.usedInputs.set(frames.first, inputs);
    const met = needs.every(({ flipFlop, value }) => covers(this.startValue(flipFlop), value));
    this.listener?.({ type: 'needs', needs, met });
    if (met) return 'found';

    const refusal = this.rules.knowsTheWay ? null : this.refusalOf(needs);
    this.failedState = refusal && needs;
    if (refusal) return refusal;
    const time = frames.first - 1;
    this.triedStates.push({ needs, clocks: frames.at(frames.first).clocks });
    this.decide(
      this.rules.earlierClocks(time, needs).map((clocks) => ({ kind: 'frame', time, clocks, needs })),
    );
    return 'going';
  }

  /** Why no earlier frame should be opened for this state, if there is a reason. */
  private refusalOf(needs: readonly Need[]): DeadEnd | null {
    const { frames, design } = this;
    const costs = settingCosts(design);
    const unreachable = needs.find(
      ({ flipFlop, value }) =>
        value & GOOD && costs[2 * flipFlopNet(design.circuit, flipFlop) + bitIn(GOOD, value)] === Infinity,
    );
    if (unreachable) return { cause: 'unreachable', need: unreachable };
    const isAlike = (clocks: Clocks): boolean =>
      !this.rules.keepsToPartition || clocks === frames.at(frames.first).clocks;
    if (this.triedStates.some((tried) => isAlike(tried.clocks) && includes(needs, tried.needs)))
      return { cause: 'state-seen' };
    return -frames.first >= this.options.frameLimit ? { cause: 'too-deep' } : null;
  }

  private openLaterFrame(): void {
    const time = this.frames.last + 1;
    const modes = this.rules.laterClocks(time, time === this.window - 1);
    this.decide(modes.map((clocks) => ({ kind: 'frame', time, clocks, needs: [] })));
  }

  /** Backtraces an objective to an input, and tries the value that it asks for before the other. */
  private pursue(objective: Objective): void {
    this.listener?.({ type: 'objective', objective });
    const path: Hop[] | undefined = this.listener && [];
    const goal = backtrace(this.frames, objective, path);
    if (path) this.listener?.({ type: 'backtrace', path });
    this.decide(this.rules.values(goal));
  }

  private decide(choices: readonly Choice[]): void {
    this.decisions.push({ choices, tried: 0, mark: this.frames.mark() });
    this.frames.apply(choices[0]);
    this.listener?.({ type: 'decide', choice: choices[0], depth: this.decisions.length - 1 });
  }

  /** Takes the next choice of the latest decision that has one. Returns false if none has. */
  private backtrack(): boolean {
    const { decisions, frames } = this;
    for (let decision = decisions.at(-1); decision; decisions.pop(), decision = decisions.at(-1)) {
      const failed = decision.choices[decision.tried];
      // After a state that cannot be justified, other values would only lead to that state again.
      if (failed.kind === 'value' && this.failedState && !this.isPartOf(failed, this.failedState)) continue;
      this.failedState = failed.kind === 'frame' && failed.time < 0 ? failed.needs : null;
      if (++decision.tried === decision.choices.length) continue;
      const choice = decision.choices[decision.tried];
      this.failedState = null;
      this.backtracks++;
      frames.undo(decision.mark);
      frames.apply(choice);
      this.listener?.({ type: 'backtrack', choice, depth: decisions.length - 1 });
      return true;
    }
    return false;
  }

  private isPartOf({ net }: ValueChoice, state: readonly Need[]): boolean {
    return state.some(({ flipFlop }) => flipFlopNet(this.design.circuit, flipFlop) === net);
  }

  private startValue(flipFlop: number): number {
    this.faultyFrom ??= faultyState(this.from, this.fault);
    return pair(this.from.good[flipFlop], this.faultyFrom[flipFlop]);
  }

  private test(): PodemResult {
    const { frames, design } = this;
    const steps: Step[] = [];
    for (let time = frames.first; time <= this.observedAt; time++) {
      const values = new Uint8Array(controlledNets(design).length).fill(X);
      for (const input of this.usedInputs.get(Math.min(time, 0)) ?? []) {
        if (input.time === time) values[controlledIndexes(design)[input.net]] = input.bit;
      }
      steps.push(makeStep(design, valuesToText(values), frames.at(time).clocks));
    }
    return { verdict: 'test', steps, firstTime: frames.first, backtracks: this.backtracks };
  }

  private abort(limit: Limit): PodemResult {
    return { verdict: 'aborted', limit, backtracks: this.backtracks };
  }
}

/** Whether `state` asks for all that `part` does. Both are sorted by flip-flop. */
export function includes(state: readonly Need[], part: readonly Need[]): boolean {
  let index = 0;
  return part.every(({ flipFlop, value }) => {
    while (index < state.length && state[index].flipFlop < flipFlop) index++;
    return state[index]?.flipFlop === flipFlop && covers(state[index].value, value);
  });
}
