/** Whether the subgraph on `vertices` has no cycle: peel off vertices that nothing in it feeds. */
export function isAcyclic(graph, vertices) {
  const left = new Set(vertices);
  for (let size = -1; size !== left.size;) {
    size = left.size;
    for (const vertex of left)
      if (!graph.predecessors[vertex].some((source) => left.has(source))) left.delete(vertex);
  }
  return left.size === 0;
}

export function reaches(graph, from, to) {
  const seen = new Set([from]);
  for (const vertex of seen) for (const target of graph.successors[vertex]) seen.add(target);
  return seen.has(to);
}

/** The fewest vertices to leave out so that the rest fit into `groupCount` acyclic groups, by trying everything. */
export function fewestLeftOut(graph, groupCount) {
  const groups = Array.from({ length: groupCount }, (): number[] => []);
  const place = (vertex) => {
    if (vertex === graph.successors.length) return 0;
    let best = 1 + place(vertex + 1);
    for (const group of groups) {
      group.push(vertex);
      if (isAcyclic(graph, group)) best = Math.min(best, place(vertex + 1));
      group.pop();
      if (group.length === 0) break;
    }
    return best;
  };
  return place(0);
}
