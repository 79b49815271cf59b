// The activation function: gates that are 1 on the chosen self-loops, and stop the clock there.

import { branchCount, fanoutOf, type Circuit } from '../../circuit/circuit';
import { anchorNet, faultNamed, type Fault } from '../../circuit/faults';
import { Gate } from '../../circuit/gates';
import { copyOf, withLineTied } from '../../circuit/simplify';
import { addSumsOfProducts } from '../../fsm/factor';
import { minimize, type Product } from '../../fsm/minimize';
import { FALSE, not } from '../../sat/cnf';
import { LogicSimulator } from '../../sim/logic';
import { range, sum } from '../../support/lists';
import { Random } from '../../support/random';
import { randomSteps, uniformStimulus } from '../../atpg/random/stimulus';
import { edgeNets, multiplexedModel, stopNet, type Machine } from './machine';
import type { Original } from './original';
import { removeRedundancy } from './redundancy';
import { idlenessOf, loopShares } from './self-loops';
import { symbolicOf, type Sequence } from './testing';

/** The states whose self-loops to use; or a budget for the function's literals, as a share of the machine's pins. */
export type LoopChoice = { readonly states: readonly number[] } | { readonly budget: number };

const ESTIMATE_CYCLES = 4000;

export interface Gating {
  /** The gated circuit; the original if no self-loop is used. */
  readonly circuit: Circuit;
  /** The same with the control input CT, its last. */
  readonly controllable: Circuit;
  readonly states: readonly number[];
  readonly addedGates: number;
  /** Under uniformly random inputs. */
  readonly stoppedShare: number;
  readonly switchingSaved: number;
}

/** Where each reachable state stops the clock. */
function onSetOf(original: Original, states: readonly number[]): Map<string, number> {
  const { bdds } = symbolicOf(original.machine);
  const { shares, loops } = idlenessOf(original);
  return new Map(
    [...shares.keys()].map((state) => [
      state,
      states.reduce((sofar, each) => bdds.or(sofar, loops[each].get(state) ?? FALSE), FALSE),
    ]),
  );
}

/** Over the inputs and the edge nets. States that are never reached are don't cares. */
function productsFor(original: Original, states: readonly number[]): Product[] {
  const { bdds } = symbolicOf(original.machine);
  const rowsOf = (state: string, condition: number, outputs: string): { inputs: string; outputs: string }[] =>
    Array.from(bdds.cubes(condition, original.machine.circuit.inputCount), (cube) => ({
      inputs: cube + state,
      outputs,
    }));
  return minimize(
    [...onSetOf(original, states)].flatMap(([state, stops]) => [
      ...rowsOf(state, stops, '1'),
      ...rowsOf(state, not(stops), '0'),
    ]),
  );
}

/** The likeliest self-loop, then each next likeliest that keeps the function within the budget. */
function pickByProbability(original: Original, budget: number): number[] {
  const shares = loopShares(original);
  const usable = range(shares.length)
    .filter((state) => shares[state] !== null)
    .sort((a, b) => (shares[b] ?? 0) - (shares[a] ?? 0));
  const literalsFor = (states: number[]): number =>
    sum(productsFor(original, states).map(({ inputs }) => inputs.replaceAll('-', '').length));
  const picked = usable.slice(0, 1);
  for (const state of usable.slice(1)) {
    if (
      (shares[state] ?? 0) > 1e-6 &&
      literalsFor([...picked, state]) <= budget * original.machine.circuit.fanin.length
    )
      picked.push(state);
  }
  return picked;
}

/** A sequence for the original, with CT at 1 so that the clock never stops. */
export function withClockRunning(sequence: Sequence): Sequence {
  return sequence.map(({ inputs }) => ({ inputs: `${inputs}1` }));
}

/** Tells a fault in the gating logic from one in the machine's own, which is `plain`. */
export function isAddedTo(plain: Circuit): (circuit: Circuit, fault: Fault) => boolean {
  const ownNames = new Set(plain.names.filter((_, net) => branchCount(plain, net) > 0));
  return (circuit, fault) => !ownNames.has(circuit.names[anchorNet(circuit, fault)]);
}

export function gate(original: Original, choice: LoopChoice): Gating {
  const { circuit: plain } = original.machine;
  const { loops, shares } = idlenessOf(original);
  const states =
    'states' in choice
      ? choice.states.filter((state) => loops[state].size > 0)
      : pickByProbability(original, choice.budget);
  if (states.length === 0)
    return { circuit: plain, controllable: plain, states, addedGates: 0, stoppedShare: 0, switchingSaved: 0 };

  const builder = copyOf(plain, plain.name);
  const [activation, control, stop] = ['fa', 'CT', 'stop'].map((name) => builder.unusedName(name));
  const variables = [...range(plain.inputCount), ...edgeNets(plain)].map((net) => plain.names[net]);
  addSumsOfProducts(builder, 'fa', variables, [activation], productsFor(original, states));
  builder.input(control);
  builder.output(
    builder.gate(stop, Gate.And, [
      activation,
      builder.gate(builder.unusedName('CT_low'), Gate.Not, [control]),
    ]),
  );

  // The paper assumes an activation function without redundancy of its own. The machine's logic stays as it is.
  const first: Machine = { circuit: builder.buildOrThrow(), gating: 'observed' };
  const controllable = removeRedundancy(
    first,
    isAddedTo(plain),
    original.tests.sequences.map(withClockRunning),
  ).machine.circuit;

  const tied = withLineTied(controllable, faultNamed(controllable, `${control} /0`) as Fault);
  const circuit = copyOf(tied, tied.name, (net) => tied.names[net] !== control).buildOrThrow();
  const { bdds } = symbolicOf(original.machine);
  return {
    circuit,
    controllable,
    states,
    addedGates: circuit.gateCount - plain.gateCount,
    stoppedShare: sum(
      [...onSetOf(original, states)].map(([state, stops]) => (shares.get(state) ?? 0) * bdds.density(stops)),
    ),
    switchingSaved: 1 - switchingOf({ circuit, gating: 'hidden' }) / switchingOf(original.machine),
  };
}

/** Pins that change over some random cycles. A clock pin changes twice in a cycle; the latch and the clock gate have one each. */
function switchingOf(machine: Machine): number {
  const { circuit } = machine;
  const { design } = multiplexedModel(machine);
  const inModel = circuit.names.map((name) => design.circuit.names.indexOf(name));
  const loads = circuit.names.map((_, net) => Math.max(1, fanoutOf(circuit, net).length));
  const simulator = new LogicSimulator(design);
  const last = new Uint8Array(circuit.netCount);
  let total = 0;
  for (const step of randomSteps(design, uniformStimulus(design), ESTIMATE_CYCLES, new Random(1))) {
    simulator.step(step);
    inModel.forEach((modelNet, net) => {
      if (simulator.values[modelNet] !== last[net]) total += loads[net];
      last[net] = simulator.values[modelNet];
    });
    total +=
      2 * ((machine.gating === 'none' ? 0 : 2) + (last[stopNet(machine)] === 1 ? 0 : circuit.flipFlopCount));
  }
  return total;
}
