// The best acyclic groups of one core: local search from above, integer programming from below.

import { anneal, type Annealing } from '../graph/annealing';
import { maximalCliques, mutualGraph } from '../graph/cliques';
import { shortestCycle } from '../graph/cycles';
import { cyclicComponents, edgeCount, verticesOf, type Digraph } from '../graph/digraph';
import { greedyFeedbackSet } from '../graph/feedback-set';
import { solvePacking, type Packing, type PackingResult } from '../graph/packing';
import { range, sum } from '../support/lists';

/** The two heavy steps, which may run in other workers. Null means cancelled. */
export interface Solvers {
  anneal(problem: Annealing): Promise<Int32Array | null>;
  pack(problem: Packing): Promise<PackingResult | null>;
}

export const LOCAL_SOLVERS: Solvers = {
  anneal: (problem) => Promise.resolve(anneal(problem)),
  pack: solvePacking,
};

export class CoreSearch {
  /** The best so far. Each group is acyclic. */
  groups: number[][];
  /** At least this many vertices must be left out. */
  lowerBound = 0;
  private readonly size: number;
  private readonly cliques: number[][];
  private readonly cycles = new Map<string, readonly number[]>();

  constructor(
    private readonly graph: Digraph,
    private readonly groupCount: number,
  ) {
    this.size = graph.successors.length;
    let rest = verticesOf(graph);
    this.groups = range(groupCount).map(() => {
      const group = this.acyclicPart(rest);
      const placed = new Set(group);
      rest = rest.filter((vertex) => !placed.has(vertex));
      return group;
    });

    // A clique has room for one vertex in each group.
    this.cliques = maximalCliques(mutualGraph(graph), 2);
    const used = new Set<number>();
    for (const clique of this.cliques) {
      const unused = clique.filter((vertex) => !used.has(vertex));
      if (unused.length <= groupCount) continue;
      this.lowerBound += unused.length - groupCount;
      for (const vertex of unused) used.add(vertex);
    }
    if (groupCount === 1) this.lowerBound = Math.max(1, this.lowerBound);
  }

  get leftOut(): number {
    return this.size - sum(this.groups.map((group) => group.length));
  }

  get isSolved(): boolean {
    return this.leftOut <= this.lowerBound;
  }

  /** `work` counts edges looked at, roughly. */
  async anneal(solvers: Solvers, work: number, seeds: readonly number[]): Promise<void> {
    const { graph, groupCount, size } = this;
    const moves = Math.min(work / (10 + edgeCount(graph) / size), (work / 5000) * size);
    const results = await Promise.all(
      seeds.map((seed) => solvers.anneal({ graph, groupCount, moves, seed, goodEnough: this.lowerBound })),
    );
    for (const groupOf of results) {
      if (groupOf)
        this.offer(
          range(groupCount).map((group) => verticesOf(graph).filter((vertex) => groupOf[vertex] === group)),
        );
    }
  }

  /** The variables of the integer program: one for each vertex and group. */
  get programSize(): number {
    return this.size * this.groupCount;
  }

  /**
   * Solves the program with the cycles known so far, which gives a bound, and learns the cycles that its
   * solution leaves. Returns whether another round could do better.
   */
  async tighten(solvers: Solvers, nodeLimit: number): Promise<boolean> {
    const { groupCount, size } = this;
    if (this.cycles.size === 0) this.learnShortCycles();
    const variable = (vertex: number, group: number): number => vertex * groupCount + group;
    const inEachGroup = (vertices: readonly number[], atMost: number): Packing['rows'] =>
      range(groupCount).map((group) => ({
        variables: vertices.map((vertex) => variable(vertex, group)),
        atMost,
      }));
    const rows = [
      ...range(size).map((vertex) => ({
        variables: range(groupCount).map((group) => variable(vertex, group)),
        atMost: 1,
      })),
      ...this.cliques.flatMap((clique) => inEachGroup(clique, 1)),
      ...[...this.cycles.values()].flatMap((cycle) => inEachGroup(cycle, cycle.length - 1)),
    ];
    const known = this.groups.flatMap((members, group) => members.map((vertex) => variable(vertex, group)));
    const result = await solvers.pack({ variableCount: this.programSize, rows, known, nodeLimit });
    if (!result) return false;
    this.lowerBound = Math.max(this.lowerBound, size - result.upperBound);

    const proposed = range(groupCount).map((group) =>
      result.chosen
        .filter((each) => each % groupCount === group)
        .map((each) => Math.floor(each / groupCount)),
    );
    const knownCycles = this.cycles.size;
    for (const tangle of proposed.flatMap((group) => cyclicComponents(this.graph, group))) {
      const members = new Set(tangle);
      for (const vertex of tangle)
        this.learn(shortestCycle(this.graph, vertex, (other) => members.has(other)));
    }
    this.offer(proposed.map((group) => this.acyclicPart(group)));
    return this.cycles.size > knownCycles;
  }

  /** A few triangles through each one-way edge. Those with a mutual pair are covered by the cliques. */
  private learnShortCycles(): void {
    const mutual = mutualGraph(this.graph);
    const oneWay = this.graph.successors.map(
      (targets, source) => new Set(targets.filter((target) => !mutual[source].has(target))),
    );
    oneWay.forEach((targets, first) => {
      for (const second of targets) {
        for (const third of [...oneWay[second]].filter((each) => oneWay[each].has(first)).slice(0, 2))
          this.learn([first, second, third]);
      }
    });
  }

  private learn(cycle: readonly number[] | null): void {
    if (cycle) this.cycles.set(cycle.toSorted((a, b) => a - b).join(), cycle);
  }

  private acyclicPart(vertices: readonly number[]): number[] {
    const feedback = new Set(greedyFeedbackSet(this.graph, vertices));
    return vertices.filter((vertex) => !feedback.has(vertex));
  }

  private offer(groups: number[][]): void {
    if (this.size - sum(groups.map((group) => group.length)) < this.leftOut) this.groups = groups;
  }
}
