// One level of the overview, laid out. The strongest links get wires, in the channels between the columns
// and the lanes between the rows, for as long as those have room. The others are tags at their readers.

import type { ElkPoint } from 'elkjs/lib/elk-api';
import type { Circuit } from '../../../engine/circuit/circuit';
import type { BlockTree } from '../../../engine/graph/blocks/block';
import { cheapest, largest, range } from '../../../engine/support/lists';
import { memo } from '../../../engine/support/memo';
import type { Size } from '../../kit/hooks';
import type { Box } from '../../kit/Viewport';
import { junctionsOf, tracksOf, type Trunk } from '../channel';
import { capacityOf, gridOf, strengths, type Grid } from './grid';
import { levelOf, linksOf, outerInputs, type Link } from './levels';
import { moduleOf, named, type Named } from './naming';

const TRACK = 6;
/** Room for an arrowhead. */
const ARROW = 9;
const MOST_PINS = 3;
const MOST_TRUNKS = 4;
const WIRES_PER_BLOCK = 1.2;
/** A block with more readers is wired only to its neighbours. */
const MOST_FAR_READERS = 5;
/** For one block and its wires, in square pixels. */
const AMPLE_AREA = 25_000;
export const LARGEST_SCALE = 1.4;
const MOST_REMEMBERED = 40;

export interface Card extends Named, Box {
  /** The cards that it reads by a tag, the strongest link first. */
  readonly tags: readonly number[];
  /** The nets that it reads from outside the open block. */
  readonly outerNames: readonly string[];
}

export interface Route extends Link {
  readonly points: readonly ElkPoint[];
  readonly dots: readonly ElkPoint[];
}

export interface Diagram extends Size {
  readonly cards: readonly Card[];
  readonly links: readonly Link[];
  readonly routes: readonly Route[];
}

/** The part of a source's wires that runs between two rows. Channel c lies left of column c. */
interface Lane {
  readonly gap: number;
  readonly level: number;
  readonly first: number;
  readonly last: number;
}

/** Whether one block is right above the other, so that a wire can go straight there. */
function isUpright({ cells }: Grid, { from, to }: Link): boolean {
  return cells[from].column === cells[to].column && Math.abs(cells[from].row - cells[to].row) === 1;
}

/** The links that get a wire, and the lane of each source that needs one. Gap g lies below row g. */
function chooseWires(
  { cells, rows, columns }: Grid,
  strongestFirst: readonly Link[],
  readerCounts: readonly number[],
  lanesPerGap: number,
): { wired: Link[]; lanes: Map<number, Lane> } {
  const wired: Link[] = [];
  const lanes = new Map<number, Lane>();
  const sourcesIn = range(columns + 1).map(() => new Set<number>());
  const isNear = ({ from, to }: Link): boolean => cells[to].column === cells[from].column + 1;
  const laneFor = ({ from, to }: Link): Lane | undefined => {
    const known = lanes.get(from);
    const channels = [cells[from].column + 1, cells[to].column, ...(known ? [known.first, known.last] : [])];
    const [first, last] = [Math.min(...channels), Math.max(...channels)];
    const free = range(Math.max(1, rows - 1))
      .flatMap((gap) => range(lanesPerGap).map((level) => ({ gap, level, first, last })))
      .filter(({ gap, level }) =>
        [...lanes].every(
          ([source, other]) =>
            source === from ||
            other.gap !== gap ||
            other.level !== level ||
            other.last < first ||
            other.first > last,
        ),
      );
    const detour = ({ gap }: Lane): number =>
      Math.abs(gap + 0.5 - cells[from].row) + Math.abs(gap + 0.5 - cells[to].row);
    const best = cheapest(
      free,
      (lane) => (known && lane.gap === known.gap ? 0 : detour(lane)) + lane.level / 4,
    );
    return best &&
      (known ? best.gap === known.gap : detour(best) <= Math.abs(cells[from].row - cells[to].row) + 1)
      ? best
      : undefined;
  };
  for (const link of strongestFirst) {
    const { from, to } = link;
    const channels = [cells[from].column + 1, cells[to].column];
    const isCrowded =
      wired.filter((other) => other.to === to).length >= MOST_PINS ||
      channels.some(
        (channel) => !sourcesIn[channel].has(from) && sourcesIn[channel].size >= MOST_TRUNKS + rows / 2,
      );
    // Past the budget, a wire is still drawn where it adds next to nothing.
    const isCheap = isNear(link) && (sourcesIn[channels[1]].has(from) || cells[from].row === cells[to].row);
    const isSpare = wired.length >= WIRES_PER_BLOCK * cells.length;
    const isBroadcast = readerCounts[from] > MOST_FAR_READERS && !isNear(link);
    if (isCrowded || isBroadcast || (isSpare && !isCheap)) continue;
    const lane = isNear(link) ? undefined : laneFor(link);
    if (!isNear(link) && !lane) continue;
    if (lane) lanes.set(from, lane);
    for (const channel of channels) sourcesIn[channel].add(from);
    wired.push(link);
  }
  return { wired, lanes };
}

function layOut(circuit: Circuit, tree: BlockTree, block: number, whole: Size): Diagram {
  const level = levelOf(tree, block, capacityOf(circuit, whole));
  // With room to spare, the blocks are laid out in less and then enlarged.
  const spareness = Math.sqrt((whole.width * whole.height) / (level.length * AMPLE_AREA));
  const zoom = Math.max(1, Math.min(LARGEST_SCALE, spareness));
  const smaller = { width: whole.width / zoom, height: whole.height / zoom };
  const room = capacityOf(circuit, smaller) >= level.length ? smaller : whole;
  const blocks = level.map((each) => named(circuit, tree, each));
  const links = linksOf(circuit, tree, level);
  const grid = gridOf(
    circuit,
    blocks.map(({ shape }) => shape),
    links,
    room,
  );
  const { cells, columns, rows } = grid;

  // A few blocks stay together, and are enlarged instead.
  const longestGap = level.length < 5 ? 150 : Infinity;
  const height = Math.round(Math.max(52, Math.min(rows < 4 ? 90 : 76, room.height / rows - 26)));
  const rowGap =
    rows > 1 ? Math.max(12, Math.min(longestGap, (room.height - rows * height) / (rows - 1))) : 24;
  const topOf = (card: number): number => Math.round(cells[card].row * (height + rowGap));
  const middleOf = (card: number): number => topOf(card) + height / 2;
  const lanesPerGap = Math.max(1, Math.min(3, Math.floor((rowGap - 8) / TRACK)));

  const weights = strengths(links);
  const worth = ({ from, to }: Link, at: number): number =>
    weights[at] *
    (cells[to].column === cells[from].column + 1 ? 2 : cells[to].column > cells[from].column ? 1 : 0.7);
  const strongestFirst = range(links.length)
    .sort((a, b) => worth(links[b], b) - worth(links[a], a))
    .map((at) => links[at]);
  const upright = links.filter((link) => isUpright(grid, link));
  const { wired, lanes } = chooseWires(
    grid,
    strongestFirst.filter((link) => !upright.includes(link)),
    blocks.map((_, card) => links.filter(({ from }) => from === card).length),
    lanesPerGap,
  );

  const laneY = ({ gap, level: at }: Lane): number =>
    Math.round(gap * (height + rowGap) + height + rowGap / 2 + TRACK * (at - (lanesPerGap - 1) / 2));
  const laneOf = ({ from, to }: Link): Lane | undefined =>
    cells[to].column === cells[from].column + 1 ? undefined : lanes.get(from);
  const arrivalOf = (link: Link): number => {
    const lane = laneOf(link);
    return lane ? laneY(lane) : middleOf(link.from);
  };
  /** The middle pin is kept for the neighbour on the left, whose wire leaves at that height. */
  const pinY = (link: Link): number => {
    const side = Math.sign(arrivalOf(link) - middleOf(link.to));
    const alike = wired
      .filter((other) => other.to === link.to && Math.sign(arrivalOf(other) - middleOf(link.to)) === side)
      .sort((a, b) => side * (arrivalOf(a) - arrivalOf(b)));
    return (
      middleOf(link.to) + side * Math.min(11, (height / 2 - 5) / alike.length) * (1 + alike.indexOf(link))
    );
  };

  const channels = range(columns + 1).map(() => new Map<number, Trunk>());
  const trunkIn = (channel: number, from: number): Trunk =>
    channels[channel].get(from) ?? (channels[channel].set(from, { left: [], right: [] }).get(from) as Trunk);
  const include = (heights: number[], y: number): void => void (heights.includes(y) || heights.push(y));
  for (const link of wired) {
    const [out, into, lane] = [cells[link.from].column + 1, cells[link.to].column, laneOf(link)];
    include(trunkIn(out, link.from).left, middleOf(link.from));
    include(trunkIn(into, link.from).right, pinY(link));
    for (const channel of lane ? [out, into] : []) {
      if (lane && channel > lane.first) include(trunkIn(channel, link.from).left, laneY(lane));
      if (lane && channel < lane.last) include(trunkIn(channel, link.from).right, laneY(lane));
    }
  }

  const tracks = channels.map((trunks) => tracksOf([...trunks.values()]));
  const needs = tracks.map((own, channel) => {
    const isOuter = channel === 0 || channel === columns;
    const wires = own.length > 0 ? TRACK * (largest(own) + 1) : 0;
    return isOuter ? wires && wires + ARROW / 2 + 2 : Math.max(22, wires + ARROW + 3);
  });
  const spare = room.width - needs.reduce((a, b) => a + b);
  const width = Math.floor(Math.max(92, Math.min(168, spare / columns, 0.55 * (spare / columns) + 44)));
  const slack =
    columns > 1 ? Math.max(0, Math.min(longestGap, (spare - columns * width) / (columns - 1))) : 0;
  const gaps = needs.map((need, channel) => need + (channel === 0 || channel === columns ? 0 : slack));
  const lefts = [0];
  gaps.forEach((gap, channel) => lefts.push(lefts[channel] + gap + width));
  const leftOf = (card: number): number => Math.round(lefts[cells[card].column + 1] - width);
  const trunkX = (channel: number, from: number): number => {
    const track = Math.max(0, tracks[channel][[...channels[channel].keys()].indexOf(from)]);
    const inset = channel === 0 ? 1 : TRACK + 1 + (gaps[channel] - needs[channel]) / 2;
    return Math.round(lefts[channel] + inset + TRACK * track);
  };

  const routes = wired.map((link): Route => {
    const { from, to } = link;
    const [out, into, lane] = [cells[from].column + 1, cells[to].column, laneOf(link)];
    const [startY, endY] = [middleOf(from), pinY(link)];
    const points = [
      { x: leftOf(from) + width, y: startY },
      { x: trunkX(out, from), y: startY },
      ...(lane ? [out, into].map((channel) => ({ x: trunkX(channel, from), y: laneY(lane) })) : []),
      { x: trunkX(into, from), y: endY },
      { x: leftOf(to), y: endY },
    ];
    const dots = [...new Set([out, into])].flatMap((channel) =>
      junctionsOf(trunkIn(channel, from)).map((y) => ({ x: trunkX(channel, from), y })),
    );
    return { ...link, points, dots };
  });
  for (const link of upright) {
    const isDown = cells[link.from].row < cells[link.to].row;
    const isMutual = upright.some(({ from, to }) => from === link.to && to === link.from);
    const x = Math.round(leftOf(link.from) + width / 2 + (isMutual ? (isDown ? -9 : 9) : 0));
    const ys = isDown
      ? [topOf(link.from) + height, topOf(link.to)]
      : [topOf(link.from), topOf(link.to) + height];
    routes.push({ ...link, points: ys.map((y) => ({ x, y })), dots: [] });
  }
  const openModule = moduleOf(tree, block);
  const cards = blocks.map((each, card) => ({
    ...{ ...each, x: leftOf(card), y: topOf(card), width, height },
    module: each.module === openModule ? undefined : each.module,
    outerNames: outerInputs(circuit, tree, each.block, block).map((net) => circuit.names[net]),
    tags: strongestFirst
      .filter((link) => link.to === card && !wired.includes(link) && !upright.includes(link))
      .map(({ from }) => from),
  }));
  return {
    ...{ cards, links, routes, width: lefts[columns + 1] - width },
    height: rows * (height + rowGap) - (rows > 1 || lanes.size === 0 ? rowGap : 0),
  };
}

const remembered = memo<BlockTree, Map<string, Diagram>>(() => new Map());

export function diagramOf(circuit: Circuit, tree: BlockTree, block: number, room: Size): Diagram {
  const [known, key] = [remembered(tree), `${block} ${room.width} ${room.height}`];
  const diagram = known.get(key) ?? layOut(circuit, tree, block, room);
  if (known.size > MOST_REMEMBERED) known.clear();
  known.set(key, diagram);
  return diagram;
}
