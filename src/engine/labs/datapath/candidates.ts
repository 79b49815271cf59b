// The flip-flops that a search chooses from, in the order in which it scans them.

import type { Circuit } from '../../circuit/circuit';
import { preselect } from '../../dft/preselection';
import { sGraphOf } from '../../graph/s-graph';
import { datapathOf, flipFlopsOf, registersOf } from '../../rtl/datapath';
import { range } from '../../support/lists';

export type Candidates = 'all' | 'rtl';

export type Widening = 'a bit of each looping register' | 'untestable registers' | 'all flip-flops';

/** The order in which flip-flops are scanned: those that break cycles, then those with the most neighbours. */
export function ranked(circuit: Circuit, cycleBreakers: readonly number[]): number[] {
  const { predecessors, successors, hasSelfLoop } = sGraphOf(circuit);
  const breaks = new Set(cycleBreakers);
  const weight = (flipFlop: number): number =>
    (predecessors[flipFlop].length + 1) * (successors[flipFlop].length + 1);
  return range(circuit.flipFlopCount).sort(
    (a, b) =>
      Number(breaks.has(b)) - Number(breaks.has(a)) ||
      hasSelfLoop[b] - hasSelfLoop[a] ||
      weight(b) - weight(a),
  );
}

/** The sets to search in, each in the order in which it is scanned. A later one is tried if the earlier fall short. */
export function poolsFor(
  circuit: Circuit,
  candidates: Candidates,
  order: readonly number[],
): [Widening | null, readonly number[]][] {
  const datapath = datapathOf(circuit);
  if (candidates === 'all' || !datapath) return [[null, order]];
  const ofRegisters = (registers: readonly number[]): number[] => {
    const members = new Set(flipFlopsOf(datapath, registers));
    return order.filter((flipFlop) => members.has(flipFlop));
  };
  const { untestable, forced, breaking } = preselect(datapath);
  const preselected = ofRegisters([...forced, ...breaking]);
  // A stuck enable leaves a register that feeds itself at X, and one scanned bit is enough to show that.
  const samples = registersOf(datapath).flatMap((register) =>
    ofRegisters([register])
      .filter((flipFlop) => sGraphOf(circuit).hasSelfLoop[flipFlop])
      .slice(0, 1),
  );
  const joined = (...lists: (readonly number[])[]): number[] => [...new Set(lists.flat())];
  const pools: [Widening | null, number[]][] = [
    [null, preselected],
    ['a bit of each looping register', joined(samples, preselected)],
    ['untestable registers', joined(samples, preselected, ofRegisters(untestable))],
    ['all flip-flops', joined(samples, preselected, ofRegisters(untestable), order)],
  ];
  return pools.filter(([, pool], index) => index === 0 || pool.length > pools[index - 1][1].length);
}
