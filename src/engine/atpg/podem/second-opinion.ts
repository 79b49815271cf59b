// What the other engines make of a fault that PODEM gave up on: a test to follow, or a proof.

import { isCombinational, type Design } from '../../circuit/design';
import type { Fault } from '../../circuit/faults';
import {
  clockModes,
  listsEveryClockMode,
  makeStep,
  stepValues,
  type Clocks,
  type Step,
} from '../../circuit/steps';
import { startSnapshot } from '../../sim/snapshot';
import { neverStop } from '../../support/job';
import { proofAfterExhaustion } from '../exact/equivalence';
import { searchPairs } from '../exact/pair-search';
import { GENERATORS, runAttack, type GeneratorName } from '../generators';
import type { Proof } from '../verdicts';

export type Opinion =
  | { readonly verdict: 'test'; readonly steps: readonly Step[]; readonly engine: string }
  | { readonly verdict: 'untestable'; readonly proof: Proof }
  /** `lacksClocks`: every pair of states was searched, but only under the clocks that were allowed. */
  | { readonly verdict: 'aborted'; readonly lacksClocks: boolean };

/** The exact search has a short turn before the engines that suit large circuits, and a long one after them. */
const [SHORT_EXACT_WORK, LONG_EXACT_WORK] = [1e8, 1e9];
const MODEL_CHECKING_WORK = 1e7;
const MOST_NETS_FOR_LONG_EXACT = 1000;
/** Above this size the costly engines get less work, since someone is waiting and they rarely succeed. */
const MOST_NETS_FOR_FULL_EFFORT = 3000;

/** A test keeps to the clock `modes`. A proof holds for all that the design has. */
export function secondOpinion(
  design: Design,
  fault: Fault,
  modes: readonly Clocks[] = clockModes(design),
): Opinion {
  const from = startSnapshot(design);
  const { netCount } = design.circuit;
  const hasAllModes = modes.length === clockModes(design).length;
  const share = Math.min(1, MOST_NETS_FOR_FULL_EFFORT / netCount);
  let lacksClocks = false;
  const plain = (step: Step): Step => makeStep(design, stepValues(step).replaceAll('X', '0'), step.clocks);

  const attack = (generator: GeneratorName, effort: number, serial = 0): Opinion | null => {
    const plan = { targets: [fault], from, effort, seed: 1, serial, history: [], normalModeOnly: false };
    const { steps, detections, proofs } = runAttack(design, generator, plan);
    const [proof, detectedAt] = [proofs.get(fault), detections.get(fault)];
    if (proof) return { verdict: 'untestable', proof };
    if (detectedAt === undefined) return null;
    // PODEM follows one sequence from the start state, so only what comes after the last reset is kept.
    const begin = Math.max(
      0,
      steps.findLastIndex(({ reset }, at) => reset && at <= detectedAt),
    );
    const test = steps.slice(begin, detectedAt + 1).map(plain);
    const isAllowed = ({ clocks }: Step): boolean =>
      hasAllModes || modes.some((mode) => String(mode) === String(clocks));
    return test.every(isAllowed)
      ? { verdict: 'test', steps: test, engine: GENERATORS[generator].label }
      : null;
  };
  const exact = (work: number): Opinion | null => {
    const result = searchPairs(design, fault, from, work, neverStop, modes);
    if (result.verdict === 'test')
      return { verdict: 'test', steps: result.steps.map(plain), engine: GENERATORS.exact.label };
    if (result.verdict === 'limit' || !listsEveryClockMode(design)) return null;
    if (hasAllModes || searchPairs(design, fault, from, work).verdict === 'none')
      return {
        verdict: 'untestable',
        proof: proofAfterExhaustion(design, fault, SHORT_EXACT_WORK, neverStop),
      };
    lacksClocks = true;
    return null;
  };
  const directed = (): Opinion | null => {
    for (let serial = 0; serial < 4; serial++) {
      const opinion = attack('directed', Math.ceil(Math.min(16_000, (share * 2e7) / netCount)), serial);
      if (opinion) return opinion;
    }
    return null;
  };

  const opinion = isCombinational(design)
    ? (attack('structure', 1) ?? attack('sat', 1_000_000))
    : (attack('structure', 1) ??
      attack('redundancy', 2000) ??
      exact(share * SHORT_EXACT_WORK) ??
      attack('illegalStates', 500) ??
      attack('dormancy', share * MODEL_CHECKING_WORK) ??
      attack('pdr', share * MODEL_CHECKING_WORK) ??
      (hasAllModes ? (attack('sat', Math.ceil(share * 2000)) ?? directed()) : null) ??
      attack('conjectures', share * MODEL_CHECKING_WORK) ??
      (netCount <= MOST_NETS_FOR_LONG_EXACT ? exact(LONG_EXACT_WORK) : null));
  return opinion ?? { verdict: 'aborted', lacksClocks };
}
