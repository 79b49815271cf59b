// For transformations: one circuit's logic, repeated inside another that is being built.

import type { CircuitBuilder } from './builder';
import { firstGate, type Circuit } from './circuit';
import type { Gate } from './gates';

/** Adds every gate and constant under `nameOf` its net. The caller drives the names of the inputs and flip-flops. */
export function copyGates(
  builder: CircuitBuilder,
  circuit: Circuit,
  nameOf: (net: number) => string,
  readBy = (pin: number): string => nameOf(circuit.fanin[pin]),
): void {
  for (let net = firstGate(circuit); net < circuit.netCount; net++) {
    const inputs: string[] = [];
    for (let pin = circuit.faninStart[net]; pin < circuit.faninStart[net + 1]; pin++)
      inputs.push(readBy(pin));
    builder.gate(nameOf(net), circuit.types[net] as Gate, inputs);
  }
}
