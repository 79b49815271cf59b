// The six papers' tables, as printed. Times in seconds are left out: they describe machines of the 1990s.

import { ACYCLIC_PARTITIONS, SCAN_WITH_CLOCKS, TWO_CLOCKS } from './claims/clock-partitioning';
import { SCAN_SELECTION } from './claims/datapath';
import { TESTABLE_GATING } from './claims/gated-clock';
import { CLOCK_GROUPS, DETECTABILITY } from './claims/initialization';
import { SHARED_SEARCH } from './claims/parallel-sat';
import { BOUNDS } from './claims/test-length-bound';

export const PAPER_TABLES = {
  'clock-partitioning-1': ACYCLIC_PARTITIONS,
  'clock-partitioning-2': TWO_CLOCKS,
  'clock-partitioning-3': SCAN_WITH_CLOCKS,
  'initialization-2': CLOCK_GROUPS,
  'initialization-3': DETECTABILITY,
  'test-length-bound-2': BOUNDS,
  'parallel-sat-1': SHARED_SEARCH,
  'gated-clock-1-2': TESTABLE_GATING,
  'datapath-scan-1': SCAN_SELECTION,
};

export type TableName = keyof typeof PAPER_TABLES;

export const TABLE_NAMES = Object.keys(PAPER_TABLES) as TableName[];

/** Each paper's tables, the one with its main result first. */
export const PAPERS: readonly { readonly topic: string; readonly tables: readonly TableName[] }[] = [
  {
    topic: 'Clock partitioning',
    tables: ['clock-partitioning-2', 'clock-partitioning-1', 'clock-partitioning-3'],
  },
  { topic: 'Initialization complexity', tables: ['initialization-3', 'initialization-2'] },
  { topic: 'Test length bounds', tables: ['test-length-bound-2'] },
  { topic: 'Parallel SAT', tables: ['parallel-sat-1'] },
  { topic: 'Gated clocks', tables: ['gated-clock-1-2'] },
  { topic: 'Datapath scan', tables: ['datapath-scan-1'] },
];
