// An invariant as sentences that a student can read.

import { flipFlopName, type Circuit } from '../../circuit/circuit';
import { range } from '../../support/lists';
import { listed } from '../../support/words';
import {
  factOf,
  flipFlopOf,
  isFaulty,
  partnerOf,
  singleFacts,
  valueOf,
  type Cube,
  type Fact,
  type Invariant,
} from './facts';

const MOST_NAMES = 24;

const isEffect = (cube: Cube): boolean => cube.length === 2 && cube[1] === partnerOf(cube[0]);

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
