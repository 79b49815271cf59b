// The paper's Figure 5: every line's value in every frame, by clock phase.

import type { ReactElement } from 'react';
import type { TraceStep } from '../../engine/atpg/podem/trace';
import { isCombinational } from '../../engine/circuit/design';
import { siteOf } from '../../engine/circuit/faults';
import { useSize, useTypeScale } from '../kit/hooks';
import { LEGIBLE_SCALE, type FigureProps } from './figure';
import { Sheet } from './Sheet';
import { Stairs } from './Stairs';
import { layOutFigure5 } from './stairs-layout';
import '../pictures/diagrams.css';
import './podem.css';

/** Beyond these, a table for each phase no longer fits a pane, and the phases stand side by side in one. */
const MOST_ROWS_ON_STAIRS = 8;
const MOST_STAIRS = 3;

export function Figure5(props: FigureProps): ReactElement {
  const [frame, room] = useSize<HTMLDivElement>();
  const width = room.width / useTypeScale();
  const onStairs = stepForStairs(props, width);
  return (
    <div className="pane-body" ref={frame}>
      {width > 0 && (onStairs ? <Stairs {...props} step={onStairs} /> : <Sheet {...props} />)}
    </div>
  );
}

/** The step with as many of its earlier moments as fit the width. Undefined if its phases alone do not. */
function stepForStairs(
  { design, fault, step, addedNets = [] }: FigureProps,
  width: number,
): TraceStep | undefined {
  const { circuit } = design;
  if (isCombinational(design) || circuit.inputCount + circuit.flipFlopCount > MOST_ROWS_ON_STAIRS)
    return undefined;
  return [
    step,
    ...step.milestones.map((_, index) => ({ ...step, milestones: step.milestones.slice(0, -1 - index) })),
  ].find((shown) => {
    const layout = layOutFigure5(design, siteOf(circuit, fault), shown, addedNets);
    return (
      layout.boxes.length - shown.milestones.length <= MOST_STAIRS && LEGIBLE_SCALE * layout.width <= width
    );
  });
}
