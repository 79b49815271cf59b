// Flottes, Pires, Rouzeyre and Volpe's Table 1.

import type { Design } from '../../../circuit/design';
import { LOCAL_SOLVERS } from '../../../dft/core-search';
import { fewestScanned } from '../../../dft/optimal';
import { sGraphOf } from '../../../graph/s-graph';
import { detectedBriefly, selectScan, type Search, type Tester } from '../../../labs/datapath/scan-selection';
import { unattended } from '../../../support/job';
import { counted } from '../../../support/words';
import { yesIf } from '../figures';
import type { Measured, Measurements } from '../table';

const neededOf = ({ dropping, scan }: Search): number => (dropping?.scan ?? scan).length;

function scanOf(search: Search): Measured {
  const value = search.scan.length;
  if (value === 0)
    return { value, reason: 'From reset, this design reaches the coverage of full scan without any scan.' };
  const reason = `The search scans the first few of a ranked list; ${neededOf(search)} of its ${value} are enough.`;
  return { value, reason: neededOf(search) < value ? reason : undefined };
}

function runsOf({ trials, pool, wideningRuns }: Search): Measured {
  const widening = wideningRuns
    ? `, after ${counted(wideningRuns, 'run')} on candidates that fell short`
    : '';
  return {
    value: trials.length,
    reason: `The search halves ${counted(pool.length, 'candidate')}${widening}.`,
  };
}

export async function scanSelection({ circuit, start }: Design): Promise<Measurements> {
  const tester: Tester = {
    report: () => undefined,
    detect: (design, faults, mayGiveUp) => detectedBriefly(design, { faults, mayGiveUp }),
  };
  const { scan } = await fewestScanned(sGraphOf(circuit), 1, {
    solvers: LOCAL_SOLVERS,
    job: unattended,
    effort: 1,
  });
  const [all, rtl] = (await selectScan(circuit, ['all', 'rtl'], scan, tester, false, { start })).searches;
  const [runsFromAll, runsPreselected] = [runsOf(all), runsOf(rtl)];
  return {
    scanFromAll: scanOf(all),
    scanPreselected: scanOf(rtl),
    runsFromAll,
    runsPreselected,
    scansNoMore: { value: yesIf(rtl.scan.length <= all.scan.length), reason: scanOf(rtl).reason },
    fewerRuns: { value: yesIf(rtl.trials.length < all.trials.length), reason: runsPreselected.reason },
    neededFromAll: { value: neededOf(all) },
    neededPreselected: { value: neededOf(rtl) },
  };
}
