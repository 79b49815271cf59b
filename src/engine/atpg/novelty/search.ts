// Breadth-first search of the good circuit that goes on only from new states, and at each depth only from the few
// whose news is rarest. It gets through a machine that needs the right input at thousands of steps in a row.

import type { Design } from '../../circuit/design';
import type { Random } from '../../support/random';
import { extended, type Path } from './paths';
import { stateOf, Successors, type State } from './successors';
import { NOT_NEW, Views } from './views';

interface Reached {
  readonly path: Path | null;
  readonly state: State;
  /** Low if it is new in a view that seldom changes. */
  readonly sights: number;
}

const BEAM = 32;
const STALE_SHARE = 1 / 64;

export class NoveltySearch {
  /** One of the longest paths. */
  longest: Path | null = null;
  /** States whose successors were looked at, and those successors. */
  work = 0;
  private readonly views: Views;
  private readonly successors: Successors;
  private readonly scratch: State;
  private beam: Reached[];

  constructor(
    design: Design,
    first: Uint8Array,
    private readonly random: Random,
  ) {
    const state = stateOf(design, first);
    this.views = new Views(design);
    this.successors = new Successors(design, random);
    this.scratch = state.slice();
    this.beam = [{ path: null, state, sights: this.views.meet(state, null) }];
  }

  get isOver(): boolean {
    return this.beam.length === 0;
  }

  /** Goes one step deeper. Returns some paths that end in nothing new, whose last step may yet detect a fault. */
  deepen(): Path[] {
    const { views, successors, scratch, random } = this;
    const [reached, ended]: [Reached[], Path[]] = [[], []];
    for (const { path, state } of this.beam) {
      const [lanes, stale]: number[][] = [successors.from(state), []];
      const pathTo = (lane: number): Path => extended(path, successors.stepTo(lane));
      this.work += 1 + lanes.length;
      for (const lane of lanes) {
        successors.read(lane, scratch);
        const sights = views.meet(scratch, state);
        if (sights === NOT_NEW) stale.push(lane);
        else reached.push({ path: pathTo(lane), state: scratch.slice(), sights });
      }
      const isDeadEnd = stale.length === lanes.length;
      for (const lane of stale) if (isDeadEnd || random.chance(STALE_SHARE)) ended.push(pathTo(lane));
    }
    this.beam = reached.sort((a, b) => a.sights - b.sights).slice(0, BEAM);
    this.longest = this.beam[0]?.path ?? ended[0] ?? this.longest;
    return ended;
  }
}
