// Dynamic compaction, for designs whose steps are independent: each step begins as a test of the hardest open
// fault, and then takes in every other open fault that still fits.

import type { Design } from '../../circuit/design';
import type { Fault } from '../../circuit/faults';
import { controlledNets, makeStep, type Step } from '../../circuit/steps';
import { FaultSimulator, UNDETECTED } from '../../sim/fault-simulator';
import { detectionCounts } from '../../sim/trials';
import { range } from '../../support/lists';
import { memo } from '../../support/memo';
import type { Generator, Workbench } from '../attack';
import { findTestBySat } from '../sat/search';
import type { Site } from './cube-search';
import { Packer } from './packer';

const RANDOM_STEPS = 256;
const SAT_LIMITS = { conflicts: 20_000, frames: 1 };
/** Keeps the work on a very large circuit in proportion to its size. */
const MOST_TRIED_IN_A_STEP = 50_000;
/** A fault on which the search has given up so often nearly always does so again, so it waits for a step of its own. */
const MOST_GIVE_UPS = 3;
/** So many of the sifting's tests are simulated together. */
const TESTS_AT_ONCE = 32;

interface Target {
  readonly fault: Fault;
  readonly site: Site;
  readonly hardness: number;
  giveUps: number;
}

/** Kept from attack to attack, of which a large circuit has many. */
const needCountsOf = memo<Design, Map<Fault, number>>(() => new Map());

/** Proves the targets that have no test, which would else be tried in every step. */
export const siftingProver: Generator = (workbench) => {
  const { design, attack, random, shouldStop } = workbench;
  const packer = new Packer(design);
  const simulator = new FaultSimulator(design).start(attack.targets);
  const tests: Step[] = [];
  simulator.apply(someRandomSteps(workbench));
  // Neighbours tend to share tests, so in another order more of them are spared a search.
  for (const index of random.shuffled(attack.targets.keys())) {
    if (simulator.detectedAt[index] !== UNDETECTED) continue;
    if (shouldStop()) return;
    const fault = attack.targets[index];
    const test = testOrProof(workbench, packer, fault, packer.search.wiring.injectionOf(fault));
    if (test) tests.push(workbench.filled(test === 'begun' ? packer.finish([]).step : test));
    if (tests.length === TESTS_AT_ONCE) simulator.apply(tests.splice(0));
  }
};

/** Effort counts steps. */
export const packingGenerator: Generator = (workbench) => {
  const { design, attack, shouldStop } = workbench;
  const packer = new Packer(design);
  let open = hardestFirst(workbench, packer);
  while (open.length > 0 && workbench.steps.length < attack.effort && !shouldStop()) {
    const [first] = open;
    const test = testOrProof(workbench, packer, first.fault, first.site);
    if (!test || (test !== 'begun' && !packer.beginFrom(first.site, test))) {
      open.shift();
      continue;
    }
    const tried = open.slice(1, MOST_TRIED_IN_A_STEP).filter(({ giveUps }) => giveUps < MOST_GIVE_UPS);
    const { step, givenUp } = packer.finish(tried.map(({ site }) => site));
    for (const index of givenUp) tried[index].giveUps++;
    workbench.append([step]);
    open = open.filter((target) => target !== first && workbench.isOpen(target.fault));
  }
};

function someRandomSteps({ design, random }: Workbench): Step[] {
  const { length } = controlledNets(design);
  return range(RANDOM_STEPS).map(() => makeStep(design, random.bits(length), undefined));
}

/** Begins a step in the packer, or else gives a whole test by SAT. Null if there is none, or none was found. */
function testOrProof(workbench: Workbench, packer: Packer, fault: Fault, site: Site): 'begun' | Step | null {
  const { design, attack, shouldStop } = workbench;
  const fit = packer.begin(site);
  if (fit === 'fits') return 'begun';
  const test =
    fit === 'impossible' ? 'none' : findTestBySat(design, fault, attack.from, SAT_LIMITS, shouldStop);
  // With an undriven net, having no test is weaker than being redundant.
  if (test === 'none' && packer.search.isTwoValued) workbench.prove(fault, 'redundant');
  return typeof test === 'string' ? null : test[0];
}

/** By how few random steps detect them, and where none does, by how many values all their tests need. */
function hardestFirst(workbench: Workbench, { search }: Packer): Target[] {
  const { design, attack, shouldStop } = workbench;
  const counts = detectionCounts(design, attack.targets, someRandomSteps(workbench));
  const needCounts = needCountsOf(design);
  const needCount = (fault: Fault, site: Site): number => {
    if (!needCounts.has(fault)) {
      search.restart();
      search.assumeNeeds(site);
      needCounts.set(fault, search.good.size);
    }
    return needCounts.get(fault) as number;
  };
  return attack.targets
    .map((fault, index) => {
      const site = search.wiring.injectionOf(fault);
      const hardness = counts[index] > 0 || shouldStop() ? -counts[index] : needCount(fault, site);
      return { fault, site, hardness, giveUps: 0 };
    })
    .sort((a, b) => b.hardness - a.hardness);
}
