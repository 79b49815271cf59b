// Provably best designs: the fewest scan flip-flops for some number of clocks, and the fewest clocks without scan.
// Every search reports a valid answer at once, then better ones, each with a lower bound.

import { maximalCliques, mutualGraph } from '../graph/cliques';
import { reduce } from '../graph/cores';
import { cyclicComponents, verticesOf, type Digraph } from '../graph/digraph';
import { peelAcyclicGroups } from '../graph/feedback-set';
import type { Job } from '../support/job';
import { range, sum } from '../support/lists';
import { CoreSearch, type Solvers } from './core-search';

export interface Solution {
  /** Each is acyclic; some may be empty. */
  readonly groups: readonly (readonly number[])[];
  readonly scan: readonly number[];
  /** No design needs fewer than this of whatever was minimised. */
  readonly lowerBound: number;
}

export interface SearchContext<Progress> {
  readonly solvers: Solvers;
  readonly job: Job<Progress>;
  /** Multiplies the work spent on closing a gap. */
  readonly effort: number;
}

const ANNEALING_WORK = { quick: 3e6, thorough: 2.5e8 };
/** Beyond this many variables, one round of the integer program takes longer than all the rest. */
const LARGEST_PROGRAM = 450;
const PROGRAM_ROUNDS = 20;

/** The search for the fewest vertices to scan so that the rest forms `groupCount` acyclic groups. */
export class ScanSearch {
  private readonly reduction;
  private readonly searches: CoreSearch[];

  constructor(
    private readonly graph: Digraph,
    private readonly groupCount: number,
  ) {
    this.reduction = reduce(graph, groupCount);
    this.searches = this.reduction.cores.map((core) => new CoreSearch(core.graph, groupCount));
  }

  get lowerBound(): number {
    return this.reduction.forced.length + sum(this.searches.map((search) => search.lowerBound));
  }

  solution(): Solution {
    const { cores, complete } = this.reduction;
    const inCores = (group: number): number[] =>
      this.searches.flatMap(({ groups }, core) => groups[group].map((index) => cores[core].vertices[index]));
    const groups = complete(range(this.groupCount).map(inCores));
    const placed = new Set(groups.flat());
    return {
      groups,
      scan: verticesOf(this.graph).filter((vertex) => !placed.has(vertex)),
      lowerBound: this.lowerBound,
    };
  }

  /** Cheap steps come first, and each runs only on the cores that still have a gap. */
  async improve({ solvers, job, effort }: SearchContext<void>, isDone = (): boolean => false): Promise<void> {
    const onOpenCores = async (
      step: (search: CoreSearch, share: number) => Promise<unknown>,
    ): Promise<void> => {
      if (isDone() || (await job.stopped())) return;
      const open = this.searches.filter((search) => !search.isSolved);
      const total = sum(open.map((search) => search.programSize));
      await Promise.all(open.map((search) => step(search, search.programSize / total)));
      job.report();
    };
    await onOpenCores((search) => search.anneal(solvers, ANNEALING_WORK.quick, [1]));
    await onOpenCores(async (search) => {
      if (search.programSize > LARGEST_PROGRAM * Math.sqrt(effort) && this.groupCount > 1) return;
      const nodeLimit = Math.ceil((effort * 2e6) / search.programSize ** 2);
      const rounds = Math.ceil(Math.min(PROGRAM_ROUNDS, 600 / search.programSize) * Math.sqrt(effort));
      for (
        let round = 0;
        round < rounds && !search.isSolved && (await search.tighten(solvers, nodeLimit));
        round++
      );
    });
    await onOpenCores((search, share) =>
      search.anneal(solvers, ANNEALING_WORK.thorough * effort * share, [2, 3]),
    );
  }
}

export async function fewestScanned(
  graph: Digraph,
  groupCount: number,
  context: SearchContext<Solution>,
): Promise<Solution> {
  const search = new ScanSearch(graph, groupCount);
  const job = { ...context.job, report: () => context.job.report(search.solution()) };
  job.report();
  await search.improve({ ...context, job });
  return search.solution();
}

export interface ClockSolution extends Solution {
  /** Flip-flops that all feed each other, and so need a clock each. */
  readonly clique: readonly number[];
}

export async function fewestClocks(
  graph: Digraph,
  context: SearchContext<ClockSolution>,
): Promise<ClockSolution> {
  const clique = maximalCliques(mutualGraph(graph), 2)[0] ?? [];
  const groups = peelAcyclicGroups(graph, verticesOf(graph));
  const atLeast =
    cyclicComponents(graph, verticesOf(graph)).length > 0 ? Math.max(2, clique.length) : groups.length;
  let best: ClockSolution = { groups, scan: [], lowerBound: atLeast, clique };

  for (let count = atLeast; count < best.groups.length && !(await context.job.stopped()); count++) {
    context.job.report(best);
    const search = new ScanSearch(graph, count);
    await search.improve(
      { ...context, job: { ...context.job, report: () => undefined } },
      () => search.lowerBound > 0,
    );
    const solution = search.solution();
    if (solution.scan.length === 0) best = { ...best, groups: solution.groups };
    else if (solution.lowerBound > 0) best = { ...best, lowerBound: count + 1 };
  }
  return best;
}
