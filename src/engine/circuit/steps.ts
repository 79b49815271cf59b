import { range } from '../support/lists';
import { memo } from '../support/memo';
import { firstGate, flipFlopNet } from './circuit';
import { canReset, type Design, type Plan } from './design';
import { VALUE_NAMES, X } from './gates';

/** The groups that a step pulses; undefined is normal mode, which pulses them all. */
export type Clocks = readonly number[] | undefined;

/** One step of a test: load the scan chain, apply the inputs, observe, pulse the clocks. */
export interface Step {
  /** "0", "1" or "X" for each primary input, in the order of declaration. */
  readonly inputs: string;
  readonly clocks?: readonly number[];
  /** The same for each scan flip-flop, in the order of the chain. */
  readonly scan?: string;
  /** Only for a resettable design: the step begins with every flip-flop at 0, in the good and the faulty circuit. */
  readonly reset?: boolean;
}

/** The nets that a step sets: the primary inputs, then the scan flip-flops. */
export const controlledNets = memo((design: Design): Int32Array => {
  const scanNets = design.scan.map((flipFlop) => flipFlopNet(design.circuit, flipFlop));
  return Int32Array.from([...range(design.circuit.inputCount), ...scanNets]);
});

export function controlledNames(design: Design): string[] {
  return Array.from(controlledNets(design), (net) => design.circuit.names[net]);
}

/** The inverse of controlledNets(), by net. */
export const controlledIndexes = memo((design: Design): Int32Array => {
  const indexes = new Int32Array(firstGate(design.circuit)).fill(-1);
  controlledNets(design).forEach((net, index) => (indexes[net] = index));
  return indexes;
});

/** A step's values as one string, in the order of controlledNets(). */
export function stepValues(step: Step): string {
  return step.inputs + (step.scan ?? '');
}

export function valueAt(values: string, index: number): number {
  const digit = values.charCodeAt(index) - 48;
  return digit === 0 || digit === 1 ? digit : X;
}

const decoder = new TextDecoder();

export function valuesToText(values: ArrayLike<number>): string {
  const codes = new Uint8Array(values.length);
  for (let index = 0; index < values.length; index++) codes[index] = VALUE_NAMES.charCodeAt(values[index]);
  return decoder.decode(codes);
}

/** The inverse of stepValues(). */
export function makeStep(design: Design, values: string, clocks: Clocks, reset = false): Step {
  const { inputCount } = design.circuit;
  return {
    inputs: values.slice(0, inputCount),
    ...(clocks && clocks.length < design.groups.length && { clocks }),
    ...(design.scan.length > 0 && { scan: values.slice(inputCount) }),
    ...(reset && canReset(design) && { reset }),
  };
}

/** The same steps, made to begin in the start state after any others, if the design has a way. */
export function afterReset(design: Design, steps: readonly Step[]): Step[] {
  return steps.length > 0 && canReset(design) ? steps.with(0, { ...steps[0], reset: true }) : [...steps];
}

/** Whether a flip-flop with `role` captures in a step that pulses `clocks`. */
export function isClocked(role: number, clocks: Clocks): boolean {
  return role < 0 || clocks === undefined || clocks.includes(role);
}

export function allowsClocks(plan: Plan, clocks: readonly number[]): boolean {
  const count = plan.groups.length;
  const valid = new Set(clocks.filter((group) => Number.isInteger(group) && group >= 0 && group < count));
  return valid.size === clocks.length && (plan.anySubset || valid.size === 1 || valid.size === count);
}

/** Up to this many groups, an engine that tries clock modes one by one tries every subset. */
export const MOST_GROUPS_ENUMERATED = 4;

export function listsEveryClockMode(plan: Plan): boolean {
  return !plan.anySubset || plan.groups.length <= MOST_GROUPS_ENUMERATED;
}

/** The ways to clock one step: each group alone, then normal mode, then other subsets where allowed. */
export const clockModes = memo((plan: Plan): readonly Clocks[] => {
  const groups = range(plan.groups.length);
  const modes: Clocks[] = [...(groups.length > 1 ? groups.map((group) => [group]) : []), undefined];
  if (!plan.anySubset || groups.length === 0) return modes;
  if (!listsEveryClockMode(plan)) return [...modes, []];
  const subsets = range(2 ** groups.length - 1).map((bits) => groups.filter((group) => (bits >> group) & 1));
  return [...modes, ...subsets.filter((subset) => subset.length !== 1).reverse()];
});

/** "clock 2", "clocks 1+3", "all clocks". People count clocks from 1. */
export function clocksName(plan: Plan, clocks: Clocks): string {
  if (!clocks || clocks.length === plan.groups.length)
    return plan.groups.length > 1 ? 'all clocks' : 'the clock';
  if (clocks.length === 0) return 'no group';
  return `${clocks.length > 1 ? 'clocks' : 'clock'} ${clocks.map((group) => group + 1).join('+')}`;
}

/**
 * Clock cycles on a tester. Each capture is shifted out while the next step's values are shifted in.
 * A reset is an asynchronous pulse, and takes no cycle.
 */
export function testerCycles(plan: Plan, stepCount: number): number {
  return stepCount === 0 ? 0 : stepCount + (stepCount + 1) * plan.scan.length;
}
