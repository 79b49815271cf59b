// From a few words, such as "two clocks, scan what is left of the cycles", to a Plan.

import type { Circuit } from '../circuit/circuit';
import { alwaysClocked, fullScan, makeDesign, planOf, type Plan } from '../circuit/design';
import { sGraphOf } from '../graph/s-graph';
import { balance, partitionByFeedbackSet } from './fvs-partition';
import { partitionByInitialization } from './init-partition';
import {
  fewestClocks,
  fewestScanned,
  type ClockSolution,
  type SearchContext,
  type Solution,
} from './optimal';
import { fewestToBreak, type CycleBreaking } from './shared-cycles';

export interface Recipe {
  /** `auto` is the fewest groups that are each acyclic. */
  readonly clocks: number | 'auto';
  readonly method: MethodName;
  /** Takase's M. */
  readonly width: number;
  readonly scan: 'none' | 'cycles' | 'full';
  readonly start: Plan['start'];
}

export const PLAIN_RECIPE: Recipe = { clocks: 1, method: 'fvs', width: 4, scan: 'none', start: 'unknown' };

/** The keys are values of the command line's JSON. */
const MINIMISED = {
  clocks: 'Clocks',
  'scan flip-flops': 'Scan flip-flops',
  'flip-flops left on cycles': 'Flip-flops to scan if no cycle is to remain',
};

/** How good a plan is known to be. It is optimal only if the two numbers meet. */
export interface Certificate {
  readonly minimises: keyof typeof MINIMISED;
  readonly found: number;
  readonly lowerBound: number;
  /** Flip-flops that all feed each other, where that is why fewer clocks cannot do. */
  readonly clique: readonly number[];
}

export interface Choice {
  readonly plan: Plan;
  readonly certificate?: Certificate;
}

type Partitioner = (circuit: Circuit, recipe: Recipe, context: SearchContext<Choice>) => Promise<Choice>;

export const METHODS = {
  fvs: {
    label: 'Feedback vertex set',
    summary: 'Einspahr, Seth and Agrawal: take a feedback vertex set out of the first group, then balance.',
    choose: (circuit, recipe, context) => {
      // The heuristic has no way to find the fewest of anything.
      if (recipe.clocks === 'auto' || recipe.scan === 'cycles')
        return chooseOptimally(circuit, recipe, context);
      const groups =
        recipe.clocks === 1
          ? makeDesign(circuit).groups
          : partitionByFeedbackSet(sGraphOf(circuit), recipe.clocks);
      return Promise.resolve({ plan: { groups, scan: [], anySubset: false, start: recipe.start } });
    },
  },
  optimal: {
    label: 'Optimal',
    summary:
      'Contraction, local search and integer programming, with a lower bound to show how good the answer is.',
    choose: chooseOptimally,
  },
  init: {
    label: 'Initialization',
    summary: 'Takase, Hayashi and Shinogi: group flip-flops by how many steps they take to initialize.',
    choose: chooseByInitialization,
  },
} as const satisfies Record<string, { label: string; summary: string; choose: Partitioner }>;

export type MethodName = 'fvs' | 'optimal' | 'init';

export function choosePlan(
  circuit: Circuit,
  recipe: Recipe,
  context: SearchContext<Choice>,
): Promise<Choice> {
  if (recipe.scan === 'full')
    return Promise.resolve({ plan: { ...planOf(fullScan(circuit)), start: recipe.start } });
  return METHODS[recipe.method].choose(circuit, recipe, context);
}

/** Runs a search, and turns each solution that it reports, and the last, into a Choice. */
async function searched<Found>(
  context: SearchContext<Choice>,
  search: (context: SearchContext<Found>) => Promise<Found>,
  toChoice: (found: Found) => Choice,
): Promise<Choice> {
  return toChoice(
    await search({
      ...context,
      job: { ...context.job, report: (found) => context.job.report(toChoice(found)) },
    }),
  );
}

function chooseOptimally(
  circuit: Circuit,
  { clocks, scan, start }: Recipe,
  context: SearchContext<Choice>,
): Promise<Choice> {
  const graph = sGraphOf(circuit);
  const planFor = (groups: Solution['groups'], scanned: readonly number[]): Plan => ({
    groups: balance(graph, groups),
    scan: scanned,
    anySubset: false,
    start,
  });
  if (clocks === 'auto') {
    return searched<ClockSolution>(
      context,
      (inner) => fewestClocks(graph, inner),
      ({ groups, lowerBound, clique }) => ({
        plan: planFor(groups, []),
        certificate: {
          minimises: 'clocks',
          found: groups.length,
          lowerBound,
          clique: clique.length === lowerBound ? clique : [],
        },
      }),
    );
  }
  const groupCount = Math.max(1, Math.min(clocks, circuit.flipFlopCount));
  return searched<Solution>(
    context,
    (inner) => fewestScanned(graph, groupCount, inner),
    ({ groups, scan: leftOut, lowerBound }) => ({
      plan:
        scan === 'cycles'
          ? planFor(groups, leftOut)
          : planFor(groups.with(-1, [...groups[groupCount - 1], ...leftOut]), []),
      certificate: {
        minimises: scan === 'cycles' ? 'scan flip-flops' : 'flip-flops left on cycles',
        found: leftOut.length,
        lowerBound,
        clique: [],
      },
    }),
  );
}

function chooseByInitialization(
  circuit: Circuit,
  { width, scan, start }: Recipe,
  context: SearchContext<Choice>,
): Promise<Choice> {
  const plan = { groups: partitionByInitialization(circuit, width), scan: [], anySubset: true, start };
  return scan === 'cycles' ? scanCyclesOf(circuit, plan, context) : Promise.resolve({ plan });
}

/** Keeps a plan's groups and scan flip-flops, and scans the fewest more that leave no cycle under any one clock. */
export function scanCyclesOf(circuit: Circuit, plan: Plan, context: SearchContext<Choice>): Promise<Choice> {
  const always = alwaysClocked(makeDesign(circuit, plan));
  const views = [[], ...plan.groups].map((group) => [...group, ...always]);
  return searched<CycleBreaking>(
    context,
    (inner) => fewestToBreak(sGraphOf(circuit), views, inner),
    ({ scan, lowerBound }) => {
      const scanned = new Set([...plan.scan, ...scan]);
      const groups = plan.groups
        .map((group) => group.filter((flipFlop) => !scanned.has(flipFlop)))
        .filter((group) => group.length > 0);
      return {
        plan: { ...planOf(plan), groups, scan: [...scanned].sort((a, b) => a - b) },
        certificate: {
          minimises: 'scan flip-flops',
          found: scanned.size,
          lowerBound: plan.scan.length + lowerBound,
          clique: [],
        },
      };
    },
  );
}

/** "optimal", or how far from it the plan may be. @cheap */
export function verdictOn({ minimises, found, lowerBound }: Certificate): string {
  const subject = `${MINIMISED[minimises]}: ${found}`;
  return found === lowerBound
    ? `${subject}, optimal`
    : `${subject}; at least ${lowerBound}, a gap of ${found - lowerBound}`;
}
