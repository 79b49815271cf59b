// Everything that happened in one watched search, in order. It keeps the events and the decision tree but no line
// values: those of any step are rebuilt by applying the decisions on the path to it.

import type { Design } from '../../circuit/design';
import type { Fault } from '../../circuit/faults';
import type { Clocks } from '../../circuit/steps';
import { DecisionTree, ROOT } from './decision-tree';
import type { Choice, PodemEvent } from './events';
import type { TimeFrames } from './frames';
import { GuidedFrames } from './guided';
import { InformedFrames } from './informed';
import { searchFor, type Outcome } from './searches';
import type { SearchSettings } from './settings';

/** What happens between the runs of PODEM. */
export const INTERLUDES = ['know', 'forget', 'guide', 'opinion'] as const;

export interface Interlude {
  readonly type: (typeof INTERLUDES)[number];
}

export type RecordedEvent = PodemEvent | Interlude;

/** A recording ends here at the latest, which bounds its memory. */
const MOST_STEPS = 500_000;

export class Recording {
  readonly outcome: Outcome;
  readonly events: RecordedEvent[] = [];
  /** For each event, the tree node in force. */
  readonly nodes: number[] = [];
  readonly tree = new DecisionTree();
  /** For each tree node, its own event, and the event that first took its decision. */
  readonly nodeEvents: number[] = [];
  readonly origins: number[] = [];
  /** The events at which the search backtracks, and at which another clock becomes active. */
  readonly backtracks: number[] = [];
  readonly clockChanges: number[] = [];
  private readonly runs: { start: number; frames: TimeFrames }[] = [];
  private readonly originAtDepth: number[] = [];
  private node = ROOT;
  private active: Clocks | null = null;

  constructor(design: Design, fault: Fault, settings: SearchSettings) {
    this.outcome = searchFor(
      design,
      fault,
      settings,
      (frames) => (this.beginRun(frames), (event) => this.record(event)),
      () => this.events.length >= MOST_STEPS,
    );
    // A run's own result counts the backtracks of that run alone.
    this.events[this.guidedFrom - 1] = { type: 'end', result: this.outcome.unaided };
    if (this.outcome.opinion && !this.outcome.isGuided) this.record({ type: 'opinion' });
  }

  /** The first event of the guided run; the number of events if there is none. */
  get guidedFrom(): number {
    return this.runs.find(({ frames }) => frames instanceof GuidedFrames)?.start ?? this.events.length;
  }

  /** The frames that the run of this event worked on. */
  framesAt(index: number): TimeFrames {
    return (this.runs.findLast(({ start }) => start <= index) ?? this.runs[0]).frames;
  }

  choicesAt(index: number): Choice[] {
    return this.tree.pathTo(this.nodes[index]).map((node) => this.tree.choiceAt(node));
  }

  private beginRun(frames: TimeFrames): void {
    if (frames instanceof GuidedFrames) this.active = null;
    // The informed run's end is no end of the search, if another unaided run follows.
    else if (this.runs.length > 0) [this.events, this.nodes].forEach((list) => list.pop());
    this.runs.push({ start: this.events.length, frames });
    this.node = ROOT;
    if (frames instanceof GuidedFrames) this.record({ type: 'guide' });
    else if (frames instanceof InformedFrames) this.record({ type: 'know' });
    else if (this.runs.length > 1) this.record({ type: 'forget' });
  }

  private record(event: RecordedEvent): void {
    const index = this.events.push(event) - 1;
    if (event.type === 'window') this.node = ROOT;
    if (event.type === 'decide' || event.type === 'backtrack') {
      const { choice, depth } = event;
      if (event.type === 'backtrack') this.backtracks.push(index);
      else this.originAtDepth[depth] = index;
      this.node = this.tree.add(choice, depth, event.type === 'backtrack');
      this.nodeEvents.push(index);
      this.origins.push(this.originAtDepth[depth]);
      if (choice.kind === 'frame' && this.active !== null && String(choice.clocks) !== String(this.active))
        this.clockChanges.push(index);
      if (choice.kind === 'frame') this.active = choice.clocks;
    }
    this.nodes.push(this.node);
  }
}
