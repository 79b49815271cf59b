import { faninOf, fanoutOf, type Circuit } from './circuit';

/**
 * Marks the nets that `roots` depend on (backward) or affect (forward), roots included.
 * `crosses` says whether the walk may pass through the gate or flip-flop that drives a net.
 */
export function cone(
  circuit: Circuit,
  roots: Iterable<number>,
  direction: 'backward' | 'forward',
  crosses: (net: number) => boolean = () => true,
): Uint8Array {
  const marks = new Uint8Array(circuit.netCount);
  const pending: number[] = [];
  const visit = (net: number): void => {
    if (marks[net]) return;
    marks[net] = 1;
    pending.push(net);
  };
  for (const root of roots) visit(root);
  for (let net = pending.pop(); net !== undefined; net = pending.pop()) {
    if (direction === 'forward') {
      for (const pin of fanoutOf(circuit, net))
        if (crosses(circuit.pinOwner[pin])) visit(circuit.pinOwner[pin]);
    } else if (crosses(net)) {
      for (const input of faninOf(circuit, net)) visit(input);
    }
  }
  return marks;
}

/** The indexes of the marked entries. */
export function marked(marks: ArrayLike<number>): number[] {
  const indexes: number[] = [];
  for (let index = 0; index < marks.length; index++) if (marks[index]) indexes.push(index);
  return indexes;
}

/** Up to `limit` nets around `roots`, nearest first: what feeds them and what they feed. */
export function neighbourhood(circuit: Circuit, roots: readonly number[], limit: number): number[] {
  const chosen = new Set(roots.slice(0, limit));
  const inputsOf = (net: number): number[] => [...faninOf(circuit, net)];
  const readersOf = (net: number): number[] =>
    Array.from(fanoutOf(circuit, net), (pin) => circuit.pinOwner[pin]);
  const grow = (layer: number[], next: (net: number) => number[]): number[] => {
    const added: number[] = [];
    for (const net of layer) {
      // A reset or enable feeds hundreds of gates, which would crowd out everything else.
      for (const other of next(net).slice(0, Math.ceil(limit / 6))) {
        if (chosen.size >= limit || chosen.has(other)) continue;
        chosen.add(other);
        added.push(other);
      }
    }
    return added;
  };
  let [before, after] = [[...chosen], [...chosen]];
  while (before.length + after.length > 0) [before, after] = [grow(before, inputsOf), grow(after, readersOf)];
  return [...chosen].sort((a, b) => a - b);
}
