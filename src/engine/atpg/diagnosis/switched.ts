// A circuit with several faults built in, each switched on by one value of a further input.

import { CircuitBuilder } from '../../circuit/builder';
import { dataPin, OUTPUT_BRANCH, STEM } from '../../circuit/circuit';
import { copyGates } from '../../circuit/copying';
import { makeDesign, type Design } from '../../circuit/design';
import { siteOf, type Fault } from '../../circuit/faults';
import { Gate } from '../../circuit/gates';
import { controlledNets } from '../../circuit/steps';

/**
 * `faultsAt[0]` are present while the switch is 0, and `faultsAt[1]` while it is 1. The result has no flip-flops: its
 * inputs are those that a step of `design` sets and then the switch, and its outputs are the whole response.
 */
export function withSwitchedFaults(
  design: Design,
  faultsAt: readonly [readonly Fault[], readonly Fault[]],
): Design {
  const { circuit } = design;
  const builder = new CircuitBuilder(circuit.name);
  for (const net of controlledNets(design)) builder.input(String(net));
  /** By value: the net that is 1 while the switch has it. */
  const switchIs = [builder.gate('off', Gate.Not, ['on']), builder.input('on')];
  /** By "net pin": the last gate that overrides the line. */
  const overridden = new Map<string, string>();
  const carrier = (net: number, pin: number): string =>
    overridden.get(`${net} ${pin}`) ?? overridden.get(`${net} ${STEM}`) ?? String(net);

  const sites = faultsAt.flatMap((faults, value) =>
    faults.map((fault) => ({ ...siteOf(circuit, fault), value })),
  );
  // Stems go first, since a branch reads its stem.
  sites.sort((a, b) => Number(b.pin === STEM) - Number(a.pin === STEM));
  sites.forEach(({ net, pin, stuck, value }, index) => {
    const inputs = [carrier(net, pin), switchIs[stuck === 1 ? value : value ^ 1]];
    overridden.set(`${net} ${pin}`, builder.gate(`fault${index}`, stuck === 1 ? Gate.Or : Gate.And, inputs));
  });

  const readBy = (pin: number): string => carrier(circuit.fanin[pin], pin);
  copyGates(builder, circuit, String, readBy);
  [
    ...Array.from(circuit.outputs, (net) => carrier(net, OUTPUT_BRANCH)),
    ...design.scan.map((flipFlop) => readBy(dataPin(circuit, flipFlop))),
  ].forEach((source, place) => builder.output(builder.gate(`seen${place}`, Gate.Buffer, [source])));
  return makeDesign(builder.buildOrThrow());
}
