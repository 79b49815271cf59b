import { firstGate, type Circuit } from '../../circuit/circuit';

/** Longer lists are cut to a fixed sample, which keeps the work linear. Nearly equal lists then count as equal. */
export const MOST_SERVED = 48;

export interface Served {
  /** Each list once. A flip-flop is named by its net, and so is an output that a gate drives. */
  readonly lists: readonly (readonly number[])[];
  /** The index of each gate's list. */
  readonly listOf: Int32Array;
}

/** A one-to-one shuffle, so that a sample does not favour the first flip-flops. */
const shuffled = (net: number): number => Math.imul(net + 1, 0x9e3779b1);

/** For each gate, the flip-flops and outputs that it feeds through gates alone. */
export function servedBy(circuit: Circuit): Served {
  const { fanout, fanoutStart, pinOwner, outputIndex } = circuit;
  const gatesFrom = firstGate(circuit);
  const lists: number[][] = [];
  const indexesOfHash = new Map<number, number[]>();
  /** `list` is in shuffled order. */
  const indexOf = (list: number[]): number => {
    const hash = list.reduce((sofar, net) => (Math.imul(sofar, 31) + shuffled(net)) >> 1, 0);
    const isSame = (index: number): boolean =>
      lists[index].length === list.length && lists[index].every((net, at) => net === list[at]);
    const known = indexesOfHash.get(hash)?.find(isSame);
    if (known !== undefined) return known;
    if (!indexesOfHash.get(hash)?.push(lists.length)) indexesOfHash.set(hash, [lists.length]);
    return lists.push(list) - 1;
  };
  const listOf = new Int32Array(circuit.netCount).fill(-1);
  for (let net = circuit.inputCount; net < gatesFrom; net++) listOf[net] = indexOf([net]);
  for (let net = circuit.netCount - 1; net >= gatesFrom; net--) {
    let index = outputIndex[net] >= 0 ? indexOf([net]) : -1;
    let list = index < 0 ? [] : lists[index];
    for (let at = fanoutStart[net]; at < fanoutStart[net + 1]; at++) {
      const read = listOf[pinOwner[fanout[at]]];
      if (read === index) continue;
      index = list.length === 0 ? read : -1;
      list = index < 0 ? union(list, lists[read]) : lists[read];
    }
    listOf[net] = index < 0 ? indexOf(list) : index;
  }
  return { lists, listOf };
}

/** Of two lists in shuffled order. */
function union(a: readonly number[], b: readonly number[]): number[] {
  const merged: number[] = [];
  for (let inA = 0, inB = 0; (inA < a.length || inB < b.length) && merged.length < MOST_SERVED;) {
    const isA = inB === b.length || (inA < a.length && shuffled(a[inA]) <= shuffled(b[inB]));
    const net = isA ? a[inA++] : b[inB++];
    if (merged.length === 0 || merged[merged.length - 1] !== net) merged.push(net);
  }
  return merged;
}
