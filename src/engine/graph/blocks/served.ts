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
  const indexOfKey = new Map<string, number>();
  const indexOf = (members: Iterable<number>): number => {
    const list = [...members].sort((a, b) => shuffled(a) - shuffled(b)).slice(0, MOST_SERVED);
    const key = list.join();
    if (!indexOfKey.has(key)) indexOfKey.set(key, lists.push(list) - 1);
    return indexOfKey.get(key) ?? 0;
  };
  const listOf = new Int32Array(circuit.netCount).fill(-1);
  for (let net = circuit.inputCount; net < gatesFrom; net++) listOf[net] = indexOf([net]);
  for (let net = circuit.netCount - 1; net >= gatesFrom; net--) {
    const read = new Set<number>(outputIndex[net] >= 0 ? [indexOf([net])] : []);
    for (let at = fanoutStart[net]; at < fanoutStart[net + 1]; at++) read.add(listOf[pinOwner[fanout[at]]]);
    listOf[net] = read.size === 1 ? [...read][0] : indexOf(new Set([...read].flatMap((each) => lists[each])));
  }
  return { lists, listOf };
}
