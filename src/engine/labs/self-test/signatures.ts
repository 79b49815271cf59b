// The golden signature, and each fault's. No fault is dropped: an early error can be cancelled by the very last.

import type { KernelName } from '../../sim/machine';
import { range } from '../../support/lists';
import { MisrBank } from './misr-bank';
import { PatternSource } from './patterns';
import type { Register } from './register';
import { Run } from './running';
import type { Wiring } from './wiring';

function bankFor({ shifts, patterns }: Wiring, registers: readonly Register[], { machine }: Run): MisrBank {
  return new MisrBank(registers, Math.max(1, shifts), patterns, machine.lanes);
}

export function goldenSignature(wiring: Wiring, kernel?: KernelName): bigint {
  const run = new Run(wiring, new Int32Array(0), 'flip-flops', { kernel });
  const { machine } = run;
  const bank = bankFor(wiring, [wiring.misr], run);
  // A chain that is shorter than the others passes the first bits of the next pattern on to the MISR.
  const spills = wiring.chains.flatMap(({ length }, chain) =>
    range(wiring.shifts - length).map((clock) => ({
      ...{ channel: chain, clock },
      ...{ input: chain, delay: wiring.shifts - 1 - length - clock },
    })),
  );
  const [spilling, width] = [new PatternSource(wiring, spills, 1), machine.lanes / 32];
  const [entries, spilt] = [[...spills, ...wiring.entries], new Int32Array(spills.length * width)];
  const sums = new Int32Array(entries.length * bank.size);
  let to = 0;
  const add = (words: Int32Array, at: number): void => bank.add(words, at, sums, bank.size * to++);
  while (run.next()) {
    machine.advance(() => true);
    bank.nextWord(run.count);
    spilling.fill(spilt, width);
    for (to = 0; to < spills.length;) add(spilt, to * width);
    for (let sink = 0; sink < wiring.entries.length; sink++) machine.withGoodState(sink, add);
  }
  const signature = new Int32Array(bank.size);
  entries.forEach((entry, place) => bank.settle(sums, place * bank.size, entry, signature));
  return bank.states(signature)[0];
}

/** For each fault and each of `registers` as the MISR, the faulty signature plus the golden one. */
export function signatureErrors(
  wiring: Wiring,
  faults: Int32Array,
  registers: readonly Register[] = [wiring.misr],
  kernel?: KernelName,
): bigint[][] {
  const run = new Run(wiring, faults, 'flip-flops', { kernel });
  const { machine } = run;
  const bank = bankFor(wiring, registers, run);
  /** For each fault, where the sum of each sink that it has reached lies. */
  const slots = Array.from(faults, () => new Map<number, number>());
  let [sums, used, own] = [new Int32Array(1024 * bank.size), 0, slots[0]];
  const add = (sink: number, words: Int32Array, at: number): void => {
    let slot = own.get(sink);
    if (slot === undefined) {
      own.set(sink, (slot = bank.size * used++));
      if (slot === sums.length) {
        const earlier = sums;
        (sums = new Int32Array(2 * slot)).set(earlier);
      }
    }
    bank.add(words, at, sums, slot);
  };
  while (run.next()) {
    machine.advance(() => true);
    bank.nextWord(run.count);
    for (let group = 0; group < faults.length; group++) {
      own = slots[group];
      machine.takeDifferences(group, add);
    }
  }
  return slots.map((reached) => {
    const errors = new Int32Array(bank.size);
    for (const [sink, slot] of reached) bank.settle(sums, slot, wiring.entries[sink], errors);
    return bank.states(errors);
  });
}
