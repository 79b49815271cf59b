import { dataNet, firstGate, flipFlopNet, type Circuit } from '../circuit/circuit';
import { range } from '../support/lists';
import { memo } from '../support/memo';
import { digraph, type Digraph } from './digraph';

/** For each of `nets`, the inputs and flip-flops that feed it through gates alone. */
export function sourcesOf(circuit: Circuit, nets: readonly number[]): number[][] {
  const { faninStart, fanin } = circuit;
  const gatesFrom = firstGate(circuit);
  const visitedFor = new Int32Array(circuit.netCount).fill(-1);
  return nets.map((root, index) => {
    const sources = [];
    const pending = [root];
    for (let net = pending.pop(); net !== undefined; net = pending.pop()) {
      if (visitedFor[net] === index) continue;
      visitedFor[net] = index;
      if (net < gatesFrom) sources.push(net);
      else for (let pin = faninStart[net]; pin < faninStart[net + 1]; pin++) pending.push(fanin[pin]);
    }
    return sources;
  });
}

/** The sources of what each flip-flop captures. */
export const capturedSources = memo((circuit: Circuit): readonly (readonly number[])[] =>
  sourcesOf(
    circuit,
    range(circuit.flipFlopCount).map((flipFlop) => dataNet(circuit, flipFlop)),
  ),
);

/**
 * The S-graph: a vertex for each flip-flop, and an edge where one feeds another through gates alone.
 * Self-loops stand apart from the edges, because every method here leaves them aside.
 */
export interface SGraph extends Digraph {
  readonly hasSelfLoop: Uint8Array;
}

export const sGraphOf = memo((circuit: Circuit): SGraph => {
  const successors = range(circuit.flipFlopCount).map((): number[] => []);
  const hasSelfLoop = new Uint8Array(circuit.flipFlopCount);
  capturedSources(circuit).forEach((sources, target) => {
    for (const net of sources) {
      if (net === flipFlopNet(circuit, target)) hasSelfLoop[target] = 1;
      else if (net >= circuit.inputCount) successors[net - circuit.inputCount].push(target);
    }
  });
  return { ...digraph(successors), hasSelfLoop };
});
