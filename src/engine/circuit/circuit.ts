import { Gate } from './gates';
import type { Origin } from './origin';

/**
 * An immutable gate-level circuit. Net ids run in topological order: primary inputs in the order of
 * declaration, then flip-flop outputs, then everything else. A pin is an index into `fanin`.
 */
export interface Circuit extends Origin {
  readonly name: string;
  readonly netCount: number;
  readonly inputCount: number;
  readonly flipFlopCount: number;
  /** Logic gates alone: no inputs, flip-flops or constants. */
  readonly gateCount: number;
  readonly names: readonly string[];
  readonly types: Uint8Array;
  /** The pins of `net`'s driver are faninStart[net] … faninStart[net + 1] − 1. */
  readonly faninStart: Int32Array;
  /** The net that each pin reads. */
  readonly fanin: Int32Array;
  /** The gate or flip-flop that each pin belongs to. */
  readonly pinOwner: Int32Array;
  readonly fanoutStart: Int32Array;
  /** The pins that read each net, indexed through `fanoutStart`. */
  readonly fanout: Int32Array;
  readonly outputs: Int32Array;
  /** Each net's index in `outputs`, or −1. */
  readonly outputIndex: Int32Array;
  /** The most gates between a net and an input or flip-flop. */
  readonly level: Int32Array;
  /** The line of the source text that defines each net, or 0. */
  readonly sourceLines: Int32Array;
}

/** In place of a pin: a net's stem, and its branch into a primary output. */
export const STEM = -1;
export const OUTPUT_BRANCH = -2;

export function faninOf(circuit: Circuit, net: number): Int32Array {
  return circuit.fanin.subarray(circuit.faninStart[net], circuit.faninStart[net + 1]);
}

/** The pins that read `net`. */
export function fanoutOf(circuit: Circuit, net: number): Int32Array {
  return circuit.fanout.subarray(circuit.fanoutStart[net], circuit.fanoutStart[net + 1]);
}

/** How many places read `net`; a primary output counts as one. */
export function branchCount(circuit: Circuit, net: number): number {
  return circuit.fanoutStart[net + 1] - circuit.fanoutStart[net] + (circuit.outputIndex[net] >= 0 ? 1 : 0);
}

/** The first net that is neither an input nor a flip-flop. */
export function firstGate(circuit: Circuit): number {
  return circuit.inputCount + circuit.flipFlopCount;
}

/** Flip-flops are also numbered 0, 1, … on their own. This is the net that one drives. */
export function flipFlopNet(circuit: Circuit, flipFlop: number): number {
  return circuit.inputCount + flipFlop;
}

/** The flip-flop that drives `net`, or −1. */
export function flipFlopAt(circuit: Circuit, net: number): number {
  return circuit.types[net] === Gate.FlipFlop ? net - circuit.inputCount : -1;
}

export function flipFlopName(circuit: Circuit, flipFlop: number): string {
  return circuit.names[flipFlopNet(circuit, flipFlop)];
}

export function dataPin(circuit: Circuit, flipFlop: number): number {
  return circuit.faninStart[flipFlopNet(circuit, flipFlop)];
}

/** The net that a flip-flop captures. */
export function dataNet(circuit: Circuit, flipFlop: number): number {
  return circuit.fanin[dataPin(circuit, flipFlop)];
}
