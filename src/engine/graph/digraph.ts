import { range, sum } from '../support/lists';

/** A directed graph on vertices 0 … n − 1, without parallel edges or self-loops. */
export interface Digraph {
  readonly successors: readonly (readonly number[])[];
  readonly predecessors: readonly (readonly number[])[];
}

export function digraph(successors: readonly (readonly number[])[]): Digraph {
  const predecessors = successors.map((): number[] => []);
  successors.forEach((targets, source) => targets.forEach((target) => predecessors[target].push(source)));
  return { successors, predecessors };
}

/** @cheap */
export function verticesOf(graph: Digraph): number[] {
  return range(graph.successors.length);
}

/** @cheap */
export function edgeCount(graph: Digraph): number {
  return sum(graph.successors.map((targets) => targets.length));
}

/** The subgraph on `vertices`, in which vertex i stands for vertices[i]. @cheap */
export function induced(graph: Digraph, vertices: readonly number[]): Digraph {
  const indexOf = new Map(vertices.map((vertex, index) => [vertex, index]));
  return digraph(
    vertices.map((vertex) => {
      const targets: number[] = [];
      for (const target of graph.successors[vertex]) {
        const index = indexOf.get(target);
        if (index !== undefined) targets.push(index);
      }
      return targets;
    }),
  );
}

export interface Components {
  /** The strongly connected components, in topological order. */
  readonly members: readonly (readonly number[])[];
  readonly componentOf: Int32Array;
}

/** Tarjan's algorithm, on a stack of its own so that no depth overflows it. */
export function strongComponents({ successors }: Pick<Digraph, 'successors'>): Components {
  const count = successors.length;
  const discovered = new Int32Array(count);
  const lowLink = new Int32Array(count);
  const nextEdge = new Int32Array(count);
  const finished = new Uint8Array(count);
  const waiting: number[] = [];
  const members: number[][] = [];
  let clock = 0;
  for (let root = 0; root < count; root++) {
    const path = discovered[root] ? [] : [root];
    while (path.length > 0) {
      const vertex = path[path.length - 1];
      if (!discovered[vertex]) {
        discovered[vertex] = lowLink[vertex] = ++clock;
        waiting.push(vertex);
      }
      if (nextEdge[vertex] < successors[vertex].length) {
        const target = successors[vertex][nextEdge[vertex]++];
        if (!discovered[target]) path.push(target);
        else if (!finished[target]) lowLink[vertex] = Math.min(lowLink[vertex], discovered[target]);
        continue;
      }
      path.pop();
      if (lowLink[vertex] === discovered[vertex]) {
        const component = waiting.splice(waiting.lastIndexOf(vertex)).sort((a, b) => a - b);
        for (const member of component) finished[member] = 1;
        members.push(component);
      } else {
        const parent = path[path.length - 1];
        lowLink[parent] = Math.min(lowLink[parent], lowLink[vertex]);
      }
    }
  }
  members.reverse();
  const componentOf = new Int32Array(count);
  members.forEach((component, index) => component.forEach((member) => (componentOf[member] = index)));
  return { members, componentOf };
}

/** The acyclic graph with one vertex for each component. */
export function condensation(graph: Digraph, { members, componentOf }: Components): Digraph {
  return digraph(
    members.map((component, index) => {
      const targets = new Set<number>();
      for (const vertex of component)
        for (const target of graph.successors[vertex]) targets.add(componentOf[target]);
      targets.delete(index);
      return [...targets];
    }),
  );
}

/** The components among `vertices` that hold a cycle. */
export function cyclicComponents(graph: Digraph, vertices: readonly number[]): number[][] {
  return strongComponents(induced(graph, vertices))
    .members.filter((component) => component.length > 1)
    .map((component) => component.map((index) => vertices[index]));
}
