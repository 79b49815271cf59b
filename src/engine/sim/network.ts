// A design boiled down for the simulation kernels. Every gate becomes an AND or an XOR over literals
// (2 × node, plus 1 if inverted), so most inverters and buffers cost nothing.

import { branchCount, dataNet, dataPin, faninOf, firstGate, flipFlopNet } from '../circuit/circuit';
import { ALWAYS_CLOCKED, rolesOf, stateFlipFlops, type Design } from '../circuit/design';
import { OUTPUT_BRANCH, siteOf, STEM, type Fault } from '../circuit/faults';
import { controllingValue, Gate, inversion, isLogic, isParity } from '../circuit/gates';
import { clockModes, controlledNets } from '../circuit/steps';
import { memo } from '../support/memo';
import { AND_NODE, HOLD_NODE, ON_OUTPUT, SOURCE_NODE, XOR_NODE } from './kernel/layout';

/**
 * Nodes run in topological order: controlled nets, state flip-flops, gates, what each state flip-flop
 * will hold next, and what is observed.
 */
export interface Network {
  readonly nodeCount: number;
  readonly firstState: number;
  readonly firstNextState: number;
  readonly firstObserved: number;
  readonly kinds: readonly number[];
  readonly pinStart: readonly number[];
  /** The literal that each pin reads. */
  readonly pins: readonly number[];
  /** The literal that carries each net of the circuit. */
  readonly literalOf: Int32Array;
  /** Literals that are always 1. */
  readonly constants: readonly number[];
  injectionOf(fault: Fault): Injection;
}

/** Forces a pin's literal, or a node's own value if `pin` is ON_OUTPUT. */
export interface Injection {
  readonly node: number;
  readonly pin: number;
  readonly value: number;
}

export const networkOf = memo((design: Design): Network => {
  const { circuit } = design;
  const kinds: number[] = [];
  const pinStart = [0];
  const pins: number[] = [];
  const pinNodes: number[] = [];
  const constants: number[] = [];
  const literalOf = new Int32Array(circuit.netCount);
  /** Whether forcing the net's node changes this net and nothing else. */
  const ownsNode = new Uint8Array(circuit.netCount).fill(1);
  /** The network's pin for each of the circuit's pins and then its outputs; −1 for an absorbed inverter's. */
  const pinOf = new Int32Array(circuit.fanin.length + circuit.outputs.length).fill(-1);

  const addPin = (literal: number): number => {
    pinNodes.push(kinds.length);
    return pins.push(literal) - 1;
  };
  const addNode = (kind: number): number => {
    pinStart.push(pins.length);
    return 2 * (kinds.push(kind) - 1);
  };

  for (const net of controlledNets(design)) literalOf[net] = addNode(SOURCE_NODE);
  const firstState = kinds.length;
  for (const flipFlop of stateFlipFlops(design))
    literalOf[flipFlopNet(circuit, flipFlop)] = addNode(SOURCE_NODE);

  for (let net = firstGate(circuit); net < circuit.netCount; net++) {
    const type = circuit.types[net];
    if (!isLogic(type)) {
      literalOf[net] = addNode(SOURCE_NODE);
      if (type !== Gate.Undriven) constants.push(literalOf[net] ^ (type === Gate.Zero ? 1 : 0));
      continue;
    }
    if (type === Gate.Buffer || type === Gate.Not) {
      const [input] = faninOf(circuit, net);
      const inherits = ownsNode[input] === 1 && branchCount(circuit, input) === 1;
      if (inherits || branchCount(circuit, net) === 1) {
        literalOf[net] = literalOf[input] ^ inversion(type);
        ownsNode[net] = inherits ? 1 : 0;
        continue;
      }
    }
    const deMorgan = controllingValue(type) === 1 ? 1 : 0;
    for (let pin = circuit.faninStart[net]; pin < circuit.faninStart[net + 1]; pin++) {
      pinOf[pin] = addPin(literalOf[circuit.fanin[pin]] ^ deMorgan);
    }
    literalOf[net] = addNode(isParity(type) ? XOR_NODE : AND_NODE) ^ deMorgan ^ inversion(type);
  }

  const firstNextState = kinds.length;
  const addCapture = (flipFlop: number, group: number): void => {
    pinOf[dataPin(circuit, flipFlop)] = addPin(literalOf[dataNet(circuit, flipFlop)]);
    const canHold = group >= 0 && clockModes(design).length > 1;
    if (canHold) addPin(literalOf[flipFlopNet(circuit, flipFlop)]);
    addNode(canHold ? HOLD_NODE + group : AND_NODE);
  };
  for (const flipFlop of stateFlipFlops(design)) addCapture(flipFlop, rolesOf(design)[flipFlop]);
  const firstObserved = kinds.length;
  circuit.outputs.forEach((net, index) => {
    pinOf[circuit.fanin.length + index] = addPin(literalOf[net]);
    addNode(AND_NODE);
  });
  for (const flipFlop of design.scan) addCapture(flipFlop, ALWAYS_CLOCKED);

  const injectionOf = (fault: Fault): Injection => {
    let { net, pin, stuck } = siteOf(circuit, fault);
    // Follow the fault through absorbed inverters to the first node or pin that exists.
    for (;;) {
      if (pin === STEM && ownsNode[net]) {
        return { node: literalOf[net] >> 1, pin: ON_OUTPUT, value: stuck ^ (literalOf[net] & 1) };
      }
      if (pin === STEM)
        pin = circuit.outputIndex[net] >= 0 ? OUTPUT_BRANCH : circuit.fanout[circuit.fanoutStart[net]];
      const target = pinOf[pin === OUTPUT_BRANCH ? circuit.fanin.length + circuit.outputIndex[net] : pin];
      if (target >= 0)
        return { node: pinNodes[target], pin: target, value: stuck ^ pins[target] ^ literalOf[net] };
      net = circuit.pinOwner[pin];
      stuck ^= inversion(circuit.types[net]);
      pin = STEM;
    }
  };

  const nodeCount = kinds.length;
  return {
    nodeCount,
    firstState,
    firstNextState,
    firstObserved,
    kinds,
    pinStart,
    pins,
    literalOf,
    constants,
    injectionOf,
  };
});

/** The nodes that read each node, indexed through `start`; one that reads twice is listed twice. */
export const readerLists = memo(
  ({ nodeCount, pinStart, pins }: Network): { start: Int32Array; readers: Int32Array } => {
    const start = new Int32Array(nodeCount + 1);
    for (const literal of pins) start[(literal >> 1) + 1]++;
    for (let node = 0; node < nodeCount; node++) start[node + 1] += start[node];
    const readers = new Int32Array(pins.length);
    const nextSlot = start.slice();
    for (let node = 0; node < nodeCount; node++) {
      for (let pin = pinStart[node]; pin < pinStart[node + 1]; pin++)
        readers[nextSlot[pins[pin] >> 1]++] = node;
    }
    return { start, readers };
  },
);
