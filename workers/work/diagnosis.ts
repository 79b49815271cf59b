// Diagnosis. Its code is loaded when it is first needed.

import type { Log } from '../../src/engine/atpg/diagnosis/ranking';
import { planOf, type Design } from '../../src/engine/circuit/design';
import type { Fault } from '../../src/engine/circuit/faults';

const engine = (): Promise<typeof import('../../src/engine/atpg/diagnosis')> =>
  import('../../src/engine/atpg/diagnosis');

/** What a view is given comes in a list, so that it counts by identity. */
export const DIAGNOSIS_TASKS = {
  async diagnose(design: Design, [text, hidden]: readonly [string, readonly Fault[] | undefined]) {
    const { readLog, diagnose } = await engine();
    const { value, problems } = readLog(text, design, hidden);
    return {
      problems,
      found: value && { plan: planOf(value.design), log: value.log, ...diagnose(value.design, value.log) },
    };
  },
  predictedFailures: async (design: Design, [log]: readonly [Log], fault: Fault) =>
    (await engine()).predictedFailures(design, log, fault),
  separate: async (design: Design, one: Fault, other: Fault) => (await engine()).separate(design, one, other),
  twinsAmong: async (design: Design, faults: readonly Fault[]) => (await engine()).resolve(design, faults),
  drawFaults: async (design: Design, count: number, seed: number) =>
    (await engine()).drawFaults(design, count, seed),
};
