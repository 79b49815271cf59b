import type { Circuit } from '../circuit/circuit';
import { alwaysClocked, type Design } from '../circuit/design';
import { collapsedFaults } from '../circuit/faults';
import { countCycles, shapeOf, shortestCycle, type CycleCount, type Shape } from '../graph/cycles';
import { strongComponents, verticesOf, type Digraph } from '../graph/digraph';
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

/** A group's cycles include those through always-clocked flip-flops, which run whenever it does. */
export function groupShapes(design: Design): GroupShape[] {
  const [graph, always] = [sGraphOf(design.circuit), alwaysClocked(design)];
  return design.groups.map((group) => ({ ...shapeAmong(graph, [...group, ...always]), size: group.length }));
}

/** The groups' shapes, and that of the always-clocked flip-flops alone. */
export function clockShapes(design: Design): { groups: GroupShape[]; always: GroupShape } {
  return { groups: groupShapes(design), always: shapeAmong(sGraphOf(design.circuit), alwaysClocked(design)) };
}

function shapeAmong(graph: Digraph, flipFlops: readonly number[]): GroupShape {
  const shape = shapeOf(graph, flipFlops);
  const tangle = new Set(shape.tangles[0]);
  const exampleCycle =
    tangle.size > 0 ? shortestCycle(graph, shape.tangles[0][0], (each) => tangle.has(each)) : null;
  return {
    ...shape,
    size: flipFlops.length,
    cycles: countCycles(graph, shape.tangles),
    exampleCycle: exampleCycle ?? [],
  };
}
