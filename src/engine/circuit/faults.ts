import { memo } from '../support/memo';
import { linesNamed, spelledFaults } from './fault-names';
import { branchCount, faninOf, fanoutOf, OUTPUT_BRANCH, STEM, type Circuit } from './circuit';
import { controllingValue, Gate, inversion, isLogic } from './gates';

/**
 * A single stuck-at fault is the integer 2 × line + stuck value. Lines are numbered stems first (by net),
 * then branches into gates and flip-flops (by pin), then branches into primary outputs.
 */
export type Fault = number;

export { OUTPUT_BRANCH, STEM };

export interface FaultSite {
  /** The net whose value the fault overrides. */
  readonly net: number;
  /** The one pin that sees the fault, or STEM or OUTPUT_BRANCH. */
  readonly pin: number;
  readonly stuck: number;
}

export function siteOf(circuit: Circuit, fault: Fault): FaultSite {
  const stuck = fault & 1;
  const line = fault >> 1;
  if (line < circuit.netCount) return { net: line, pin: STEM, stuck };
  const pin = line - circuit.netCount;
  if (pin < circuit.fanin.length) return { net: circuit.fanin[pin], pin, stuck };
  return { net: circuit.outputs[pin - circuit.fanin.length], pin: OUTPUT_BRANCH, stuck };
}

/** The fault at a site. A net's only branch is its stem. */
export function faultAt(circuit: Circuit, net: number, pin: number, stuck: number): Fault {
  if (pin === STEM || branchCount(circuit, net) < 2) return 2 * net + stuck;
  const branch = pin === OUTPUT_BRANCH ? circuit.fanin.length + circuit.outputIndex[net] : pin;
  return 2 * (circuit.netCount + branch) + stuck;
}

/** The fault on a gate's output that equals `stuck` on one of its inputs, or −1. */
function equivalentAtOutput(circuit: Circuit, gate: number, stuck: number): Fault {
  const type = circuit.types[gate];
  const passes = type === Gate.Buffer || type === Gate.Not || controllingValue(type) === stuck;
  const hasOneInput = circuit.faninStart[gate + 1] - circuit.faninStart[gate] === 1;
  return isLogic(type) && (passes || hasOneInput) ? 2 * gate + (stuck ^ inversion(type)) : -1;
}

/** The equivalent fault one gate nearer the outputs, or −1 if `fault` stands for its class. */
function nextEquivalent(circuit: Circuit, fault: Fault): Fault {
  const { net, pin, stuck } = siteOf(circuit, fault);
  if (pin >= 0) return equivalentAtOutput(circuit, circuit.pinOwner[pin], stuck);
  if (pin === OUTPUT_BRANCH || circuit.outputIndex[net] >= 0 || branchCount(circuit, net) !== 1) return -1;
  return equivalentAtOutput(circuit, circuit.pinOwner[circuit.fanout[circuit.fanoutStart[net]]], stuck);
}

/** The member of the collapsed list that is equivalent to `fault`. */
export function representative(circuit: Circuit, fault: Fault): Fault {
  let current = fault;
  for (let next = fault; next >= 0; next = nextEquivalent(circuit, next)) current = next;
  return current;
}

/** One fault for each equivalence class, in topological order. */
export const collapsedFaults = memo((circuit: Circuit): Int32Array => {
  const faults: Fault[] = [];
  const consider = (net: number, pin: number): void => {
    if (pin !== STEM && branchCount(circuit, net) < 2) return;
    for (let stuck = 0; stuck < 2; stuck++) {
      const fault = faultAt(circuit, net, pin, stuck);
      if (nextEquivalent(circuit, fault) < 0) faults.push(fault);
    }
  };
  for (let net = 0; net < circuit.netCount; net++) {
    for (let pin = circuit.faninStart[net]; pin < circuit.faninStart[net + 1]; pin++) {
      consider(circuit.fanin[pin], pin);
    }
    consider(net, STEM);
    if (circuit.outputIndex[net] >= 0) consider(net, OUTPUT_BRANCH);
  }
  return Int32Array.from(faults);
});

/** The net whose driver the fault is drawn at, and the first whose value it can change. */
export function anchorNet(circuit: Circuit, fault: Fault): number {
  const { net, pin } = siteOf(circuit, fault);
  return pin >= 0 ? circuit.pinOwner[pin] : net;
}

/** "G8" for a stem, "G8→G15" for its branch into G15, "G8→G15#2" if G15 reads it twice; or its own number. */
export function lineName(circuit: Circuit, { net, pin }: Pick<FaultSite, 'net' | 'pin'>): string {
  const name = circuit.names[net];
  if (pin === STEM) return name;
  if (pin === OUTPUT_BRANCH) return `${name}→output`;
  const numbered = circuit.branchNames?.get(pin);
  if (numbered !== undefined) return numbered;
  const reader = circuit.pinOwner[pin];
  const inputs = faninOf(circuit, reader);
  const repeated = inputs.indexOf(net) !== inputs.lastIndexOf(net);
  return `${name}→${circuit.names[reader]}${repeated ? `#${pin - circuit.faninStart[reader] + 1}` : ''}`;
}

/** "G8→G15 /1". */
export function faultName(circuit: Circuit, fault: Fault): string {
  return `${lineName(circuit, siteOf(circuit, fault))} /${fault & 1}`;
}

/** The inverse of faultName(), for any fault in any usual spelling. Null if there is none. */
export function faultNamed(circuit: Circuit, name: string): Fault | null {
  for (const { line, stuck } of spelledFaults(name.trim())) {
    const found = linesNamed(circuit, line);
    if (typeof found !== 'string') return faultAt(circuit, found.net, found.pins[0], stuck);
  }
  return null;
}

/** The `pin` of a net's stem and of each of its branches, if it has several. */
export function linesOfNet(circuit: Circuit, net: number): number[] {
  if (branchCount(circuit, net) < 2) return [STEM];
  return [STEM, ...fanoutOf(circuit, net), ...(circuit.outputIndex[net] >= 0 ? [OUTPUT_BRANCH] : [])];
}
