// Where the boxes of Figure 5 go. The bottom row is the propagation at successive moments. Each row above is
// an earlier clock phase, placed so that its pseudo outputs drop straight down into the pseudo inputs below.

import type { Need } from '../../engine/atpg/podem/events';
import type { FrameView } from '../../engine/atpg/podem/replay';
import type { TraceFrame, TraceStep } from '../../engine/atpg/podem/trace';
import { flipFlopNet } from '../../engine/circuit/circuit';
import type { Design } from '../../engine/circuit/design';
import type { FaultSite } from '../../engine/circuit/faults';
import { Gate } from '../../engine/circuit/gates';
import { CELL, HEADER_HEIGHT, labelColumnWidth, type Line } from '../pictures/frames/FrameTable';
import { linesToShow } from '../pictures/frames/lines';
import type { Box } from '../kit/Viewport';

export interface FigureBox extends Box {
  readonly kind: 'history' | 'propagation' | 'justification';
  readonly frames: readonly FrameView[];
  readonly lines: readonly Line[];
  /** How many lines that the search went through have no row. A last row says so. */
  readonly leftOut: number;
  readonly gutter: number;
  /** Where the first frame's column starts. */
  readonly framesX: number;
  /** What the phase hands to the next one. */
  readonly handsOn: readonly Need[];
}

export interface Tie {
  readonly flipFlop: number;
  readonly path: string;
}

const CAPTION_HEIGHT = 17;
export const BOX_GAP = 20;
const ROW_GAP = 6;
const LANE = 5;
const MOST_ROWS_WITH_INVERTERS = 12;
/** A long search goes through hundreds of lines; the latest are the ones that explain the present step. */
const MOST_TOUCHED_ROWS = 32;

export function rowCentre(box: FigureBox, net: number): number {
  return box.y + HEADER_HEIGHT + (box.lines.findIndex((line) => line.net === net) + 0.5) * CELL.height;
}

export function layOutFigure5(
  design: Design,
  site: FaultSite,
  step: TraceStep,
  addedNets: readonly number[],
): { boxes: FigureBox[]; ties: Tie[]; width: number; height: number } {
  const netsOf = (needs: readonly Need[]): number[] =>
    needs.map(({ flipFlop }) => flipFlopNet(design.circuit, flipFlop));
  const phases: TraceFrame[][] = [step.frames.filter(({ time }) => time >= 0)];
  for (const frame of step.frames.filter(({ time }) => time < 0).reverse()) {
    const phase = phases[phases.length - 1];
    if (phases.length > 1 && String(phase[0].clocks) === String(frame.clocks)) phase.unshift(frame);
    else phases.push([frame]);
  }
  const handedOn = phases.map((frames) => frames.at(-1)?.needs ?? []);

  const boxes: FigureBox[] = [];
  phases.forEach((frames, index) => {
    const [handsOn, receives] = [handedOn[index], handedOn[index + 1] ?? []];
    const all = [
      ...new Set(
        step.touched
          .filter(({ time }) => frames.some((frame) => frame.time === time))
          .map(({ net }) => net)
          .reverse(),
      ),
    ];
    // In a long table, inverters and buffers would only repeat the row above them.
    const touched =
      all.length > MOST_ROWS_WITH_INVERTERS
        ? all.filter((net) => design.circuit.types[net] < Gate.Buffer)
        : all;
    const lines = linesToShow(design, site, frames, [
      ...(index === 0 ? [site.net] : []),
      ...touched.filter((net, age) => age < MOST_TOUCHED_ROWS || net === step.objective?.net),
      ...addedNets,
      ...netsOf(handsOn),
      ...netsOf(receives),
    ]);
    const gutter = receives.length > 0 ? LANE * receives.length + 14 : 0;
    const labels = labelColumnWidth(design, lines) + gutter;
    const width = labels + (Math.max(1, frames.length) + (index > 0 ? 1 : 0)) * CELL.width;
    const leftOut = touched.filter((net) => !lines.some((line) => line.net === net)).length;
    const height = HEADER_HEIGHT + (lines.length + Math.sign(leftOut)) * CELL.height;
    const below = boxes.at(-1);
    const [x, y] = below
      ? [below.framesX - below.gutter - width - 2, below.y - CAPTION_HEIGHT - ROW_GAP - height]
      : [0, 0];
    boxes.push({
      kind: below ? 'justification' : 'propagation',
      frames,
      lines,
      leftOut,
      gutter,
      handsOn,
      x,
      y,
      width,
      height,
      framesX: x + labels,
    });
  });

  const [{ lines, height }] = boxes;
  const labels = labelColumnWidth(design, lines);
  let right = -BOX_GAP;
  for (const frames of step.milestones.toReversed()) {
    const width = labels + frames.length * CELL.width;
    boxes.push({
      kind: 'history',
      frames,
      lines,
      leftOut: 0,
      gutter: 0,
      handsOn: [],
      x: right - width,
      y: 0,
      width,
      height,
      framesX: right - width + labels,
    });
    right -= width + BOX_GAP;
  }

  const [left, top] = [
    Math.min(...boxes.map(({ x }) => x)),
    Math.min(...boxes.map(({ y }) => y)) - CAPTION_HEIGHT,
  ];
  const placed = boxes.map((box) => ({
    ...box,
    x: box.x - left,
    y: box.y - top,
    framesX: box.framesX - left,
  }));
  const ties = placed.flatMap((box, index) =>
    box.handsOn.map(({ flipFlop }, lane) => {
      const [below, net] = [placed[index - 1], flipFlopNet(design.circuit, flipFlop)];
      const laneX = below.framesX - 8 - LANE * lane;
      return {
        flipFlop,
        path: `M${box.x + box.width - 3},${rowCentre(box, net)} H${laneX} V${rowCentre(below, net)} H${below.framesX + 4}`,
      };
    }),
  );
  return { boxes: placed, ties, width: placed[0].x + placed[0].width, height: placed[0].y + height };
}
