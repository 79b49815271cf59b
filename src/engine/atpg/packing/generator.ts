// Dynamic compaction, for designs whose steps are independent: each step begins as a test of the hardest open
// fault, and then takes in every other open fault that still fits.

import type { Fault } from '../../circuit/faults';
import { controlledNets, makeStep, type Step } from '../../circuit/steps';
import { UNDETECTED } from '../../sim/fault-simulator';
import type { Injection } from '../../sim/network';
import { detectionCounts } from '../../sim/trials';
import { range } from '../../support/lists';
import type { Generator, Workbench } from '../attack';
import { findTestBySat } from '../sat/search';
import { Packer } from './packer';

const RANDOM_STEPS = 256;
const SAT_LIMITS = { conflicts: 20_000, frames: 1 };
/** Keeps the work on a very large circuit in proportion to its size. */
const MOST_TRIED_IN_A_STEP = 50_000;

interface Target {
  readonly fault: Fault;
  readonly site: Injection;
}

/** Proves the targets that have no test, which would else be tried in every step. */
export const siftingProver: Generator = (workbench) => {
  const { design, attack, shouldStop } = workbench;
  const packer = new Packer(design);
  const detectedAt = workbench.tryOut(someRandomSteps(workbench));
  for (const fault of attack.targets.filter((_, index) => detectedAt[index] === UNDETECTED)) {
    if (shouldStop()) return;
    beginOrProve(workbench, packer, { fault, site: packer.search.wiring.injectionOf(fault) });
  }
};

/** Effort counts steps. */
export const packingGenerator: Generator = (workbench) => {
  const { design, attack, shouldStop } = workbench;
  const packer = new Packer(design);
  let open = hardestFirst(workbench, packer);
  while (open.length > 0 && workbench.steps.length < attack.effort && !shouldStop()) {
    const [first] = open;
    if (!beginOrProve(workbench, packer, first)) {
      open.shift();
      continue;
    }
    workbench.append([packer.finish(open.slice(1, MOST_TRIED_IN_A_STEP).map(({ site }) => site)).step]);
    open = open.filter((target) => target !== first && workbench.isOpen(target.fault));
  }
};

function someRandomSteps({ design, random }: Workbench): Step[] {
  const { length } = controlledNets(design);
  return range(RANDOM_STEPS).map(() => makeStep(design, random.bits(length), undefined));
}

/** Whether a step has begun. */
function beginOrProve(workbench: Workbench, packer: Packer, { fault, site }: Target): boolean {
  const { design, attack, shouldStop } = workbench;
  const fit = packer.begin(site);
  if (fit === 'fits') return true;
  const test =
    fit === 'impossible' ? 'none' : findTestBySat(design, fault, attack.from, SAT_LIMITS, shouldStop);
  // With an undriven net, having no test is weaker than being redundant.
  if (test === 'none' && packer.search.isTwoValued) workbench.prove(fault, 'redundant');
  return typeof test !== 'string' && packer.beginFrom(site, test[0]);
}

/** By how few random steps detect them, and where none does, by how many values their tests take. */
function hardestFirst(workbench: Workbench, packer: Packer): Target[] {
  const { design, attack, shouldStop } = workbench;
  const { search } = packer;
  const counts = detectionCounts(design, attack.targets, someRandomSteps(workbench));
  return attack.targets
    .map((fault, index) => {
      const site = search.wiring.injectionOf(fault);
      if (counts[index] > 0 || shouldStop()) return { fault, site, hardness: -counts[index] };
      search.restart();
      const fit = search.add(site, 5, false);
      return { fault, site, hardness: fit === 'fits' ? search.good.inputsSet() : 0 };
    })
    .sort((a, b) => b.hardness - a.hardness);
}
