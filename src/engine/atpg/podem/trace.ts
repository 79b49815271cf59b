// A recorded search as the page shows it: its folds and its ending, and the frames and the sentence of any step.

import { flipFlopNet } from '../../circuit/circuit';
import { stateFlipFlops, type Design } from '../../circuit/design';
import { siteOf, type Fault } from '../../circuit/faults';
import { range } from '../../support/lists';
import { counted } from '../../support/words';
import type { Proof } from '../verdicts';
import { Commentator } from './commentary';
import type { TreeView } from './decision-tree';
import type { Choice, Hop, Need, Objective, Place, PodemEvent, PodemResult } from './events';
import { foldsOf, type Fold } from './folds';
import type { TimeFrames } from './frames';
import { survey } from './frontier';
import { askedState, wrongTurn, type AskedState, type WrongTurn } from './hindsight';
import { InformedFrames } from './informed';
import { Narrator, outlineLine, type OutlineLine } from './narration';
import { INTERLUDES, Recording, type RecordedEvent } from './recording';
import { replay, type FrameView } from './replay';
import type { SearchSettings } from './settings';
import { bitIn, GOOD, UNKNOWN } from './values';

export type { SearchLimits } from './settings';

const MOST_MILESTONES = 2;
const STEPS_FORESEEN = 40;

export interface TraceSummary {
  readonly stepCount: number;
  /** What the search ends with, by whatever means, and what PODEM came to by itself. */
  readonly result: PodemResult;
  readonly unaided: PodemResult;
  /** The first guided step; `stepCount` if there is none. */
  readonly guidedFrom: number;
  readonly wrongTurn: WrongTurn | null;
  /** Another engine's. */
  readonly proof: Proof | null;
  /** For a search that ends without a test. */
  readonly asked: AskedState | null;
  readonly folds: readonly Fold[];
  /** The steps at which the search backtracks, and at which another clock becomes active. */
  readonly backtracks: Int32Array;
  readonly clockChanges: Int32Array;
}

export interface TraceFrame extends FrameView {
  /** What this frame must leave behind for the next. */
  readonly needs: readonly Need[];
}

export interface TraceStep {
  readonly index: number;
  readonly sentence: string;
  /** Set at the wrong turn, and at the end of a test that shows the fault early. */
  readonly remark: string | null;
  readonly outline: OutlineLine;
  readonly frames: readonly TraceFrame[];
  /** The frames from 0 on as they were at earlier moments of the propagation. */
  readonly milestones: readonly (readonly FrameView[])[];
  /** The frame in which this step happens. */
  readonly time: number;
  readonly objective: Objective | null;
  readonly backtrace: readonly Hop[];
  readonly frontier: readonly Place[];
  readonly assigned: Place | null;
  /** The lines that the decisions now in force were made for or traced through. */
  readonly touched: readonly Place[];
  /** The same for each of the next few decisions, for a picture that wants to hold still. */
  readonly upcoming: readonly (readonly Place[])[];
  readonly tree: TreeView;
}

export class Trace {
  readonly summary: TraceSummary;
  private readonly recording: Recording;
  private readonly events: readonly RecordedEvent[];
  private readonly narrator: Narrator;
  private readonly commentator: Commentator;

  constructor(
    private readonly design: Design,
    private readonly fault: Fault,
    settings: SearchSettings,
  ) {
    const recording = (this.recording = new Recording(design, fault, settings));
    const { events, guidedFrom } = recording;
    const { result, unaided, opinion, isGuided } = recording.outcome;
    this.events = events;
    this.narrator = new Narrator(design, siteOf(design.circuit, fault), settings.search === 'strict');
    this.commentator = new Commentator(recording, this.narrator);
    const asked = result.verdict === 'test' ? null : askedState(design, recording);
    // A search that failed is told along the path that came nearest to a test.
    const survivor = asked?.index ?? events.findIndex(({ type }) => type === 'end') - 1;
    this.summary = {
      ...{ stepCount: events.length, result, unaided, guidedFrom, asked },
      wrongTurn: isGuided ? wrongTurn(recording, survivor) : null,
      proof: opinion?.verdict === 'untestable' ? opinion.proof : null,
      folds: foldsOf(recording, isGuided ? [survivor, events.length - 2] : [survivor]),
      backtracks: Int32Array.from(recording.backtracks),
      clockChanges: Int32Array.from(recording.clockChanges),
    };
  }

  /** With `fold`, the place of a fold that begins at this step, the step stands for all of that fold. */
  step(wanted: number, fold = -1): TraceStep {
    const index = Math.max(0, Math.min(wanted, this.events.length - 1));
    const { folds, asked, wrongTurn: turn, guidedFrom } = this.summary;
    const isWithin = (at: number): boolean => at >= index && at <= (folds[fold]?.end ?? index);
    const marked = turn && (isWithin(turn.guided) || (turn.unaided === index && fold < 0));
    const remark = marked ? this.commentator.wrongTurn(turn, index >= guidedFrom) : null;
    if (fold >= 0) {
      // A branch is shown as it began, and anything longer as it ended.
      const { kind, end } = folds[fold];
      const sentence = this.commentator.fold(folds[fold]);
      const shown = this.plainStep(kind === 'branch' ? index : end, kind !== 'frames');
      return { ...shown, index, sentence, remark, outline: kind === 'frames' ? shown.outline : 'backtrack' };
    }
    const step = this.plainStep(index);
    if (remark) return { ...step, remark };
    if (this.events[index].type !== 'opinion' || !asked) return step;
    return { ...this.plainStep(asked.index, true), index, sentence: step.sentence, outline: 'end' };
  }

  private plainStep(index: number, isDead = false): TraceStep {
    const { tree, nodes, origins } = this.recording;
    const event = this.events[index];
    const path = tree.pathTo(nodes[index]);
    const choice = path.length > 0 ? tree.choiceAt(nodes[index]) : null;
    const { objective, backtrace } = this.pursuitAt(index);
    const isDecision = event.type === 'decide' || event.type === 'backtrack';
    const failed = event.type === 'dead-end' || (event.type === 'end' && event.result.verdict !== 'test');
    const { narrowing, ...state } = this.rebuild(
      this.recording.framesAt(index),
      this.recording.choicesAt(index),
    );
    const active = state.frames.find(({ time }) => time === backtrace.at(-1)?.time)?.clocks;
    const sentence = isOwn(event) ? this.narrator.sentence(event, active) : this.commentator.interlude(event);
    const step: TraceStep = {
      ...state,
      index,
      sentence: isDecision && narrowing ? `${sentence} ${narrowing}` : sentence,
      remark: null,
      outline: isOwn(event) ? outlineLine(event) : event.type === 'opinion' ? 'end' : 'window',
      time:
        (event.type === 'observed' ? event.place : isDecision ? choice : (objective ?? choice))?.time ?? 0,
      objective,
      backtrace,
      assigned: isDecision && choice?.kind === 'value' ? choice : null,
      touched: [...path.map((node) => origins[node]), index].flatMap((at) => this.touchedAt(at)),
      upcoming: this.events
        .slice(index + 1, index + STEPS_FORESEEN)
        .flatMap(({ type }, offset) => (type === 'backtrace' ? [this.touchedAt(index + 1 + offset)] : [])),
      tree: tree.view(nodes[index], failed || isDead, (each) => this.narrator.choiceName(each)),
    };
    if (event.type === 'needs') return { ...step, time: state.frames[0].time };
    if (event.type !== 'end' || event.result.verdict !== 'test') return step;

    // The finished test is shown as simulated from the start state, not as the search left it.
    const { steps, firstTime } = event.result;
    const { frames } = replay(this.design, this.fault, steps, firstTime);
    const finished = frames.map((frame, at) => ({ ...frame, needs: state.frames[at].needs }));
    const showsAt = frames.findIndex(({ detects }) => detects) + 1;
    const guided = `A test of ${counted(steps.length, 'vector')}, found with guidance; inputs left blank may take any value.`;
    return {
      ...step,
      ...{ frames: finished, frontier: [], time: finished[finished.length - 1].time },
      remark:
        showsAt < steps.length
          ? `By luck the fault shows at vector ${showsAt} already, on a path that PODEM did not aim at.`
          : null,
      sentence: index >= this.summary.guidedFrom ? guided : sentence,
    };
  }

  /** An objective, its backtrace and its decision are consecutive events. */
  private pursuitAt(index: number): { objective: Objective | null; backtrace: readonly Hop[] } {
    const current = this.events[index];
    const isAssignment = current.type === 'decide' && current.choice.kind === 'value';
    const start = index - (isAssignment ? 2 : current.type === 'backtrace' ? 1 : 0);
    const [first, second] = [this.events[start], this.events[start + 1]];
    return {
      objective: first.type === 'objective' ? first.objective : null,
      backtrace: start < index && second.type === 'backtrace' ? second.path : [],
    };
  }

  private touchedAt(index: number): Place[] {
    const { objective, backtrace } = this.pursuitAt(index);
    const places = objective
      ? [objective, { time: objective.time, net: objective.servesNet }, ...backtrace]
      : [];
    return places.map(({ time, net }) => ({ time, net }));
  }

  private rebuild(
    frames: TimeFrames,
    choices: readonly Choice[],
  ): Pick<TraceStep, 'frames' | 'milestones' | 'frontier'> & { narrowing: string } {
    const start = frames.mark();
    const copy = (): TraceFrame[] =>
      range(frames.last - frames.first + 1).map((offset) => {
        const { clocks, values, needs } = frames.at(frames.first + offset);
        return { time: frames.first + offset, clocks, needs, values: values.slice() };
      });
    const crossings = choices
      .filter(({ kind, time }) => kind === 'frame' && time > 0)
      .slice(-MOST_MILESTONES);
    const milestones: TraceFrame[][] = [];
    let [excited, narrowing] = [false, ''];
    for (const choice of choices) {
      const justExcited: boolean =
        !excited &&
        frames.last === 0 &&
        frames.first === 0 &&
        bitIn(GOOD, frames.at(0).values[frames.site.net]) === (frames.site.stuck ^ 1);
      excited ||= justExcited;
      if ((justExcited && choice.time >= 0) || crossings.includes(choice)) milestones.push(copy());
      if (frames instanceof InformedFrames && choice === choices.at(-1))
        narrowing = this.narrow(frames, choice);
      else frames.apply(choice);
    }
    const leads = frames.first < 0 ? [] : survey(frames, Infinity).leads;
    const result = { frames: copy(), milestones, frontier: leads.filter(({ kind }) => kind === 'gate') };
    frames.undo(start);
    return { ...result, narrowing };
  }

  /** Applies a choice, and says what it does to the known states. */
  private narrow(frames: InformedFrames, choice: Choice): string {
    const { values } = frames.at(choice.time);
    const netOf = (flipFlop: number): number => flipFlopNet(frames.circuit, flipFlop);
    const open = stateFlipFlops(this.design).filter(
      (flipFlop) =>
        values[netOf(flipFlop)] === UNKNOWN && !(choice.kind === 'value' && choice.net === netOf(flipFlop)),
    );
    const before = frames.states;
    frames.apply(choice);
    const implied = open
      .map((flipFlop) => ({ flipFlop, value: values[netOf(flipFlop)] }))
      .filter(({ value }) => value);
    return frames.states === before ? '' : this.narrator.narrowing(choice, frames.states.length, implied);
  }
}

function isOwn(event: RecordedEvent): event is PodemEvent {
  return !INTERLUDES.some((type) => type === event.type);
}
