import type { Circuit } from '../circuit/circuit';
import type { Design } from '../circuit/design';
import { collapsedFaults } from '../circuit/faults';
import { countCycles, shapeOf, shortestCycle, type CycleCount, type Shape } from '../graph/cycles';
import { strongComponents, verticesOf } from '../graph/digraph';
import { sGraphOf } from '../graph/s-graph';
import { largest, sum } from '../support/lists';

export interface Summary {
  readonly inputs: number;
  readonly outputs: number;
  readonly gates: number;
  readonly flipFlops: number;
  readonly faults: number;
  readonly selfLoops: number;
  readonly submachines: number;
  readonly largestSubmachine: number;
  /** The flip-flops on the longest chain of submachines. */
  readonly sequentialDepth: number;
}

export function summarize(circuit: Circuit): Summary {
  const graph = sGraphOf(circuit);
  const { members } = strongComponents(graph);
  return {
    inputs: circuit.inputCount,
    outputs: circuit.outputs.length,
    gates: circuit.gateCount,
    flipFlops: circuit.flipFlopCount,
    faults: collapsedFaults(circuit).length,
    selfLoops: sum(graph.hasSelfLoop),
    submachines: members.length,
    largestSubmachine: largest(members.map((component) => component.length)),
    sequentialDepth: shapeOf(graph, verticesOf(graph)).longestChain.length,
  };
}

/** What one clock group keeps of the circuit's cycles and chains. */
export interface GroupShape extends Shape {
  readonly size: number;
  readonly cycles: CycleCount;
  /** One short cycle, in order, or none. */
  readonly exampleCycle: readonly number[];
}

export function groupShapes({ circuit, groups }: Design): GroupShape[] {
  const graph = sGraphOf(circuit);
  return groups.map((group) => {
    const shape = shapeOf(graph, group);
    const tangle = new Set(shape.tangles[0]);
    const exampleCycle =
      tangle.size > 0 ? shortestCycle(graph, shape.tangles[0][0], (each) => tangle.has(each)) : null;
    return {
      ...shape,
      size: group.length,
      cycles: countCycles(graph, shape.tangles),
      exampleCycle: exampleCycle ?? [],
    };
  });
}
