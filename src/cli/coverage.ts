import type { TestProgress, TestResult } from '../../workers/work/jobs';
import type { Design } from '../engine/circuit/design';
import { testerCycles } from '../engine/circuit/steps';
import { percent } from '../engine/support/words';
import type { Row } from './output';

export function describeProgress({ phase, tally }: TestProgress): string {
  return `${phase}: ${tally.detected} of ${tally.faults} faults detected, ${tally.untestable} untestable`;
}

/** What `atpg` and `grade` both report. `statusRows` go after the detected faults. */
export function coverageReport(
  design: Design,
  { tally, seconds }: TestResult,
  statusRows: Row[] = [],
): { json: object; rows: Row[] } {
  const { faults, detected, vectors } = tally;
  const cycles = testerCycles(design, vectors);
  return {
    json: { faults, detected, vectors, testerCycles: cycles },
    rows: [
      ['clock groups', design.groups.length],
      ['scan flip-flops', design.scan.length],
      ['faults', faults],
      ['detected', `${detected} (${percent(detected, faults)})`],
      ...statusRows,
      ['vectors', vectors],
      ['tester cycles', cycles],
      ['seconds', seconds.toFixed(2)],
    ],
  };
}
