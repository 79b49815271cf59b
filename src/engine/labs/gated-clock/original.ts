// The machine to gate: its state table, and its gates made fully testable.

import { SymbolicMachine, TooManyStates } from '../../atpg/exact/symbolic';
import type { Circuit } from '../../circuit/circuit';
import { makeDesign } from '../../circuit/design';
import { Gate } from '../../circuit/gates';
import { withoutDeadLogic } from '../../circuit/simplify';
import { MOST_ROWS } from '../../formats/netlists/kiss2';
import type { StateTable, Transition } from '../../fsm/state-table';
import { isSynthesized, synthesize } from '../../fsm/synthesis';
import { TooManyNodes } from '../../sat/bdd';
import type { Machine } from './machine';
import { removeRedundancy, type Irredundant } from './redundancy';
import { MOST_STATES, resetState, symbolicOf } from './testing';

/** Why the lab cannot take a circuit, in words for its user. */
export class Unsuitable extends Error {}

const MOST_EXTRACTED_STATES = 256;
const MOST_NETS = 5000;

export interface Original extends Irredundant {
  readonly table: StateTable;
  readonly seconds: number;
}

function whileSmall<Result>(circuit: Circuit, limit: string, work: () => Result): Result {
  if (circuit.types.includes(Gate.Undriven))
    throw new Unsuitable('a net is undriven, so the circuit has no two-valued behaviour');
  if (circuit.netCount > MOST_NETS) throw new Unsuitable(`the circuit has more than ${MOST_NETS} nets`);
  try {
    return work();
  } catch (error) {
    throw error instanceof TooManyStates || error instanceof TooManyNodes
      ? new Unsuitable(`the circuit has more than ${limit}`)
      : error;
  }
}

/** A netlist's states from reset, named by their flip-flops' values. */
function extractTable(circuit: Circuit): StateTable {
  if (circuit.flipFlopCount === 0)
    throw new Unsuitable('the circuit has no flip-flops, and so no clock to gate');
  return whileSmall(circuit, `${MOST_EXTRACTED_STATES} states or ${MOST_ROWS} transitions from reset`, () => {
    const symbolic = new SymbolicMachine(makeDesign(circuit, { start: 'reset' }), MOST_EXTRACTED_STATES);
    const stateNames = [...symbolic.explore('0'.repeat(circuit.flipFlopCount)).keys()];
    const transitions: Transition[] = [];
    stateNames.forEach((state, from) => {
      const { next, outputs } = symbolic.behaviour(state);
      for (const { condition, values } of symbolic.cases([...next, ...outputs])) {
        for (const inputs of symbolic.bdds.cubes(condition, circuit.inputCount)) {
          const transition = {
            inputs,
            from,
            to: stateNames.indexOf(values.slice(0, next.length)),
            outputs: values.slice(next.length),
          };
          if (transitions.push(transition) > MOST_ROWS) throw new TooManyStates();
        }
      }
    });
    const outputNames = Array.from(
      circuit.outputs,
      (net) => circuit.names[net] + (net < circuit.inputCount ? '_out' : ''),
    );
    return {
      name: circuit.name,
      inputNames: circuit.names.slice(0, circuit.inputCount),
      outputNames,
      stateNames,
      reset: 0,
      transitions,
    };
  });
}

/** Redundancy removal on a circuit as it stands. */
export function madeIrredundant(circuit: Circuit): Irredundant {
  return whileSmall(circuit, `${MOST_STATES} states from reset`, () => {
    const machine: Machine = { circuit: withoutDeadLogic(circuit), gating: 'none' };
    symbolicOf(machine).explore(resetState(machine));
    return removeRedundancy(machine);
  });
}

export function originalOf(circuit: Circuit): Original {
  const start = performance.now();
  const synthesized = isSynthesized(circuit) ? circuit : synthesize(extractTable(circuit));
  return {
    ...madeIrredundant(synthesized),
    table: synthesized.table,
    seconds: (performance.now() - start) / 1000,
  };
}
