// Flottes, Pires, Rouzeyre and Volpe's Table 1.

import type { Design } from '../../../circuit/design';
import { LOCAL_SOLVERS } from '../../../dft/core-search';
import { fewestScanned } from '../../../dft/optimal';
import { sGraphOf } from '../../../graph/s-graph';
import { detectedBriefly, selectScan, type Tester } from '../../../labs/datapath/scan-selection';
import { unattended } from '../../../support/job';
import { yesIf } from '../figures';
import type { Measurements } from '../table';

export async function scanSelection({ circuit }: Design): Promise<Measurements> {
  const tester: Tester = {
    report: () => undefined,
    detect: (design, faults, mayGiveUp) => detectedBriefly(design, { faults, mayGiveUp }),
  };
  const { scan } = await fewestScanned(sGraphOf(circuit), 1, {
    solvers: LOCAL_SOLVERS,
    job: unattended,
    effort: 1,
  });
  const [all, rtl] = (await selectScan(circuit, ['all', 'rtl'], scan, tester, false)).searches;
  return {
    scanFromAll: { value: all.scan.length },
    scanPreselected: { value: rtl.scan.length },
    runsFromAll: { value: all.trials.length },
    runsPreselected: { value: rtl.trials.length },
    scansNoMore: { value: yesIf(rtl.scan.length <= all.scan.length) },
    fewerRuns: { value: yesIf(rtl.trials.length < all.trials.length) },
  };
}
