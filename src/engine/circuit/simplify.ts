import { CircuitBuilder } from './builder';
import { faninOf, firstGate, type Circuit } from './circuit';
import { cone } from './cones';
import { OUTPUT_BRANCH, siteOf, STEM, type Fault } from './faults';
import { controllingValue, Gate, inversion, isLogic, isParity, X } from './gates';

/**
 * The circuit with a fault's line tied to its stuck value, the constant propagated, and logic that then feeds no
 * output removed. Inputs and outputs stay. Flip-flops start at 0, so one that only ever captures 0 goes too.
 */
export function withLineTied(circuit: Circuit, fault: Fault): Circuit {
  const { types, faninStart, fanin, names } = circuit;
  const site = siteOf(circuit, fault);
  const constants = Uint8Array.from(types, (type) => (type === Gate.Zero ? 0 : type === Gate.One ? 1 : X));
  if (site.pin === STEM) constants[site.net] = site.stuck;
  const constantAt = (pin: number): number => (pin === site.pin ? site.stuck : constants[fanin[pin]]);

  /** What is left of each driver once its constant inputs are gone. */
  const drivers = names.map((_, net) => ({ type: types[net], inputs: [...faninOf(circuit, net)] }));
  for (let changed = true; changed;) {
    changed = false;
    for (let net = circuit.inputCount; net < circuit.netCount; net++) {
      const type = types[net];
      if (constants[net] !== X) continue;
      const values = Array.from(faninOf(circuit, net), (_, index) => constantAt(faninStart[net] + index));
      if (type === Gate.FlipFlop && values[0] === 0) [constants[net], changed] = [0, true];
      if (!isLogic(type)) continue;
      const inputs = [...faninOf(circuit, net)].filter((_, index) => values[index] === X);
      const controlling = controllingValue(type);
      const flip =
        inversion(type) ^ (controlling === X ? values.filter((value) => value === 1).length % 2 : 0);
      if (controlling !== X && values.includes(controlling)) constants[net] = controlling ^ flip;
      else if (inputs.length === 0) constants[net] = (controlling === 0 ? 1 : 0) ^ flip;
      changed ||= constants[net] !== X;
      drivers[net] = {
        inputs,
        type: inputs.length === 1 ? Gate.Buffer + flip : isParity(type) ? Gate.Xor + flip : type,
      };
    }
  }

  const builder = new CircuitBuilder(circuit.name);
  for (const name of names) builder.reserve(name);
  const isOutput = (net: number): boolean => circuit.outputIndex[net] >= 0;
  const isTiedOutput = (net: number): boolean => site.pin === OUTPUT_BRANCH && net === site.net;
  // A buffer goes unless it carries an output's name; a net whose output is tied hands that name to the constant.
  const readAs = [...names];
  names.forEach((name, net) => {
    if (net < circuit.inputCount) return;
    if (isTiedOutput(net)) readAs[net] = builder.unusedName(`${name}_inner`);
    else if (net >= firstGate(circuit) && drivers[net].type === Gate.Buffer && !isOutput(net))
      readAs[net] = readAs[drivers[net].inputs[0]] ?? name;
  });

  const result = new CircuitBuilder(circuit.name);
  const tie = (name: string, value: number): string => result.gate(name, value ? Gate.One : Gate.Zero, []);
  names.forEach((name, net) => {
    const { type, inputs } = drivers[net];
    if (type === Gate.Input) result.input(name);
    else if (constants[net] !== X) tie(isTiedOutput(net) ? readAs[net] : name, constants[net]);
    else if (type === Gate.FlipFlop && constantAt(faninStart[net]) === 1)
      result.gate(readAs[net], Gate.FlipFlop, [tie(builder.unusedName(`${name}_one`), 1)]);
    else if (type !== Gate.Undriven && (readAs[net] === name || isTiedOutput(net)))
      result.gate(
        readAs[net],
        type as Gate,
        inputs.map((input) => readAs[input]),
      );
    if (isTiedOutput(net) && type !== Gate.Input) tie(name, site.stuck);
  });
  for (const net of circuit.outputs) {
    const isTiedInput = net === site.net && net < circuit.inputCount && site.pin < 0;
    result.output(isTiedInput ? tie(builder.unusedName(`${names[net]}_tied`), site.stuck) : names[net]);
  }
  return withoutDeadLogic(result.buildOrThrow());
}

export function withoutDeadLogic(circuit: Circuit): Circuit {
  const isUsed = cone(circuit, circuit.outputs, 'backward');
  return copyOf(circuit, circuit.name, (net) => net < circuit.inputCount || isUsed[net] === 1).buildOrThrow();
}

/** A builder that holds the circuit's outputs, and the drivers that `keeps` accepts. */
export function copyOf(
  circuit: Circuit,
  name: string,
  keeps: (net: number) => boolean = () => true,
): CircuitBuilder {
  const { names, types } = circuit;
  const builder = new CircuitBuilder(name);
  names.forEach((own, net) => {
    if (keeps(net) && types[net] !== Gate.Undriven)
      builder.gate(
        own,
        types[net] as Gate,
        Array.from(faninOf(circuit, net), (input) => names[input]),
      );
  });
  for (const net of circuit.outputs) builder.output(names[net]);
  return builder;
}
