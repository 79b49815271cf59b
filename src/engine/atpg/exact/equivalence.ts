// Whether a fault that three-valued simulation cannot detect could be detected at all.
//
// From an unknown start, a sequence detects a fault if the responses differ for every pair of power-up states.
// One exists exactly if no state of the faulty machine is equivalent to a state of the good one: the pairs can
// then be told apart one after another.
//
// Equivalent states lead to equivalent states, so it is enough to look for a twin of a few good states, of which
// every other can reach one. Each is set against all the faulty states at once, and those that answer otherwise drop out.

import { rolesOf, stateFlipFlops, type Design } from '../../circuit/design';
import type { Fault } from '../../circuit/faults';
import { Gate, X } from '../../circuit/gates';
import { clockModes, controlledNets, isClocked, makeStep, stepValues, type Step } from '../../circuit/steps';
import { strongComponents } from '../../graph/digraph';
import { LogicSimulator } from '../../sim/logic';
import type { Snapshot } from '../../sim/snapshot';
import type { ShouldStop } from '../../support/job';
import { range, sum } from '../../support/lists';
import { memo } from '../../support/memo';
import { Random } from '../../support/random';
import { randomSteps, uniformStimulus } from '../random/stimulus';
import type { Proof } from '../verdicts';
import { searchPairs } from './pair-search';
import { WordCircuit } from './word-circuit';

/** State and input bits together, up to which every state is looked at. */
const MOST_BITS = 19;
const [WORKING_STEPS, SIFTING_STEPS] = [200, 16];

/** Needs a fault for which the search of state pairs found no test. */
export function proofAfterExhaustion(
  design: Design,
  fault: Fault,
  work: number,
  shouldStop: ShouldStop,
): Proof {
  if (design.circuit.types.includes(Gate.Undriven)) return 'states-exhausted';
  // Most such faults never show when both machines start in the same working state.
  if (
    design.start !== 'unknown' ||
    searchPairs(design, fault, workingState(design), work, shouldStop).verdict === 'none'
  )
    return 'equivalent';
  if (controlledNets(design).length + stateFlipFlops(design).length > MOST_BITS) return 'states-exhausted';
  const shared = sharesEquivalentState(design, fault, work, shouldStop);
  return shared === null ? 'states-exhausted' : shared ? 'equivalent' : 'hidden-by-x';
}

const workingSteps = memo((design: Design) =>
  randomSteps(design, uniformStimulus(design), WORKING_STEPS, new Random(1)),
);

function stateAtWork(design: Design, startValue: number): Uint8Array {
  const simulator = new LogicSimulator(design);
  simulator.state.fill(startValue);
  for (const step of workingSteps(design)) simulator.step(step);
  return simulator.state;
}

/** A state without X that the good circuit is in after some random steps. */
export const workingState = memo((design: Design): Snapshot => ({
  good: stateAtWork(design, 0),
  differences: new Map(),
}));

/** Takes many states through one step. Bit i of a state is the value of stateFlipFlops()[i]. */
class StateStepper {
  private readonly machine: WordCircuit;

  constructor(
    private readonly design: Design,
    fault: Fault | null,
  ) {
    this.machine = new WordCircuit(design, fault);
  }

  /** The outputs of the first state of the last word, each as a word of equal bits. */
  response(): number[] {
    const { rails, network } = this.machine;
    return range(network.nodeCount - network.firstObserved).map(
      (output) => -(rails[2 * (network.firstObserved + output)] & 1),
    );
  }

  /** What follows each of the states that give the `expected` response. An X in the step counts as 0. */
  next(states: readonly number[], step: Step, expected: readonly number[] = []): number[] {
    const { machine, design } = this;
    const { rails } = machine;
    const { firstState, firstNextState, firstObserved } = machine.network;
    const bitCount = firstObserved - firstNextState;
    const clocked = sum(
      stateFlipFlops(design).map((each, bit) => Number(isClocked(rolesOf(design)[each], step.clocks)) << bit),
    );
    [...stepValues(step)].forEach((value, input) => machine.setBinary(input, value === '1' ? -1 : 0));
    const following: number[] = [];
    for (let first = 0; first < states.length; first += 32) {
      const lanes = Math.min(32, states.length - first);
      for (let bit = 0; bit < bitCount; bit++) {
        let word = 0;
        for (let lane = 0; lane < lanes; lane++) word |= ((states[first + lane] >> bit) & 1) << lane;
        machine.setBinary(firstState + bit, word);
      }
      machine.evaluate();
      const wrong = expected.reduce(
        (all, word, output) => all | (word ^ rails[2 * (firstObserved + output)]),
        0,
      );
      for (let lane = 0; lane < lanes; lane++) {
        if ((wrong >> lane) & 1) continue;
        let captured = 0;
        for (let bit = 0; bit < bitCount; bit++)
          captured |= ((rails[2 * (firstNextState + bit)] >> lane) & 1) << bit;
        following.push((captured & clocked) | (states[first + lane] & ~clocked));
      }
    }
    return following;
  }
}

const everyState = (design: Design): number[] => range(2 ** stateFlipFlops(design).length);

/** Good states of which every good state can reach one. */
const finalStates = memo((design: Design): number[] => {
  const synchronized = stateAtWork(design, X);
  const bits = stateFlipFlops(design).map((flipFlop) => synchronized[flipFlop]);
  if (!bits.includes(X)) return [sum(bits.map((value, bit) => value << bit))];
  const [states, stepper, inputCount] = [
    everyState(design),
    new StateStepper(design, null),
    controlledNets(design).length,
  ];
  const successors = states.map((): number[] => []);
  for (const combination of range(2 ** inputCount)) {
    const values = (2 ** inputCount + combination).toString(2).slice(1);
    for (const clocks of clockModes(design)) {
      stepper
        .next(states, makeStep(design, values, clocks))
        .forEach((next, state) => successors[state].at(-1) === next || successors[state].push(next));
    }
  }
  const { members, componentOf } = strongComponents({ successors });
  const isClosed = (own: readonly number[], component: number): boolean =>
    own.every((state) => successors[state].every((next) => componentOf[next] === component));
  return members.filter(isClosed).map(([state]) => state);
});

function pairOf(design: Design, fault: Fault, goodState: number, faultyState: number): Snapshot {
  const good = new Uint8Array(design.circuit.flipFlopCount);
  const differences: number[] = [];
  stateFlipFlops(design).forEach((flipFlop, bit) => {
    good[flipFlop] = (goodState >> bit) & 1;
    if (((goodState ^ faultyState) >> bit) & 1) differences.push(4 * flipFlop + (good[flipFlop] ^ 1));
  });
  return { good, differences: new Map([[fault, differences]]) };
}

/** Null if the work runs out. */
function sharesEquivalentState(
  design: Design,
  fault: Fault,
  work: number,
  shouldStop: ShouldStop,
): boolean | null {
  const [goodMachine, faultyMachine] = [new StateStepper(design, null), new StateStepper(design, fault)];
  let left = work;
  for (let good of finalStates(design)) {
    let [twins, steps] = [everyState(design), workingSteps(design).slice(0, SIFTING_STEPS)];
    for (;;) {
      for (const step of steps) {
        left -= (4 + twins.length / 4) * design.circuit.netCount;
        [good] = goodMachine.next([good], step);
        twins = [...new Set(faultyMachine.next(twins, step, goodMachine.response()))];
      }
      if (twins.length === 0) break;
      // A test that tells the first twin apart may well do for others too.
      const result = searchPairs(design, fault, pairOf(design, fault, good, twins[0]), left, shouldStop);
      if (result.verdict !== 'test') return result.verdict === 'none' || null;
      [steps, left] = [result.steps, left - result.spent];
    }
    if (left < 0) return null;
  }
  return false;
}
