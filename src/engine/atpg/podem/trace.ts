// A recording of one PODEM search. It keeps the events and the decision tree but no line values:
// those of any step are rebuilt by applying the decisions on the path to it.

import type { Design } from '../../circuit/design';
import { siteOf, type Fault } from '../../circuit/faults';
import type { Clocks } from '../../circuit/steps';
import { range } from '../../support/lists';
import { DecisionTree, ROOT, type TreeView } from './decision-tree';
import type { Hop, Need, Objective, Place, PodemEvent, PodemResult } from './events';
import { TimeFrames } from './frames';
import { survey } from './frontier';
import { Narrator, outlineLine, type OutlineLine } from './narration';
import { podem, type PodemOptions } from './podem';
import { replay, type FrameView } from './replay';
import { bitIn, GOOD } from './values';

export type SearchLimits = Pick<PodemOptions, 'backtrackLimit' | 'frameLimit'>;

/** A recording ends here at the latest, which bounds its memory. */
const MOST_TRACE_STEPS = 500_000;
const MOST_MILESTONES = 2;

export interface TraceSummary {
  readonly stepCount: number;
  readonly result: PodemResult;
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
  readonly tree: TreeView;
}

export class Trace {
  readonly summary: TraceSummary;
  private readonly events: PodemEvent[] = [];
  /** For each event, the tree node in force. */
  private readonly nodes: number[] = [];
  /** For each tree node, the event that first took its decision. */
  private readonly origins: number[] = [];
  private readonly tree = new DecisionTree();
  private readonly frames: TimeFrames;
  private readonly narrator: Narrator;

  constructor(
    private readonly design: Design,
    private readonly fault: Fault,
    limits: SearchLimits,
  ) {
    this.frames = new TimeFrames(design);
    this.narrator = new Narrator(design, siteOf(design.circuit, fault));
    const backtracks: number[] = [];
    const clockChanges: number[] = [];
    const originAtDepth: number[] = [];
    let node = ROOT;
    let active: Clocks | null = null;
    const listener = (event: PodemEvent): void => {
      const index = this.events.push(event) - 1;
      if (event.type === 'window') node = ROOT;
      if (event.type === 'decide' || event.type === 'backtrack') {
        const { choice, depth } = event;
        if (event.type === 'backtrack') backtracks.push(index);
        else originAtDepth[depth] = index;
        node = this.tree.add(choice, depth, event.type === 'backtrack');
        this.origins.push(originAtDepth[depth]);
        if (choice.kind === 'frame' && active !== null && choice.clocks !== active) clockChanges.push(index);
        if (choice.kind === 'frame') active = choice.clocks;
      }
      this.nodes.push(node);
    };
    const shouldStop = (): boolean => this.events.length >= MOST_TRACE_STEPS;
    const result = podem(this.frames, fault, { ...limits, listener, shouldStop });
    const stepCount = this.events.length;
    this.summary = {
      stepCount,
      result,
      backtracks: Int32Array.from(backtracks),
      clockChanges: Int32Array.from(clockChanges),
    };
  }

  step(wanted: number): TraceStep {
    const index = Math.max(0, Math.min(wanted, this.events.length - 1));
    const event = this.events[index];
    const path = this.tree.pathTo(this.nodes[index]);
    const choice = path.length > 0 ? this.tree.choiceAt(this.nodes[index]) : null;
    const { objective, backtrace } = this.pursuitAt(index);
    const isDecision = event.type === 'decide' || event.type === 'backtrack';
    const failed = event.type === 'dead-end' || (event.type === 'end' && event.result.verdict !== 'test');
    const state = this.rebuild(path);
    const step = {
      ...state,
      index,
      sentence: this.narrator.sentence(event),
      outline: outlineLine(event),
      time:
        (event.type === 'observed' ? event.place : isDecision ? choice : (objective ?? choice))?.time ?? 0,
      objective,
      backtrace,
      assigned: isDecision && choice?.kind === 'value' ? choice : null,
      touched: [...path.map((node) => this.origins[node]), index].flatMap((at) => this.touchedAt(at)),
      tree: this.tree.view(this.nodes[index], failed, (each) => this.narrator.choiceName(each)),
    };
    if (event.type === 'needs') return { ...step, time: state.frames[0].time };
    if (event.type !== 'end' || event.result.verdict !== 'test') return step;

    // The finished test is shown as simulated from the start state, not as the search left it.
    const { frames } = replay(this.design, this.fault, event.result.steps, event.result.firstTime);
    const finished = frames.map((frame, at) => ({ ...frame, needs: state.frames[at].needs }));
    return { ...step, frames: finished, frontier: [], time: finished[finished.length - 1].time };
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

  private rebuild(path: readonly number[]): Pick<TraceStep, 'frames' | 'milestones' | 'frontier'> {
    const { frames } = this;
    const start = frames.mark();
    const copy = (): TraceFrame[] =>
      range(frames.last - frames.first + 1).map((offset) => {
        const { clocks, values, needs } = frames.at(frames.first + offset);
        return { time: frames.first + offset, clocks, needs, values: values.slice() };
      });
    const choices = path.map((node) => this.tree.choiceAt(node));
    const crossings = choices
      .filter(({ kind, time }) => kind === 'frame' && time > 0)
      .slice(-MOST_MILESTONES);
    const milestones: TraceFrame[][] = [];
    let excited = false;
    for (const choice of choices) {
      const justExcited: boolean =
        !excited &&
        frames.last === 0 &&
        frames.first === 0 &&
        bitIn(GOOD, frames.at(0).values[frames.site.net]) === (frames.site.stuck ^ 1);
      excited ||= justExcited;
      if ((justExcited && choice.time >= 0) || crossings.includes(choice)) milestones.push(copy());
      frames.apply(choice);
    }
    const leads = frames.first < 0 ? [] : survey(frames, Infinity).leads;
    const result = { frames: copy(), milestones, frontier: leads.filter(({ kind }) => kind === 'gate') };
    frames.undo(start);
    return result;
  }
}
