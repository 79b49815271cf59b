import type { TestProgress, TestResult } from '../../workers/work/jobs';
import {
  ignoresInitialValues,
  INITIAL_VALUES_NOTE,
  isCoverageLow,
  uninitialisedNote,
} from '../engine/atpg/start-advice';
import { canReset, type Design } from '../engine/circuit/design';
import { testerCycles } from '../engine/circuit/steps';
import { percent } from '../engine/support/words';
import type { FaultOptions } from './fault-options';
import type { Row } from './output';

export function describeProgress({ phase, tally }: TestProgress): string {
  return `${phase}: ${tally.detected} of ${tally.faults} faults detected, ${tally.untestable} untestable`;
}

export function adviseOnStart(file: string, design: Design, { tally }: TestResult): void {
  const note = isCoverageLow(design, tally) && uninitialisedNote(design);
  if (note) console.error(`${file}: ${note} If it has a reset state, add --start resettable.`);
  else if (ignoresInitialValues(design, tally))
    console.error(`${file}: ${INITIAL_VALUES_NOTE} To use them, add --start resettable.`);
}

/** What `atpg` and `grade` both report. `statusRows` go after the detected faults. */
export function coverageReport(
  design: Design,
  { tally, seconds, fewestVectors }: TestResult & { fewestVectors?: number },
  statusRows: Row[] = [],
  { faults: file, faultList = 'collapsed' }: FaultOptions = {},
): { json: object; rows: Row[] } {
  const { faults, detected, vectors, resets = 0 } = tally;
  const cycles = testerCycles(design, vectors);
  return {
    json: {
      faultList: file === undefined ? faultList : 'file',
      faults,
      detected,
      vectors,
      fewestVectors,
      testerCycles: cycles,
      ...(canReset(design) && { resets }),
    },
    rows: [
      ['clock groups', design.groups.length],
      ['scan flip-flops', design.scan.length],
      ['fault list', file ?? faultList],
      ['faults', faults],
      ['detected', `${detected} (${percent(detected, faults)})`],
      ...statusRows,
      ['vectors', vectors],
      ...(fewestVectors === undefined ? [] : [['  no test has fewer than', fewestVectors] as const]),
      ...(canReset(design) ? [['resets', resets] as const] : []),
      ['tester cycles', cycles],
      ['seconds', seconds.toFixed(2)],
    ],
  };
}
