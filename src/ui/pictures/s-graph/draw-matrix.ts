// The adjacency matrix on a canvas: a mark in row a, column b where flip-flop a feeds b.

import type { SGraphView } from './decor';

export interface MatrixScene {
  readonly graph: SGraphView;
  /** The flip-flop in each row and column, and the place of each flip-flop. */
  readonly order: readonly number[];
  readonly placeOf: Int32Array;
  readonly roles: Int32Array;
  readonly tangleOf: Int32Array;
  readonly selected: number;
  /** The edges among these are pointed out. */
  readonly ringed: readonly number[];
  readonly nameOf: (flipFlop: number) => string;
  readonly markOf: (role: number) => string;
  /** The colour of a flip-flop's strip in the margins, and of its role. */
  readonly stripColour: (flipFlop: number) => string;
  readonly roleColour: (role: number) => string;
  readonly colours: Readonly<Record<'ink' | 'muted' | 'faint' | 'paper' | 'selection' | 'onRole', string>>;
}

/** Where the matrix's corner is on the canvas, and the size of a cell. */
export interface MatrixView {
  readonly x: number;
  readonly y: number;
  readonly cell: number;
}

export type MatrixCanvas = Pick<
  CanvasRenderingContext2D,
  | 'fillStyle'
  | 'strokeStyle'
  | 'font'
  | 'globalAlpha'
  | 'textAlign'
  | 'textBaseline'
  | 'clearRect'
  | 'fillRect'
  | 'strokeRect'
  | 'fillText'
  | 'save'
  | 'restore'
  | 'translate'
  | 'rotate'
>;

export const MATRIX_MARGIN = 70;
const STRIP = 12;
/** Names are never smaller than 11 px. Where rows are closer than this, only every so many are named. */
const NAME_PITCH = 12;

export function drawMatrix(
  context: MatrixCanvas,
  width: number,
  height: number,
  scene: MatrixScene,
  view: MatrixView,
): void {
  const { graph, order, placeOf, roles, tangleOf, colours } = scene;
  const { cell } = view;
  // Setting a colour parses it, which costs more than drawing with it.
  let fill = '';
  const fillWith = (colour: string): void => void (colour !== fill && (context.fillStyle = fill = colour));
  const box = (colour: string, x: number, y: number, boxWidth: number, boxHeight: number): void => {
    fillWith(colour);
    context.fillRect(x, y, boxWidth, boxHeight);
  };
  const visible = (origin: number, extent: number): [number, number] => [
    Math.max(0, Math.floor((MATRIX_MARGIN - origin) / cell)),
    Math.min(order.length, Math.ceil((extent - origin) / cell)),
  ];
  const [rows, columns] = [visible(view.y, height), visible(view.x, width)];
  const side = cell * order.length;
  const blocks: { role: number; from: number; to: number }[] = [];
  order.forEach((flipFlop, place) => {
    if (blocks.at(-1)?.role !== roles[flipFlop])
      blocks.push({ role: roles[flipFlop], from: place, to: place });
    blocks[blocks.length - 1].to = place + 1;
  });

  context.clearRect(0, 0, width, height);
  context.globalAlpha = 0.09;
  for (const { role, from, to } of blocks)
    box(
      scene.roleColour(role),
      view.x + from * cell,
      view.y + from * cell,
      (to - from) * cell,
      (to - from) * cell,
    );
  context.globalAlpha = 1;
  context.strokeStyle = colours.faint;
  context.strokeRect(view.x, view.y, side, side);
  if (scene.selected >= 0) {
    const [start, thickness] = [placeOf[scene.selected] * cell, Math.max(2, cell)];
    box(colours.selection, view.x, view.y + start, side, thickness);
    box(colours.selection, view.x + start, view.y, thickness, side);
  }

  // Edges on cycles fill their cell; all others are smaller.
  const gap = cell > 5 ? 1 : 0;
  // Far out, many cells share a pixel. This holds the last row of pixels drawn in each column, for either size.
  const drawnAt = new Int32Array(2 * Math.ceil(width) + 2).fill(-1);
  for (let row = rows[0]; row < rows[1]; row++) {
    const source = order[row];
    const mark = (target: number): void => {
      const column = placeOf[target];
      if (column < columns[0] || column >= columns[1]) return;
      const onCycle = source !== target && tangleOf[source] >= 0 && tangleOf[source] === tangleOf[target];
      if (cell < 1) {
        const [slot, pixelRow] = [
          2 * Math.floor(view.x + column * cell) + Number(onCycle),
          Math.floor(view.y + row * cell),
        ];
        if (drawnAt[slot] === pixelRow) return;
        drawnAt[slot] = pixelRow;
      }
      const size = Math.max(onCycle ? 2 : 1.5, onCycle ? cell - gap : cell * 0.45);
      const colour = onCycle
        ? scene.roleColour(roles[source])
        : roles[source] === roles[target]
          ? colours.ink
          : colours.muted;
      box(
        colour,
        view.x + (column + 0.5) * cell - size / 2,
        view.y + (row + 0.5) * cell - size / 2,
        size,
        size,
      );
    };
    graph.successors[source].forEach(mark);
    if (graph.hasSelfLoop[source]) mark(source);
  }

  const dot = Math.max(2.5, 0.7 * cell);
  for (const row of scene.ringed) {
    for (const column of scene.ringed.filter((other) => graph.successors[row].includes(other))) {
      box(
        colours.ink,
        view.x + (placeOf[column] + 0.5) * cell - dot / 2,
        view.y + (placeOf[row] + 0.5) * cell - dot / 2,
        dot,
        dot,
      );
    }
  }

  // The margins stay in view: they ride on the matrix's edge until that leaves the canvas.
  const [left, top] = [Math.max(MATRIX_MARGIN, view.x), Math.max(MATRIX_MARGIN, view.y)];
  const drawMargin = (
    edge: number,
    origin: number,
    [first, end]: [number, number],
    extent: number,
    isTop: boolean,
  ): void => {
    const along = (colour: string, start: number, length: number, across: number, depth: number): void =>
      isTop ? box(colour, start, across, length, depth) : box(colour, across, start, depth, length);
    along(colours.paper, 0, extent, 0, edge - 1);
    context.textBaseline = 'middle';
    context.font = "11px 'JetBrains Mono Variable', monospace";
    const every = Math.ceil((cell < NAME_PITCH - 1 ? NAME_PITCH + 3 : NAME_PITCH - 1) / cell);
    const chosen = scene.selected < 0 ? -Infinity : placeOf[scene.selected];
    for (let place = first; place < end; place++) {
      along(
        scene.stripColour(order[place]),
        origin + place * cell,
        Math.max(1, cell - gap),
        edge - STRIP - 2,
        STRIP,
      );
      if (place !== chosen && (place % every !== every >> 1 || Math.abs(place - chosen) < every)) continue;
      const centre = origin + (place + 0.5) * cell;
      if (place === chosen)
        along(colours.selection, centre - 6, 12, edge - MATRIX_MARGIN + 2, MATRIX_MARGIN - STRIP - 5);
      if (every > 1) along(colours.ink, centre - 0.5, 1, edge - STRIP - 5, 3);
      fillWith(colours.ink);
      context.save();
      context.translate(isTop ? centre : edge - STRIP - 6, isTop ? edge - STRIP - 6 : centre);
      context.rotate(isTop ? -Math.PI / 2 : 0);
      context.textAlign = isTop ? 'left' : 'right';
      context.fillText(scene.nameOf(order[place]), 0, 0, MATRIX_MARGIN - STRIP - 8);
      context.restore();
    }
    context.font = "bold 10px 'Inter Variable', sans-serif";
    context.textAlign = 'center';
    for (const { role, from, to } of blocks) {
      const [start, stop] = [Math.max(from, first), Math.min(to, end)];
      if ((stop - start) * cell < 9) continue;
      const centre = origin + (Math.floor((start + stop - 1) / 2) + 0.5) * cell;
      along(scene.roleColour(role), centre - 6, 12, edge - STRIP - 2, STRIP);
      fillWith(colours.onRole);
      context.fillText(
        scene.markOf(role),
        isTop ? centre : edge - STRIP / 2 - 2,
        isTop ? edge - STRIP / 2 - 1.5 : centre + 0.5,
      );
    }
  };
  drawMargin(left, view.y, rows, height, false);
  drawMargin(top, view.x, columns, width, true);
  box(colours.paper, 0, 0, left - 1, top - 1);
}
