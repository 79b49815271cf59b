import { isCombinational, stateFlipFlops, type Design } from '../circuit/design';
import type { Fault } from '../circuit/faults';
import type { Machine } from './machine';

/** The state of a machine that was loaded with `faults`, one to a lane: of the undetected ones among `wanted`, or of all. */
export function snapshotOf(
  design: Design,
  machine: Machine,
  faults: Int32Array,
  wanted?: ReadonlySet<Fault>,
): { good: Uint8Array; differences: Map<Fault, readonly number[]> } {
  const good = new Uint8Array(design.circuit.flipFlopCount);
  const differences = new Map<Fault, readonly number[]>();
  if (isCombinational(design)) return { good, differences };
  for (const flipFlop of stateFlipFlops(design)) good[flipFlop] = machine.goodState(flipFlop, 0);
  const lists: (number[] | undefined)[] = [];
  const note = (flipFlop: number, lane: number, _good: number, faulty: number): void =>
    void (lists[lane] ??= []).push(4 * flipFlop + faulty);
  for (let first = 0; first < faults.length; first += machine.lanes) {
    const members = faults.subarray(first, first + machine.lanes);
    if (wanted && !members.some((fault) => wanted.has(fault))) continue;
    lists.length = 0;
    machine.forEachDifference(first / machine.lanes, note);
    lists.forEach((list, lane) => {
      if (list && (!wanted || wanted.has(members[lane]))) differences.set(members[lane], list);
    });
  }
  return { good, differences };
}
