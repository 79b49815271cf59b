import type { Design } from '../../src/engine/circuit/design';
import { choosePlan, PLAIN_RECIPE } from '../../src/engine/dft/recipe';
import {
  detectedBriefly,
  selectScan,
  type Candidates,
  type ScanSelection,
  type Tester,
} from '../../src/engine/labs/datapath/scan-selection';
import type { JobContext } from '../runtime/job-context';

export async function scanSelection(
  plain: Design,
  context: JobContext<ScanSelection>,
  wanted: readonly Candidates[],
  withCycleBreaking: boolean,
  droppingRuns?: number,
): Promise<ScanSelection> {
  const [{ circuit, start }, { pool }] = [plain, context];
  const job = context.job((selection: ScanSelection) => selection);
  let latest: ScanSelection | null = null;

  // Reports are thinned out, so the last one is repeated until it is passed on.
  const repeating = { ...job, report: () => void (latest && job.report(latest)) };
  const detect: Tester['detect'] = (design, faults, mayGiveUp) =>
    detectedBriefly(design, { faults, mayGiveUp }, repeating, {
      attack: (generator, attack) => pool.run('attack', design, generator, attack, Infinity),
      compact: () => Promise.resolve(null),
      isLate: () => false,
    });

  const { plan } = await choosePlan(
    circuit,
    { ...PLAIN_RECIPE, scan: 'cycles' },
    { ...context.searchContext(plain, 1), job: { ...job, report: () => undefined } },
  );
  const tester: Tester = { detect, report: (selection) => job.report((latest = selection)) };
  return selectScan(circuit, wanted, plan.scan, tester, withCycleBreaking, { start, droppingRuns });
}
