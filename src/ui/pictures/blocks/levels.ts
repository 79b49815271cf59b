// Which blocks one level of the overview shows, and how they are wired.

import type { Circuit } from '../../../engine/circuit/circuit';
import { holds, netsOf, SHEET_SIZE, WHOLE_CIRCUIT, type BlockTree } from '../../../engine/graph/blocks/block';
import { cheapest } from '../../../engine/support/lists';

/** With fewer blocks than this, even small groups are taken apart; and with fewer still, anything. */
const FEW = 12;
const VERY_FEW = 6;

/** Logic of fewer gates is not worth parting from the one flip-flop that it lies beside. */
const SLIGHT = 5;

/** The size of the block of the one flip-flop in a group. */
function ownSize(tree: BlockTree, block: number): number {
  const { kind, children, start, end } = tree.blocks[block];
  const inner = children.find((child) => tree.blocks[child].flipFlops > 0);
  return kind === 'group' && inner !== undefined ? ownSize(tree, inner) : end - start;
}

/** At most `capacity` blocks that make up `block`. The largest are taken apart first, and the named last. */
export function levelOf(tree: BlockTree, block: number, capacity: number): number[] {
  const level = [...tree.blocks[block].children];
  const urge = (index: number): number => {
    const { kind, children, start, end, flipFlops } = tree.blocks[index];
    if (children.length === 0 || level.length + children.length - 1 > capacity) return 0;
    const weight = end - start + 8 * flipFlops;
    const isSmall = end - start <= SHEET_SIZE;
    if (kind === 'inputs') return 0;
    if (kind === 'group' && !isSmall) return weight;
    if (kind === 'group' && flipFlops > 1) return weight;
    if (kind === 'group' && flipFlops === 1) {
      const beside = end - start - ownSize(tree, index);
      return beside >= SLIGHT || level.length < VERY_FEW ? beside / 10 : 0;
    }
    if (kind === 'group') return level.length < (weight >= 2 * SLIGHT ? FEW : VERY_FEW) ? weight / 50 : 0;
    if (kind === 'submachine' || (kind === 'part' && !isSmall)) return weight / 2;
    const share = (end - start) / (tree.blocks[block].end - tree.blocks[block].start);
    if (kind === 'module' || kind === 'register') return level.length < 3 || share > 0.7 ? weight / 100 : 0;
    return level.length < VERY_FEW || share > 0.4 ? weight / 100 : 0;
  };
  for (;;) {
    const next = cheapest(level, (index) => -urge(index));
    if (next === undefined || urge(next) === 0) return level;
    level.splice(level.indexOf(next), 1, ...tree.blocks[next].children);
  }
}

/** The blocks that one opens, from the whole circuit on, to get to `net`: until `isThere`, or to its gates. */
export function trailTo(
  tree: BlockTree,
  net: number,
  capacity: number,
  opensIntoGates: (block: number) => boolean,
  isThere: (block: number) => boolean = () => false,
): number[] {
  const trail = [WHOLE_CIRCUIT];
  for (let block = WHOLE_CIRCUIT; !opensIntoGates(block); trail.push(block)) {
    const next = levelOf(tree, block, capacity).find((each) => holds(tree, each, net));
    if (next === undefined || isThere(next)) break;
    block = next;
  }
  return trail;
}

/** `from` and `to` index a level's blocks. */
export interface Link {
  readonly from: number;
  readonly to: number;
  readonly nets: number;
}

export function linksOf(circuit: Circuit, tree: BlockTree, level: readonly number[]): Link[] {
  const placeOf = new Int16Array(circuit.netCount).fill(-1);
  level.forEach((block, place) => netsOf(tree, block).forEach((net) => (placeOf[net] = place)));
  const countedFor = new Int16Array(circuit.netCount).fill(-1);
  return level.flatMap((block, to) => {
    const counts = level.map(() => 0);
    for (const reader of netsOf(tree, block)) {
      for (let pin = circuit.faninStart[reader]; pin < circuit.faninStart[reader + 1]; pin++) {
        const net = circuit.fanin[pin];
        if (placeOf[net] >= 0 && countedFor[net] !== to) counts[placeOf[net]]++;
        countedFor[net] = to;
      }
    }
    return counts.flatMap((nets, from) => (nets > 0 && from !== to ? { from, to, nets } : []));
  });
}

/** The nets that `block` reads from outside `outer`, which holds it. */
export function outerInputs(circuit: Circuit, tree: BlockTree, block: number, outer: number): number[] {
  const found = new Set<number>();
  for (const reader of outer === WHOLE_CIRCUIT ? [] : netsOf(tree, block))
    for (let pin = circuit.faninStart[reader]; pin < circuit.faninStart[reader + 1]; pin++)
      if (!holds(tree, outer, circuit.fanin[pin])) found.add(circuit.fanin[pin]);
  return [...found];
}
