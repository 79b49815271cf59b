// From a few words, such as "two clocks, no scan", to a Plan.

import type { Circuit } from '../circuit/circuit';
import { fullScan, makeDesign, planOf, type Plan } from '../circuit/design';
import { sGraphOf } from '../graph/s-graph';
import { partitionByFeedbackSet } from './fvs-partition';

export interface Recipe {
  readonly clocks: number;
  readonly scan: 'none' | 'full';
  readonly start: Plan['start'];
}

export function planFor(circuit: Circuit, { clocks, scan, start }: Recipe): Plan {
  if (scan === 'full') return { ...planOf(fullScan(circuit)), start };
  return planOf(makeDesign(circuit, { groups: partitionByFeedbackSet(sGraphOf(circuit), clocks), start }));
}
