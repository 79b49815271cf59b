// What an edit of the source has done to a circuit.

import { range } from '../support/lists';
import { dataNet, flipFlopAt, flipFlopNet, type Circuit } from './circuit';
import { makeDesign, planOf, withRole, type Design } from './design';

function areEqual(a: ArrayLike<unknown>, b: ArrayLike<unknown>): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}

/** @cheap Whether they differ in names at most. Every net, pin and fault then has one number in both. */
export function hasSameStructure(a: Circuit, b: Circuit): boolean {
  return (
    a === b || (['types', 'faninStart', 'fanin', 'outputs'] as const).every((key) => areEqual(a[key], b[key]))
  );
}

/** What a reader has added, such as a datapath, without the lines that it came from. */
function remarksOf(circuit: Circuit): string {
  return JSON.stringify(circuit, (key, value: unknown) =>
    key === 'line' || key === 'names' || ArrayBuffer.isView(value)
      ? undefined
      : value instanceof Map
        ? [...value]
        : value,
  );
}

/** @cheap Whether they differ at most in where their statements stand. */
export function isSameCircuit(a: Circuit, b: Circuit): boolean {
  return a === b || (hasSameStructure(a, b) && areEqual(a.names, b.names) && remarksOf(a) === remarksOf(b));
}

/**
 * @cheap What has become of each net, or −1. A flip-flop that has lost its name is a new one that captures the same
 * net, or else a new one at its place in the order. So a rename is followed even while its readers have the old name.
 */
export function netsAfterEdit(before: Circuit, after: Circuit): Int32Array {
  if (hasSameStructure(before, after)) return Int32Array.from(range(before.netCount));
  const named = new Map(after.names.map((name, net) => [name, net]));
  const nets = Int32Array.from(before.names, (name, old) => {
    const net = named.get(name) ?? -1;
    return flipFlopAt(before, old) >= 0 === flipFlopAt(after, net) >= 0 ? net : -1;
  });

  const fresh = new Set(range(after.flipFlopCount).map((flipFlop) => flipFlopNet(after, flipFlop)));
  for (const net of nets) fresh.delete(net);
  const freshByData = new Map([...fresh].map((net) => [dataNet(after, flipFlopAt(after, net)), net]));
  const matchLost = (guess: (flipFlop: number, old: number) => number | undefined): void => {
    for (const flipFlop of range(before.flipFlopCount)) {
      const old = flipFlopNet(before, flipFlop);
      const net = nets[old] < 0 ? guess(flipFlop, old) : undefined;
      if (net !== undefined && fresh.delete(net)) nets[old] = net;
    }
  };
  matchLost((flipFlop) => freshByData.get(nets[dataNet(before, flipFlop)]));
  if (before.flipFlopCount === after.flipFlopCount)
    matchLost((flipFlop, old) => (flipFlop === 0 ? flipFlopNet(after, 0) : nets[old - 1] + 1));
  return nets;
}

/** @cheap The same plan on an edited circuit. New flip-flops get the role that `roleOfNew` gives their name. */
export function designAfterEdit(
  design: Design,
  circuit: Circuit,
  nets = netsAfterEdit(design.circuit, circuit),
  roleOfNew: (name: string) => number = () => 0,
): Design {
  if (design.circuit === circuit) return design;
  const carry = (flipFlops: readonly number[]): number[] =>
    flipFlops
      .map((old) => flipFlopAt(circuit, nets[flipFlopNet(design.circuit, old)]))
      .filter((flipFlop) => flipFlop >= 0);
  let plan = planOf({ ...design, groups: design.groups.map(carry), scan: carry(design.scan) });
  const known = new Set(carry(range(design.circuit.flipFlopCount)));
  const added = range(circuit.flipFlopCount).filter((flipFlop) => !known.has(flipFlop));
  const roles = added.map((flipFlop) => roleOfNew(circuit.names[flipFlopNet(circuit, flipFlop)]));
  for (const role of new Set(roles))
    plan = withRole(
      plan,
      added.filter((_, index) => roles[index] === role),
      role,
    );
  return makeDesign(circuit, plan);
}
