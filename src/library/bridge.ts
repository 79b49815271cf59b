// Between the library's values and the engine's. Scripts need not be typed, so all that they pass is checked here.

import { nextTurn } from '../../workers/runtime/next-turn';
import { flipFlopName, type Circuit as Netlist } from '../engine/circuit/circuit';
import { asBuilt, STARTS, type Design as EngineDesign } from '../engine/circuit/design';
import { faultsOfKind } from '../engine/circuit/fault-lists';
import { collapsedFaults, faultName, faultNamed, type Fault } from '../engine/circuit/faults';
import { quoted } from '../engine/circuit/problems';
import { designNamed, namedDesign } from '../engine/formats/documents/named-design';
import { stepProblem } from '../engine/formats/tests/test-file';
import type { Job } from '../engine/support/job';
import { range } from '../engine/support/lists';
import { memo } from '../engine/support/memo';
import type { Circuit, Design, Problem, SearchOptions, Step } from './types';

const netlists = new WeakMap<Circuit, Netlist>();
/** Only for designs that were made here, and so are frozen. The engines cache by a design's identity. */
const designs = new WeakMap<Design, EngineDesign>();

export function checkChoice(name: string, value: unknown, choices: readonly unknown[]): void {
  if (!choices.includes(value))
    throw new RangeError(`${name} must be one of ${choices.join(', ')}, not ${quoted(String(value))}`);
}

export function checkWhole(name: string, value: number, least: number, most: number): void {
  if (!Number.isInteger(value) || value < least || value > most)
    throw new RangeError(
      `${name} must be a whole number from ${least} to ${most}, not ${quoted(String(value))}`,
    );
}

export function checkText(name: string, value: unknown): void {
  if (typeof value !== 'string') throw new TypeError(`${name} must be a string`);
}

export function publicCircuit(netlist: Netlist, warnings: readonly Problem[]): Circuit {
  const circuit = Object.freeze({
    name: netlist.name,
    inputs: Object.freeze(netlist.names.slice(0, netlist.inputCount)),
    outputs: Object.freeze(Array.from(netlist.outputs, (net) => netlist.names[net])),
    flipFlops: Object.freeze(range(netlist.flipFlopCount).map((each) => flipFlopName(netlist, each))),
    gateCount: netlist.gateCount,
    warnings,
  });
  netlists.set(circuit, netlist);
  return circuit;
}

export function netlistOf(circuit: Circuit): Netlist {
  const netlist = netlists.get(circuit);
  if (!netlist) throw new TypeError('expected a circuit from `await readCircuit(…)`');
  return netlist;
}

export function publicDesign(circuit: Circuit, inner: EngineDesign): Design {
  const { groups, scan, anySubset, start } = namedDesign(inner);
  const design = Object.freeze({
    circuit,
    groups: Object.freeze(groups.map((group) => Object.freeze(group))),
    scan: Object.freeze(scan),
    anySubset,
    start,
  });
  designs.set(design, inner);
  return design;
}

export function engineDesign(design: Partial<Design>): EngineDesign {
  const known = designs.get(design as Design);
  if (known) return known;
  if (!design?.circuit)
    throw new TypeError('expected a design from `makeDesign(…)` or `await chooseDesign(…)`');
  const { circuit, groups, scan, anySubset = false, start = 'unknown' } = design;
  if (![groups ?? [], scan ?? []].every(Array.isArray) || groups?.every(Array.isArray) === false)
    throw new TypeError('scan must be a list of flip-flop names, and groups a list of such lists');
  checkChoice('anySubset', anySubset, [true, false]);
  checkChoice('start', start, STARTS);
  const named = { groups: groups?.map((group) => [...group]), scan: scan && [...scan], anySubset, start };
  return designNamed(named, asBuilt(netlistOf(circuit)), (cause) => {
    throw new RangeError(cause);
  });
}

/** Looking a name up in the circuit takes a pass over it, which a long list cannot afford. */
const faultsByName = memo(
  (netlist: Netlist) =>
    new Map(faultsOfKind(netlist, 'all').map((fault) => [faultName(netlist, fault), fault])),
);

export function faultOf(netlist: Netlist, name: string): Fault {
  checkText('a fault', name);
  const fault = faultsByName(netlist).get(name.replace('->', '→')) ?? faultNamed(netlist, name);
  if (fault === null)
    throw new RangeError(`${netlist.name} has no fault ${quoted(name)}; write a /0 or a->b /1`);
  return fault;
}

/** A fault that is named twice counts once. */
export function faultsOf(netlist: Netlist, names: readonly string[] | undefined): Int32Array {
  if (names === undefined) return collapsedFaults(netlist);
  if (!Array.isArray(names)) throw new TypeError('faults must be a list of names');
  return Int32Array.from(new Set(names.map((name) => faultOf(netlist, name))));
}

function flawIn(step: Step, design: EngineDesign): string | null {
  const isValues = (values: unknown): boolean => typeof values === 'string' && /^[01X]*$/.test(values);
  if (!isValues(step?.inputs) || !isValues(step.scan ?? ''))
    return 'needs its inputs and scan as strings of 0, 1 and X';
  if (![undefined, true, false].includes(step.reset)) return 'needs its reset as true or false';
  return step.clocks === undefined || Array.isArray(step.clocks)
    ? stepProblem(step, design)
    : 'needs its clocks as a list';
}

export function checkSteps(steps: readonly Step[], design: EngineDesign): void {
  if (!Array.isArray(steps)) throw new TypeError('steps must be a list');
  steps.forEach((step, index) => {
    const flaw = flawIn(step, design);
    if (flaw) throw new RangeError(`steps[${index}] ${flaw}`);
  });
}

/** The event loop turns at each pause, so that a timer or a click can abort the signal. */
export function jobFor<Progress>(
  { signal }: SearchOptions,
  report: (progress: Progress) => void,
): Job<Progress> {
  return { report, stopped: () => nextTurn().then(() => signal?.aborted ?? false) };
}
