import { isCombinational, type Design } from '../../circuit/design';
import { clockModes } from '../../circuit/steps';
import { memo } from '../../support/memo';
import type { Generator } from '../attack';
import type { ClockPreference } from './clock-order';
import { TimeFrames } from './frames';
import { generateMerged } from './merging';
import { podem } from './podem';

export const framesOf = memo((design: Design) => new TimeFrames(design));

/** PODEM on each target in turn, from wherever the last test left the circuit. Effort counts backtracks. */
export const podemGenerator: Generator = (workbench) => {
  const { design, shouldStop } = workbench;
  const frames = framesOf(design);
  if (isCombinational(design)) return generateMerged(workbench, frames);
  const backtrackLimit = workbench.attack.effort;
  const frameLimit = 8 + Math.ceil(Math.sqrt(backtrackLimit));
  const preferences: ClockPreference[] =
    clockModes(design).length > 1 ? ['partitions', 'normal'] : ['normal'];
  for (const fault of workbench.openTargets()) {
    workbench.appendFound(fault, (from) => {
      for (const preference of preferences) {
        const result = podem(frames, fault, { backtrackLimit, frameLimit, from, preference, shouldStop });
        if (result.verdict === 'aborted') continue;
        if (result.verdict === 'test') return result.steps;
        workbench.prove(fault, 'podem-exhausted');
        break;
      }
      return null;
    });
  }
};
