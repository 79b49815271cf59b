// A circuit whose clock may be gated, and two ordinary circuits that behave as it does.
// Favalli, Benini and De Micheli, "Design for testability of gated-clock FSMs".

import { CircuitBuilder } from '../../circuit/builder';
import { branchCount, faninOf, fanoutOf, type Circuit } from '../../circuit/circuit';
import { cone } from '../../circuit/cones';
import { makeDesign, type Design } from '../../circuit/design';
import { collapsedFaults, faultAt, siteOf, STEM, type Fault } from '../../circuit/faults';
import { Gate } from '../../circuit/gates';
import { copyOf } from '../../circuit/simplify';
import { range } from '../../support/lists';
import { memo } from '../../support/memo';

export interface Machine {
  /** The real gates and flip-flops, which carry the faults. With gating, its last output stops the clock. */
  readonly circuit: Circuit;
  /** Whether the clock is gated, and if so whether the tester sees that line. */
  readonly gating: 'none' | 'hidden' | 'observed';
}

export function stopNet({ circuit, gating }: Machine): number {
  return gating === 'none' ? -1 : circuit.outputs[circuit.outputs.length - 1];
}

/** The circuit as it is drawn. A hidden `stop` is no output: it ends at the clock's latch. */
export function asDrawn(machine: Machine): Circuit {
  const { circuit, gating } = machine;
  if (gating !== 'hidden') return circuit;
  const builder = copyOf({ ...circuit, outputs: circuit.outputs.slice(0, -1) }, circuit.name);
  builder.gate(builder.unusedName('latch'), Gate.FlipFlop, [circuit.names[stopNet(machine)]]);
  return builder.buildOrThrow();
}

/** Why a fault is no defect of the real circuit, or null if it is one. */
export function whyNoHardware(circuit: Circuit, fault: Fault): 'tied' | 'unconnected' | null {
  const { net, stuck } = siteOf(circuit, fault);
  if (circuit.types[net] === (stuck ? Gate.One : Gate.Zero)) return 'tied';
  return circuit.types[net] === Gate.Input && branchCount(circuit, net) === 0 ? 'unconnected' : null;
}

export const faultsOf = memo((circuit: Circuit): Fault[] =>
  [...collapsedFaults(circuit)].filter((fault) => !whyNoHardware(circuit, fault)),
);

export interface Model {
  /** It starts from reset. */
  readonly design: Design;
  /** The model's fault for one of the real circuit. */
  faultFor(fault: Fault): Fault;
}

/** The paper's Figure 3: a multiplexer before each flip-flop feeds it its own value while the clock is stopped. */
export const multiplexedModel = memo((machine: Machine): Model => buildModel(machine, null));

/**
 * The nets at the edge of the logic that reads only flip-flops: the next state and the outputs of a machine with
 * registered inputs. Whatever else the flip-flops hold can never matter again.
 */
export const edgeNets = memo((circuit: Circuit): number[] => {
  const readsInputs = readsInputsIn(circuit);
  const isReadBeyond = (net: number): boolean =>
    circuit.outputIndex[net] >= 0 ||
    fanoutOf(circuit, net).some(
      (pin) => readsInputs[circuit.pinOwner[pin]] || circuit.types[circuit.pinOwner[pin]] === Gate.FlipFlop,
    );
  return range(circuit.netCount).filter((net) => !readsInputs[net] && isReadBeyond(net));
});

const readsInputsIn = memo((circuit: Circuit) =>
  cone(circuit, range(circuit.inputCount), 'forward', (net) => circuit.types[net] !== Gate.FlipFlop),
);

/**
 * The multiplexed model with its flip-flops moved forward onto edgeNets(). With 27 registered inputs a machine has
 * billions of states; retimed, it has about as many as its table has rows. Its start state is not all zeros.
 */
export const retimedModel = memo((machine: Machine): Model => buildModel(machine, edgeNets(machine.circuit)));

function buildModel(machine: Machine, edge: readonly number[] | null): Model {
  const { circuit } = machine;
  const { names, types } = circuit;
  const builder = new CircuitBuilder(circuit.name);
  for (const name of names) builder.reserve(name);
  const stored = new Map(edge?.map((net) => [net, builder.unusedName(`${names[net]}_stored`)]));
  const beyond = (net: number): string => stored.get(net) ?? names[net];
  const gate = (name: string, type: Gate, inputs: string[]): string =>
    builder.gate(builder.unusedName(name), type, inputs);

  const stop = machine.gating === 'none' ? null : beyond(stopNet(machine));
  const running = stop && circuit.flipFlopCount > 0 && gate('mux_run', Gate.Not, [stop]);
  /** Returns the gate whose first pin reads `data`. */
  const addFlipFlop = (name: string, data: string): string => {
    if (!stop || !running) return builder.gate(name, Gate.FlipFlop, [data]);
    const load = gate(`${name}_load`, Gate.And, [data, running]);
    builder.gate(name, Gate.FlipFlop, [
      gate(`${name}_mux`, Gate.Or, [load, gate(`${name}_hold`, Gate.And, [name, stop])]),
    ]);
    return load;
  };

  const readerNames = names.map((name, net) => {
    const isFlipFlop = types[net] === Gate.FlipFlop;
    const inputs = Array.from(faninOf(circuit, net), (input) =>
      isFlipFlop || readsInputsIn(circuit)[net] ? beyond(input) : names[input],
    );
    return isFlipFlop && !edge
      ? addFlipFlop(name, inputs[0])
      : builder.gate(name, isFlipFlop ? Gate.Buffer : (types[net] as Gate), inputs);
  });
  for (const [net, name] of stored) addFlipFlop(name, names[net]);
  for (const net of circuit.outputs)
    if (machine.gating !== 'hidden' || net !== stopNet(machine)) builder.output(beyond(net));

  const model = builder.buildOrThrow();
  const netOf = new Map(model.names.map((name, net) => [name, net]));
  const find = (name: string): number => netOf.get(name) ?? -1;
  const faultFor = (fault: Fault): Fault => {
    const { net, pin, stuck } = siteOf(circuit, fault);
    if (pin < 0) return faultAt(model, find(pin === STEM ? names[net] : beyond(net)), pin, stuck);
    const reader = circuit.pinOwner[pin];
    const modelPin = model.faninStart[find(readerNames[reader])] + pin - circuit.faninStart[reader];
    return faultAt(model, model.fanin[modelPin], modelPin, stuck);
  };
  return { design: makeDesign(model, { start: 'reset' }), faultFor };
}
