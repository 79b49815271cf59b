import { digraph, strongComponents, type Digraph } from './digraph';

/**
 * A graph that shrinks while a feedback vertex set is sought in it.
 * `taken`, plus any feedback vertex set of what remains, is a feedback vertex set of the original.
 * The contractions keep a minimum one minimum.
 */
export class ShrinkingGraph {
  readonly taken: number[] = [];
  readonly remaining: Set<number>;
  readonly successors: Set<number>[];
  readonly predecessors: Set<number>[];
  /** Vertices whose edges changed since the rules last looked at them. */
  private readonly changed: Set<number>;

  constructor(graph: Digraph) {
    this.successors = graph.successors.map((targets) => new Set(targets));
    this.predecessors = graph.predecessors.map((sources) => new Set(sources));
    this.remaining = new Set(graph.successors.keys());
    this.changed = new Set(this.remaining);
  }

  /** Puts `vertex` into the feedback vertex set. */
  take(vertex: number): void {
    this.taken.push(vertex);
    this.remove(vertex);
  }

  /** Levy and Low's five rules, until none applies. */
  contract(): void {
    for (const vertex of this.changed) {
      this.changed.delete(vertex);
      if (!this.remaining.has(vertex)) continue;
      if (this.successors[vertex].has(vertex)) this.take(vertex);
      // Its one neighbour on that side lies on all of its cycles, and is the better choice.
      else if (this.successors[vertex].size < 2 || this.predecessors[vertex].size < 2) this.bypass(vertex);
    }
  }

  /** Levy and Low's rules with Lin and Jou's three, until none applies. */
  contractFully(): void {
    do {
      this.contract();
      this.dropEdgesOffCycles();
      this.takeCliquesAroundCores();
      this.dropDominatedEdges();
    } while (this.changed.size > 0);
  }

  /** What remains, with vertex i standing for vertices[i]. */
  core(): { graph: Digraph; vertices: number[] } {
    const vertices = [...this.remaining];
    const indexOf = new Map(vertices.map((vertex, index) => [vertex, index]));
    const targetsOf = (vertex: number): number[] =>
      [...this.successors[vertex]].map((each) => indexOf.get(each) ?? -1);
    return { graph: digraph(vertices.map(targetsOf)), vertices };
  }

  private isMutual(a: number, b: number): boolean {
    return this.successors[a].has(b) && this.successors[b].has(a);
  }

  /** PIE: a mutual pair loses one vertex anyway, so an edge whose cycles all use such a pair can go. */
  private dropEdgesOffCycles(): void {
    const oneWay = this.successors.map((targets, source) =>
      [...targets].filter((each) => !this.isMutual(source, each)),
    );
    const { componentOf } = strongComponents({ successors: oneWay });
    oneWay.forEach((targets, source) => {
      for (const target of targets)
        if (componentOf[source] !== componentOf[target]) this.dropEdge(source, target);
    });
  }

  /** CORE: if a vertex and all it feeds, or all that feed it, form a clique, it is the one to keep. */
  private takeCliquesAroundCores(): void {
    for (const vertex of this.remaining) {
      for (const side of [this.successors[vertex], this.predecessors[vertex]]) {
        const clique = [vertex, ...side];
        if (!clique.every((a, index) => clique.every((b, other) => other <= index || this.isMutual(a, b))))
          continue;
        for (const neighbour of clique.slice(1)) this.take(neighbour);
        this.remove(vertex);
        break;
      }
    }
  }

  /** DOME: an edge can go if every cycle through it has a shortcut. */
  private dropDominatedEdges(): void {
    const oneWayWithin = (vertex: number, neighbours: Set<number>, others: Set<number>): boolean => {
      for (const each of neighbours) if (!others.has(each) && !this.isMutual(vertex, each)) return false;
      return true;
    };
    for (const source of this.remaining) {
      for (const target of this.successors[source]) {
        if (this.isMutual(source, target)) continue;
        if (
          oneWayWithin(source, this.predecessors[source], this.predecessors[target]) ||
          oneWayWithin(target, this.successors[target], this.successors[source])
        ) {
          this.dropEdge(source, target);
        }
      }
    }
  }

  /** Keeps `vertex` out of the set for good, joining the paths through it. */
  private bypass(vertex: number): void {
    for (const source of this.predecessors[vertex]) {
      for (const target of this.successors[vertex]) {
        this.successors[source].add(target);
        this.predecessors[target].add(source);
      }
    }
    this.remove(vertex);
  }

  private remove(vertex: number): void {
    for (const target of this.successors[vertex]) this.dropEdge(vertex, target);
    for (const source of this.predecessors[vertex]) this.dropEdge(source, vertex);
    this.remaining.delete(vertex);
  }

  private dropEdge(source: number, target: number): void {
    this.successors[source].delete(target);
    this.predecessors[target].delete(source);
    this.changed.add(source).add(target);
  }
}
