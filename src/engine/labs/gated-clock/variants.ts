// The circuits that the paper compares.

import type { Circuit } from '../../circuit/circuit';
import {
  anchorNet,
  collapsedFaults,
  faultAt,
  faultName,
  faultNamed,
  linesOfNet,
  siteOf,
  type Fault,
} from '../../circuit/faults';
import { FALSE, not } from '../../sat/cnf';
import { range, sum } from '../../support/lists';
import { isAddedTo, withClockRunning, type Gating } from './activation';
import { asDrawn, multiplexedModel, retimedModel, whyNoHardware, type Machine } from './machine';
import type { Original } from './original';
import { removeRedundancy, type Removal } from './redundancy';
import { resynthesized } from './resynthesis';
import { reportedSavingOver } from './switching';
import { resetState, symbolicOf, testMachine, type TestSet } from './testing';
import type { Cause, ExternalReason, VariantName } from './words';

export interface Variant {
  readonly name: VariantName;
  readonly machine: Machine;
  readonly faults: number;
  readonly detected: number;
  readonly aborted: number;
  readonly untestable: readonly { readonly fault: Fault; readonly cause: Cause }[];
  /** For the schematic, with the same faults in the same order. */
  readonly drawn: { readonly circuit: Circuit; readonly untestable: readonly Fault[] };
  readonly tests: TestSet['sequences'];
  readonly vectors: number;
  /** Of those, the original's. */
  readonly reusedVectors: number;
  readonly removals: readonly Removal[];
  readonly external: readonly { readonly name: string; readonly reason: ExternalReason }[];
  /** Against the original. */
  readonly addedGates: number;
  readonly switchingSaved: number;
  readonly seconds: number;
}

const lengthOf = (sequences: TestSet['sequences']): number => sum(sequences.map(({ length }) => length));

export function testVariant(original: Original, gating: Gating, name: VariantName): Variant {
  const start = performance.now();
  const isGated = name !== 'original' && gating.states.length > 0;
  const reused = isGated && name === 'controllable' ? original.tests.sequences.map(withClockRunning) : [];
  const first: Machine = {
    circuit:
      name === 'controllable'
        ? gating.controllable
        : isGated && name === 'resynthesized'
          ? resynthesized(original, gating)
          : gating.circuit,
    gating: name === 'gated' ? 'hidden' : 'observed',
  };
  const { machine, tests, removals } = !isGated
    ? original
    : name === 'irredundant'
      ? removeRedundancy(first)
      : { machine: first, tests: testMachine(first, reused), removals: [] };
  const seconds = isGated ? (performance.now() - start) / 1000 : original.seconds;
  const causeOf = causeFinder(original.machine.circuit, gating.controllable, machine.circuit);
  const drawn = asDrawn(machine);
  const inDrawn = (fault: Fault): Fault => faultNamed(drawn, faultName(machine.circuit, fault)) as Fault;
  return {
    drawn: {
      circuit: drawn,
      untestable: drawn === machine.circuit ? tests.untestable : tests.untestable.map(inDrawn),
    },
    ...{ name, machine, removals, seconds, faults: tests.faultCount, aborted: tests.aborted.length },
    detected: tests.faultCount - tests.untestable.length - tests.aborted.length,
    untestable: tests.untestable.map((fault) => ({ fault, cause: causeOf(fault) })),
    ...{ tests: tests.sequences, vectors: lengthOf(tests.sequences), reusedVectors: lengthOf(reused) },
    external: externalFaults(machine),
    addedGates: machine.circuit.gateCount - original.machine.circuit.gateCount,
    switchingSaved: reportedSavingOver(original.machine)(machine),
  };
}

function causeFinder(plain: Circuit, gated: Circuit, circuit: Circuit): (fault: Fault) => Cause {
  const isAdded = isAddedTo(plain);
  const gatedNames = new Set(gated.names);
  const observed: Machine = { circuit, gating: 'observed' };
  return (fault) => {
    // Resynthesis brings new names into the machine's own logic.
    if (!isAdded(circuit, fault) || !gatedNames.has(circuit.names[anchorNet(circuit, fault)]))
      return 'withheld';
    const symbolic = symbolicOf(observed);
    const stopsIn = (state: string, present: Fault | null): number =>
      symbolic.behaviour(state, present).outputs.at(-1) ?? FALSE;
    const stopsMore = (state: string): boolean =>
      symbolic.bdds.and(stopsIn(state, retimedModel(observed).faultFor(fault)), not(stopsIn(state, null))) !==
      FALSE;
    return [...symbolic.explore(resetState(observed)).keys()].some(stopsMore) ? 'other-loops' : 'shrinks';
  };
}

/** The multiplexed model's faults that no line of the real circuit has, and the real ones that are no defects. */
function externalFaults(machine: Machine): Variant['external'] {
  const { circuit } = machine;
  const {
    design: { circuit: model },
    faultFor,
  } = multiplexedModel(machine);
  const everyFault = (of: Circuit): Fault[] =>
    range(of.netCount).flatMap((net) =>
      linesOfNet(of, net).flatMap((pin) => [0, 1].map((stuck) => faultAt(of, net, pin, stuck))),
    );
  const real = new Set(everyFault(circuit).map(faultFor));
  // A flip-flop's only wire becomes a branch in the model, beside the one into its multiplexer.
  const realNames = new Set(circuit.names);
  const isRealWire = (fault: Fault): boolean =>
    [siteOf(model, fault).net, anchorNet(model, fault)].every((net) => realNames.has(model.names[net]));
  return [
    ...[...collapsedFaults(circuit)].flatMap((fault) => {
      const reason = whyNoHardware(circuit, fault);
      return reason ? { name: faultName(circuit, fault), reason } : [];
    }),
    ...[...collapsedFaults(model)]
      .filter((fault) => !real.has(fault) && !isRealWire(fault))
      .map((fault) => ({ name: faultName(model, fault), reason: 'multiplexer' as const })),
  ];
}
