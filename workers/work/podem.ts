// Recorded PODEM searches, and the frames of a test.

import { hint } from '../../src/engine/atpg/podem/hint';
import { replay } from '../../src/engine/atpg/podem/replay';
import { Trace, type SearchLimits } from '../../src/engine/atpg/podem/trace';
import type { Design } from '../../src/engine/circuit/design';
import type { Fault } from '../../src/engine/circuit/faults';
import type { Step } from '../../src/engine/circuit/steps';

/** The last search recorded, since stepping through one asks for it again and again. */
let recorded: { design: Design; key: string; trace: Trace } | null = null;

function traceOf(design: Design, fault: Fault, limits: SearchLimits): Trace {
  const key = JSON.stringify([fault, limits]);
  if (recorded?.design !== design || recorded.key !== key)
    recorded = { design, key, trace: new Trace(design, fault, limits) };
  return recorded.trace;
}

export const PODEM_TASKS = {
  traceSummary: (design: Design, fault: Fault, limits: SearchLimits) =>
    traceOf(design, fault, limits).summary,
  traceStep: (design: Design, fault: Fault, limits: SearchLimits, index: number) =>
    traceOf(design, fault, limits).step(index),
  /** The frames of steps `from` … `to` − 1, numbered from 1. */
  replay: (design: Design, fault: Fault, steps: readonly Step[], from: number, to: number) =>
    replay(design, fault, steps.slice(0, to), 1, from).frames,
  traceEnding: (design: Design, fault: Fault, limits: SearchLimits) => {
    const trace = traceOf(design, fault, limits);
    return { summary: trace.summary, step: trace.step(Infinity) };
  },
  hint,
};
