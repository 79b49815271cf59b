// Small changes to steps. The clock mode changes like one more input, unless the attack keeps to normal mode.

import { clockModes, makeStep, stepValues, type Step } from '../../circuit/steps';
import { range } from '../../support/lists';
import type { Workbench } from '../attack';
import {
  biasedStimulus,
  randomClocks,
  randomSteps,
  uniformStimulus,
  type Stimulus,
} from '../random/stimulus';

export class Moves {
  private readonly mayChangeClocks: boolean;

  constructor(private readonly workbench: Workbench) {
    this.mayChangeClocks = clockModes(workbench.design).length > 1 && !workbench.attack.normalModeOnly;
  }

  stimulus(kind: 'uniform' | 'biased'): Stimulus {
    const { design, random } = this.workbench;
    const stimulus = kind === 'uniform' ? uniformStimulus(design) : biasedStimulus(design, random);
    return this.mayChangeClocks ? stimulus : { ...stimulus, testModes: 0 };
  }

  randomSteps(length: number, stimulus = this.stimulus('uniform')): Step[] {
    return randomSteps(this.workbench.design, stimulus, length, this.workbench.random);
  }

  /** The step with one input flipped; the index after the last input stands for the clock mode. */
  flipped(step: Step, index: number): Step {
    const { design, random } = this.workbench;
    const values = stepValues(step);
    if (index >= values.length)
      return this.mayChangeClocks ? makeStep(design, values, randomClocks(design, random)) : step;
    return makeStep(
      design,
      values.slice(0, index) + (values[index] === '1' ? '0' : '1') + values.slice(index + 1),
      step.clocks,
    );
  }

  perturbed(step: Step): Step {
    return this.flipped(step, this.workbench.random.below(this.changeCount(step)));
  }

  /** The step itself and up to `limit` steps that are one change away. */
  neighbours(step: Step, limit: number): Step[] {
    const changes = this.workbench.random.shuffled(range(this.changeCount(step))).slice(0, limit);
    return [step, ...changes.map((index) => this.flipped(step, index))];
  }

  private changeCount(step: Step): number {
    return stepValues(step).length + (this.mayChangeClocks ? clockModes(this.workbench.design).length : 0);
  }
}
