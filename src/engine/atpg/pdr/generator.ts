import { isCombinational, type Design } from '../../circuit/design';
import type { Fault } from '../../circuit/faults';
import { Gate } from '../../circuit/gates';
import { startSnapshot } from '../../sim/snapshot';
import { memo } from '../../support/memo';
import type { Generator } from '../attack';
import { workingState } from '../exact/equivalence';
import { confirm } from './confirm';
import type { Cube, Question } from './facts';
import { Lemmas, modelCheck, type PdrResult } from './pdr';
import { impossibleFacts } from './seeds';

/**
 * A test must work from every power-up state, so any one of them will do for a proof. One that the circuit is in at
 * work can reach the least. Null if an undriven net would bring in X.
 */
export function whetherItActs(design: Design, fault: Fault): Question | null {
  if (hasUndrivenNet(design)) return null;
  return {
    fault,
    asks: 'acts',
    from: design.start === 'unknown' ? workingState(design) : startSnapshot(design),
  };
}

const hasUndrivenNet = memo((design: Design) => design.circuit.types.includes(Gate.Undriven));

export const whetherItShows = (design: Design, fault: Fault): Question => ({
  fault,
  asks: 'shows',
  from: startSnapshot(design),
});

/** Proves faults that never act. What it learns is about the good circuit, and serves them all. Effort counts propagations. */
export const dormancyProver: Generator = (workbench) => {
  const { design, attack, shouldStop } = workbench;
  if (isCombinational(design)) return;
  const [lemmas, confirmed] = [new Lemmas(), new Set<Cube>()];
  for (const fault of workbench.openTargets()) {
    const question = whetherItActs(design, fault);
    if (!question) return;
    const result = modelCheck(design, question, attack.effort, lemmas, shouldStop);
    if (result.verdict === 'invariant' && confirm(design, question, result.invariant, confirmed))
      workbench.prove(fault, 'never-acts');
  }
};

const MOST_GUESSES = 400;

/** A test or an invariant for each target in turn. Neighbours need much the same lemmas. Effort counts propagations. */
export const pdrGenerator: Generator = (workbench) => {
  const { design, attack, shouldStop } = workbench;
  let guesses: Cube[] = [];
  const check = (question: Question): PdrResult => {
    const seeds = impossibleFacts(design, question.fault, question.from);
    const lemmas = new Lemmas([...seeds], [...guesses]);
    const result = modelCheck(design, question, attack.effort, lemmas, shouldStop);
    const best = [...lemmas.proved.slice(seeds.length), ...lemmas.levels.slice(-2).flat()];
    if (best.length > 0 && result.verdict !== 'test') guesses = best.slice(0, MOST_GUESSES);
    return result;
  };
  for (const fault of workbench.openTargets()) {
    const question = whetherItShows(design, fault);
    let result = check(question);
    if (result.verdict === 'invariant' && confirm(design, question, result.invariant))
      workbench.prove(fault, 'invariant');
    if (result.verdict !== 'test') continue;
    // A test from all-X works from here as well. One from a reset state might not.
    if (design.start !== 'unknown') result = check({ ...question, from: workbench.state([fault]) });
    if (result.verdict === 'test') workbench.append(result.steps);
  }
};
