// The paper's Figure 5: every line's value in every frame, by clock phase.

import type { ReactElement } from 'react';
import { isCombinational } from '../../engine/circuit/design';
import type { FigureProps } from './figure';
import { Sheet } from './Sheet';
import { Stairs } from './Stairs';
import '../pictures/diagrams.css';
import './podem.css';

/** Beyond these, a table for each phase no longer fits a pane, and the phases stand side by side in one. */
const MOST_ROWS_ON_STAIRS = 8;
const MOST_STAIRS = 3;
const MOST_FRAMES_ON_STAIRS = 8;

export function Figure5(props: FigureProps): ReactElement {
  const { design, step } = props;
  const earlier = step.frames.filter(({ time }) => time < 0);
  const phases = earlier.filter(
    ({ clocks }, index) => index === 0 || String(clocks) !== String(earlier[index - 1].clocks),
  );
  const isSmall =
    design.circuit.inputCount + design.circuit.flipFlopCount <= MOST_ROWS_ON_STAIRS &&
    phases.length < MOST_STAIRS &&
    step.frames.length <= MOST_FRAMES_ON_STAIRS;
  return isSmall && !isCombinational(design) ? <Stairs {...props} /> : <Sheet {...props} />;
}
