// A search of thousands of steps, told as the path that survived. Every branch that was given up, and the middle of
// every long run of frames, is a fold: a span of steps that stands as one until it is opened. Folds nest.

import { ROOT } from './decision-tree';
import { INTERLUDES, type Recording } from './recording';

export interface Fold {
  /** A decision that was undone; windows that were too narrow; a run of frames; all of the unaided search. */
  readonly kind: 'branch' | 'windows' | 'frames' | 'unaided';
  /** Its first and its last step. */
  readonly start: number;
  readonly end: number;
}

/** Of a run of frames, so many are played at each end, and the rest folded if it is worth it. */
const FRAMES_PLAYED = 2;
const FEWEST_FRAMES_FOLDED = 3;
/** A search this short can be watched whole. */
const MOST_STEPS_UNFOLDED = 40;

/** By their first step, the outer before the inner. The decisions in force at the `survivors` stay unfolded. */
export function foldsOf(recording: Recording, survivors: readonly number[]): Fold[] {
  const { events, guidedFrom } = recording;
  if (events.length <= MOST_STEPS_UNFOLDED) return [];
  const paths = survivors.map((index) => recording.tree.pathTo(recording.nodes[index]));
  const folds = [
    ...(guidedFrom < events.length ? [{ kind: 'unaided', start: 0, end: guidedFrom - 1 } as const] : []),
    ...windowFolds(recording, survivors),
    ...branchFolds(recording, new Set(paths.flat())),
    ...paths.flatMap((path) => frameFolds(recording, path)),
  ];
  return folds.sort((a, b) => a.start - b.start || b.end - a.end);
}

const STRUCTURE = new Set(['window', 'end', ...INTERLUDES]);

function windowFolds({ events }: Recording, survivors: readonly number[]): Fold[] {
  const bounds = [...events.keys()].filter((index) => STRUCTURE.has(events[index].type));
  const runs: Fold[][] = [];
  bounds.forEach((start, place) => {
    const end = bounds[place + 1] - 1;
    if (events[start].type !== 'window' || survivors.some((index) => index >= start && index <= end)) return;
    const fold = { kind: 'windows', start, end } as const;
    const run = runs.at(-1);
    if (run?.at(-1)?.end === start - 1) run.push(fold);
    else runs.push([fold]);
  });
  return runs.flatMap((run) =>
    run.length > 1 ? [{ ...run[0], end: run[run.length - 1].end }, ...run] : run,
  );
}

/** Within a fold, the last alternative of each decision is the one that is played. */
function branchFolds({ events, nodes, tree, nodeEvents }: Recording, surviving: ReadonlySet<number>): Fold[] {
  const folds: Fold[] = [];
  const open: number[] = [];
  const followsSurvivor = new Set<number>();
  const close = (depth: number, end: number, hasSibling: boolean): void => {
    while (open.length > depth) {
      const node = open.pop() ?? ROOT;
      const isLast = open.length > depth || !hasSibling;
      if (
        !surviving.has(node) &&
        (!isLast || followsSurvivor.has(node) || surviving.has(tree.parentOf(node)))
      )
        folds.push({ kind: 'branch', start: nodeEvents[node], end });
    }
  };
  events.forEach((event, index) => {
    if (STRUCTURE.has(event.type)) close(0, index - 1, false);
    if (event.type !== 'decide' && event.type !== 'backtrack') return;
    const elder = open[event.depth];
    if (surviving.has(elder) || followsSurvivor.has(elder)) followsSurvivor.add(nodes[index]);
    close(event.depth, index - 1, true);
    open.push(nodes[index]);
  });
  return folds;
}

function frameFolds({ tree, nodeEvents }: Recording, path: readonly number[]): Fold[] {
  const frames = path.filter((node) => tree.choiceAt(node).kind === 'frame');
  const timeOf = (node: number): number => tree.choiceAt(node).time;
  return [frames.filter((node) => timeOf(node) >= 0), frames.filter((node) => timeOf(node) < 0)].flatMap(
    (run) => {
      if (run.length < 2 * FRAMES_PLAYED + FEWEST_FRAMES_FOLDED) return [];
      const [start, next] = [run[FRAMES_PLAYED], run[run.length - FRAMES_PLAYED]];
      return { kind: 'frames', start: nodeEvents[start], end: nodeEvents[next] - 1 } as const;
    },
  );
}
