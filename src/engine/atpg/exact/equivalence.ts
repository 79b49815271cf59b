// Whether a fault that three-valued simulation cannot detect could be detected at all.
//
// From an unknown start, a sequence detects a fault if the responses differ for every pair of power-up states.
// One exists exactly if no state of the faulty machine is equivalent to a state of the good one: the pairs can
// then be told apart one after another.

import { rolesOf, stateFlipFlops, type Design } from '../../circuit/design';
import type { Fault } from '../../circuit/faults';
import { Gate } from '../../circuit/gates';
import { clockModes, controlledNets, isClocked } from '../../circuit/steps';
import { LogicSimulator } from '../../sim/logic';
import type { Snapshot } from '../../sim/snapshot';
import type { ShouldStop } from '../../support/job';
import { sum } from '../../support/lists';
import { memo } from '../../support/memo';
import { Random } from '../../support/random';
import { randomSteps, uniformStimulus } from '../random/stimulus';
import type { Proof } from '../verdicts';
import { searchPairs } from './pair-search';
import { countingWord, WordCircuit } from './word-circuit';

/** State and input bits together, up to which the whole state tables are compared. */
const MOST_TABLE_BITS = 19;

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
  if (controlledNets(design).length + stateFlipFlops(design).length > MOST_TABLE_BITS)
    return 'states-exhausted';
  const shared = sharesEquivalentState(design, fault, work);
  return shared === null ? 'states-exhausted' : shared ? 'equivalent' : 'hidden-by-x';
}

/** A state without X that the good circuit is in after some random steps. */
export const workingState = memo((design: Design): Snapshot => {
  const simulator = new LogicSimulator(design);
  simulator.state.fill(0);
  for (const step of randomSteps(design, uniformStimulus(design), 200, new Random(1))) simulator.step(step);
  return { good: simulator.state, differences: new Map() };
});

interface StateTable {
  /** By state × input combinations + inputs: what the flip-flops would capture. */
  readonly captured: Int32Array;
  /** By state: all its responses. */
  readonly responses: string[];
}

function stateTable(design: Design, fault: Fault | null): StateTable {
  const machine = new WordCircuit(design, fault);
  const { firstState: inputCount, firstNextState, firstObserved, nodeCount } = machine.network;
  const stateBits = firstObserved - firstNextState;
  const combinations = 2 ** inputCount;
  const captured = new Int32Array(combinations * 2 ** stateBits);
  const responses = Array.from({ length: 2 ** stateBits }, (_, state) => {
    const words = [];
    for (let base = 0; base < combinations; base += 32) {
      for (let input = 0; input < inputCount; input++) machine.setBinary(input, countingWord(base, input));
      for (let bit = 0; bit < stateBits; bit++) machine.setBinary(inputCount + bit, -((state >> bit) & 1));
      machine.evaluate();
      for (let node = firstObserved; node < nodeCount; node++) words.push(machine.rails[2 * node]);
      for (let bit = 0; bit < stateBits; bit++) {
        const word = machine.rails[2 * (firstNextState + bit)];
        for (let lane = 0; lane < Math.min(32, combinations); lane++)
          captured[state * combinations + base + lane] |= ((word >> lane) & 1) << bit;
      }
    }
    return words.join();
  });
  return { captured, responses };
}

const goodTable = memo((design: Design) => stateTable(design, null));

/** Moore's partition refinement over both machines' states. Null if the work runs out. */
function sharesEquivalentState(design: Design, fault: Fault, work: number): boolean | null {
  const tables = [goodTable(design), stateTable(design, fault)];
  const stateCount = tables[0].responses.length;
  const combinations = tables[0].captured.length / stateCount;
  const clockedBits = clockModes(design).map((clocks) =>
    sum(
      stateFlipFlops(design).map(
        (flipFlop, bit) => Number(isClocked(rolesOf(design)[flipFlop], clocks)) << bit,
      ),
    ),
  );
  // Inputs that only reach outputs repeat another input's transitions, and need no look of their own.
  const distinct: number[] = [];
  const repeats = (a: number, b: number): boolean =>
    tables.every(({ captured }) => {
      for (let row = 0; row < captured.length; row += combinations)
        if (captured[row + a] !== captured[row + b]) return false;
      return true;
    });
  for (let inputs = 0; inputs < combinations; inputs++)
    if (!distinct.some((other) => repeats(inputs, other))) distinct.push(inputs);

  const numbered = (signatures: string[]): number[] => {
    const numbers = new Map<string, number>();
    return signatures.map(
      (signature) => numbers.get(signature) ?? numbers.set(signature, numbers.size).size - 1,
    );
  };
  let classes = numbered(tables.flatMap(({ responses }) => responses));
  for (let spent = 0; spent < work; spent += 20 * classes.length * distinct.length * clockedBits.length) {
    const ofGood = new Set(classes.slice(0, stateCount));
    if (!classes.slice(stateCount).some((each) => ofGood.has(each))) return false;
    const current = classes;
    classes = numbered(
      current.map((own, index) => {
        const [machine, state] = [Math.floor(index / stateCount), index % stateCount];
        const classAfter = (inputs: number, clocked: number): number =>
          current[
            machine * stateCount +
              ((tables[machine].captured[state * combinations + inputs] & clocked) | (state & ~clocked))
          ];
        return `${own} ${distinct.map((inputs) => clockedBits.map((clocked) => classAfter(inputs, clocked))).join()}`;
      }),
    );
    if (new Set(classes).size === new Set(current).size) return true;
  }
  return null;
}
