// What a test sees of a fully scanned circuit with test points: one combinational circuit.

import { CircuitBuilder } from '../../circuit/builder';
import { dataNet, faninOf, firstGate, type Circuit } from '../../circuit/circuit';
import { makeDesign, type Design } from '../../circuit/design';
import { faultAt, OUTPUT_BRANCH, representative, siteOf, STEM, type Fault } from '../../circuit/faults';
import { Gate } from '../../circuit/gates';
import { isControl, type TestPoint } from '../../circuit/test-point';
import { range } from '../../support/lists';

/**
 * Its sources are the inputs, the flip-flops and the control points' enables, in that order.
 * Its sinks are the outputs, what the flip-flops capture, and the observation points.
 */
export interface Core {
  readonly design: Design;
  /** The same fault in the core. A stem lies before its control point, and a branch behind it. */
  faultOf(original: Fault): Fault;
}

/**
 * A sink is an output, where the simulator drops a fault that shows, or else an unscanned flip-flop of the same
 * number, in which every wrong bit can be read.
 */
export function coreOf(
  circuit: Circuit,
  points: readonly TestPoint[],
  sinksAre: 'outputs' | 'flip-flops',
): Core {
  const builder = new CircuitBuilder(circuit.name);
  const driven = range(circuit.netCount).map(String);
  const read = [...driven];
  const controls = points.filter(isControl);
  for (const { net } of controls) read[net] = `forced ${net}`;

  for (let net = 0; net < firstGate(circuit); net++) builder.input(driven[net]);
  for (const { net, kind } of controls) {
    const enable = builder.input(`enable ${net}`);
    if (kind === 'force-1') builder.gate(read[net], Gate.Or, [driven[net], enable]);
    else builder.gate(read[net], Gate.And, [driven[net], builder.gate(`low ${net}`, Gate.Not, [enable])]);
  }
  for (let net = firstGate(circuit); net < circuit.netCount; net++) {
    const inputs = [];
    for (const input of faninOf(circuit, net)) inputs.push(read[input]);
    if (circuit.types[net] === Gate.Undriven) builder.reserve(driven[net]);
    else builder.gate(driven[net], circuit.types[net] as Gate, inputs);
  }
  const sinks = [
    ...Array.from(circuit.outputs, (net) => read[net]),
    ...range(circuit.flipFlopCount).map((flipFlop) => read[dataNet(circuit, flipFlop)]),
    ...points.filter((point) => !isControl(point)).map(({ net }) => driven[net]),
  ];
  sinks.forEach((name, sink) => {
    if (sinksAre === 'outputs') builder.output(builder.gate(`sink ${sink}`, Gate.Buffer, [name]));
    else builder.gate(`sink ${sink}`, Gate.FlipFlop, [name]);
  });

  const core = builder.buildOrThrow();
  const [netOf, sinkNet] = [new Int32Array(circuit.netCount), new Int32Array(sinks.length)];
  core.names.forEach((name, net) => {
    if (name.startsWith('sink ')) sinkNet[Number(name.slice(5))] = net;
    else if (!name.includes(' ')) netOf[Number(name)] = net;
  });
  const pinOf = (net: number, pin: number): number => {
    if (pin === OUTPUT_BRANCH) return core.faninStart[sinkNet[circuit.outputIndex[net]]];
    const reader = circuit.pinOwner[pin];
    if (circuit.types[reader] === Gate.FlipFlop)
      return core.faninStart[sinkNet[circuit.outputs.length + reader - circuit.inputCount]];
    return core.faninStart[netOf[reader]] + pin - circuit.faninStart[reader];
  };
  return {
    design: makeDesign(core),
    faultOf(original) {
      const { net, pin, stuck } = siteOf(circuit, original);
      if (pin === STEM) return faultAt(core, netOf[net], STEM, stuck);
      const own = pinOf(net, pin);
      return faultAt(core, core.fanin[own], own, stuck);
    },
  };
}

/** The faults that stand for a list's: the list itself, and then the further ones, each with its place in the list. */
export interface Pieces {
  readonly faults: Int32Array;
  readonly ownerOf: Int32Array;
}

/**
 * A point on a net with one reader cuts a class of equivalent faults in two, and a test for one half need not
 * detect the other. So in a collapsed list each half is simulated, and a class counts only if all its halves do.
 */
export function piecesOf(
  circuit: Circuit,
  points: readonly TestPoint[],
  faults: Int32Array,
  isCollapsed: boolean,
): Pieces {
  const stems = new Set(isCollapsed ? points.flatMap(({ net }) => [2 * net, 2 * net + 1]) : []);
  const halves = [...stems]
    .map((fault) => ({ fault, owner: faults.indexOf(representative(circuit, fault)) }))
    .filter(({ fault, owner }) => owner >= 0 && faults[owner] !== fault);
  return {
    faults: Int32Array.from([...faults, ...halves.map(({ fault }) => fault)]),
    ownerOf: Int32Array.from([...faults.keys(), ...halves.map(({ owner }) => owner)]),
  };
}

/** For each net, an undriven net that can make it X, or −1. */
export function unknownSources(circuit: Circuit): Int32Array {
  const sources = new Int32Array(circuit.netCount).fill(-1);
  for (let net = firstGate(circuit); net < circuit.netCount; net++) {
    if (circuit.types[net] === Gate.Undriven) sources[net] = net;
    for (const input of faninOf(circuit, net)) if (sources[input] >= 0) sources[net] = sources[input];
  }
  return sources;
}
