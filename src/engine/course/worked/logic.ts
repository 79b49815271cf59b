// The combinational logic on which methods are worked by hand. Flip-flops are cut open, as under full scan:
// their outputs are further inputs, and what they capture is observed.

import { dataNet, dataPin, firstGate, OUTPUT_BRANCH, STEM, type Circuit } from '../../circuit/circuit';
import { cone, marked } from '../../circuit/cones';
import type { Design } from '../../circuit/design';
import { anchorNet, siteOf, type Fault } from '../../circuit/faults';
import { Gate } from '../../circuit/gates';
import { range } from '../../support/lists';
import { memo } from '../../support/memo';
import { counted } from '../../support/words';

/** Where a net is observed: at its primary output, or at the pin of a flip-flop. */
export interface End {
  readonly net: number;
  readonly pin: number;
}

export interface Logic {
  readonly circuit: Circuit;
  /** Inputs and flip-flop outputs. */
  readonly sources: readonly number[];
  /** In topological order. */
  readonly gates: readonly number[];
  readonly ends: readonly End[];
}

/** Why a method is not worked on some logic, as a sentence. */
export interface Refusal {
  readonly refusal: string;
}

/** Past this a method can no longer be followed, and the plain code gets slow. */
export const MOST_GATES = 1500;

/** The primary outputs, then the flip-flops. @cheap */
export const endsOf = memo((circuit: Circuit): End[] => [
  ...Array.from(circuit.outputs, (net) => ({ net, pin: OUTPUT_BRANCH })),
  ...range(circuit.flipFlopCount).map((each) => ({
    net: dataNet(circuit, each),
    pin: dataPin(circuit, each),
  })),
]);

/** What a design's response holds: the primary outputs, then what the scan flip-flops capture. @cheap */
export function observedEnds({ circuit, scan }: Design): End[] {
  const ends = endsOf(circuit);
  return [
    ...ends.slice(0, circuit.outputs.length),
    ...scan.map((each) => ends[circuit.outputs.length + each]),
  ];
}

/** An output's name, or that of the flip-flop with a plus, as for a next state. @cheap */
export function endName(circuit: Circuit, { net, pin }: End): string {
  return pin === OUTPUT_BRANCH ? circuit.names[net] : `${circuit.names[circuit.pinOwner[pin]]}+`;
}

/** All that `ends` and some further nets depend on. */
export function logicBehind(circuit: Circuit, ends: readonly End[], further: readonly number[] = []): Logic {
  const isGate = (net: number): boolean => net >= firstGate(circuit);
  const nets = marked(cone(circuit, [...ends.map(({ net }) => net), ...further], 'backward', isGate));
  return { circuit, sources: nets.filter((net) => !isGate(net)), gates: nets.filter(isGate), ends };
}

/** Marks the gates whose value a fault can change. Its own stem is not among them. */
export function gatesAfter(circuit: Circuit, fault: Fault): Uint8Array {
  const [{ net, pin }, anchor] = [siteOf(circuit, fault), anchorNet(circuit, fault)];
  const isGate = (each: number): boolean => each >= firstGate(circuit);
  if (pin === OUTPUT_BRANCH || (pin >= 0 && !isGate(anchor))) return new Uint8Array(circuit.netCount);
  const marks = cone(circuit, [anchor], 'forward', isGate);
  marks[net] = 0;
  return marks;
}

/** All that has a say in whether a fault is detected. */
export function logicAround(circuit: Circuit, fault: Fault): Logic {
  const [site, after] = [siteOf(circuit, fault), gatesAfter(circuit, fault)];
  const ends = endsOf(circuit).filter((end) => after[end.net] || isFaulty(site, end));
  return logicBehind(circuit, ends, [site.net]);
}

/** Whether a fault at `site` overrides what is read at one pin of a net. */
export function isFaulty(site: End, { net, pin }: End): boolean {
  return net === site.net && (site.pin === STEM || pin === site.pin);
}

export function refusalOf({ circuit, gates }: Logic, what: string): Refusal | null {
  const undriven = gates.find((net) => circuit.types[net] === Gate.Undriven);
  if (undriven !== undefined)
    return {
      refusal: `${what} reads ${circuit.names[undriven]}, which nothing drives. This method needs a 0 or a 1 there.`,
    };
  if (gates.length > MOST_GATES)
    return {
      refusal: `${what} has ${counted(gates.length, 'gate')}. Methods are worked on up to ${counted(MOST_GATES, 'gate')}.`,
    };
  return null;
}
