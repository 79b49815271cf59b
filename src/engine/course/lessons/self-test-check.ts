import type { Circuit } from '../../circuit/circuit';
import { collapsedFaults } from '../../circuit/faults';
import type { Task } from '../../formats/documents/lesson-file';
import { USUAL_SELF_TEST, type SelfTestSetup } from '../../formats/documents/self-test-setup';
import { errorsWithLadder, findAliasing, obstacleTo, pointsOf, wire } from '../../labs/self-test';
import type { AliasingCrew } from '../../labs/self-test/aliasing';
import { counted } from '../../support/words';

/** A fault counts only if it changes the signature. */
export async function judgeSelfTest(
  circuit: Circuit,
  { leastDetected, mostPatterns, mostPoints, mostStages = Infinity }: Extract<Task, { check: 'self-test' }>,
  setup: SelfTestSetup = USUAL_SELF_TEST,
): Promise<{ passed: boolean; found: string }> {
  const points = pointsOf(circuit, setup.points);
  const limits = [
    ['The test', setup.patterns, 'pattern', mostPatterns],
    ['The circuit', points.length, 'test point', mostPoints],
    ['The MISR', setup.misr.exponents[0], 'stage', mostStages],
  ] as const;
  for (const [what, count, unit, most] of limits)
    if (count > most)
      return {
        passed: false,
        found: `${what} has ${counted(count, unit)}; the task allows ${most.toLocaleString('en')}.`,
      };
  const obstacle = obstacleTo(circuit, points);
  if (obstacle) return { passed: false, found: `There is no signature: ${obstacle.cause}.` };

  const wiring = wire(circuit, setup);
  const crew: AliasingCrew = {
    size: 1,
    errors: (faults) => Promise.resolve(errorsWithLadder(wiring, faults, false)),
  };
  const { detected, aliased } = await findAliasing(wiring, undefined, crew);
  const [caught, all] = [detected - aliased.length, counted(collapsedFaults(circuit).length, 'fault')];
  const hidden = aliased.length > 0 ? `; the MISR hides ${aliased.length} more` : '';
  return { passed: caught >= leastDetected, found: `${caught} of ${all} change the signature${hidden}.` };
}
