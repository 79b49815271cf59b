// Recorded PODEM searches, and the frames of a test.

import { advantageOver, compareEffort, searchRow } from '../../src/engine/atpg/podem/effort';
import { hint } from '../../src/engine/atpg/podem/hint';
import { replay } from '../../src/engine/atpg/podem/replay';
import type { SearchSettings } from '../../src/engine/atpg/podem/settings';
import { Trace } from '../../src/engine/atpg/podem/trace';
import { makeDesign, type Design, type Plan } from '../../src/engine/circuit/design';
import type { Fault } from '../../src/engine/circuit/faults';
import type { Step } from '../../src/engine/circuit/steps';

/** The last search recorded, since stepping through one asks for it again and again. */
let recorded: { design: Design; key: string; trace: Trace } | null = null;

function traceOf(design: Design, fault: Fault, settings: SearchSettings): Trace {
  const key = JSON.stringify([fault, settings]);
  if (recorded?.design !== design || recorded.key !== key)
    recorded = { design, key, trace: new Trace(design, fault, settings) };
  return recorded.trace;
}

export const PODEM_TASKS = {
  traceSummary: (design: Design, fault: Fault, settings: SearchSettings) =>
    traceOf(design, fault, settings).summary,
  traceStep: (design: Design, fault: Fault, settings: SearchSettings, index: number, fold?: number) =>
    traceOf(design, fault, settings).step(index, fold),
  /** The frames of steps `from` … `to` − 1, numbered from 1. */
  replay: (design: Design, fault: Fault | null, steps: readonly Step[], from: number, to: number) =>
    replay(design, fault, steps.slice(0, to), 1, from).frames,
  traceEnding: (design: Design, fault: Fault, settings: SearchSettings) => {
    const trace = traceOf(design, fault, settings);
    return { summary: trace.summary, step: trace.step(Infinity) };
  },
  searchRows: (design: Design, faults: readonly Fault[], settings: SearchSettings) =>
    faults.map((fault) => searchRow(design, fault, settings)),
  compareEffort: (design: Design, other: Plan, faults: readonly Fault[], settings: SearchSettings) => {
    const designs = [design, makeDesign(design.circuit, other)];
    return faults.map((fault) => compareEffort(designs, fault, settings));
  },
  /** Needs a fault whose search under `design` ends with a test. */
  advantage: (design: Design, lesser: Plan, fault: Fault, settings: SearchSettings) =>
    advantageOver(makeDesign(design.circuit, lesser), traceOf(design, fault, settings).step(Infinity).frames),
  hint,
};
