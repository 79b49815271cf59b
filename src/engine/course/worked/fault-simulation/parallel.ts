// Parallel fault simulation (Seshu): bit 0 of a word is the good circuit, and each other bit has one fault.

import type { Fault } from '../../../circuit/faults';
import { range } from '../../../support/lists';
import { evaluateWord, faultsOn, gateCount, type Line, type Outcome } from './lines';

/** The faults of each pass, for a word of `width` bits. */
export function passesOf(lines: readonly Line[], width: number): Fault[][] {
  const [faults, room] = [faultsOn(lines), width - 1];
  return range(Math.max(1, Math.ceil(faults.length / room))).map((pass) =>
    faults.slice(pass * room, (pass + 1) * room),
  );
}

/** The word of every line. */
export function simulatePass(lines: readonly Line[], vector: string, machines: readonly Fault[]): number[] {
  const words: number[] = [];
  for (const { kind, net, type, inputs, faults } of lines) {
    let word = kind === 'source' ? -Number(vector[net]) : evaluateWord(type, inputs, words);
    for (const fault of faults) {
      const mask = machines.includes(fault) ? 2 << machines.indexOf(fault) : 0;
      word = fault & 1 ? word | mask : word & ~mask;
    }
    words.push(word);
  }
  return words;
}

/** The faults whose bit is not as the good one. */
export function differingIn(word: number, machines: readonly Fault[]): Fault[] {
  return machines.filter((_, at) => ((word >>> (at + 1)) & 1) !== (word & 1));
}

export function simulateInParallel(lines: readonly Line[], vector: string, width: number): Outcome {
  const passes = passesOf(lines, width);
  const detected = passes.flatMap((machines) =>
    simulatePass(lines, vector, machines).flatMap((word, line) =>
      lines[line].isEnd ? differingIn(word, machines) : [],
    ),
  );
  return { detected: [...new Set(detected)], work: passes.length * gateCount(lines) };
}
