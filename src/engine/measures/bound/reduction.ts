// Hudli and Seth, "Testability Analysis of Synchronous Sequential Circuits Based On Structural Data" (1989):
// the bound of an acyclic graph of submachines, whose vertices are numbered in topological order.

import { stemRegions, transitiveReduction, type StemRegion } from '../../graph/acyclic';
import { condensation, type Digraph } from '../../graph/digraph';
import { inParallel, inSeries, NOTHING, type Term } from './terms';

export interface WeightedGraph {
  readonly graph: Digraph;
  readonly terms: readonly Term[];
}

export function weighted(graph: Digraph, values: readonly bigint[]): WeightedGraph {
  return {
    graph,
    terms: values.map((value, vertex) => (value > 0n ? { kind: 'machine', value, vertex } : NOTHING)),
  };
}

export function boundOf({ graph, terms }: WeightedGraph): Term {
  // An edge beside a longer path is a wire in parallel with machines, and a wire counts as 1.
  return heaviestPath(reduceSeriesAndParallel({ graph: transitiveReduction(graph), terms }));
}

/** Machines in series add and machines in parallel multiply, until neither rule applies. */
function reduceSeriesAndParallel(start: WeightedGraph): WeightedGraph {
  for (let current = start; ;) {
    const reduced = mergeParallel(mergeSeries(current));
    if (reduced.terms.length === current.terms.length) return reduced;
    current = reduced;
  }
}

function mergeSeries(current: WeightedGraph): WeightedGraph {
  const { successors, predecessors } = current.graph;
  const heads: number[] = [];
  predecessors.forEach((sources, vertex) =>
    heads.push(sources.length === 1 && successors[sources[0]].length === 1 ? heads[sources[0]] : vertex),
  );
  return merged(current, heads, inSeries);
}

/** Parallel machines have the same sources and the same readers, and there must be a source and a reader. */
function mergeParallel(current: WeightedGraph): WeightedGraph {
  const { successors, predecessors } = current.graph;
  const keys = current.terms.map(({ value }, vertex) => {
    const sides = [predecessors[vertex], successors[vertex]];
    if (value > 0n && sides.some((side) => side.length === 0)) return vertex;
    return sides.map((side) => side.toSorted((a, b) => a - b).join()).join(' ');
  });
  return merged(current, keys, inParallel);
}

/** Merges the vertices that have the same key. Each set takes its first member's place, which keeps the order. */
function merged(
  { graph, terms }: WeightedGraph,
  keys: readonly unknown[],
  combine: (parts: Term[]) => Term,
): WeightedGraph {
  const indexOf = new Map<unknown, number>();
  const members: number[][] = [];
  const componentOf = Int32Array.from(keys, (key, vertex) => {
    const index = indexOf.get(key) ?? members.push([]) - 1;
    indexOf.set(key, index);
    members[index].push(vertex);
    return index;
  });
  return {
    graph: condensation(graph, { members, componentOf }),
    terms: members.map((set) => combine(set.map((vertex) => terms[vertex]))),
  };
}

/** How a path arrives at a vertex: by an edge, or across a stem region. */
interface Way {
  readonly from: number;
  readonly weight: bigint;
  readonly region?: StemRegion;
}

/** Each stem region counts as the sum of its cutsets' products; the heaviest path through it all is the bound. */
export function heaviestPath({ graph, terms }: WeightedGraph): Term {
  const valueOf = ({ cutsets }: StemRegion): Term =>
    inSeries(cutsets.map((cutset) => inParallel(cutset.map((vertex) => terms[vertex]))));
  const productOf = (cutset: readonly number[]): bigint =>
    cutset.reduce((product, vertex) => {
      const { value } = terms[vertex];
      return value === 0n ? product : product === 0n ? value : product * value;
    }, 0n);
  // Terms are made only for the regions on the heaviest path, which are few of many.
  const ways = graph.predecessors.map((sources) => sources.map((from): Way => ({ from, weight: 0n })));
  for (const region of stemRegions(graph)) {
    const weight = region.cutsets.reduce((total, cutset) => total + productOf(cutset), 0n);
    ways[region.closing].push({ from: region.stem, weight, region });
  }

  const weights: bigint[] = [];
  let last = -1;
  const chosen = ways.map((options, vertex) => {
    const weightBy = (way?: Way): bigint => (way ? weights[way.from] + way.weight : -1n);
    const way = options.reduce<Way | undefined>(
      (best, each) => (weightBy(each) > weightBy(best) ? each : best),
      undefined,
    );
    weights.push((way ? weightBy(way) : 0n) + terms[vertex].value);
    if (last < 0 || weights[vertex] > weights[last]) last = vertex;
    return way;
  });
  const path: Term[] = [];
  for (let vertex = last; vertex >= 0; vertex = chosen[vertex]?.from ?? -1) {
    const region = chosen[vertex]?.region;
    path.push(terms[vertex], region ? valueOf(region) : NOTHING);
  }
  return inSeries(path.reverse());
}
