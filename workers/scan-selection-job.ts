import { generateTests, type FlowProgress } from '../src/engine/atpg/flow';
import type { Design } from '../src/engine/circuit/design';
import type { Fault } from '../src/engine/circuit/faults';
import { choosePlan, PLAIN_RECIPE } from '../src/engine/dft/recipe';
import { UNDETECTED } from '../src/engine/sim/fault-simulator';
import {
  selectScan,
  type Candidates,
  type ScanSelection,
  type Tester,
} from '../src/engine/studies/scan-selection';
import type { JobContext } from './job-context';

export async function scanSelection(
  plain: Design,
  context: JobContext<ScanSelection>,
  wanted: readonly Candidates[],
  withCycleBreaking: boolean,
): Promise<ScanSelection> {
  const [{ circuit }, { pool }] = [plain, context];
  const job = context.job((selection: ScanSelection) => selection);
  let latest: ScanSelection | null = null;

  const detect = async (
    design: Design,
    faults?: readonly Fault[],
    mayGiveUp = false,
  ): Promise<Fault[] | null> => {
    let hasProof = false;
    const watcher = {
      report: ({ run }: FlowProgress): void => {
        hasProof = run.proofs.size > 0;
        // Reports are thinned out, so the last one is repeated until it is passed on.
        if (latest) job.report(latest);
      },
      stopped: async () => (mayGiveUp && hasProof) || (await job.stopped()),
    };
    const run = await generateTests(design, { engine: 'auto', seed: 1, faults, brief: true }, watcher, {
      attack: (generator, attack) => pool.run('attack', design, generator, attack, Infinity),
      compact: () => Promise.resolve(null),
      isLate: () => false,
    });
    return (await job.stopped())
      ? null
      : [...run.faults].filter((_, index) => run.detectedAt[index] !== UNDETECTED);
  };

  const { plan } = await choosePlan(
    circuit,
    { ...PLAIN_RECIPE, scan: 'cycles' },
    { ...context.searchContext(plain, 1), job: { ...job, report: () => undefined } },
  );
  const tester: Tester = { detect, report: (selection) => job.report((latest = selection)) };
  return selectScan(circuit, wanted, plan.scan, tester, withCycleBreaking);
}
