// How one gate relates the faults of its inputs to those of its output. Nothing here crosses a flip-flop or a fanout.

import { memo } from '../support/memo';
import { branchCount, faninOf, fanoutOf, STEM, type Circuit } from './circuit';
import { collapsedFaults, faultAt, representative, siteOf, type Fault } from './faults';
import { controllingValue, inversion, isLogic, X } from './gates';

/** A fault on an input of `gate`, and one on its output that is equivalent to it or dominates it. */
export interface FaultLink {
  readonly kind: 'equivalence' | 'dominance';
  readonly gate: number;
  readonly pin: number;
  readonly input: Fault;
  readonly output: Fault;
}

function linkAt(circuit: Circuit, pin: number, stuck: number): FaultLink | null {
  const gate = circuit.pinOwner[pin];
  const type = circuit.types[gate];
  const [controlling, hasOneInput] = [controllingValue(type), faninOf(circuit, gate).length === 1];
  if (!isLogic(type) || (controlling === X && !hasOneInput)) return null;
  return {
    kind: hasOneInput || stuck === controlling ? 'equivalence' : 'dominance',
    ...{ gate, pin, input: faultAt(circuit, circuit.fanin[pin], pin, stuck) },
    output: 2 * gate + (stuck ^ inversion(type)),
  };
}

/** The links that end in `fault`. Only a gate's output has any. */
export function linksInto(circuit: Circuit, fault: Fault): FaultLink[] {
  const { net, pin, stuck } = siteOf(circuit, fault);
  if (pin !== STEM) return [];
  return Array.from(faninOf(circuit, net).keys()).flatMap(
    (at) => linkAt(circuit, circuit.faninStart[net] + at, stuck ^ inversion(circuit.types[net])) ?? [],
  );
}

/** The link that starts in `fault`, if its line leads into one gate and nowhere else. */
export function linkFrom(circuit: Circuit, fault: Fault): FaultLink | null {
  const { net, pin, stuck } = siteOf(circuit, fault);
  const only = pin === STEM && branchCount(circuit, net) === 1 ? fanoutOf(circuit, net).at(0) : pin;
  return only !== undefined && only >= 0 ? linkAt(circuit, only, stuck) : null;
}

/** The faults that are equivalent to `fault`, itself included. The one in the collapsed list comes first. */
export function classOf(circuit: Circuit, fault: Fault): Fault[] {
  const members = [representative(circuit, fault)];
  for (const member of members)
    for (const { kind, input } of linksInto(circuit, member)) if (kind === 'equivalence') members.push(input);
  return members;
}

/** The links by which the class of `fault` dominates others. Each of their inputs stands for its own class. */
export function dominatedBy(circuit: Circuit, fault: Fault): FaultLink[] {
  return classOf(circuit, fault)
    .flatMap((member) => linksInto(circuit, member))
    .filter(({ kind }) => kind === 'dominance');
}

/** The collapsed faults whose class dominates no other. */
export const undominatingFaults = memo((circuit: Circuit): Fault[] =>
  [...collapsedFaults(circuit)].filter((fault) => dominatedBy(circuit, fault).length === 0),
);
