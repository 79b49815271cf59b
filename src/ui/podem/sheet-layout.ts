// The rows and columns of Figure 5 as one table.

import type { TraceFrame, TraceStep } from '../../engine/atpg/podem/trace';
import { isEffect } from '../../engine/atpg/podem/values';
import { firstGate, flipFlopNet } from '../../engine/circuit/circuit';
import { isCombinational, type Design } from '../../engine/circuit/design';
import type { FaultSite } from '../../engine/circuit/faults';
import { Gate } from '../../engine/circuit/gates';
import { range } from '../../engine/support/lists';
import type { Column, Line } from '../pictures/frames/FrameTable';
import { linesToShow } from '../pictures/frames/lines';

const MOST_COLUMNS = 11;
/** A longer table has its flip-flops last, so that the inputs and the outputs are in view together. */
const MOST_ROWS_IN_ORDER = 36;
const FEWEST_FOLDED = 2;
/** Up to this many inputs and flip-flops all have a row from the start, so that the table holds still. */
const MOST_SOURCES_ALWAYS_SHOWN = 24;
/** A long search goes through hundreds of gates; the latest are the ones that explain the present step. */
const MOST_GATES = 5;

/** A long test keeps its two ends, the excitation and the frame being worked on, and folds the runs between. */
export function sheetColumns(
  frames: readonly TraceFrame[],
  now: number,
  isUnfolded: boolean,
): readonly Column[] {
  if (frames.length <= MOST_COLUMNS || isUnfolded) return frames;
  const landmarks = [frames[0].time, 0, now, frames[frames.length - 1].time];
  const distanceOf = ({ time }: TraceFrame): number =>
    Math.min(...landmarks.map((each) => Math.abs(time - each)));
  const columnsWithin = (reach: number): Column[] => {
    const runs: TraceFrame[][] = [];
    frames.forEach((frame, index) => {
      if (index > 0 && distanceOf(frame) > reach && distanceOf(frames[index - 1]) > reach)
        runs[runs.length - 1].push(frame);
      else runs.push([frame]);
    });
    return runs.flatMap((run): Column[] =>
      run.length < FEWEST_FOLDED ? run : [{ ...run[0], folded: run.length }],
    );
  };
  return [4, 3, 2, 1].map(columnsWithin).find(({ length }) => length <= MOST_COLUMNS) ?? columnsWithin(0);
}

export function sheetLines(
  design: Design,
  site: FaultSite,
  step: TraceStep,
  columns: readonly Column[],
  addedNets: readonly number[],
): Line[] {
  const { circuit } = design;
  const shown = step.frames.filter(({ time }) =>
    columns.some((column) => column.time === time && !column.folded),
  );
  const isWorthARow = (net: number): boolean => net >= firstGate(circuit) && circuit.types[net] < Gate.Buffer;
  // Once there is nothing to aim at, the gates that carry the effect say most.
  const carriers = step.objective
    ? []
    : range(circuit.netCount).filter((net) =>
        shown.some(({ time, values }) => time >= 0 && isEffect(values[net])),
      );
  const gates = new Set([...carriers, ...step.touched.map(({ net }) => net).reverse()].filter(isWorthARow));
  const needed = step.frames
    .filter(({ time }) => time === -1 || time === step.time)
    .flatMap(({ needs }) => needs);
  const lines = linesToShow(design, site, shown, [
    site.net,
    ...(firstGate(circuit) <= MOST_SOURCES_ALWAYS_SHOWN ? range(firstGate(circuit)) : []),
    ...[step.assigned, step.objective].flatMap((place) => place?.net ?? []),
    ...[...gates].slice(0, isCombinational(design) ? 2 * MOST_GATES : MOST_GATES),
    ...addedNets,
    ...needed.map(({ flipFlop }) => flipFlopNet(circuit, flipFlop)),
  ]);
  const isState = ({ net }: Line): number => Number(circuit.types[net] === Gate.FlipFlop && net !== site.net);
  return lines.length > MOST_ROWS_IN_ORDER ? lines.toSorted((a, b) => isState(a) - isState(b)) : lines;
}
