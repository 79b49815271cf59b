// A formula of binary and ternary clauses, as Larrabee's solver sees it, and the four static variable orderings
// of Venkatraman, Seth and Agrawal, "Parallel Test Generation With Low Communication Overhead" (1995).

import { range } from '../../support/lists';
import { not } from '../cnf';

export interface ShortClauses {
  readonly variableCount: number;
  /** One, two or three literals each. */
  readonly clauses: readonly (readonly number[])[];
}

export interface ImplicationGraph {
  readonly variableCount: number;
  readonly units: readonly number[];
  /** By literal: the literals that it forces. A clause (a ∨ b) is the edges ¬a → b and ¬b → a. */
  readonly implied: readonly (readonly number[])[];
  /** By literal: the other two literals of each ternary clause in which it is negated, in pairs. */
  readonly ternary: readonly (readonly number[])[];
}

export function implicationGraph({ variableCount, clauses }: ShortClauses): ImplicationGraph {
  const [implied, ternary] = [0, 1].map(() => range(2 * variableCount).map((): number[] => []));
  const units: number[] = [];
  for (const clause of clauses) {
    if (clause.length === 1) units.push(clause[0]);
    else
      clause.forEach((literal, index) =>
        (clause.length === 2 ? implied : ternary)[not(literal)].push(...clause.toSpliced(index, 1)),
      );
  }
  return { variableCount, units, implied, ternary };
}

/** In the order in which they are tried. F sorts by what true forces, B by what false forces; the digit is tried first. */
export const ORDERINGS = ['F1', 'B1', 'B0', 'F0'] as const;
export type OrderingName = (typeof ORDERINGS)[number];

/** The literals to try, one for each variable, in the order of decision. */
export function ordered({ variableCount, implied }: ImplicationGraph, name: OrderingName): Int32Array {
  const seenFrom = new Int32Array(2 * variableCount).fill(-1);
  const coneSizes = range(variableCount).map((variable) => {
    const cone = [2 * variable + (name[0] === 'F' ? 0 : 1)];
    seenFrom[cone[0]] = variable;
    for (const literal of cone) {
      for (const next of implied[literal]) {
        if (seenFrom[next] !== variable) cone.push(next);
        seenFrom[next] = variable;
      }
    }
    return cone.length;
  });
  const variables = range(variableCount).sort((a, b) => coneSizes[b] - coneSizes[a]);
  return Int32Array.from(variables, (variable) => 2 * variable + (name[1] === '1' ? 0 : 1));
}
