import { range } from '../support/lists';
import { Random } from '../support/random';
import { CircuitBuilder } from './builder';
import { faninOf, type Circuit } from './circuit';
import { Gate } from './gates';

export function shiftRegister(length: number): Circuit {
  const builder = new CircuitBuilder(`shift${length}`);
  let previous = builder.input('in');
  for (const stage of range(length)) previous = builder.gate(`q${stage}`, Gate.FlipFlop, [previous]);
  builder.output(previous);
  return builder.buildOrThrow();
}

/** A binary counter with enable and synchronous clear, whose only output is its carry. */
export function counter(width: number): Circuit {
  const builder = new CircuitBuilder(`counter${width}`);
  let carry = builder.input('en');
  const run = builder.gate('run', Gate.Not, [builder.input('clr')]);
  for (const bit of range(width)) {
    const stored = builder.gate(`q${bit}`, Gate.FlipFlop, [`d${bit}`]);
    builder.gate(`d${bit}`, Gate.And, [builder.gate(`t${bit}`, Gate.Xor, [stored, carry]), run]);
    carry = builder.gate(`c${bit}`, Gate.And, [stored, carry]);
  }
  builder.output(carry);
  return builder.buildOrThrow();
}

/** `copies` of a circuit in one, each copy with its own outputs and its own shuffle of shared inputs. */
export function replicated(circuit: Circuit, copies: number): Circuit {
  const builder = new CircuitBuilder(`${circuit.name}x${copies}`);
  const inputs = range(circuit.inputCount).map((net) => builder.input(circuit.names[net]));
  const random = new Random(1);
  for (const copy of range(copies)) {
    const wiring = copy === 0 ? inputs : random.shuffled(inputs);
    const nameOf = (net: number): string => wiring[net] ?? `${circuit.names[net]}@${copy}`;
    for (let net = circuit.inputCount; net < circuit.netCount; net++) {
      builder.gate(nameOf(net), circuit.types[net] as Gate, Array.from(faninOf(circuit, net), nameOf));
    }
    for (const net of circuit.outputs) builder.output(nameOf(net));
  }
  return builder.buildOrThrow();
}
