// A run keeps only the name of each proof. The invariant behind one is found again when somebody wants to read it.

import type { Design } from '../../circuit/design';
import type { Fault } from '../../circuit/faults';
import { cheapest, range } from '../../support/lists';
import { Random } from '../../support/random';
import { Conjecturer } from '../conjectures/conjecturer';
import { biasedStimulus, randomSteps } from '../random/stimulus';
import { confirm } from './confirm';
import type { Invariant, Question } from './facts';
import { whetherItActs, whetherItShows } from './generator';
import { inWords } from './in-words';
import { Lemmas, modelCheck } from './pdr';
import { impossibleFacts } from './seeds';

/** Which of the two model checkers found a proof is not kept either, so both try, with a limit that grows. */
const WORK = [5e5, 4e6, 3e7, 2.5e8];
const [BURSTS, BURST_LENGTH] = [16, 128];

type InvariantProof = 'never-acts' | 'invariant';

/** The confirmed lemmas that a proof needs, in words and the simplest first. */
export interface Explanation {
  /** Every state in which the fault would act, or show, breaks one of these. */
  readonly blocking: string[];
  /** What it takes for those to hold again after each step. */
  readonly upholding: string[];
}

/** The same lemmas in one list. */
export function explainInvariant(design: Design, fault: Fault, proof: InvariantProof): string[] | null {
  const explanation = explainProof(design, fault, proof);
  return explanation && [...explanation.blocking, ...explanation.upholding];
}

/** Null if the work runs out. */
export function explainProof(design: Design, fault: Fault, proof: InvariantProof): Explanation | null {
  const question = proof === 'never-acts' ? whetherItActs(design, fault) : whetherItShows(design, fault);
  if (!question) return null;
  const seeds = question.asks === 'shows' ? impossibleFacts(design, fault, question.from) : [];
  const random = new Random(1);
  const bursts = range(BURSTS).flatMap(() =>
    randomSteps(design, biasedStimulus(design, random), BURST_LENGTH, random),
  );
  const [lemmas, conjecturer] = [new Lemmas(seeds), new Conjecturer(design, bursts, random)];
  for (const work of WORK) {
    const results = [conjecturer.ask(question, work)];
    // Once there is an invariant, a shorter one is worth only a short wait.
    if (results[0].verdict === 'limit' || work === WORK[0])
      results.unshift(modelCheck(design, question, work, lemmas));
    const proofs = results.flatMap((result) =>
      result.verdict === 'invariant' ? [confirm(design, question, result.invariant)] : [],
    );
    const shortest = cheapest(proofs, (needed) => needed?.flat().length ?? Infinity);
    if (shortest) return inParts(design, question, shortest);
    if (results.some(({ verdict }) => verdict === 'test')) break;
  }
  return null;
}

function inParts(design: Design, question: Question, invariant: Invariant): Explanation {
  // Where all lemmas are taken as confirmed, the only ones needed are those that stop the fault.
  const blocking = new Set(confirm(design, question, invariant, new Set(invariant)) ?? invariant);
  const upholding = invariant.filter((cube) => !blocking.has(cube));
  return { blocking: inWords(design.circuit, [...blocking]), upholding: inWords(design.circuit, upholding) };
}
