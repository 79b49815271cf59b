// The transition fault model. A line that is slow to rise is still 0 when it should have become 1, so the fault has the
// number of that line's stuck-at-0; one that is slow to fall has the number of its stuck-at-1.

import { memo } from '../support/memo';
import { branchCount, faninOf, fanoutOf, STEM, type Circuit } from './circuit';
import type { Design } from './design';
import { faultsOfKind } from './fault-lists';
import { lineName, siteOf, type Fault } from './faults';
import { inversion, isLogic } from './gates';
import { stepValues, testerCycles, type Step } from './steps';

export const LAUNCH_NAMES = ['capture', 'shift'] as const;

/** What gives the flip-flops their second values: the circuit's own logic, or one more shift of the chain. */
export type Launch = (typeof LAUNCH_NAMES)[number];

/** The first step settles at leisure. The second follows at speed, and only its response is observed. */
export type Pair = readonly [Step, Step];

/** A row for each pair, as in "0110 -> 1011". */
export function pairRows(pairs: readonly Pair[]): string {
  return pairs.map((pair) => `${pair.map(stepValues).join(' -> ')}\n`).join('');
}

export const SLOWNESS = ['slow to rise', 'slow to fall'] as const;

/** "G8→G15 slow to rise". */
export function transitionName(circuit: Circuit, fault: Fault): string {
  return `${lineName(circuit, siteOf(circuit, fault))} ${SLOWNESS[fault & 1]}`;
}

/** Without flip-flops nothing captures, so the second vector is free, unless the inputs are taken as a chain. */
export function launchName({ circuit }: Design, launch: Launch): string {
  return circuit.flipFlopCount === 0 && launch === 'capture' ? 'any two vectors' : `launch on ${launch}`;
}

/** A pair takes one cycle more than a stuck-at vector: a second capture, or a further shift. */
export function pairCycles(design: Design, pairCount: number): number {
  return testerCycles(design, pairCount) + pairCount;
}

/**
 * The equivalent fault one gate nearer the outputs, or −1. Only a gate with one input has one: the output of a wider
 * gate can make its transition while a given input makes none.
 */
function nextEquivalent(circuit: Circuit, fault: Fault): Fault {
  const { net, pin, stuck } = siteOf(circuit, fault);
  const reader = pin === STEM && branchCount(circuit, net) === 1 ? (fanoutOf(circuit, net).at(0) ?? -1) : pin;
  if (reader < 0) return -1;
  const gate = circuit.pinOwner[reader];
  const passesOn = isLogic(circuit.types[gate]) && faninOf(circuit, gate).length === 1;
  return passesOn ? 2 * gate + (stuck ^ inversion(circuit.types[gate])) : -1;
}

/** The member of the collapsed list that is equivalent to `fault`. */
export function transitionRepresentative(circuit: Circuit, fault: Fault): Fault {
  let current = fault;
  for (let next = fault; next >= 0; next = nextEquivalent(circuit, next)) current = next;
  return current;
}

/** One transition fault for each class, in topological order. */
export const collapsedTransitions = memo((circuit: Circuit): readonly Fault[] =>
  faultsOfKind(circuit, 'all').filter((fault) => nextEquivalent(circuit, fault) < 0),
);

/** Where a shift takes a flip-flop's or an input's value from. */
export interface ShiftSource {
  /** The net before it in its chain. */
  readonly net: number;
  readonly inverts: boolean;
}

/**
 * By net, for all that a shift sets but the head of each chain. The chains are the netlist's own, or else the design's
 * one; a circuit without flip-flops has its inputs as the chain.
 */
export const shiftSources = memo(({ circuit, scan }: Design): ReadonlyMap<number, ShiftSource> => {
  const { inputCount, flipFlopCount } = circuit;
  const own = circuit.scan?.chains ?? [];
  const isAsBuilt = own.length > 0 && String(own.flatMap(({ flipFlops }) => flipFlops)) === String(scan);
  const chains = isAsBuilt ? own : [{ flipFlops: scan, inverted: [] }];
  const sources = new Map<number, ShiftSource>();
  for (const { flipFlops, inverted } of chains)
    for (let place = 1; place < flipFlops.length; place++)
      sources.set(inputCount + flipFlops[place], {
        net: inputCount + flipFlops[place - 1],
        inverts: inverted[place] !== inverted[place - 1],
      });
  if (flipFlopCount === 0)
    for (let net = 1; net < inputCount; net++) sources.set(net, { net: net - 1, inverts: false });
  return sources;
});
