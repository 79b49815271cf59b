// A circuit under full scan, twice in a row, as one circuit without flip-flops. Its inputs are what a tester is free to
// choose in a pair, so every vector is a pair that can be launched, and a transition fault is a stuck-at fault in the
// second frame with one condition in the first.

import { range } from '../support/lists';
import { memo } from '../support/memo';
import { CircuitBuilder } from './builder';
import { dataNet, firstGate, flipFlopAt, flipFlopNet } from './circuit';
import { copyGates } from './copying';
import { makeDesign, type Design } from './design';
import { netsByName } from './fault-names';
import { faultAt, siteOf, type Fault } from './faults';
import { Gate } from './gates';
import { controlledIndexes, controlledNets, stepValues, type Step } from './steps';
import { shiftSources, type Launch, type Pair } from './transitions';

export interface TwoFrames {
  readonly original: Design;
  readonly unrolled: Design;
  /** For each frame, its copy of each net of the original. */
  readonly nets: readonly [Int32Array, Int32Array];
  /** The fault that a transition fault is in the second frame. */
  stuckAt(fault: Fault): Fault;
  /** The net in the first frame that must have the stuck value already. */
  startNet(fault: Fault): number;
  /** What is free in a pair. */
  vectorOf(pair: Pair): Step;
}

function unroll(design: Design, launch: Launch): TwoFrames {
  const { circuit } = design;
  const builder = new CircuitBuilder(circuit.name);
  const [first, second, captured] = ['a', 'b', 'c'].map((frame) => (net: number) => frame + net);
  const free: number[] = [];

  for (const net of controlledNets(design)) builder.input(first(net));
  for (let net = 0; net < firstGate(circuit); net++) {
    const flipFlop = flipFlopAt(circuit, net);
    const shifted = launch === 'shift' ? shiftSources(design).get(net) : undefined;
    if (shifted) builder.gate(second(net), shifted.inverts ? Gate.Not : Gate.Buffer, [first(shifted.net)]);
    else if (launch === 'capture' && flipFlop >= 0)
      builder.gate(second(net), Gate.Buffer, [first(dataNet(circuit, flipFlop))]);
    else {
      builder.input(second(net));
      free.push(controlledIndexes(design)[net]);
    }
  }
  for (const frame of [first, second]) copyGates(builder, circuit, frame);
  for (const net of circuit.outputs) builder.output(second(net));
  // The buffer's pin stands for the flip-flop's.
  for (const flipFlop of design.scan)
    builder.output(
      builder.gate(captured(flipFlopNet(circuit, flipFlop)), Gate.Buffer, [
        second(dataNet(circuit, flipFlop)),
      ]),
    );

  const unrolled = builder.buildOrThrow();
  const netNamed = (name: string): number => netsByName(unrolled).get(name) ?? -1;
  const copyIn = (frame: (net: number) => string): Int32Array =>
    Int32Array.from(range(circuit.netCount), (net) => netNamed(frame(net)));
  const nets = [copyIn(first), copyIn(second)] as const;
  const pinCopy = circuit.pinOwner.map((owner, pin) => {
    const reader = flipFlopAt(circuit, owner) >= 0 ? netNamed(captured(owner)) : nets[1][owner];
    return unrolled.faninStart[reader] + pin - circuit.faninStart[owner];
  });
  return {
    original: design,
    unrolled: makeDesign(unrolled),
    nets,
    stuckAt(fault) {
      const { net, pin, stuck } = siteOf(circuit, fault);
      return faultAt(unrolled, nets[1][net], pin < 0 ? pin : pinCopy[pin], stuck);
    },
    startNet: (fault) => nets[0][siteOf(circuit, fault).net],
    vectorOf([before, after]) {
      const values = stepValues(after);
      return { inputs: stepValues(before) + free.map((index) => values[index]).join('') };
    },
  };
}

const UNROLLED = {
  capture: memo((design: Design) => unroll(design, 'capture')),
  shift: memo((design: Design) => unroll(design, 'shift')),
};

/** Needs a design in which every flip-flop is scanned. */
export function twoFramesOf(design: Design, launch: Launch): TwoFrames {
  return UNROLLED[launch](design);
}
