// Exact test generation for a machine. As in the paper, every test starts from the reset state.

import { SymbolicMachine, TooManyStates, type State } from '../../atpg/exact/symbolic';
import type { Fault } from '../../circuit/faults';
import type { Step } from '../../circuit/steps';
import { TooManyNodes } from '../../sat/bdd';
import { FaultSimulator } from '../../sim/fault-simulator';
import { LogicSimulator } from '../../sim/logic';
import { memo } from '../../support/memo';
import { Random } from '../../support/random';
import { edgeNets, faultsOf, multiplexedModel, retimedModel, type Machine } from './machine';

export type Sequence = readonly Step[];

export const MOST_STATES = 50_000;

export const symbolicOf = memo(
  (machine: Machine) => new SymbolicMachine(retimedModel(machine).design, MOST_STATES),
);

/** The retimed model's state after a reset. */
export function resetState(machine: Machine, fault: Fault | null = null): State {
  const { design, faultFor } = multiplexedModel(machine);
  const simulator = new LogicSimulator(design, fault === null ? null : faultFor(fault));
  simulator.step({ inputs: '0'.repeat(design.circuit.inputCount) });
  return edgesInModel(machine)
    .map((net) => simulator.values[net])
    .join('');
}

const edgesInModel = memo((machine: Machine): number[] => {
  const { names } = multiplexedModel(machine).design.circuit;
  return edgeNets(machine.circuit).map((net) => names.indexOf(machine.circuit.names[net]));
});

/** A shortest test, as input cubes. */
export function searchFor(machine: Machine, fault: Fault): string[] | 'untestable' | 'aborted' {
  try {
    return (
      symbolicOf(machine).shortestTest(
        retimedModel(machine).faultFor(fault),
        resetState(machine),
        resetState(machine, fault),
      ) ?? 'untestable'
    );
  } catch (error) {
    if (error instanceof TooManyStates || error instanceof TooManyNodes) return 'aborted';
    throw error;
  }
}

export interface TestSet {
  /** The given ones first, then the new. */
  readonly sequences: readonly Sequence[];
  readonly faultCount: number;
  readonly untestable: readonly Fault[];
  readonly aborted: readonly Fault[];
}

/** Applies the `given` sequences, and appends tests for the rest. Detection is the fault simulator's, on the model. */
export function testMachine(machine: Machine, given: readonly Sequence[] = []): TestSet {
  const { design, faultFor } = multiplexedModel(machine);
  const faults = faultsOf(machine.circuit);
  const inModel = new Map(faults.map((fault) => [fault, faultFor(fault)]));
  const simulator = new FaultSimulator(design);
  const missedBy = (sequence: Sequence, open: readonly Fault[]): readonly Fault[] => {
    simulator.start(open.map((fault) => inModel.get(fault) ?? -1)).apply(sequence);
    return open.filter((_, index) => simulator.detectedAt[index] < 0);
  };

  const random = new Random(1);
  const targets = given.reduce((open: readonly Fault[], sequence) => missedBy(sequence, open), faults);
  const [found, untestable, aborted]: [Sequence[], Fault[], Fault[]] = [[], [], []];
  for (let open = targets; open.length > 0;) {
    const [fault, ...rest] = open;
    const result = searchFor(machine, fault);
    if (typeof result === 'string') {
      (result === 'untestable' ? untestable : aborted).push(fault);
      open = rest;
      continue;
    }
    found.push(result.map((cube) => ({ inputs: cube.replaceAll('-', () => String(random.below(2))) })));
    open = missedBy(found[found.length - 1], open);
    if (open[0] === fault) throw new Error('The fault simulator rejects a test that the search found.');
  }

  // Longest first: a long test passes through what the short ones were made for.
  let open = targets;
  const kept = found
    .toSorted((a, b) => b.length - a.length)
    .filter((sequence) => open.length > (open = missedBy(sequence, open)).length);
  return {
    sequences: [...given, ...kept],
    faultCount: faults.length,
    untestable,
    aborted: aborted.filter((fault) => open.includes(fault)),
  };
}
