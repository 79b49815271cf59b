import { dataNet, firstGate, flipFlopNet, type Circuit } from '../circuit/circuit';
import { range } from '../support/lists';
import { memo } from '../support/memo';
import { digraph, type Digraph } from './digraph';

/**
 * The S-graph: a vertex for each flip-flop, and an edge where one feeds another through gates alone.
 * Self-loops stand apart from the edges, because every method here leaves them aside.
 */
export interface SGraph extends Digraph {
  readonly hasSelfLoop: Uint8Array;
}

export const sGraphOf = memo((circuit: Circuit): SGraph => {
  const { faninStart, fanin, inputCount, flipFlopCount } = circuit;
  const gatesFrom = firstGate(circuit);
  const successors = range(flipFlopCount).map((): number[] => []);
  const hasSelfLoop = new Uint8Array(flipFlopCount);
  const visitedFor = new Int32Array(circuit.netCount).fill(-1);
  for (let target = 0; target < flipFlopCount; target++) {
    const pending = [dataNet(circuit, target)];
    for (let net = pending.pop(); net !== undefined; net = pending.pop()) {
      if (net < inputCount || visitedFor[net] === target) continue;
      visitedFor[net] = target;
      if (net === flipFlopNet(circuit, target)) hasSelfLoop[target] = 1;
      else if (net < gatesFrom) successors[net - inputCount].push(target);
      else for (let pin = faninStart[net]; pin < faninStart[net + 1]; pin++) pending.push(fanin[pin]);
    }
  }
  return { ...digraph(successors), hasSelfLoop };
});
