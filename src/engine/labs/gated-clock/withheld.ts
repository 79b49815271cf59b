// The values that gating keeps from the registers, and so from the logic.
//
// In a Moore machine they are the whole ON-set of the activation function. In a Mealy machine a self-loop that changes
// the outputs must be clocked once, so its values still get through.

import { dataNet } from '../../circuit/circuit';
import type { Cube } from '../../fsm/state-table';
import { Bdds } from '../../sat/bdd';
import { FALSE, not } from '../../sat/cnf';
import { range } from '../../support/lists';
import { edgeNets } from './machine';
import { onSetOf } from './on-set';
import type { Original } from './original';
import { symbolicOf } from './testing';

/** Sets of values of the original's flip-flops. */
export interface RegisterValues {
  readonly bdds: Bdds;
  /** The name of each variable's flip-flop. */
  readonly names: readonly string[];
  /** What the gated machine can hold, and what it is offered while its clock stops. */
  readonly held: number;
  readonly offered: number;
}

export function registerValues(original: Original, states: readonly number[]): RegisterValues {
  const { circuit } = original.machine;
  const { inputCount } = circuit;
  const readsInput = (flipFlop: number): number => Number(dataNet(circuit, flipFlop) < inputCount);
  // With the state first, a diagram is one small function of the inputs for each state.
  const flipFlops = range(circuit.flipFlopCount).sort((a, b) => readsInput(a) - readsInput(b));
  const sources = [...range(inputCount), ...edgeNets(circuit)];
  const places = flipFlops.map((flipFlop) => sources.indexOf(dataNet(circuit, flipFlop)));
  const loadedFrom = (cube: Cube): Cube => places.map((place) => cube[place]).join('');

  const bdds = new Bdds();
  const joined = (sofar: number, state: string, inputs: number): number =>
    [...symbolicOf(original.machine).bdds.cubes(inputs, inputCount)].reduce(
      (union, cube) => bdds.or(union, bdds.ofCube(loadedFrom(cube + state))),
      sofar,
    );
  let [held, offered] = [bdds.ofCube('0'.repeat(flipFlops.length)), FALSE];
  for (const [state, stops] of onSetOf(original, states))
    [held, offered] = [joined(held, state, not(stops)), joined(offered, state, stops)];
  return { bdds, held, offered, names: flipFlops.map((flipFlop) => circuit.names[inputCount + flipFlop]) };
}

export function withheldShare(original: Original, states: readonly number[]): number {
  const { bdds, held, offered } = registerValues(original, states);
  return offered === FALSE ? 0 : bdds.density(bdds.and(offered, not(held))) / bdds.density(offered);
}
