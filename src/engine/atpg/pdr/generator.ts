import { canReset, isCombinational, type Design } from '../../circuit/design';
import type { Fault } from '../../circuit/faults';
import { Gate } from '../../circuit/gates';
import { afterReset } from '../../circuit/steps';
import { startSnapshot } from '../../sim/snapshot';
import { memo } from '../../support/memo';
import type { Generator, Workbench } from '../attack';
import { workingState } from '../exact/equivalence';
import { Purse } from '../purse';
import { findTestBySat } from '../sat/search';
import { confirm, isConfirmed } from './confirm';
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

const startOf = memo(startSnapshot);

export const whetherItShows = (design: Design, fault: Fault): Question => ({
  fault,
  asks: 'shows',
  from: startOf(design),
});

/** Once a fault has acted, its effect is seldom far from an output. */
const PROPAGATION = { conflicts: 200, frames: 8 };

/**
 * Proves faults that never act and, where there is a reset, makes tests of the steps after which the others do. What it
 * learns is about the good circuit, and serves them all. Effort counts propagations.
 */
export const dormancyGenerator: Generator = (workbench) => {
  const { design, attack, shouldStop } = workbench;
  if (isCombinational(design)) return;
  const [lemmas, confirmed] = [new Lemmas(), new Set<Cube>()];
  const purse = new Purse(attack.effort);
  for (const fault of workbench.openTargets()) {
    const question = whetherItActs(design, fault);
    if (!question || purse.isEmpty) return;
    const result = modelCheck(design, question, attack.effort, lemmas, shouldStop);
    if (result.verdict === 'invariant' && confirm(design, question, result.invariant, confirmed))
      workbench.prove(fault, 'never-acts');
    if (result.verdict === 'test' && canReset(design)) {
      workbench.append(afterReset(design, result.steps));
      const rest =
        workbench.isOpen(fault) &&
        findTestBySat(design, fault, workbench.state([fault]), PROPAGATION, shouldStop);
      if (Array.isArray(rest)) workbench.append(rest);
    }
    purse.pay(result.spent, !workbench.isOpen(fault));
  }
};

/** Makes a proof or a test of a model checker's answer to whether a fault shows. It may have to `ask` once more. */
export function settle(
  workbench: Workbench,
  question: Question,
  result: PdrResult,
  ask: (question: Question) => PdrResult,
): void {
  const [{ design }, { fault }] = [workbench, question];
  if (result.verdict === 'invariant' && isConfirmed(design, question, result.invariant))
    workbench.prove(fault, 'invariant');
  if (result.verdict !== 'test') return;
  // A test from all-X works from here as well. One from a state that is left for good might not.
  const fromHere = design.start === 'reset' ? ask({ ...question, from: workbench.state([fault]) }) : result;
  if (fromHere.verdict === 'test') workbench.append(afterReset(design, fromHere.steps));
}

const MOST_GUESSES = 400;

/** A test or an invariant for each target in turn. Neighbours need much the same lemmas. Effort counts propagations. */
export const pdrGenerator: Generator = (workbench) => {
  const { design, attack, shouldStop } = workbench;
  let guesses: Cube[] = [];
  const purse = new Purse(attack.effort);
  const check = (question: Question): PdrResult => {
    const seeds = impossibleFacts(design, question.fault, question.from);
    const lemmas = new Lemmas([...seeds], [...guesses]);
    const result = modelCheck(design, question, attack.effort, lemmas, shouldStop);
    const best = [...lemmas.proved.slice(seeds.length), ...lemmas.levels.slice(-2).flat()];
    if (best.length > 0 && result.verdict !== 'test') guesses = best.slice(0, MOST_GUESSES);
    return result;
  };
  for (const fault of workbench.openTargets()) {
    if (purse.isEmpty) return;
    const question = whetherItShows(design, fault);
    const result = check(question);
    purse.pay(result.spent, result.verdict !== 'limit');
    settle(workbench, question, result, check);
  }
};
