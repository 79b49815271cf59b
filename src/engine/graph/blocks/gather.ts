import { faninOf, type Circuit } from '../../circuit/circuit';
import { netsUnder, type Draft } from './block';

/** A block joins none that is larger than this many times itself, plus the slack. So the tree stays shallow. */
const MOST_UNEVEN = 3;
const SLACK = 12;

/** How closely each two blocks are wired. A net that touches many blocks says little about any two. */
function affinities(circuit: Circuit, drafts: readonly Draft[]): Map<number, number>[] {
  const driverOf = new Map<number, number>();
  const readersOf = new Map<number, number[]>();
  drafts.forEach((draft, index) => {
    for (const net of netsUnder(draft)) {
      driverOf.set(net, index);
      for (const input of faninOf(circuit, net)) {
        const readers = readersOf.get(input);
        if (!readers) readersOf.set(input, [index]);
        else if (readers.at(-1) !== index) readers.push(index);
      }
    }
  });
  const ties = drafts.map(() => new Map<number, number>());
  const tie = (a: number | undefined, b: number, weight: number): void => {
    if (a === undefined || a === b) return;
    const total = (ties[a].get(b) ?? 0) + weight;
    ties[a].set(b, total);
    ties[b].set(a, total);
  };
  for (const [net, readers] of readersOf) {
    readers.forEach((reader, at) => {
      tie(driverOf.get(net), reader, 1 / readers.length);
      tie(readers[at - 1], reader, 0.4 / readers.length);
    });
  }
  return ties;
}

/** Joins some blocks into one binary tree: again and again, the smallest with its closest neighbour. */
export function gather(circuit: Circuit, drafts: readonly Draft[]): Draft {
  const ties = affinities(circuit, drafts);
  const live: (Draft | null)[] = [...drafts];
  const waiting: number[][] = [];
  const enqueue = (index: number, { size }: Draft): void => void (waiting[size] ??= []).push(index);
  drafts.forEach((draft, index) => enqueue(index, draft));

  const join = (kept: number, gone: number): void => {
    const children = [live[Math.min(kept, gone)], live[Math.max(kept, gone)]] as Draft[];
    const joined: Draft = { kind: 'group', nets: [], children, size: children[0].size + children[1].size };
    [live[kept], live[gone]] = [joined, null];
    for (const [other, weight] of ties[gone]) {
      ties[other].delete(gone);
      if (other === kept) continue;
      const total = (ties[kept].get(other) ?? 0) + weight;
      ties[kept].set(other, total);
      ties[other].set(kept, total);
    }
    enqueue(kept, joined);
  };

  /** One that found no neighbour waits for the next such. */
  let lonely: { index: number; draft: Draft } | null = null;
  for (let size = 0; size < waiting.length; size++) {
    for (const index of waiting[size] ?? []) {
      const draft = live[index];
      if (draft?.size !== size) continue;
      let [closest, best] = [-1, 0];
      for (const [other, weight] of ties[index]) {
        const otherSize = live[other]?.size ?? Infinity;
        const score = otherSize > MOST_UNEVEN * size + SLACK ? 0 : weight / Math.sqrt(otherSize);
        if (score > best) [closest, best] = [other, score];
      }
      if (closest < 0 && lonely && live[lonely.index] === lonely.draft) closest = lonely.index;
      if (closest < 0) lonely = { index, draft };
      else join(closest, index);
    }
  }
  return live.find((draft) => draft !== null) as Draft;
}
