import type { Circuit } from '../../circuit/circuit';
import { memo } from '../../support/memo';
import { netsUnder, type Draft } from './block';

/** A block joins none that is larger than this many times itself, plus the slack. So the tree stays shallow. */
const MOST_UNEVEN = 3;
const SLACK = 12;
const NO_NETS: readonly number[] = [];

/** By net: 1 + the block that drives it, and its readers. Scratch space, which is left empty. */
const scratchOf = memo(({ netCount }: Circuit) => ({
  driverOf: new Int32Array(netCount),
  readersOf: new Array<number[] | undefined>(netCount).fill(undefined),
}));

/**
 * How closely each block is wired to others: a block and a weight, in turn, with repeats. A net that touches many
 * blocks says little about any two.
 */
function affinities(circuit: Circuit, drafts: readonly Draft[]): number[][] {
  const { faninStart, fanin } = circuit;
  const { driverOf, readersOf } = scratchOf(circuit);
  const [driven, read]: number[][] = [[], []];
  drafts.forEach((draft, index) => {
    for (const net of netsUnder(draft)) {
      driverOf[net] = 1 + index;
      driven.push(net);
      for (let pin = faninStart[net]; pin < faninStart[net + 1]; pin++) {
        const readers = readersOf[fanin[pin]];
        if (!readers) read.push(fanin[pin]);
        if (!readers) readersOf[fanin[pin]] = [index];
        else if (readers[readers.length - 1] !== index) readers.push(index);
      }
    }
  });
  const ties = drafts.map((): number[] => []);
  const tie = (a: number, b: number, weight: number): void => {
    if (a < 0 || a === b) return;
    ties[a].push(b, weight);
    ties[b].push(a, weight);
  };
  for (const net of read) {
    const readers = readersOf[net] ?? [];
    for (let at = 0; at < readers.length; at++) {
      tie(driverOf[net] - 1, readers[at], 1 / readers.length);
      if (at > 0) tie(readers[at - 1], readers[at], 0.4 / readers.length);
    }
    readersOf[net] = undefined;
  }
  for (const net of driven) driverOf[net] = 0;
  return ties;
}

/** Joins some blocks into one binary tree: again and again, the smallest with its closest neighbour. */
export function gather(circuit: Circuit, drafts: readonly Draft[]): Draft {
  const ties = affinities(circuit, drafts);
  const live: (Draft | null)[] = [...drafts];
  const waiting: number[][] = [];
  const enqueue = (index: number, { size }: Draft): void => void (waiting[size] ??= []).push(index);
  drafts.forEach((draft, index) => enqueue(index, draft));

  const joinedTo = Int32Array.from(drafts, (_, index) => index);
  const holderOf = (index: number): number => {
    while (joinedTo[index] !== index) index = joinedTo[index] = joinedTo[joinedTo[index]];
    return index;
  };
  const placeOf = new Int32Array(drafts.length);
  /** Rewrites a block's ties in place, with each live neighbour once. */
  const summedTies = (index: number): number[] => {
    const list = ties[index];
    let end = 0;
    for (let at = 0; at < list.length; at += 2) {
      const other = holderOf(list[at] | 0);
      if (other === index) continue;
      if (placeOf[other] < end && list[placeOf[other]] === other) list[placeOf[other] + 1] += list[at + 1];
      else {
        list[(placeOf[other] = end++)] = other;
        list[end++] = list[at + 1];
      }
    }
    list.length = end;
    return list;
  };
  const join = (kept: number, gone: number): void => {
    const children = [live[Math.min(kept, gone)], live[Math.max(kept, gone)]] as Draft[];
    const joined: Draft = {
      kind: 'group',
      nets: NO_NETS,
      children,
      size: children[0].size + children[1].size,
    };
    [live[kept], live[gone]] = [joined, null];
    joinedTo[gone] = kept;
    for (const entry of ties[gone]) ties[kept].push(entry);
    ties[gone].length = 0;
    enqueue(kept, joined);
  };

  /** One that found no neighbour waits for the next such. */
  let lonely: { index: number; draft: Draft } | null = null;
  for (let size = 0; size < waiting.length; size++) {
    for (const index of waiting[size] ?? []) {
      const draft = live[index];
      if (draft?.size !== size) continue;
      let [closest, best] = [-1, 0];
      const list = summedTies(index);
      for (let at = 0; at < list.length; at += 2) {
        const other = list[at] | 0;
        const otherSize = live[other]?.size ?? Infinity;
        const score = otherSize > MOST_UNEVEN * size + SLACK ? 0 : list[at + 1] / Math.sqrt(otherSize);
        if (score > best) [closest, best] = [other, score];
      }
      if (closest < 0 && lonely && live[lonely.index] === lonely.draft) closest = lonely.index;
      if (closest < 0) lonely = { index, draft };
      else join(closest, index);
    }
  }
  return live.find((draft) => draft !== null) as Draft;
}
