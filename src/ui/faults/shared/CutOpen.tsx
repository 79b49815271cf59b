import type { ReactElement } from 'react';
import { useCircuit } from '../../../state/project/document';

const CUT_OPEN =
  'Flip-flops are cut open, as under full scan: each is a further input, and what it captures is an output, marked +.';

/** Says how a method for combinational logic takes a sequential circuit. */
export function CutOpen(): ReactElement | null {
  return useCircuit().flipFlopCount > 0 ? <p className="muted">{CUT_OPEN}</p> : null;
}
