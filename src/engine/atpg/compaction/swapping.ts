// Local search among sets of independent steps. A candidate that detects all the faults which only some step
// detects takes that step's place. Such swaps cost nothing, and now and then they leave another step needless.

import type { Design } from '../../circuit/design';
import type { Fault } from '../../circuit/faults';
import { makeStep, stepValues, type Step } from '../../circuit/steps';
import { startSnapshot } from '../../sim/snapshot';
import { runTrials } from '../../sim/trials';
import type { ShouldStop } from '../../support/job';
import { range } from '../../support/lists';
import { Random } from '../../support/random';

const CANDIDATES_AT_ONCE = 128;
const PATIENCE = 24;

interface Member {
  readonly step: Step;
  readonly detects: readonly number[];
  /** How many faults it alone detects. */
  essential: number;
}

/** `steps` must detect all `faults`, and so does the result. `rounds` limits the batches of candidates. */
export function swapSteps(
  design: Design,
  faults: readonly Fault[],
  steps: readonly Step[],
  rounds: number,
  shouldStop: ShouldStop,
): Step[] {
  const members = new Map<number, Member>();
  const detectorCount = new Int32Array(faults.length);
  /** The XOR of the detectors' ids, which is the id itself when there is one. */
  const detectorIds = new Int32Array(faults.length);
  const toggle = (id: number, { detects }: Member, change: 1 | -1): void => {
    for (const fault of detects) {
      if (detectorCount[fault] === 1) (members.get(detectorIds[fault]) as Member).essential--;
      detectorCount[fault] += change;
      detectorIds[fault] ^= id;
      if (detectorCount[fault] === 1) (members.get(detectorIds[fault]) as Member).essential++;
    }
  };
  let lastId = 0;
  const add = (member: Member): void => {
    members.set(++lastId, member);
    toggle(lastId, member, 1);
  };
  const simulated = (candidates: readonly Step[]): Member[] => {
    const lists = candidates.map((): number[] => []);
    runTrials(
      design,
      faults,
      startSnapshot(design),
      candidates.map((step) => [step]),
      { detected: (candidate, fault) => void lists[candidate].push(fault) },
    );
    return candidates.map((step, index) => ({ step, detects: lists[index], essential: 0 }));
  };
  simulated(steps).forEach(add);

  const random = new Random(1);
  for (
    let [round, fruitless] = [0, 0];
    round < rounds && fruitless < PATIENCE && members.size > 1 && !shouldStop();
    round++
  ) {
    const [kept, before] = [[...members.values()].map(({ step }) => stepValues(step)), members.size];
    for (const candidate of simulated(
      range(CANDIDATES_AT_ONCE).map(() => makeStep(design, offspring(kept, random), undefined)),
    )) {
      const covered = new Map<number, number>();
      for (const fault of candidate.detects) {
        if (detectorCount[fault] === 1)
          covered.set(detectorIds[fault], (covered.get(detectorIds[fault]) ?? 0) + 1);
      }
      if (![...covered].some(([id, count]) => members.get(id)?.essential === count)) continue;
      add(candidate);
      for (const [id, member] of members) {
        if (member.essential > 0) continue;
        toggle(id, member, -1);
        members.delete(id);
      }
    }
    fruitless = members.size < before ? 0 : fruitless + 1;
  }
  return [...members.values()].map(({ step }) => step);
}

/** One step's values with some of another's, and some drawn afresh. */
function offspring(kept: readonly string[], random: Random): string {
  const [mother, father] = [random.pick(kept), random.pick(kept)];
  const [fromFather, fresh] = [random.pick([0, 0.1, 0.5]), random.pick([2 / mother.length, 0.15, 1])];
  return Array.from(mother, (value, index) =>
    random.chance(fresh) ? String(random.below(2)) : random.chance(fromFather) ? father[index] : value,
  ).join('');
}
