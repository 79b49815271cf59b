import { range } from '../support/lists';
import { memo } from '../support/memo';
import { counted } from '../support/words';
import { flipFlopName, type Circuit } from './circuit';
import { X } from './gates';

/** Every flip-flop starts at X; or at 0, once; or at 0, where any step may put them again. */
export const STARTS = ['unknown', 'reset', 'resettable'] as const;

export type Start = (typeof STARTS)[number];

/** What a design-for-test technique chooses. Flip-flops are given by their own numbers, not by nets. */
export interface Plan {
  /** Clock groups. A flip-flop that is in none and is not scanned is always clocked. */
  readonly groups: readonly (readonly number[])[];
  /** Scan flip-flops, in the order of the chain. They belong to no group. */
  readonly scan: readonly number[];
  /** Whether a step may pulse any subset of the groups, and not only one or all. */
  readonly anySubset: boolean;
  readonly start: Start;
}

/** The one value that every simulator and test generator takes. */
export interface Design extends Plan {
  readonly circuit: Circuit;
}

/** A flip-flop's role is the index of its group, or one of these. */
export const ALWAYS_CLOCKED = -1;
export const SCANNED = -2;

/** Fills in what `choices` leaves open: one clock, no scan, an unknown start. */
export function makeDesign(circuit: Circuit, choices: Partial<Plan> = {}): Design {
  const { scan = [], anySubset = false, start = 'unknown' } = choices;
  const scanned = new Set(scan);
  const unscanned = range(circuit.flipFlopCount).filter((flipFlop) => !scanned.has(flipFlop));
  const groups = choices.groups ?? (unscanned.length > 0 ? [unscanned] : []);
  const placed = [...groups.flat(), ...scan];
  if (new Set(placed).size < placed.length) throw new Error('A flip-flop has two roles in one design.');
  if (placed.some((flipFlop) => !(flipFlop >= 0 && flipFlop < circuit.flipFlopCount))) {
    throw new Error('A design names a flip-flop that the circuit lacks.');
  }
  return { circuit, groups, scan, anySubset, start };
}

/** The design that the netlist is: with its own scan chains, one after the other, if it has any. */
export function asBuilt(circuit: Circuit): Design {
  return makeDesign(circuit, { scan: circuit.scan?.chains.flatMap(({ flipFlops }) => flipFlops) });
}

export function fullScan(circuit: Circuit): Design {
  return makeDesign(circuit, { scan: range(circuit.flipFlopCount) });
}

/** The design itself if it scans every flip-flop; else the netlist's own chains if they do; else one chain of all. */
export const fullyScanned = memo(
  (design: Design): Design =>
    [design, asBuilt(design.circuit)].find(isCombinational) ?? fullScan(design.circuit),
);

export function planOf({ groups, scan, anySubset, start }: Plan): Plan {
  return { groups, scan, anySubset, start };
}

/** The role of each flip-flop. */
export const rolesOf = memo((design: Design): Int32Array => {
  const roles = new Int32Array(design.circuit.flipFlopCount).fill(ALWAYS_CLOCKED);
  design.groups.forEach((group, index) => group.forEach((flipFlop) => (roles[flipFlop] = index)));
  for (const flipFlop of design.scan) roles[flipFlop] = SCANNED;
  return roles;
});

/** The plan in which `flipFlops` have `role`. Groups are added as needed; empty ones stay. */
export function withRole(plan: Plan, flipFlops: readonly number[], role: number): Plan {
  const moved = new Set(flipFlops);
  const members = (current: readonly number[], gains: boolean): number[] =>
    [...current.filter((flipFlop) => !moved.has(flipFlop)), ...(gains ? moved : [])].sort((a, b) => a - b);
  const groupCount = Math.max(plan.groups.length, role + 1);
  return {
    ...planOf(plan),
    groups: range(groupCount).map((group) => members(plan.groups[group] ?? [], group === role)),
    scan: members(plan.scan, role === SCANNED),
  };
}

/** The flip-flops that carry a value from one step to the next: all but the scanned. */
export const stateFlipFlops = memo((design: Design): readonly number[] =>
  range(design.circuit.flipFlopCount).filter((flipFlop) => rolesOf(design)[flipFlop] !== SCANNED),
);

/** The flip-flops that every step clocks, whichever groups it pulses. */
export function alwaysClocked(design: Design): number[] {
  return range(design.circuit.flipFlopCount).filter(
    (flipFlop) => rolesOf(design)[flipFlop] === ALWAYS_CLOCKED,
  );
}

/** Whether steps are independent of each other, as under full scan. */
export function isCombinational(design: Design): boolean {
  return design.scan.length === design.circuit.flipFlopCount;
}

/** The value of every flip-flop before the first step. */
export function startValue(design: Design): number {
  return design.start === 'unknown' ? X : 0;
}

/** Whether a step may begin with a reset, and that changes anything. */
export function canReset(design: Design): boolean {
  return design.start === 'resettable' && !isCombinational(design);
}

/** The same plan on an edited circuit, matching flip-flops by name. New ones join the first group. */
export function carriedOver(design: Design, circuit: Circuit): Design {
  const unplaced = new Map(
    range(circuit.flipFlopCount).map((flipFlop) => [flipFlopName(circuit, flipFlop), flipFlop]),
  );
  const carry = (flipFlops: readonly number[]): number[] =>
    flipFlops.flatMap((old) => unplaced.get(flipFlopName(design.circuit, old)) ?? []);
  const plan = { ...planOf(design), groups: design.groups.map(carry), scan: carry(design.scan) };
  for (const old of range(design.circuit.flipFlopCount)) unplaced.delete(flipFlopName(design.circuit, old));
  return makeDesign(circuit, unplaced.size > 0 ? withRole(plan, [...unplaced.values()], 0) : plan);
}

/** "2 clocks, 3 scanned". */
export function designName(design: Design): string {
  const scanCount = design.scan.length;
  if (design.circuit.flipFlopCount === 0) return 'combinational';
  if (isCombinational(design)) return 'full scan';
  return [
    counted(Math.max(1, design.groups.length), 'clock') + (design.anySubset ? ' in any subset' : ''),
    ...(scanCount > 0 ? [`${scanCount} scanned`] : []),
    ...(design.start === 'reset' ? ['from reset'] : []),
    ...(design.start === 'resettable' ? ['resettable'] : []),
  ].join(', ');
}
