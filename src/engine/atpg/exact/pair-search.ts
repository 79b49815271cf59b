// Breadth-first search of the pairs of states that the good and the faulty machine can reach together.
// It tries every input under every clock mode, so a test that it finds is shortest, and finding none is a proof.

import { rolesOf, stateFlipFlops, type Design } from '../../circuit/design';
import type { Fault } from '../../circuit/faults';
import { clockModes, isClocked, makeStep, valuesToText, type Step } from '../../circuit/steps';
import { faultyState, type Snapshot } from '../../sim/snapshot';
import { lowestBit } from '../../support/bits';
import { neverStop, type ShouldStop } from '../../support/job';
import { range } from '../../support/lists';
import { StateSet } from './state-set';
import { countingWord, WordCircuit } from './word-circuit';

/** Bounds the memory of one search. */
const MOST_PAIRS = 3_000_000;

export type PairResult =
  { readonly verdict: 'test'; readonly steps: Step[] } | { readonly verdict: 'none' | 'limit' };

/** `work` limits the nodes evaluated, 32 lanes at a time. Needs suitsExactSearch(). */
export function searchPairs(
  design: Design,
  fault: Fault,
  from: Snapshot,
  work: number,
  shouldStop: ShouldStop = neverStop,
): PairResult {
  const machines = [new WordCircuit(design, null), new WordCircuit(design, fault)];
  const [{ rails: good, network }, { rails: faulty }] = machines;
  const { firstState: inputCount, firstNextState, firstObserved, nodeCount } = network;
  const flipFlops = stateFlipFlops(design);
  const modes = clockModes(design);

  // A key has a bit for each rail of each flip-flop: the good machine's first, then the faulty one's.
  const railCount = 2 * flipFlops.length;
  const pairs = new StateSet(Math.max(1, Math.ceil((2 * railCount) / 32)));
  const { width } = pairs;
  const keyOf = (hasBit: (machine: number, flipFlop: number, rail: number) => boolean): Int32Array => {
    const key = new Int32Array(width);
    for (let bit = 0; bit < 2 * railCount; bit++) {
      if (hasBit(Number(bit >= railCount), flipFlops[(bit % railCount) >> 1], bit & 1))
        key[bit >> 5] |= 1 << bit;
    }
    return key;
  };
  const clockedBits = modes.map((clocks) =>
    keyOf((_, flipFlop) => isClocked(rolesOf(design)[flipFlop], clocks)),
  );
  const start = [from.good, faultyState(from, fault)];
  pairs.add(keyOf((machine, flipFlop, rail) => start[machine][flipFlop] === 1 - rail));
  /** How each pair was first reached: its parent, and inputs × modes + mode. */
  const [parents, moves] = [[-1], [0]];

  const stepFor = (inputs: number, mode: number): Step =>
    makeStep(design, valuesToText(range(inputCount).map((bit) => (inputs >> bit) & 1)), modes[mode]);
  const testThrough = (pair: number, inputs: number): Step[] => {
    const steps = [stepFor(inputs, modes.indexOf(undefined))];
    for (let at = pair; at > 0; at = parents[at])
      steps.push(stepFor(Math.floor(moves[at] / modes.length), moves[at] % modes.length));
    return steps.reverse();
  };

  // With few inputs a word holds several pairs; with many, a pair takes several words.
  const lanesPerPair = Math.min(32, 2 ** inputCount);
  const lanesOf = (slot: number): number => (-1 >>> (32 - lanesPerPair)) << (slot * lanesPerPair);
  const [captured, next] = [new Int32Array(width), new Int32Array(width)];
  const words = new Int32Array(2 * railCount);
  let spent = 0;
  for (let first = 0, count = 0; first < pairs.size; first += count) {
    count = Math.min(32 / lanesPerPair, pairs.size - first);
    for (let bit = 0; bit < 2 * railCount; bit++) {
      let word = 0;
      for (let slot = 0; slot < count; slot++)
        word |= -((pairs.keys[(first + slot) * width + (bit >> 5)] >> bit) & 1) & lanesOf(slot);
      if (bit < railCount) good[2 * inputCount + bit] = word;
      else faulty[2 * inputCount + bit - railCount] = word;
    }
    const usedLanes = -1 >>> (32 - count * lanesPerPair);

    for (let base = 0; base < 2 ** inputCount; base += 32) {
      if ((spent += 2 * nodeCount) > work || (spent % 2 ** 20 < 2 * nodeCount && shouldStop()))
        return { verdict: 'limit' };
      for (const machine of machines) {
        for (let input = 0; input < inputCount; input++) machine.setBinary(input, countingWord(base, input));
        machine.evaluate();
      }
      let detected = 0;
      for (let literal = 2 * firstObserved; literal < 2 * nodeCount; literal++)
        detected |= good[literal] & faulty[literal ^ 1];
      if (detected & usedLanes) {
        const lane = lowestBit(detected & usedLanes);
        return {
          verdict: 'test',
          steps: testThrough(first + Math.floor(lane / lanesPerPair), base + (lane % lanesPerPair)),
        };
      }

      for (let bit = 0; bit < railCount; bit++) {
        words[bit] = good[2 * firstNextState + bit];
        words[railCount + bit] = faulty[2 * firstNextState + bit];
      }
      // Most inputs lead to the same few states, so each lane that is read out takes its twins with it.
      for (let lanes = usedLanes | 0; lanes !== 0; spent += railCount) {
        const lane = lowestBit(lanes);
        const slot = Math.floor(lane / lanesPerPair);
        let twins = lanesOf(slot);
        for (let word = 0; word < width; word++) captured[word] = 0;
        for (let bit = 0; bit < words.length; bit++) {
          const value = (words[bit] >> lane) & 1;
          captured[bit >> 5] |= value << bit;
          twins &= words[bit] ^ (value - 1);
        }
        lanes &= ~twins;
        for (let mode = 0; mode < modes.length; mode++) {
          const clocked = clockedBits[mode];
          for (let word = 0; word < width; word++)
            next[word] =
              (captured[word] & clocked[word]) | (pairs.keys[(first + slot) * width + word] & ~clocked[word]);
          if (!pairs.add(next)) continue;
          parents.push(first + slot);
          moves.push((base + (lane % lanesPerPair)) * modes.length + mode);
        }
      }
      if (pairs.size > MOST_PAIRS) return { verdict: 'limit' };
    }
  }
  return { verdict: 'none' };
}
