// A run keeps only the name of each proof. The invariant behind one is found again when somebody wants to read it.

import { flipFlopName, type Circuit } from '../../circuit/circuit';
import type { Design } from '../../circuit/design';
import type { Fault } from '../../circuit/faults';
import { cheapest, range } from '../../support/lists';
import { Random } from '../../support/random';
import { listed } from '../../support/words';
import { Conjecturer } from '../conjectures/conjecturer';
import { biasedStimulus, randomSteps } from '../random/stimulus';
import { confirm } from './confirm';
import {
  factOf,
  flipFlopOf,
  isFaulty,
  singleFacts,
  valueOf,
  type Cube,
  type Fact,
  type Invariant,
} from './facts';
import { whetherItActs, whetherItShows } from './generator';
import { Lemmas, modelCheck } from './pdr';
import { impossibleFacts } from './seeds';

/** Which of the two model checkers found a proof is not kept either, so both try, with a limit that grows. */
const WORK = [5e5, 4e6, 3e7, 2.5e8];
const [BURSTS, BURST_LENGTH] = [16, 128];
const MOST_NAMES = 24;

/** The confirmed lemmas that the proof needs, in words and the simplest first. Null if the work runs out. */
export function explainInvariant(
  design: Design,
  fault: Fault,
  proof: 'never-acts' | 'invariant',
): string[] | null {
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
    if (shortest) return inWords(design.circuit, shortest);
    if (results.some(({ verdict }) => verdict === 'test')) break;
  }
  return null;
}

const isEffect = (cube: Cube): boolean => cube.length === 2 && (cube[0] ^ cube[1]) === 3;

/** The lemmas that keep D or D̄ out of a flip-flop. They are often most of a proof, so the exceptions may say it sooner. */
function effectsInWords(circuit: Circuit, invariant: Invariant): string[] {
  const goodFacts = new Set(
    invariant.filter(isEffect).flatMap((cube) => cube.filter((fact) => !isFaulty(fact))),
  );
  const neverCarrying = (d: boolean, dBar: boolean): number[] =>
    range(circuit.flipFlopCount).filter(
      (each) => goodFacts.has(factOf(each, 1, false)) === d && goodFacts.has(factOf(each, 0, false)) === dBar,
    );
  const names = (flipFlops: number[]): string =>
    listed(
      flipFlops.map((each) => flipFlopName(circuit, each)),
      MOST_NAMES,
    );
  const never = (flipFlops: number[], what: string): string[] =>
    flipFlops.length === 0
      ? []
      : [`${names(flipFlops)} never ${flipFlops.length > 1 ? 'carry' : 'carries'} ${what}.`];
  const [noD, noDBar, neither] = [
    neverCarrying(true, false),
    neverCarrying(false, true),
    neverCarrying(true, true),
  ];
  const others = [...neverCarrying(false, false), ...noD, ...noDBar].sort((a, b) => a - b);
  return [
    ...(neither.length > others.length
      ? [`No flip-flop ${others.length > 0 ? `other than ${names(others)} ` : ''}ever carries D or D̄.`]
      : never(neither, 'D or D̄')),
    ...never(noD, 'D: 1 in the good circuit with 0 in the faulty one'),
    ...never(noDBar, 'D̄: 0 in the good circuit with 1 in the faulty one'),
  ];
}

export function inWords(circuit: Circuit, invariant: Invariant): string[] {
  const name = (fact: Fact): string => flipFlopName(circuit, flipFlopOf(fact));
  const never = new Set(singleFacts(invariant));
  const ofGood = invariant.some((cube) => cube.some(isFaulty)) ? ' in the good circuit' : '';
  const singles = [false, true].flatMap((inFaulty) => {
    const own = [...never].filter((fact) => isFaulty(fact) === inFaulty).sort((a, b) => a - b);
    const kinds: [string, Fact[]][] = [
      ['always X', own.filter((fact) => valueOf(fact) === 0 && never.has(fact ^ 2))],
      ...[0, 1].map((value): [string, Fact[]] => [
        `never ${value}`,
        own.filter((fact) => valueOf(fact) === value && !never.has(fact ^ 2)),
      ]),
    ];
    return kinds
      .filter(([, facts]) => facts.length > 0)
      .map(
        ([what, facts]) =>
          `${listed(facts.map(name), MOST_NAMES)} ${facts.length > 1 ? 'are' : 'is'} ${what}${inFaulty ? ' in the faulty circuit' : ofGood}.`,
      );
  });
  const together = (cube: Cube): string => {
    const [first, second] = cube;
    if (cube.length === 2 && !cube.some(isFaulty) && valueOf(first) === valueOf(second))
      return `${name(first)} and ${name(second)} are never both ${valueOf(first)}${ofGood}.`;
    const side = (fact: Fact): string => (isFaulty(fact) ? 'faulty ' : ofGood && 'good ');
    const facts = cube.map((fact) => `${side(fact)}${name(fact)} = ${valueOf(fact)}`);
    return `Never ${listed(facts, Infinity)} together.`;
  };
  return [
    ...singles,
    ...effectsInWords(circuit, invariant),
    ...invariant
      .filter((cube) => cube.length > 1 && !isEffect(cube))
      .sort((a, b) => a.length - b.length || a[0] - b[0])
      .map(together),
  ];
}
