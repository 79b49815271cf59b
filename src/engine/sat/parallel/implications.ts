// A formula of binary and ternary clauses, as Larrabee's solver sees it, and the four static variable orderings
// of Venkatraman, Seth and Agrawal, "Parallel Test Generation With Low Communication Overhead" (1995).

import { range } from '../../support/lists';
import { not } from '../cnf';

export interface ShortClauses {
  readonly variableCount: number;
  /** One, two or three literals each. */
  readonly clauses: readonly (readonly number[])[];
}

/** A list for each literal, end to end: literal l's runs from `starts[l]` to `starts[l + 1]`. */
interface Lists {
  readonly starts: Int32Array;
  readonly items: Int32Array;
}

export interface ImplicationGraph {
  readonly variableCount: number;
  readonly units: readonly number[];
  /** The literals that it forces. A clause (a ∨ b) is the edges ¬a → b and ¬b → a. */
  readonly implied: Lists;
  /** The other two literals of each ternary clause in which it is negated, in pairs. */
  readonly ternary: Lists;
}

/** Under each literal's negation, the rest of every clause of this length that has the literal. */
function restsOf({ variableCount, clauses }: ShortClauses, length: number): Lists {
  const chosen = clauses.filter((clause) => clause.length === length);
  const starts = new Int32Array(2 * variableCount + 1);
  for (const clause of chosen) for (const literal of clause) starts[not(literal) + 1] += length - 1;
  for (let literal = 1; literal < starts.length; literal++) starts[literal] += starts[literal - 1];
  const [items, next] = [new Int32Array(starts[2 * variableCount]), starts.slice()];
  for (const clause of chosen)
    for (let own = 0; own < length; own++)
      for (let other = 0; other < length; other++)
        if (other !== own) items[next[not(clause[own])]++] = clause[other];
  return { starts, items };
}

export function implicationGraph(formula: ShortClauses): ImplicationGraph {
  return {
    variableCount: formula.variableCount,
    units: formula.clauses.filter(({ length }) => length === 1).flat(),
    implied: restsOf(formula, 2),
    ternary: restsOf(formula, 3),
  };
}

/** In the order in which they are tried. F sorts by what true forces, B by what false forces; the digit is tried first. */
export const ORDERINGS = ['F1', 'B1', 'B0', 'F0'] as const;
export type OrderingName = (typeof ORDERINGS)[number];

/** The literals to try, one for each variable, in the order of decision. */
export function ordered({ variableCount, implied }: ImplicationGraph, name: OrderingName): Int32Array {
  const seenFrom = new Int32Array(2 * variableCount).fill(-1);
  const cone = new Int32Array(2 * variableCount);
  const coneSizes = range(variableCount).map((variable) => {
    cone[0] = 2 * variable + (name[0] === 'F' ? 0 : 1);
    seenFrom[cone[0]] = variable;
    let size = 1;
    for (let index = 0; index < size; index++) {
      for (let edge = implied.starts[cone[index]]; edge < implied.starts[cone[index] + 1]; edge++) {
        const next = implied.items[edge];
        if (seenFrom[next] !== variable) cone[size++] = next;
        seenFrom[next] = variable;
      }
    }
    return size;
  });
  const variables = range(variableCount).sort((a, b) => coneSizes[b] - coneSizes[a]);
  return Int32Array.from(variables, (variable) => 2 * variable + (name[1] === '1' ? 0 : 1));
}
