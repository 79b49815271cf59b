// PODEM on every fault, a few to a worker at a time.

import type { EffortPair, SearchRow } from '../../src/engine/atpg/podem/effort';
import type { SearchSettings } from '../../src/engine/atpg/podem/settings';
import type { Design, Plan } from '../../src/engine/circuit/design';
import { collapsedFaults, type Fault } from '../../src/engine/circuit/faults';
import { split } from '../../src/engine/support/lists';
import { Random } from '../../src/engine/support/random';
import type { JobContext } from '../runtime/job-context';

const FAULTS_AT_ONCE = 4;

export interface Rows<Row> {
  /** Those that are done, in the order in which the faults were given. */
  readonly rows: readonly Row[];
  readonly faults: number;
}

async function forEachFault<Row>(
  faults: readonly Fault[],
  context: JobContext<Rows<Row>>,
  search: (batch: readonly Fault[]) => Promise<Row[] | null>,
): Promise<Rows<Row>> {
  const batches = split(faults, Math.ceil(faults.length / FAULTS_AT_ONCE));
  const done = batches.map((): Row[] => []);
  const soFar = (): Rows<Row> => ({ rows: done.flat(), faults: faults.length });
  const job = context.job(soFar);
  await Promise.all(
    batches.map(async (batch, index) => {
      done[index] = (await search(batch)) ?? [];
      job.report(undefined);
    }),
  );
  return soFar();
}

export const PODEM_JOBS = {
  searchRows: (
    design: Design,
    context: JobContext<Rows<SearchRow>>,
    settings: SearchSettings,
    faults: readonly Fault[],
  ) => forEachFault(faults, context, (batch) => context.pool.run('searchRows', design, batch, settings)),
  /** In a seeded order, so that a run which is cut short is a fair sample. */
  searchEffort: (
    design: Design,
    context: JobContext<Rows<EffortPair>>,
    other: Plan,
    settings: SearchSettings,
  ) =>
    forEachFault(new Random(1).shuffled(collapsedFaults(design.circuit)), context, (batch) =>
      context.pool.run('compareEffort', design, other, batch, settings),
    ),
};
