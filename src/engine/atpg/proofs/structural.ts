// Proofs that need no search: only the wiring, and which values three-valued simulation can give at all.

import { fanoutOf, flipFlopAt } from '../../circuit/circuit';
import { cone } from '../../circuit/cones';
import { rolesOf, SCANNED, type Design } from '../../circuit/design';
import { anchorNet, OUTPUT_BRANCH, siteOf, STEM, type Fault } from '../../circuit/faults';
import { controllingValue, X } from '../../circuit/gates';
import { initializationCosts, RULES } from '../../measures/net-measures';
import { observability, outputDistances } from '../../measures/observability';
import { memo } from '../../support/memo';
import type { Proof } from '../verdicts';

const observingCosts = memo(
  (design: Design) => observability(design, RULES.initialization, initializationCosts(design)).costs,
);

export function structuralProof(design: Design, fault: Fault): Proof | null {
  const { circuit } = design;
  const { net, pin, stuck } = siteOf(circuit, fault);
  const isObservedAt = (reader: number): boolean => rolesOf(design)[flipFlopAt(circuit, reader)] === SCANNED;
  const anchor = anchorNet(circuit, fault);
  const isObserved = pin === OUTPUT_BRANCH || (pin !== STEM && isObservedAt(anchor));
  if (!isObserved && outputDistances(design)[anchor] === Infinity) return 'unobservable';

  // If the good line is only ever X or the stuck value, the faulty circuit just knows more than the good one.
  const costs = initializationCosts(design);
  if (costs[2 * net + (stuck ^ 1)] === Infinity) return 'uncontrollable';
  if (isObserved || (observingCosts(design)[anchor] < Infinity && pin === STEM)) return null;

  // A side input that the fault cannot reach must let the effect pass by the values that it has without it.
  let reachable: Uint8Array | undefined;
  const isReachable = (side: number): boolean =>
    (reachable ??= cone(circuit, [anchor], 'forward', (each) => !isObservedAt(each)))[side] === 1;
  const passes = (entry: number): boolean => {
    const gate = circuit.pinOwner[entry];
    const controlling = controllingValue(circuit.types[gate]);
    for (let other = circuit.faninStart[gate]; other < circuit.faninStart[gate + 1]; other++) {
      const side = circuit.fanin[other];
      const cost =
        controlling === X
          ? Math.min(costs[2 * side], costs[2 * side + 1])
          : costs[2 * side + (controlling ^ 1)];
      if (other !== entry && cost === Infinity && !isReachable(side)) return false;
    }
    return true;
  };
  const carriers = new Set(pin === STEM || passes(pin) ? [anchor] : []);
  for (const carrier of carriers) {
    if (observingCosts(design)[carrier] < Infinity) return null;
    for (const entry of fanoutOf(circuit, carrier)) if (passes(entry)) carriers.add(circuit.pinOwner[entry]);
  }
  return 'masked';
}
