// The activation function: gates that are 1 on the chosen self-loops, and stop the clock there.

import { branchCount, type Circuit } from '../../circuit/circuit';
import { anchorNet, faultNamed, type Fault } from '../../circuit/faults';
import { Gate } from '../../circuit/gates';
import { copyOf, withLineTied } from '../../circuit/simplify';
import { sum } from '../../support/lists';
import { chosenLoops, type LoopChoice } from './loop-choice';
import type { Machine } from './machine';
import { addActivation, onSetOf } from './on-set';
import type { Original } from './original';
import { removeRedundancy } from './redundancy';
import { idlenessOf } from './self-loops';
import { reportedSavingOver } from './switching';
import { symbolicOf, type Sequence } from './testing';
import { withheldShare } from './withheld';

export type { LoopChoice };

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
  /** Of the values on which the clock may stop, those that the registers then never hold: all, in a Moore machine. */
  readonly withheldShare: number;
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
  const { shares } = idlenessOf(original);
  const states = chosenLoops(original, choice);
  if (states.length === 0) {
    const figures = { addedGates: 0, stoppedShare: 0, switchingSaved: 0, withheldShare: 0 };
    return { circuit: plain, controllable: plain, states, ...figures };
  }

  const builder = copyOf(plain, plain.name);
  const [activation, control, stop] = ['fa', 'CT', 'stop'].map((name) => builder.unusedName(name));
  addActivation(builder, activation, original, states);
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
    switchingSaved: reportedSavingOver(original.machine)({ circuit, gating: 'hidden' }),
    withheldShare: withheldShare(original, states),
  };
}
