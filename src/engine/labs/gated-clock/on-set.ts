// The activation function for some self-loops, as a set and as a sum of products.

import type { State } from '../../atpg/exact/symbolic';
import type { CircuitBuilder } from '../../circuit/builder';
import { addSumsOfProducts } from '../../fsm/factor';
import { minimize, type Product } from '../../fsm/minimize';
import { FALSE, not } from '../../sat/cnf';
import { range } from '../../support/lists';
import { edgeNets } from './machine';
import type { Original } from './original';
import { idlenessOf } from './self-loops';
import { symbolicOf } from './testing';

/** Where each reachable state stops the clock. */
export function onSetOf(original: Original, states: readonly number[]): Map<State, number> {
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
export function productsFor(original: Original, states: readonly number[]): Product[] {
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

/** Drives the net `name` with the function, in a builder that holds the original's gates. */
export function addActivation(
  builder: CircuitBuilder,
  name: string,
  original: Original,
  states: readonly number[],
): void {
  const { circuit } = original.machine;
  const variables = [...range(circuit.inputCount), ...edgeNets(circuit)].map((net) => circuit.names[net]);
  addSumsOfProducts(builder, 'fa', variables, [name], productsFor(original, states));
}
