import { condensation, induced, strongComponents, type Digraph } from './digraph';

/** A shortest cycle through `start` among the vertices that `allowed` accepts, or null. */
export function shortestCycle(
  graph: Digraph,
  start: number,
  allowed: (vertex: number) => boolean = () => true,
): number[] | null {
  const cameFrom = new Map([[start, start]]);
  for (const vertex of cameFrom.keys()) {
    for (const target of graph.successors[vertex]) {
      if (target === start) {
        const cycle = [vertex];
        for (let at = vertex; at !== start; cycle.push(at)) at = cameFrom.get(at) ?? start;
        return cycle.reverse();
      }
      if (!cameFrom.has(target) && allowed(target)) cameFrom.set(target, vertex);
    }
  }
  return null;
}

/** What is left of the cycles and chains among some vertices. */
export interface Shape {
  /** The strongly connected components that hold a cycle. */
  readonly tangles: readonly (readonly number[])[];
  /** The vertices of the longest chain. A chain takes a tangle whole, as its worst case. */
  readonly longestChain: readonly number[];
}

export function shapeOf(graph: Digraph, vertices: readonly number[]): Shape {
  const subgraph = induced(graph, vertices);
  const components = strongComponents(subgraph);
  const { predecessors } = condensation(subgraph, components);
  const members = components.members.map((component) => component.map((index) => vertices[index]));
  const length = new Int32Array(members.length);
  const previous = new Int32Array(members.length).fill(-1);
  let last = -1;
  members.forEach((component, index) => {
    for (const source of predecessors[index]) {
      if (length[source] > length[index]) [length[index], previous[index]] = [length[source], source];
    }
    length[index] += component.length;
    if (last < 0 || length[index] > length[last]) last = index;
  });
  const chain: number[][] = [];
  for (let at = last; at >= 0; at = previous[at]) chain.push(members[at]);
  return {
    tangles: members.filter((component) => component.length > 1),
    longestChain: chain.reverse().flat(),
  };
}

export interface CycleCount {
  readonly count: number;
  /** False if counting stopped early: there can be exponentially many. */
  readonly exact: boolean;
}

/** Counts the simple cycles in `tangles` by Johnson's algorithm, within a fixed amount of work. */
export function countCycles(graph: Digraph, tangles: Shape['tangles'], limit = 1000): CycleCount {
  let count = 0;
  let work = 200 * limit;
  for (const [done, tangle] of tangles.entries()) {
    const { successors } = induced(graph, tangle);
    const countBefore = count;
    for (let start = 0; start < tangle.length; start++) {
      const blocked = new Set([start]);
      const waitingOn = new Map<number, Set<number>>();
      const path = [{ vertex: start, nextEdge: 0, closed: false }];
      while (path.length > 0) {
        if (count >= limit || work-- < 0) {
          return { count: Math.max(count, countBefore + 1) + tangles.length - done - 1, exact: false };
        }
        const top = path[path.length - 1];
        if (top.nextEdge < successors[top.vertex].length) {
          const target = successors[top.vertex][top.nextEdge++];
          if (target === start) {
            count++;
            top.closed = true;
          } else if (target > start && !blocked.has(target)) {
            blocked.add(target);
            path.push({ vertex: target, nextEdge: 0, closed: false });
          }
          continue;
        }
        path.pop();
        if (top.closed) {
          if (path.length > 0) path[path.length - 1].closed = true;
          unblock(top.vertex, blocked, waitingOn);
        } else {
          for (const target of successors[top.vertex]) {
            waitingOn.set(target, (waitingOn.get(target) ?? new Set<number>()).add(top.vertex));
          }
        }
      }
    }
  }
  return { count, exact: true };
}

function unblock(first: number, blocked: Set<number>, waitingOn: Map<number, Set<number>>): void {
  const pending = [first];
  for (let vertex = pending.pop(); vertex !== undefined; vertex = pending.pop()) {
    if (!blocked.delete(vertex)) continue;
    for (const waiter of waitingOn.get(vertex) ?? []) pending.push(waiter);
    waitingOn.delete(vertex);
  }
}
