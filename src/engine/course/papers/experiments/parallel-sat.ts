// Venkatraman, Seth and Agrawal's Table 1.

import { fullScan, type Design } from '../../../circuit/design';
import { collapsedFaults } from '../../../circuit/faults';
import { DEFAULT_LAB, hardAmong, studyVirtually } from '../../../labs/parallel-sat/study';
import { studyTotals } from '../../../labs/parallel-sat/table';
import { NO_FIGURE } from '../figures';
import type { Measurements } from '../table';

export async function sharedSearch({ circuit }: Design): Promise<Measurements> {
  const design = fullScan(circuit);
  const hardFaults = hardAmong(design, [...collapsedFaults(circuit)], DEFAULT_LAB.backtracks);
  const results = [];
  for (const fault of hardFaults) results.push(await studyVirtually(design, fault, DEFAULT_LAB));
  const { single, parallel } = studyTotals({ hardFaults, results });
  return {
    hard: { value: hardFaults.length },
    firstOnOne: { value: single.byOrdering.F1 },
    firstOnSix: { value: parallel.byOrdering.F1 },
    droppedByOne: { value: single.aborted },
    droppedBySix: { value: parallel.aborted },
    speedUp: { value: parallel.time > 0 ? Number((single.time / parallel.time).toFixed(2)) : NO_FIGURE },
  };
}
