// Breadth-first search of the pairs of states that the good and the faulty machine can reach together.
// It tries every input that matters under every clock mode, so a test that it finds is shortest, and finding none is a proof.

import { stateFlipFlops, type Design } from '../../circuit/design';
import type { Fault } from '../../circuit/faults';
import { clockModes, makeStep, valuesToText, type Clocks, type Step } from '../../circuit/steps';
import type { Snapshot } from '../../sim/snapshot';
import { lowestBit } from '../../support/bits';
import { neverStop, type ShouldStop } from '../../support/job';
import { PairMachine } from './pair-machine';
import { countingWord } from './word-circuit';

/** Bounds the memory of one search. */
const MOST_PAIRS = 3_000_000;
const MOST_INPUTS_TRIED = 24;

export type PairResult =
  { readonly verdict: 'test'; readonly steps: Step[] } | { readonly verdict: 'none' | 'limit' };

/** `work` limits the nodes evaluated, 32 lanes at a time. `none` holds for these clock `modes`. */
export function searchPairs(
  design: Design,
  fault: Fault,
  from: Snapshot,
  work: number,
  shouldStop: ShouldStop = neverStop,
  modes: readonly Clocks[] = clockModes(design),
): PairResult {
  const machine = new PairMachine(design, fault, from, modes);
  const { pairs } = machine;
  const { firstState: inputCount, nodeCount } = machine.network;
  const workPerLane = 2 * stateFlipFlops(design).length;
  /** How each pair was first reached: its parent, and the combination of inputs × modes + mode. */
  const [parents, moves] = [[-1], [0]];

  const stepFor = (pair: number, combination: number, mode: number): Step => {
    const values = new Uint8Array(inputCount);
    machine.inputsThatMatter(pair).forEach((input, bit) => (values[input] = (combination >> bit) & 1));
    return makeStep(design, valuesToText(values), modes[mode]);
  };
  const testThrough = (pair: number, combination: number): Step[] => {
    const steps = [stepFor(pair, combination, Math.max(0, modes.indexOf(undefined)))];
    for (let at = pair; at > 0; at = parents[at])
      steps.push(stepFor(parents[at], Math.floor(moves[at] / modes.length), moves[at] % modes.length));
    return steps.reverse();
  };

  // With few inputs a word holds several pairs; with many, a pair takes several words.
  const lanesPerPair = Math.min(32, 2 ** inputCount);
  let base = 0;
  const inputWord = (bit: number): number => countingWord(base, bit);
  const reach = (key: Int32Array, lane: number, mode: number): void => {
    if (!pairs.add(key)) return;
    parents.push(machine.pairIn(lane));
    moves.push((base + (lane % lanesPerPair)) * modes.length + mode);
  };
  for (let next = 0, spent = 0; next < pairs.size;) {
    const loaded = [];
    while (next < pairs.size && loaded.length < 32 / lanesPerPair) loaded.push(next++);
    const inputs = machine.inputsThatMatter(loaded[0]);
    if (inputs.length > MOST_INPUTS_TRIED) return { verdict: 'limit' };
    machine.load(loaded, lanesPerPair);
    for (base = 0; base < 2 ** inputs.length; base += 32) {
      if ((spent += 2 * nodeCount) > work || (spent % 2 ** 20 < 2 * nodeCount && shouldStop()))
        return { verdict: 'limit' };
      const detected = machine.evaluate(inputs, inputWord);
      if (detected !== 0) {
        const lane = lowestBit(detected);
        return { verdict: 'test', steps: testThrough(machine.pairIn(lane), base + (lane % lanesPerPair)) };
      }
      spent += workPerLane * machine.forEachSuccessor(reach);
      if (pairs.size > MOST_PAIRS) return { verdict: 'limit' };
    }
  }
  return { verdict: 'none' };
}
