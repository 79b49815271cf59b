// Lays out symbols that are wired together. Each hangs from its nearest reader, so that they form trees,
// which have no crossings. A further reader gets a wire where there is a clear way for one, and else a tag.

import type { ElkPoint } from 'elkjs/lib/elk-api';
import { STEM } from '../../../engine/circuit/faults';
import { largest, range } from '../../../engine/support/lists';
import type { Size } from '../../kit/hooks';
import { labelWidth } from '../../kit/text';
import type { Box } from '../../kit/Viewport';
import { CLEARANCE, junctionsOf, tracksOf, type Trunk } from '../channel';
import { PIN_PITCH, type Pin, type SheetStyle, type SheetSymbol } from './contents';

const CAPTION = 14;
const ROW_GAP = 7;
const TRACK = 7;
const TAG_HEIGHT = 13;
/** Room for a fault's cross. */
const STUB = 14;
const VALUE_ROOM = 15;

export interface Forest {
  readonly symbols: readonly SheetSymbol[];
  /** Counted from the right. */
  readonly columnOf: readonly number[];
  /** The pin that each symbol hangs from; none for a root. */
  readonly stemOf: readonly (Pin | undefined)[];
  /** Further pins that may have a wire. */
  readonly branches: ReadonlySet<Pin>;
}

export interface Connection {
  readonly pin: Pin;
  readonly to: number;
  readonly route: readonly ElkPoint[];
  readonly dots: readonly ElkPoint[];
  /** Where the route starts, if not at the net's driver. */
  readonly tag?: Box;
}

export interface Island extends Size {
  readonly boxes: ReadonlyMap<number, Box>;
  readonly connections: readonly Connection[];
}

/** The middles of some symbols, and for each column the span that they take. */
interface Stack {
  readonly middles: Map<number, number>;
  readonly spans: Map<number, readonly [top: number, bottom: number]>;
}

const spanAt = ({ height, captionWidth }: SheetSymbol, middle: number): [number, number] => [
  middle - height / 2 - (captionWidth > 0 ? CAPTION : 0),
  middle + height / 2,
];

/** Moves `lower` into `upper`, as far up as it goes but no less than `least` down. Returns how far it moved. */
function stackUnder(upper: Stack, lower: Stack, least: number): number {
  let shift = least;
  for (const [column, [top]] of lower.spans)
    shift = Math.max(shift, (upper.spans.get(column)?.[1] ?? -Infinity) + ROW_GAP - top);
  for (const [index, middle] of lower.middles) upper.middles.set(index, middle + shift);
  for (const [column, [top, bottom]] of lower.spans)
    upper.spans.set(column, [upper.spans.get(column)?.[0] ?? top + shift, bottom + shift]);
  return shift;
}

const emptyStack = (): Stack => ({ middles: new Map(), spans: new Map() });
const pinOffset = (at: number, count: number): number => (at - (count - 1) / 2) * PIN_PITCH;

/** A symbol, at height 0, with all that hangs from it. */
function treeOf(forest: Forest, index: number): Stack {
  const symbol = forest.symbols[index];
  const inputs = emptyStack();
  /** For each input, the height of the symbol that would make its wire straight. */
  const wishes: number[] = [];
  symbol.pins.forEach((pin, at) => {
    if (forest.stemOf[pin.from] !== pin) return;
    const offset = pinOffset(at, symbol.pins.length);
    wishes.push(stackUnder(inputs, treeOf(forest, pin.from), (wishes.at(-1) ?? 0) + offset) - offset);
  });
  const [low, high] = [wishes[(wishes.length - 1) >> 1] ?? 0, wishes[wishes.length >> 1] ?? 0];
  const middle = high - low < 12 ? low : Math.round((low + high) / 2);
  const tree: Stack = {
    middles: new Map([[index, 0]]),
    spans: new Map([[forest.columnOf[index], spanAt(symbol, 0)]]),
  };
  stackUnder(tree, inputs, -middle);
  return tree;
}

export function layOutIsland(forest: Forest, roots: readonly number[], style: SheetStyle): Island {
  const { symbols, columnOf, stemOf, branches } = forest;
  const stack = emptyStack();
  let last = 0;
  for (const root of roots) last = stackUnder(stack, treeOf(forest, root), last);
  const top = Math.min(...[...stack.spans.values()].map(([first]) => first));
  const middleOf = (index: number): number => (stack.middles.get(index) ?? 0) - top;
  const members = [...stack.middles.keys()];
  const columns = range(largest(stack.spans.keys()) + 1).map((column) => ({
    members: members.filter((index) => columnOf[index] === column),
    /** In the channel to its left, by the symbol that drives them. */
    trunks: new Map<number, Trunk>(),
    tagRoom: 0,
  }));

  // The pins of a gate are interchangeable, so those with a branch move to the side that it comes from.
  const ends = members.flatMap((to) => {
    const pins = [...symbols[to].pins];
    for (const pin of symbols[to].pins.filter((each) => branches.has(each))) {
      const others = pins.filter((other) => other !== pin);
      const isAbove = middleOf(pin.from) < middleOf(to);
      const free = isAbove
        ? pins.findIndex(({ from }) => from < 0)
        : pins.findLastIndex(({ from }) => from < 0);
      if (
        free >= 0 &&
        free < pins.indexOf(pin) === isAbove &&
        !others.some((each) => stemOf[each.from] === each)
      )
        [pins[pins.indexOf(pin)], pins[free]] = [pins[free], pin];
    }
    return pins.map((pin, at) => ({ pin, to, y: middleOf(to) + pinOffset(at, pins.length), isWired: false }));
  });

  /** A wire turns in the channel beside its driver, and runs straight on from there. */
  const wire = (end: (typeof ends)[number]): void => {
    const { from } = end.pin;
    for (let column = columnOf[from] - 1; column >= columnOf[end.to]; column--) {
      const isFirst = column === columnOf[from] - 1;
      const key = isFirst ? from : -1 - ends.indexOf(end);
      const trunk = columns[column].trunks.get(key) ?? {
        left: [isFirst ? middleOf(from) : end.y],
        right: [],
      };
      columns[column].trunks.set(key, trunk);
      trunk.right.push(end.y);
    }
    end.isWired = true;
  };
  const isClear = ({ pin: { from }, to, y }: (typeof ends)[number]): boolean => {
    const isNear = (other: number): boolean => Math.abs(other - y) < CLEARANCE;
    for (let column = columnOf[from] - 1; column >= columnOf[to]; column--) {
      for (const [key, { left, right }] of columns[column].trunks)
        if (key !== from && [...left, ...right].some(isNear)) return false;
      const isInTheWay = (index: number): boolean => {
        const [first, end] = spanAt(symbols[index], middleOf(index));
        return y > first - CLEARANCE && y < end + CLEARANCE;
      };
      if (column > columnOf[to] && columns[column].members.some(isInTheWay)) return false;
    }
    return true;
  };
  for (const end of ends) if (stemOf[end.pin.from] === end.pin) wire(end);
  for (const end of ends) if (branches.has(end.pin) && isClear(end)) wire(end);

  const stub = STUB + (style.hasValues ? VALUE_ROOM : 0);
  const tagWidth = ({ label }: Pin): number => labelWidth(label) + 11;
  for (const { pin, to, isWired } of ends) {
    const column = columns[columnOf[to]];
    column.tagRoom = Math.max(
      column.tagRoom,
      isWired ? (pin.pin === STEM ? 0 : STUB) : tagWidth(pin) + stub + 4,
    );
  }

  const boxes = new Map<number, Box>();
  const trunkXs = new Map<number, number>();
  const dotsOf = new Map<number, ElkPoint[]>();
  let x = 0;
  for (const column of columns.toReversed()) {
    const tracks = tracksOf([...column.trunks.values()]);
    [...column.trunks].forEach(([from, trunk], at) => {
      const trunkX = x + TRACK * Math.max(0, tracks[at]);
      trunkXs.set(from, trunkX);
      dotsOf.set(
        from,
        junctionsOf(trunk).map((y) => ({ x: trunkX, y })),
      );
    });
    const own = column.members.map((index) => symbols[index]);
    const overhang = largest(own.map(({ captionWidth, width }) => captionWidth - width));
    const trackRoom = TRACK * largest(tracks) + (tracks.some((track) => track >= 0) ? 2 : 0);
    x += trackRoom + Math.max(column.tagRoom, overhang + 2);
    for (const index of column.members) {
      const { width, height } = symbols[index];
      boxes.set(index, { x, y: middleOf(index) - height / 2, width, height });
    }
    const drives = own.some(({ part }) => ['gate', 'flip-flop', 'input'].includes(part.kind));
    const after = drives ? Math.max(STUB + 1, (style.noteRoom ?? 0) + 5) : 0;
    x += largest(own.map(({ width }) => width)) + after;
  }

  const connections = ends.map(({ pin, to, y, isWired }): Connection => {
    const end = { x: boxes.get(to)?.x ?? 0, y };
    const source = boxes.get(pin.from);
    if (!isWired || !source) {
      const width = tagWidth(pin);
      const tag = { x: end.x - stub - width, y: y - TAG_HEIGHT / 2, width, height: TAG_HEIGHT };
      return { pin, to, tag, dots: [], route: [{ x: end.x - stub, y }, end] };
    }
    const [start, trunkX] = [
      { x: source.x + source.width, y: middleOf(pin.from) },
      trunkXs.get(pin.from) ?? 0,
    ];
    const bends = start.y === y ? [] : [start.y, y].map((height) => ({ x: trunkX, y: height }));
    const dots = stemOf[pin.from] === pin ? (dotsOf.get(pin.from) ?? []) : [];
    return { pin, to, dots, route: [start, ...bends, end] };
  });
  return {
    boxes,
    connections,
    width: x,
    height: largest([...stack.spans.values()].map(([, end]) => end - top)),
  };
}
