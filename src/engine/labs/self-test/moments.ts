// A self-test clock by clock, for the picture. It leaps to any pattern, and steps from there.

import type { Fault } from '../../circuit/faults';
import { X } from '../../circuit/gates';
import { valuesToText } from '../../circuit/steps';
import { coreOf } from '../../dft/test-points/core';
import { LogicSimulator } from '../../sim/logic';
import { range } from '../../support/lists';
import { PatternSource } from './patterns';
import { bitOf } from './polynomial';
import { goldenSignature, signatureErrors } from './signatures';
import { cyclesFor, type Cell, type Wiring } from './wiring';

export interface Bit {
  /** In the good circuit. */
  readonly value: number;
  readonly isResponse: boolean;
  /** The faulty circuit has the other value. */
  readonly isWrong: boolean;
}

/** The state after `cycle` clocks. */
export interface Moment {
  readonly cycle: number;
  /** What the next clock does. Without chains every clock applies a pattern. */
  readonly action: 'shift' | 'capture' | 'apply' | 'done';
  readonly lfsr: bigint;
  readonly misr: bigint;
  /** The faulty circuit's MISR plus the good one's. */
  readonly error: bigint;
  /** What each channel gives, each cell holds, and each of the MISR's inputs takes at the next clock, if any. */
  readonly fed: readonly number[];
  readonly cells: readonly (readonly Bit[])[];
  readonly taken: readonly Bit[];
}

export interface Moments {
  readonly shifts: number;
  readonly channels: Wiring['channels'];
  readonly chains: readonly (readonly Cell[])[];
  readonly moments: readonly Moment[];
}

const plainBit = (value: number): Bit => ({ value, isResponse: false, isWrong: false });

/** At most `count` moments from the cycle `from`. */
export function momentsOf(wiring: Wiring, fault: Fault | null, from: number, count: number): Moments {
  const { lfsr, misr, shifts, chains, channels, patterns } = wiring;
  const responseTo = responder(wiring, fault);
  const captured = (pattern: number): Bit[][] => {
    const response = pattern < 0 ? null : responseTo(pattern);
    return chains.map((chain) =>
      chain.map(({ sink }) => (response ? (response[sink] ?? plainBit(0)) : plainBit(X))),
    );
  };
  const last = cyclesFor(wiring, patterns);
  const firstPattern = Math.floor(Math.min(from, last) / (shifts + 1));
  // With chains, the last response is still in them.
  const earlier = { ...wiring, patterns: Math.max(0, firstPattern - Math.sign(shifts)) };
  let state = lfsr.leap(firstPattern * (shifts + 1))(wiring.seed);
  let [signature, error] = [0n, 0n];
  if (earlier.patterns > 0) signature = goldenSignature(earlier);
  if (earlier.patterns > 0 && fault !== null) [[error]] = signatureErrors(earlier, Int32Array.of(fault));
  let cells = shifts > 0 ? captured(firstPattern - 1) : [];

  const moments: Moment[] = [];
  for (let cycle = firstPattern * (shifts + 1); cycle <= last && moments.length < count; cycle++) {
    const [pattern, clock] = [Math.floor(cycle / (shifts + 1)), cycle % (shifts + 1)];
    const action = cycle === last ? 'done' : shifts === 0 ? 'apply' : clock < shifts ? 'shift' : 'capture';
    const fed = channels.map((taps) => taps.reduce((total, stage) => total ^ bitOf(state, stage), 0));
    const unloaded = action === 'shift' && pattern > 0 ? cells.map((chain) => chain[chain.length - 1]) : null;
    const taken = action === 'apply' ? responseTo(pattern) : unloaded;
    if (cycle >= Math.min(from, last))
      moments.push({ cycle, action, lfsr: state, misr: signature, error, fed, cells, taken: taken ?? [] });

    state = lfsr.next(state);
    if (taken) [signature, error] = [misr.next(signature), misr.next(error)];
    taken?.forEach(({ value, isWrong }, input) => {
      signature ^= BigInt(value) << BigInt(input % misr.degree);
      error ^= BigInt(isWrong) << BigInt(input % misr.degree);
    });
    if (action === 'capture') cells = captured(pattern);
    else cells = cells.map((chain, index) => [plainBit(fed[index]), ...chain.slice(0, -1)]);
  }
  return { shifts, channels, chains, moments };
}

/** Gives the sinks' values under a pattern. */
function responder(wiring: Wiring, fault: Fault | null): (pattern: number) => Bit[] {
  const { design, faultOf } = coreOf(wiring.circuit, wiring.points, 'outputs');
  const good = new LogicSimulator(design);
  const faulty = fault === null ? null : new LogicSimulator(design, faultOf(fault));
  const words = new Int32Array(wiring.draws.length);
  return (pattern) => {
    new PatternSource(wiring, wiring.draws, pattern).fill(words, 1);
    const step = { inputs: valuesToText(words.map((word) => word & 1)) };
    const [expected, seen] = [good.step(step), faulty?.step(step)];
    return range(expected.length).map((sink) => ({
      value: expected[sink],
      isResponse: true,
      isWrong: seen !== undefined && seen[sink] !== expected[sink],
    }));
  };
}
