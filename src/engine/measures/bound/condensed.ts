// A design as an acyclic graph of submachines. Combinational regions collapse into the edges.

import { fanoutOf, flipFlopAt, flipFlopNet, type Circuit } from '../../circuit/circuit';
import { stateFlipFlops, type Design } from '../../circuit/design';
import { controlledNets } from '../../circuit/steps';
import { digraph, induced, strongComponents, type Digraph } from '../../graph/digraph';
import { capturedSources, sGraphOf, sourcesOf } from '../../graph/s-graph';
import { memo } from '../../support/memo';

export interface Vertex {
  /** A scan flip-flop is both an input and an output. */
  readonly kind: 'input' | 'machine' | 'output';
  /** A machine's flip-flops, or the inputs or outputs that are connected alike. */
  readonly nets: readonly number[];
  readonly bound: bigint;
}

export interface Condensed {
  /** In topological order. */
  readonly vertices: readonly Vertex[];
  readonly graph: Digraph;
}

const outputSources = memo((circuit: Circuit) => sourcesOf(circuit, [...circuit.outputs]));

export function condense(design: Design): Condensed {
  const { circuit } = design;
  const sGraph = sGraphOf(circuit);
  const flipFlops = stateFlipFlops(design);
  const machines = strongComponents(induced(sGraph, flipFlops)).members.map((members) =>
    members.map((index) => flipFlops[index]),
  );
  const machineOf = new Map(
    machines.flatMap((members, machine) =>
      members.map((flipFlop) => [flipFlopNet(circuit, flipFlop), machine] as const),
    ),
  );

  const readersOf = new Map<number, Set<number>>();
  for (const [net, machine] of machineOf) {
    for (const source of capturedSources(circuit)[flipFlopAt(circuit, net)]) {
      if (machineOf.get(source) !== machine)
        readersOf.set(source, (readersOf.get(source) ?? new Set<number>()).add(machine));
    }
  }
  const inputs = alike(Array.from(controlledNets(design), (net) => [net, readersOf.get(net) ?? []]));
  const machinesAmong = (nets: readonly number[]): number[] =>
    nets.flatMap((net) => machineOf.get(net) ?? []);
  const outputs = alike([
    ...Array.from(
      circuit.outputs,
      (net, index) => [net, machinesAmong(outputSources(circuit)[index])] as const,
    ),
    ...design.scan.map(
      (flipFlop) =>
        [flipFlopNet(circuit, flipFlop), machinesAmong(capturedSources(circuit)[flipFlop])] as const,
    ),
  ]);

  const machineVertices = machines.map((members): Vertex => {
    // Each flip-flop of a loop can be 0, 1 or X. One that is in no loop only delays.
    const isLoop = members.length > 1 || sGraph.hasSelfLoop[members[0]] === 1;
    return {
      kind: 'machine',
      nets: members.map((each) => flipFlopNet(circuit, each)),
      bound: isLoop ? 3n ** BigInt(members.length) : 1n,
    };
  });
  const toVertices = (indexes: Iterable<number>): number[] =>
    [...new Set(indexes)].map((machine) => inputs.length + machine);
  const successors = [
    ...inputs.map((input) => toVertices(input.machines)),
    ...machineVertices.map(({ nets }) => toVertices(nets.flatMap((net) => [...(readersOf.get(net) ?? [])]))),
  ];
  for (const output of outputs) {
    for (const vertex of toVertices(output.machines)) successors[vertex].push(successors.length);
    successors.push([]);
  }
  const ports = (kind: Vertex['kind'], sets: typeof inputs): Vertex[] =>
    sets.map(({ nets }) => ({ kind, nets, bound: 0n }));
  return {
    vertices: [...ports('input', inputs), ...machineVertices, ...ports('output', outputs)],
    graph: digraph(successors),
  };
}

/** Gathers the ports that touch the same machines, and leaves out those that touch none. */
function alike(
  ports: readonly (readonly [net: number, machines: Iterable<number>])[],
): { nets: number[]; machines: number[] }[] {
  const sets = new Map<string, { nets: number[]; machines: number[] }>();
  for (const [net, touched] of ports) {
    const machines = [...new Set(touched)].sort((a, b) => a - b);
    const set = sets.get(machines.join()) ?? { nets: [], machines };
    set.nets.push(net);
    if (machines.length > 0) sets.set(machines.join(), set);
  }
  return [...sets.values()];
}

/** For each net, a number that it shares with exactly the nets on the same feedback loops. */
export function loopsOf(design: Design): Int32Array {
  const { circuit } = design;
  const cut = new Set(controlledNets(design));
  const readersOf = (net: number): number[] =>
    cut.has(net) ? [] : Array.from(fanoutOf(circuit, net), (pin) => circuit.pinOwner[pin]);
  return strongComponents({ successors: circuit.names.map((_, net) => readersOf(net)) }).componentOf;
}
