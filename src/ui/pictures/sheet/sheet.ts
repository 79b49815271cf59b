// Some gates as a schematic sheet of a given shape. Unlike ELK, this answers at once and in a size that was
// asked for, so a picture can take in just as many gates as stay legible.

import type { ElkExtendedEdge, ElkNode, ElkPoint } from 'elkjs/lib/elk-api';
import type { Circuit } from '../../../engine/circuit/circuit';
import { cheapest, largest, range, sum } from '../../../engine/support/lists';
import type { Size } from '../../kit/hooks';
import { LEGIBLE_SCALE } from '../../kit/text';
import type { Box } from '../../kit/Viewport';
import type { LaidOut, Part, Wire } from '../schematic/graph';
import { onwardFrom, symbolsOf, type Pin, type SheetStyle, type SheetSymbol } from './contents';
import { layOutIsland, type Forest, type Island } from './island';

const ISLAND_GAP = { x: 22, y: 16 };
/** About the narrowest that a column of gates gets. */
const COLUMN_WIDTH = 72;
const MINIMAP_ROOM = 90;
/** A sheet that fits at this scale is not cut up any further. */
const AMPLE_SCALE = 1.1;

export interface Sheet extends LaidOut {
  /** The scale at which it just fits its room. */
  readonly scale: number;
  readonly cuts: Cuts;
}

interface Cuts {
  readonly columns: number;
  /** The most height of one tree. */
  readonly height: number;
  /** Whether trees that share a net are drawn together. */
  readonly joins: boolean;
  /** Whether a wire may run on from a flip-flop into gates, which makes a tree deeper. */
  readonly runsOn?: boolean;
}

function isFromFlipFlop(symbols: readonly SheetSymbol[], { from }: Pin): boolean {
  return symbols[from]?.part.kind === 'flip-flop';
}

/** Hangs each symbol from its leftmost reader that has room. Gives the roots of each island too. */
function forestOf(
  circuit: Circuit,
  given: readonly SheetSymbol[],
  cuts: Cuts,
  { path }: SheetStyle,
): { forest: Forest; islands: number[][] } {
  const symbols = [...given];
  const readers = symbols.map((): { to: number; pin: Pin }[] => []);
  symbols.forEach(({ pins, part }, to) => {
    const mayRunOn = cuts.runsOn || (part.kind !== 'gate' && part.kind !== 'flip-flop');
    for (const pin of pins)
      if (mayRunOn || !isFromFlipFlop(symbols, pin)) readers[pin.from]?.push({ to, pin });
  });
  const columnOf: number[] = [];
  const rootOf: number[] = [];
  const stemOf: (Pin | undefined)[] = [];
  /** The height taken in each column of each tree. */
  const taken = new Map<string, number>();
  const hang = (index: number): number => {
    if (index in columnOf) return columnOf[index];
    const placeBy = (to: number): string => `${rootOf[to]} ${columnOf[to]}`;
    const heightBy = (to: number): number => (taken.get(placeBy(to)) ?? 0) + symbols[index].height + 20;
    const hasRoom = ({ to, pin }: { to: number; pin: Pin }): boolean =>
      // A tag that ends a wire stays with its gate, and so does a flip-flop.
      (hang(to) < 2 && symbols[to].part.kind !== 'gate') ||
      (columnOf[to] + 1 < cuts.columns && (heightBy(to) <= cuts.height || Boolean(path?.has(pin.pin))));
    const stem = cheapest(
      readers[index].filter(hasRoom),
      ({ to, pin }) => -columnOf[to] - (path?.has(pin.pin) ? 100 : 0),
    );
    if (stem) taken.set(placeBy(stem.to), heightBy(stem.to));
    const onward = stem ? undefined : onwardFrom(circuit, symbols[index].part, index);
    const end = onward ? symbols.push(onward) - 1 : index;
    if (onward) [rootOf[end], columnOf[end]] = [end, 0];
    [rootOf[index], stemOf[index]] = stem ? [rootOf[stem.to], stem.pin] : [end, onward?.pins[0]];
    return (columnOf[index] = stem ? columnOf[stem.to] + 1 : Number(end !== index));
  };
  given.forEach((_, index) => hang(index));

  const islandOf = new Map(rootOf.map((root) => [root, [root]]));
  const branches = new Set<Pin>();
  readers.forEach((own, from) => {
    for (const { to, pin } of own) {
      if (pin === stemOf[from] || columnOf[to] >= columnOf[from]) continue;
      const [ours, theirs] = [from, to].map((index) => islandOf.get(rootOf[index]) ?? []);
      if (ours !== theirs && !cuts.joins && symbols[to].part.net !== pin.net) continue;
      branches.add(pin);
      if (ours === theirs) continue;
      ours.push(...theirs);
      for (const root of theirs) islandOf.set(root, ours);
    }
  });
  return { forest: { symbols, columnOf, stemOf, branches }, islands: [...new Set(islandOf.values())] };
}

interface Packing extends Size {
  readonly islands: readonly Island[];
  readonly corners: readonly ElkPoint[];
}

/** Drops each island, the largest first, at the highest place that is free within `width`. */
function packed(islands: readonly Island[], width: number): Packing {
  const placed: Box[] = [];
  for (const island of islands) {
    const lefts = [0, ...placed.map((box) => box.x + box.width + ISLAND_GAP.x)];
    const places = lefts
      .filter((x) => x === 0 || x + island.width <= width)
      .map((x) => {
        let y = 0;
        for (const box of placed)
          if (box.x < x + island.width + ISLAND_GAP.x && x < box.x + box.width + ISLAND_GAP.x)
            y = Math.max(y, box.y + box.height + ISLAND_GAP.y);
        return { x, y, width: island.width, height: island.height };
      });
    placed.push(cheapest(places, ({ x, y }) => y + x / 100) as Box);
  }
  return {
    ...{ islands, corners: placed },
    width: largest(placed.map((box) => box.x + box.width)),
    height: largest(placed.map((box) => box.y + box.height)),
  };
}

/** Tries several ways to cut the wires; with `like`, the cuts of a similar sheet, only a few. */
export function layOutSheet(
  circuit: Circuit,
  nets: readonly number[],
  room: Size,
  style: SheetStyle = {},
  like?: Cuts,
): Sheet {
  const symbols = symbolsOf(circuit, nets, style);
  const scaleOf = ({ width, height }: Size): number => Math.min(room.width / width, room.height / height);
  const [width, height] = [room.width / LEGIBLE_SCALE, room.height / LEGIBLE_SCALE];
  const most = Math.max(3, Math.min(11, Math.floor(width / COLUMN_WIDTH)));
  const few = (cuts: Cuts): Cuts[] => [
    cuts,
    ...[0.75, 0.6].map((share) => ({
      columns: Math.max(3, Math.round(share * most)),
      height,
      joins: share > 0.7,
    })),
  ];
  const many: Cuts[] = [
    { columns: most, height: Infinity, joins: true, runsOn: true },
    { columns: most, height: Infinity, joins: true },
    ...range(Math.min(5, most - 2)).flatMap((fewer) => [
      { columns: Math.max(3, most - fewer - 1), height, joins: true },
      { columns: Math.max(3, most - fewer), height: 0.8 * height, joins: false },
    ]),
  ];
  let best: { packing: Packing; merit: number; forest: Forest; cuts: Cuts } | undefined;
  const seen = new Set<string>();
  for (const cuts of like ? few(like) : many) {
    const { forest, islands: roots } = forestOf(circuit, symbols, cuts, style);
    const shape = `${forest.columnOf.join()} ${forest.branches.size}`;
    if (seen.has(shape)) continue;
    seen.add(shape);
    const islands = roots
      .map((each) => layOutIsland(forest, each, style))
      .sort((a, b) => b.boxes.size - a.boxes.size);
    const cut = sum(
      islands.flatMap(({ connections }) =>
        connections.map(({ pin, tag }) => {
          if (!tag || pin.from < 0) return 0;
          // A gate that is parted from all its readers is the hardest to follow.
          return isFromFlipFlop(symbols, pin) ? 0.3 : forest.branches.has(pin) ? 0.5 : 1.5;
        }),
      ),
    );
    for (const share of islands.length > 1 ? [1, 0.85, 0.7, 0.55] : [1]) {
      const packing = packed(islands, share * width);
      const scale = scaleOf(packing);
      // To fit counts most; then to keep wires whole; then to be large. One that cannot fit scrolls one way only, beside its minimap.
      const merit =
        scale >= LEGIBLE_SCALE
          ? 100 + Math.min(scale, AMPLE_SCALE) + scale / 100 - 0.06 * cut
          : scale -
            0.025 * cut -
            Number(packing.width > width) -
            0.3 * Number(packing.width > width - MINIMAP_ROOM);
      if (!best || merit > best.merit) best = { packing, merit, forest, cuts };
    }
    if (best && scaleOf(best.packing) >= LEGIBLE_SCALE && cut === 0) break;
  }
  const { packing, forest, cuts } = best as NonNullable<typeof best>;
  return { ...drawable(forest.symbols, packing), scale: scaleOf(packing), cuts };
}

/** In the form of ELK's answers, so that one drawing serves both. */
function drawable(symbols: readonly SheetSymbol[], { islands, corners, width, height }: Packing): LaidOut {
  const parts: Part[] = symbols.map(({ part }) => part);
  const wires: Wire[] = [];
  const children: ElkNode[] = [];
  const edges: ElkExtendedEdge[] = [];
  islands.forEach(({ boxes, connections }, island) => {
    const moved = ({ x, y }: ElkPoint): ElkPoint => ({ x: x + corners[island].x, y: y + corners[island].y });
    const place = (index: number, box: Box): void => {
      children[index] = { id: `part${index}`, ...box, ...moved(box), ports: [{ id: `out${index}` }] };
    };
    for (const [index, box] of boxes) {
      place(index, box);
      // A long name runs out to the left, clear of the value at the gate's output.
      const [name, spare] = [symbols[index].captionWidth, box.width - symbols[index].captionWidth];
      if (name > 0) children[index].labels = [{ x: Math.min(spare, spare / 2), width: name }];
    }
    for (const { pin, to, route, dots, tag } of connections) {
      const from = tag ? parts.push({ kind: 'tag', net: pin.net, label: pin.label }) - 1 : pin.from;
      if (tag) place(from, tag);
      const index = wires.push({ net: pin.net, pin: pin.pin, from, to }) - 1;
      const points = route.map(moved);
      const [startPoint, endPoint] = [points[0], points[points.length - 1]];
      children[to].ports?.unshift({ id: `in${index}`, y: endPoint.y - (children[to].y ?? 0) });
      edges.push({
        ...{ id: `wire${index}`, sources: [`out${from}`], targets: [`in${index}`] },
        sections: [{ id: `route${index}`, startPoint, endPoint, bendPoints: points.slice(1, -1) }],
        junctionPoints: dots.map(moved),
      });
    }
  });
  return { graph: { parts, wires }, layout: { id: 'sheet', width, height, children, edges } };
}
