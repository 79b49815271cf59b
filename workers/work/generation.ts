// Test generation, with its attacks handed to workers.

import { generateTests, type FlowProgress, type FlowSettings } from '../../src/engine/atpg/flow';
import type { GeneratorName } from '../../src/engine/atpg/generators';
import type { Design } from '../../src/engine/circuit/design';
import type { JobContext } from '../runtime/job-context';
import { coverageOf, type TestProgress, type TestResult } from './coverage';
import { GENERATION_TASKS } from './generation-tasks';

/** With a time limit, the searches end early enough to leave some of it for compaction. */
const SEARCH_SHARE = 0.85;
/** A small circuit is often done before a worker has started, so for this long the job's own thread does the work. */
const SECONDS_ALONE = 0.6;
const MOST_NETS_ALONE = 1000;
/** One attack of these can take many seconds even there. */
const NEVER_ALONE: readonly GeneratorName[] = ['exact', 'longTests', 'novelty'];

export async function generate(
  design: Design,
  context: JobContext<TestProgress>,
  settings: FlowSettings,
): Promise<TestResult> {
  const job = context.job(({ phase, run }: FlowProgress) => ({ phase, ...coverageOf(run, context) }));
  const [searchDeadline, deadline] = [context.momentAt(SEARCH_SHARE), context.momentAt(1)];
  // Only the automatic engine begins with short attacks, and none can be cancelled while it runs here.
  const isSmall =
    design.circuit.netCount <= MOST_NETS_ALONE && settings.engine === 'auto' && (settings.effort ?? 1) <= 1;
  const isAlone = (): boolean => isSmall && context.elapsedSeconds() < SECONDS_ALONE;
  let wasLate = false;
  const run = await generateTests(design, settings, job, {
    attack: async (generator, attack) =>
      isAlone() && !NEVER_ALONE.includes(generator)
        ? GENERATION_TASKS.attack(design, generator, attack, searchDeadline)
        : context.pool.run('attack', design, generator, attack, searchDeadline),
    compact: async (input) =>
      isAlone()
        ? GENERATION_TASKS.compact(design, input, deadline)
        : context.pool.run('compact', design, input, deadline),
    isLate: () => (wasLate ||= Date.now() >= searchDeadline),
  });
  if (wasLate) context.runOutOfTime();
  return { run, ...coverageOf(run, context), endedBy: context.endedBy() };
}
