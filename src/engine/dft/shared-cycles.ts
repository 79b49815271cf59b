// Scan for groups that are given. An always-clocked flip-flop runs with every group, so a cycle must be broken if it
// lies within one group and the always-clocked flip-flops together: within one "view".

import { shortestCycle } from '../graph/cycles';
import { cyclicComponents, digraph, strongComponents, type Digraph } from '../graph/digraph';
import { greedyFeedbackSet } from '../graph/feedback-set';
import { sum } from '../support/lists';
import type { Solvers } from './core-search';
import { ScanSearch, type SearchContext } from './optimal';

type Vertices = readonly number[];

export interface CycleBreaking {
  readonly scan: Vertices;
  readonly lowerBound: number;
}

const PROGRAM_ROUNDS = 40;
const NODE_LIMIT = 200;

/** The fewest vertices whose removal leaves each of `views` acyclic. Views may overlap. */
export async function fewestToBreak(
  graph: Digraph,
  views: readonly Vertices[],
  context: SearchContext<CycleBreaking>,
): Promise<CycleBreaking> {
  const tangles = views.flatMap((view) => cyclicComponents(graph, view));
  // Tangles that overlap form a knot. If one of them is the whole knot, it is a plain feedback vertex set problem.
  const { members, componentOf } = strongComponents(edgesWithin(graph, tangles));
  const knots = members.map((vertices) => ({ vertices, tangles: [] as Vertices[] }));
  for (const tangle of tangles) knots[componentOf[tangle[0]]].tangles.push(tangle);
  const [plain, shared] = [[] as Vertices[], [] as KnotSearch[]];
  for (const knot of knots.filter(({ vertices }) => vertices.length > 1)) {
    if (knot.tangles.some(({ length }) => length === knot.vertices.length)) plain.push(knot.vertices);
    else shared.push(new KnotSearch(graph, knot.vertices, knot.tangles));
  }

  const search = new ScanSearch(edgesWithin(graph, plain), 1);
  const best = (): CycleBreaking => ({
    scan: [...search.solution().scan, ...shared.flatMap(({ scan }) => scan)],
    lowerBound: search.lowerBound + sum(shared.map(({ lowerBound }) => lowerBound)),
  });
  const job = { ...context.job, report: () => context.job.report(best()) };
  job.report();
  await search.improve({ ...context, job });
  for (const knot of shared) {
    for (let round = 0; round < PROGRAM_ROUNDS * context.effort && !(await job.stopped()); round++) {
      if (!(await knot.tighten(context.solvers, NODE_LIMIT * context.effort))) break;
      job.report();
    }
  }
  return best();
}

function edgesWithin(graph: Digraph, sets: readonly Vertices[]): Digraph {
  const kept = graph.successors.map(() => new Set<number>());
  for (const vertices of sets) {
    const members = new Set(vertices);
    for (const source of vertices)
      for (const target of graph.successors[source]) if (members.has(target)) kept[source].add(target);
  }
  return digraph(kept.map((targets) => [...targets]));
}

/** Contraction would join paths of different views, so a knot gets an integer program over its cycles instead. */
class KnotSearch {
  scan: Vertices;
  lowerBound = 1;
  private readonly cycles = new Map<string, Vertices>();

  constructor(
    private readonly graph: Digraph,
    private readonly vertices: Vertices,
    private readonly tangles: readonly Vertices[],
  ) {
    this.scan = this.learnAndComplete([]);
  }

  /** Returns whether another round could do better. */
  async tighten(solvers: Solvers, nodeLimit: number): Promise<boolean> {
    const { vertices, cycles } = this;
    if (this.scan.length <= this.lowerBound) return false;
    const variableOf = new Map(vertices.map((vertex, index) => [vertex, index]));
    const result = await solvers.pack({
      variableCount: vertices.length,
      rows: [...cycles.values()].map((cycle) => ({
        variables: cycle.map((vertex) => variableOf.get(vertex) ?? -1),
        atMost: cycle.length - 1,
      })),
      known: vertices.flatMap((vertex, index) => (this.scan.includes(vertex) ? [] : index)),
      nodeLimit,
    });
    if (!result) return false;
    this.lowerBound = Math.max(this.lowerBound, vertices.length - result.upperBound);
    const [kept, knownCycles] = [new Set(result.chosen), cycles.size];
    const completed = this.learnAndComplete(vertices.filter((_, index) => !kept.has(index)));
    if (completed.length < this.scan.length) this.scan = completed;
    return cycles.size > knownCycles;
  }

  /** Learns the cycles that `proposed` leaves, and adds vertices until there are none. */
  private learnAndComplete(proposed: Vertices): Vertices {
    const scanned = new Set(proposed);
    const unscanned = (tangle: Vertices): number[] => tangle.filter((vertex) => !scanned.has(vertex));
    for (const rest of this.tangles.flatMap((tangle) => cyclicComponents(this.graph, unscanned(tangle)))) {
      const members = new Set(rest);
      for (const vertex of rest) {
        const cycle = shortestCycle(this.graph, vertex, (other) => members.has(other));
        if (cycle) this.cycles.set(cycle.toSorted((a, b) => a - b).join(), cycle);
      }
    }
    for (const tangle of this.tangles)
      for (const vertex of greedyFeedbackSet(this.graph, unscanned(tangle))) scanned.add(vertex);
    return [...scanned];
  }
}
