// The fewest scan flip-flops for 1, 2, … clocks, up to the number of clocks that needs none.

import type { Circuit } from '../circuit/circuit';
import type { Plan } from '../circuit/design';
import { sGraphOf } from '../graph/s-graph';
import { hardwareCost, type HardwareCost } from './insertion';
import { ScanSearch, type SearchContext } from './optimal';

export interface TradeOffPoint {
  readonly clocks: number;
  /** Not yet balanced. */
  readonly plan: Plan;
  readonly lowerBound: number;
  readonly cost: HardwareCost;
}

const MOST_CLOCKS = 64;

export async function tradeOff(
  circuit: Circuit,
  context: SearchContext<readonly TradeOffPoint[]>,
): Promise<TradeOffPoint[]> {
  const graph = sGraphOf(circuit);
  const searches: ScanSearch[] = [];
  const points: TradeOffPoint[] = [];
  const update = (index: number): void => {
    const { groups, scan, lowerBound } = searches[index].solution();
    const plan: Plan = { groups, scan, anySubset: false, start: 'unknown' };
    points[index] = { clocks: index + 1, plan, lowerBound, cost: hardwareCost({ ...plan, circuit }) };
    context.job.report(points);
  };
  const lastUseful = (): number => points.findIndex(({ plan }) => plan.scan.length === 0);

  // First a quick answer for every point, then the slower work on each.
  while (lastUseful() < 0 && searches.length < MOST_CLOCKS && !(await context.job.stopped())) {
    update(searches.push(new ScanSearch(graph, searches.length + 1)) - 1);
  }
  for (let index = 0; index < points.length && index !== lastUseful(); index++) {
    await searches[index].improve({ ...context, job: { ...context.job, report: () => update(index) } });
    if (points[index].plan.scan.length === 0) points.length = index + 1;
  }
  return points;
}
