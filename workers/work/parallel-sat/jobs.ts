// The parallel SAT lab's jobs. Both need a design under full scan.

import type { Design } from '../../../src/engine/circuit/design';
import { collapsedFaults, type Fault } from '../../../src/engine/circuit/faults';
import type { Attempt } from '../../../src/engine/sat/parallel/attempt';
import {
  resultOf,
  studyFault,
  tryOrderings,
  type FaultResult,
  type LabSettings,
  type PaperResult,
} from '../../../src/engine/labs/parallel-sat/study';
import type { Study } from '../../../src/engine/labs/parallel-sat/table';
import { split } from '../../../src/engine/support/lists';
import type { JobContext } from '../../runtime/job-context';
import { Team } from './team';

const FAULTS_SCREENED_AT_ONCE = 1000;
/** Dead ends kept for the picture of the search tree, over all peers. */
const DEAD_ENDS_SHOWN = 14;

/** With a time limit, the pool is closed when it passes, and what was not finished counts as aborted. */
export async function parallelSatStudy(
  design: Design,
  context: JobContext<Study>,
  settings: LabSettings,
): Promise<Study> {
  const { pool } = context;
  const job = context.job((study: Study) => study);
  const faults = [...collapsedFaults(design.circuit)];
  const batches = split(faults, Math.ceil(faults.length / FAULTS_SCREENED_AT_ONCE));
  let hardFaults: Fault[] = [];
  const finished: (FaultResult | undefined)[] = [];
  const study = (): Study => ({ hardFaults, results: finished.filter((result) => result !== undefined) });
  const record = (index: number, result: FaultResult | null): void => {
    if (result && context.endedBy() === 'completion') finished[index] = result;
    job.report(study());
  };

  await context.closingPoolOnTime(async () => {
    const screened = await Promise.all(
      settings.dropsDetected
        ? [pool.run('leftByPodem', design, faults, settings.backtracks)]
        : batches.map((batch) => pool.run('hardAmong', design, batch, settings.backtracks)),
    );
    hardFaults = screened.flatMap((hard) => hard ?? []);
    if (settings.simulated) {
      await Promise.all(
        hardFaults.map(async (fault, index) =>
          record(index, await pool.run('studyVirtually', design, fault, settings)),
        ),
      );
      return;
    }
    const team = new Team(pool, design, settings.processors);
    for (const [index, fault] of hardFaults.entries()) {
      if (await job.stopped()) return;
      record(
        index,
        await studyFault(design, fault, settings, (ordering, sharing) =>
          team.attempt(fault, ordering, sharing),
        ),
      );
    }
  });
  return study();
}

export interface SharedSearch {
  readonly attempts: readonly Attempt[];
  readonly result: PaperResult;
}

/** One fault, with every peer's record. */
export async function sharedSearch(
  design: Design,
  context: JobContext<never>,
  fault: Fault,
  settings: LabSettings,
): Promise<SharedSearch> {
  const team = new Team(context.pool, design, settings.processors);
  const mostDeadEnds = Math.floor(DEAD_ENDS_SHOWN / settings.processors);
  const attempts = await tryOrderings(async (ordering) => {
    if (!settings.simulated) return team.attempt(fault, ordering, settings, mostDeadEnds);
    return (
      (await context.pool.run('attemptVirtually', design, fault, ordering, settings, mostDeadEnds)) ?? {
        ordering,
        verdict: 'lost',
        time: 0,
        peers: [],
      }
    );
  });
  return { attempts, result: resultOf(design, fault, attempts) };
}
