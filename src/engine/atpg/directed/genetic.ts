// Contest's third phase, for one target, with a genetic search over short sequences in place of the greedy walk.

import type { Fault } from '../../circuit/faults';
import type { Step } from '../../circuit/steps';
import { cheapest, range } from '../../support/lists';
import type { Workbench } from '../attack';
import { DETECTED, targetCosts } from './costs';
import type { Moves } from './moves';

const POPULATION = 64;
const GENERATIONS = 6;
const LENGTHS = [4, 8, 16];

export function chaseOneFault(workbench: Workbench, moves: Moves, fault: Fault): void {
  const { design, random } = workbench;
  const from = workbench.state([fault]);
  const length = random.pick(LENGTHS);
  let population = range(POPULATION).map((index) =>
    moves.randomSteps(length, moves.stimulus(index % 2 ? 'uniform' : 'biased')),
  );
  for (let generation = 1; ; generation++) {
    const [parents, costs] = [population, targetCosts(design, fault, from, population)];
    const fittestOf = (indexes: Iterable<number>): number => cheapest(indexes, (index) => costs[index]) ?? 0;
    const best = fittestOf(parents.keys());
    // Even a sequence that falls short leaves the circuit nearer to a test.
    if (costs[best] < DETECTED || generation === GENERATIONS) return void workbench.append(parents[best]);
    const tournament = (): Step[] => parents[fittestOf([random.below(POPULATION), random.below(POPULATION)])];
    const child = (): Step[] => {
      const [mother, father, cut] = [tournament(), tournament(), random.below(length)];
      return mother
        .map((step, index) => (index < cut ? step : father[index]))
        .map((step) => (random.chance(0.3) ? moves.perturbed(step) : step));
    };
    population = [parents[best], ...range(POPULATION - 1).map(child)];
  }
}
