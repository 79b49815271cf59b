// Concurrent fault simulation (Ulrich and Baker): beside each good gate hangs a bad gate for every fault that makes
// one of its pins differ. From one vector to the next, only a gate whose inputs have changed is evaluated again.

import type { Fault } from '../../../circuit/faults';
import { evaluate, excitedOn, type Line, type Outcome } from './lines';

export interface GateCopy {
  /** A 0 or 1 for each input. */
  readonly inputs: string;
  readonly output: number;
  /** Whether it is as the vector before left it. */
  readonly isKept: boolean;
}

export interface GateList {
  readonly good: GateCopy;
  readonly bad: ReadonlyMap<Fault, GateCopy>;
  /** The bad gates of the vector before that now equal the good one, and leave the list. */
  readonly converged: readonly Fault[];
}

export interface Concurrence extends Outcome {
  readonly lists: readonly GateList[];
}

/** The faults whose bad gate has another output than the good one. Only these reach the next gate. */
export function visibleIn({ good, bad }: GateList): Fault[] {
  return [...bad].flatMap(([fault, { output }]) => (output === good.output ? [] : fault));
}

export function simulateConcurrently(
  lines: readonly Line[],
  vector: string,
  before: readonly GateList[] = [],
): Concurrence {
  const lists: GateList[] = [];
  let work = 0;
  lines.forEach((line, index) => {
    const old = before.at(index);
    const copyFor = (fault: Fault, was: GateCopy | undefined): GateCopy => {
      const values = line.inputs.map((input) => (lists[input].bad.get(fault) ?? lists[input].good).output);
      const inputs = line.kind === 'source' ? vector[line.net] : values.join('');
      if (inputs === was?.inputs) return { ...was, isKept: true };
      if (line.kind === 'gate') work++;
      const driven = line.kind === 'source' ? Number(inputs) : evaluate(line.type, values);
      return { inputs, output: line.faults.includes(fault) ? fault & 1 : driven, isKept: false };
    };
    const good = copyFor(-1, old?.good);
    const faults = new Set([
      ...line.inputs.flatMap((input) => visibleIn(lists[input])),
      ...excitedOn(line, good.output),
    ]);
    const bad = new Map([...faults].map((fault) => [fault, copyFor(fault, old?.bad.get(fault))]));
    const converged = [...(old?.bad.keys() ?? [])].filter((fault) => !faults.has(fault));
    if (line.kind === 'gate') work += converged.length;
    lists.push({ good, bad, converged });
  });
  const detected = lists.flatMap((list, line) => (lines[line].isEnd ? visibleIn(list) : []));
  return { lists, work, detected: [...new Set(detected)] };
}
