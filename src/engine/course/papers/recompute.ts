// Our figures for one circuit of a paper's table.

import type { Design } from '../../circuit/design';
import { acyclicPartitions, scanWithClocks } from './experiments/acyclic-groups';
import { scanSelection } from './experiments/datapath';
import { testableGating } from './experiments/gated-clock';
import { clockGroups, detectability } from './experiments/initialization';
import { sharedSearch } from './experiments/parallel-sat';
import { bounds } from './experiments/test-length-bound';
import { twoClocks } from './experiments/two-clocks';
import { PAPER_TABLES, type TableName } from './printed';
import type { Experiment, Figures, Measurements } from './table';

const EXPERIMENTS: Record<TableName, Experiment> = {
  'clock-partitioning-1': acyclicPartitions,
  'clock-partitioning-2': twoClocks,
  'clock-partitioning-3': scanWithClocks,
  'initialization-2': clockGroups,
  'initialization-3': detectability,
  'test-length-bound-2': bounds,
  'parallel-sat-1': sharedSearch,
  'gated-clock-1-2': testableGating,
  'datapath-scan-1': scanSelection,
};

export async function recompute(design: Design, table: TableName, printed: Figures): Promise<Measurements> {
  if (design.circuit.flipFlopCount === 0 && !PAPER_TABLES[table].isCombinational)
    throw new Error('This experiment needs flip-flops, and the circuit has none.');
  return EXPERIMENTS[table](design, printed);
}
