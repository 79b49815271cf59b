// Puts a level's blocks on a grid that has the pane's shape, so that signals run from left to right.

import type { Circuit } from '../../../engine/circuit/circuit';
import { memo } from '../../../engine/support/memo';
import { cheapest, range, sum } from '../../../engine/support/lists';
import { Random } from '../../../engine/support/random';
import type { Size } from '../../kit/hooks';
import type { Link } from './levels';
import type { Shape } from './naming';

/** The least room for a block with the wires around it. */
const CELL = { width: 136, height: 68 };
/** More blocks than this are a crowd, however large the pane. */
const MOST_BLOCKS = 20;
/** A few more are allowed where they give every flip-flop a block of its own. */
const MOST_WITH_SINGLES = 25;
/** Up to this many, more grids are tried. */
const FEW = 14;
const MOVES_PER_BLOCK = 300;

export interface Cell {
  readonly column: number;
  readonly row: number;
}

export interface Grid {
  readonly columns: number;
  readonly rows: number;
  readonly cells: readonly Cell[];
}

/** Long names need wider blocks. */
const cellWidthOf = memo(({ names, inputCount, flipFlopCount, outputs }: Circuit): number => {
  const namesakes =
    flipFlopCount > 0
      ? names.slice(inputCount, inputCount + flipFlopCount)
      : Array.from(outputs, (net) => names[net]);
  const lengths = Int32Array.from(namesakes, (name) => name.length - name.lastIndexOf('.') - 1).sort();
  return CELL.width + 7 * Math.max(0, Math.min(9, (lengths[lengths.length >> 1] ?? 0) - 6));
});

function mostCells(circuit: Circuit, { width, height }: Size): [columns: number, rows: number] {
  return [
    Math.max(2, Math.floor((width + 24) / cellWidthOf(circuit))),
    Math.max(2, Math.floor((height + 12) / CELL.height)),
  ];
}

export function capacityOf(circuit: Circuit, room: Size): number {
  const [columns, rows] = mostCells(circuit, room);
  const hasFew = circuit.flipFlopCount > 0 && circuit.flipFlopCount <= MOST_WITH_SINGLES - 3;
  return Math.min(hasFew ? MOST_WITH_SINGLES : MOST_BLOCKS, columns * rows);
}

/** How much a link says about where its two blocks belong: little, if its source feeds many. */
export function strengths(links: readonly Link[]): number[] {
  return links.map(
    ({ from, nets }) => Math.sqrt(nets) / links.filter((link) => link.from === from).length ** 0.7,
  );
}

/** Of the grids that hold the blocks, the one with the shortest wires that still suits the room's shape. */
export function gridOf(circuit: Circuit, shapes: readonly Shape[], links: readonly Link[], room: Size): Grid {
  const count = shapes.length;
  const [mostColumns, mostRows] = mostCells(circuit, room);
  const misfit = ([columns, rows]: readonly number[]): number =>
    Math.abs(Math.log(room.width / columns / (room.height / rows) / 1.55)) +
    (3 * (columns * rows - count)) / count;
  const sizes = range(mostColumns)
    .flatMap((column) => range(mostRows).map((row) => [column + 1, row + 1]))
    .filter(([columns, rows]) => columns * rows >= count)
    .sort((a, b) => misfit(a) - misfit(b))
    .slice(0, count > FEW ? 2 : 3);
  const tried = (sizes.length > 0 ? sizes : [[mostColumns, Math.ceil(count / mostColumns)]]).map((size) => {
    const { cells, cost } = placed(shapes, links, size[0], size[1]);
    return { cells, cost: (1 + cost) * (1 + misfit(size)) };
  });
  const { cells } = cheapest(tried, ({ cost }) => cost) ?? tried[0];
  const used = (key: keyof Cell): number[] =>
    [...new Set(cells.map((cell) => cell[key]))].sort((a, b) => a - b);
  const [columns, rows] = [used('column'), used('row')];
  return {
    columns: columns.length,
    rows: rows.length,
    cells: cells.map(({ column, row }) => ({ column: columns.indexOf(column), row: rows.indexOf(row) })),
  };
}

/** What a wire costs that goes so many columns ahead and so many rows down. */
function wireCost(ahead: number, down: number): number {
  if (ahead === 0 && Math.abs(down) === 1) return down > 0 ? 0.3 : 0.7;
  return 0.5 * Math.abs(down) + (ahead === 1 ? 0 : ahead > 1 ? 0.6 + 0.5 * ahead : 2.6 - 1.2 * ahead);
}

function placed(
  shapes: readonly Shape[],
  links: readonly Link[],
  columns: number,
  rows: number,
): { cells: Cell[]; cost: number } {
  const count = shapes.length;
  const weights = strengths(links);
  const slots = columns * rows;
  const costs = new Float64Array(slots * slots).map((_, pair) => {
    const [from, to] = [Math.floor(pair / slots), pair % slots];
    return wireCost(Math.floor(to / rows) - Math.floor(from / rows), (to % rows) - (from % rows));
  });
  /** The weight of the link from each block to each other. */
  const pulls = new Float64Array(count * count);
  const totals = new Float64Array(count).fill(1);
  links.forEach(({ from, to }, at) => {
    pulls[from * count + to] = weights[at];
    totals[from] += weights[at];
    totals[to] += weights[at];
  });
  const slotOf = Int32Array.from(range(count));
  const blockAt = Int32Array.from(range(slots), (slot) => (slot < count ? slot : -1));
  const costAt = (block: number): number => {
    if (block < 0) return 0;
    const slot = slotOf[block];
    const column = Math.floor(slot / rows);
    const astray =
      shapes[block] === 'inputs'
        ? 4 * column
        : shapes[block] === 'outputs'
          ? 0.6 * (columns - 1 - column)
          : 0;
    let cost = totals[block] * astray;
    for (let other = 0; other < count; other++) {
      cost += pulls[block * count + other] * costs[slot * slots + slotOf[other]];
      cost += pulls[other * count + block] * costs[slotOf[other] * slots + slot];
    }
    return cost;
  };
  const put = (block: number, slot: number): void => {
    blockAt[slot] = block;
    if (block >= 0) slotOf[block] = slot;
  };
  const swap = (a: number, b: number): void => {
    const moved = blockAt[a];
    put(blockAt[b], a);
    put(moved, b);
  };
  // Annealing, with a fixed seed so that a circuit always looks the same.
  const random = new Random(1);
  const moves = MOVES_PER_BLOCK * count;
  for (let move = 0; move < moves; move++) {
    const a = random.below(slots);
    const b = random.below(slots);
    const before = costAt(blockAt[a]) + costAt(blockAt[b]);
    swap(a, b);
    const loss = costAt(blockAt[a]) + costAt(blockAt[b]) - before;
    if (loss >= -1.5 * (1 - move / moves) ** 2 * Math.log(random.fraction())) swap(a, b);
  }
  const cells = Array.from(slotOf, (slot) => ({ column: Math.floor(slot / rows), row: slot % rows }));
  return { cells, cost: sum(range(count).map(costAt)) };
}
