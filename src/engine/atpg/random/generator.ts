import { isCombinational } from '../../circuit/design';
import type { Generator } from '../attack';
import { biasedStimulus, randomSteps, uniformStimulus } from './stimulus';

const BURST_LENGTH = 128;

/** Bursts of random steps, uniform and biased in turn. Effort counts steps. */
export const randomGenerator: Generator = (workbench) => {
  const { design, random, attack } = workbench;
  for (
    let burst = attack.serial;
    workbench.steps.length < attack.effort && !workbench.shouldStop();
    burst++
  ) {
    const isUniform = burst % 2 === 0 || isCombinational(design);
    const stimulus = isUniform ? uniformStimulus(design) : biasedStimulus(design, random);
    workbench.append(randomSteps(design, stimulus, BURST_LENGTH, random));
  }
};
