// Breadth-first search of the pairs of states that the good and the faulty machine can reach together.
// It tries every input that matters under every clock mode, so a test that it finds is shortest, and finding none is a proof.

import { canReset, stateFlipFlops, type Design } from '../../circuit/design';
import type { Fault } from '../../circuit/faults';
import { X } from '../../circuit/gates';
import { afterReset, clockModes, makeStep, valuesToText, type Clocks, type Step } from '../../circuit/steps';
import type { Snapshot } from '../../sim/snapshot';
import { lowestBit } from '../../support/bits';
import { neverStop, type ShouldStop } from '../../support/job';
import { PairMachine } from './pair-machine';
import { countingWord } from './word-circuit';

/** Bounds the memory of one search. */
const MOST_PAIRS = 3_000_000;
const MOST_INPUTS_TRIED = 24;

/** `depth` is how many steps from its start the search had come. */
export type PairResult = { readonly spent: number } & (
  | { readonly verdict: 'test'; readonly steps: Step[] }
  | { readonly verdict: 'none' }
  | { readonly verdict: 'limit'; readonly depth: number }
);

/**
 * `work` limits the nodes evaluated, 32 lanes at a time. `none` holds for these clock `modes`. A test may begin with
 * a reset where the design has one, and may have X where any value will do.
 */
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
  if (canReset(design) && pairs.add(machine.resetKey)) [parents[1], moves[1]] = [-1, 0];

  const stepFor = (pair: number, combination: number, mode: number): Step => {
    const values = new Uint8Array(inputCount).fill(X);
    machine.inputsThatMatter(pair).forEach((input, bit) => (values[input] = (combination >> bit) & 1));
    return makeStep(design, valuesToText(values), modes[mode]);
  };
  const testThrough = (pair: number, combination: number): Step[] => {
    const steps = [stepFor(pair, combination, Math.max(0, modes.indexOf(undefined)))];
    let at = pair;
    for (; parents[at] >= 0; at = parents[at])
      steps.push(stepFor(parents[at], Math.floor(moves[at] / modes.length), moves[at] % modes.length));
    return at === 0 ? steps.reverse() : afterReset(design, steps.reverse());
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
  let spent = 0;
  const limit = (): PairResult => {
    let depth = 0;
    for (let at = pairs.size - 1; parents[at] >= 0; at = parents[at]) depth++;
    return { verdict: 'limit', depth, spent };
  };
  for (let next = 0, words = 0; next < pairs.size;) {
    const loaded = [];
    while (next < pairs.size && loaded.length < 32 / lanesPerPair) loaded.push(next++);
    const inputs = machine.inputsThatMatter(loaded[0]);
    if (machine.siftsInputs) spent += 4 * nodeCount;
    if (inputs.length > MOST_INPUTS_TRIED) return limit();
    machine.load(loaded, lanesPerPair);
    for (base = 0; base < 2 ** inputs.length; base += 32) {
      if ((spent += 2 * nodeCount) > work || (++words % 1024 === 0 && shouldStop())) return limit();
      const detected = machine.evaluate(inputs, inputWord);
      if (detected !== 0) {
        const lane = lowestBit(detected);
        return {
          verdict: 'test',
          steps: testThrough(machine.pairIn(lane), base + (lane % lanesPerPair)),
          spent,
        };
      }
      spent += workPerLane * machine.forEachSuccessor(reach);
      if (pairs.size > MOST_PAIRS) return limit();
    }
  }
  return { verdict: 'none', spent };
}
