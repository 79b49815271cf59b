// PODEM with dynamic compaction, for designs whose steps are independent: the inputs that one fault's test
// leaves free are used for other faults.

import type { Design } from '../../circuit/design';
import { siteOf, type Fault } from '../../circuit/faults';
import { X } from '../../circuit/gates';
import { controlledNets, makeStep, stepValues, valueAt, valuesToText, type Step } from '../../circuit/steps';
import { UNDETECTED } from '../../sim/fault-simulator';
import type { Workbench } from '../attack';
import { randomSteps, uniformStimulus } from '../random/stimulus';
import { NO_SITE, type TimeFrames } from './frames';
import { podem } from './podem';
import { bitIn, GOOD, UNKNOWN } from './values';

const RANKING_STEPS = 256;
const MERGE_LIMITS = { backtrackLimit: 3, frameLimit: 1 };
/** A step is finished after this many faults that fit into it, or that do not. */
const MOST_MERGED = 150;
const MOST_MISFITS = 100;

export function generateMerged(workbench: Workbench, frames: TimeFrames): void {
  const { design, attack, shouldStop } = workbench;
  const tests = new Map<Fault, Step | null>();
  const testFor = (fault: Fault): Step | null => {
    if (!tests.has(fault)) {
      const result = podem(frames, fault, { backtrackLimit: attack.effort, frameLimit: 1, shouldStop });
      if (result.verdict === 'untestable') workbench.prove(fault, 'redundant');
      tests.set(fault, result.verdict === 'test' ? result.steps[0] : null);
    }
    return tests.get(fault) ?? null;
  };

  // Hard faults go first, since their tests catch the easy ones anyway. Those without a test must not be merged.
  const randomAt = workbench.tryOut(
    randomSteps(design, uniformStimulus(design), RANKING_STEPS, workbench.random),
  );
  const hardness = (index: number): number =>
    randomAt[index] === UNDETECTED ? RANKING_STEPS : randomAt[index];
  const order = [...attack.targets.keys()]
    .filter((index) => hardness(index) < RANKING_STEPS || (!shouldStop() && testFor(attack.targets[index])))
    .sort((a, b) => hardness(b) - hardness(a))
    .map((index) => attack.targets[index]);

  for (let open = order; open.length > 0 && !shouldStop();) {
    const [first, ...others] = open;
    const test = testFor(first);
    if (test) workbench.append([merged(design, frames, test, others)]);
    open = others.filter((fault) => workbench.isOpen(fault));
  }
}

function merged(design: Design, frames: TimeFrames, test: Step, others: readonly Fault[]): Step {
  const nets = controlledNets(design);
  const { values } = frames.at(0);
  const start = frames.mark();
  // Values that are set while no frame is open stay for every search that follows.
  const keep = (step: Step): void => {
    const text = stepValues(step);
    frames.site = NO_SITE;
    for (let index = 0; index < nets.length; index++) {
      const bit = valueAt(text, index);
      if (bit !== X && values[nets[index]] === UNKNOWN)
        frames.apply({ kind: 'value', time: 0, net: nets[index], bit });
    }
  };
  keep(test);
  const counts = { merged: 0, misfits: 0 };
  for (const fault of others) {
    const { net, stuck } = siteOf(design.circuit, fault);
    if (bitIn(GOOD, values[net]) === stuck) continue;
    const result = podem(frames, fault, MERGE_LIMITS);
    if (result.verdict === 'test') keep(result.steps[0]);
    if (result.verdict === 'test' ? ++counts.merged >= MOST_MERGED : ++counts.misfits >= MOST_MISFITS) break;
  }
  const step = makeStep(design, valuesToText(nets.map((net) => bitIn(GOOD, values[net]))), undefined);
  frames.undo(start);
  return step;
}
