// The faults that are left for the SAT solver. Both functions need a design under full scan.

import type { PodemResult } from '../../atpg/podem/events';
import { framesOf } from '../../atpg/podem/generator';
import { podem } from '../../atpg/podem/podem';
import type { Design } from '../../circuit/design';
import type { Fault } from '../../circuit/faults';
import { makeStep, stepValues } from '../../circuit/steps';
import { FaultSimulator, UNDETECTED } from '../../sim/fault-simulator';
import { Random } from '../../support/random';

function search(design: Design, fault: Fault, backtrackLimit: number): PodemResult {
  return podem(framesOf(design), fault, { backtrackLimit, frameLimit: 1 });
}

/** Those on which PODEM gives up, each on its own. */
export function hardAmong(design: Design, faults: readonly Fault[], backtrackLimit: number): Fault[] {
  return faults.filter((fault) => search(design, fault, backtrackLimit).verdict === 'aborted');
}

/** Those that a whole run of PODEM leaves, in which each test is filled at random and simulated on all faults. */
export function leftByPodem(design: Design, faults: readonly Fault[], backtrackLimit: number): Fault[] {
  const [simulator, random] = [new FaultSimulator(design).start(faults), new Random(1)];
  const givenUp = new Set<Fault>();
  const filled = (values: string): string => values.replaceAll('X', () => String(random.below(2)));
  faults.forEach((fault, index) => {
    if (simulator.detectedAt[index] !== UNDETECTED) return;
    const result = search(design, fault, backtrackLimit);
    if (result.verdict === 'aborted') givenUp.add(fault);
    else if (result.verdict !== 'untestable')
      simulator.apply(result.steps.map((step) => makeStep(design, filled(stepValues(step)), undefined)));
  });
  return faults.filter((fault, index) => givenUp.has(fault) && simulator.detectedAt[index] === UNDETECTED);
}
