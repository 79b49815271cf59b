// Formulas in conjunctive normal form. A literal is 2 × variable, plus 1 if negated.

/** Variable 0 is always true, so that constants are literals like any other. */
export const TRUE = 0;
export const FALSE = 1;

/** @cheap */
export const not = (literal: number): number => literal ^ 1;

/** Whatever takes clauses: a solver, or a formula being written down. */
export interface ClauseSink {
  /** The positive literal of a new variable. */
  newLiteral(): number;
  addClause(literals: readonly number[]): void;
}

export class Formula implements ClauseSink {
  readonly clauses: (readonly number[])[] = [[TRUE]];
  variableCount = 1;

  newLiteral(): number {
    return 2 * this.variableCount++;
  }

  addClause(literals: readonly number[]): void {
    if (!literals.includes(TRUE)) this.clauses.push(literals.filter((literal) => literal !== FALSE));
  }
}

export function toDimacs({
  variableCount,
  clauses,
}: Pick<Formula, 'variableCount'> & { readonly clauses: readonly (readonly number[])[] }): string {
  const number = (literal: number): number => (literal & 1 ? -1 : 1) * ((literal >> 1) + 1);
  const lines = clauses.map((clause) => [...clause.map(number), 0].join(' '));
  return `p cnf ${variableCount} ${lines.length}\n${lines.join('\n')}\n`;
}

/** A literal that is true exactly when all the inputs are. Constants fold away. */
export function andOf(sink: ClauseSink, inputs: readonly number[]): number {
  if (inputs.includes(FALSE)) return FALSE;
  const open = inputs.includes(TRUE) ? inputs.filter((input) => input !== TRUE) : inputs;
  if (open.length < 2) return open[0] ?? TRUE;
  const output = sink.newLiteral();
  for (const input of open) sink.addClause([not(output), input]);
  sink.addClause([output, ...open.map(not)]);
  return output;
}

export function orOf(sink: ClauseSink, inputs: readonly number[]): number {
  return not(andOf(sink, inputs.map(not)));
}

/** `whenTrue` if `condition` holds, else `whenFalse`. */
export function choiceOf(sink: ClauseSink, condition: number, whenTrue: number, whenFalse: number): number {
  if (condition === TRUE || whenTrue === whenFalse) return whenTrue;
  if (condition === FALSE) return whenFalse;
  if (whenTrue <= FALSE && whenFalse <= FALSE) return condition ^ whenTrue;
  const output = sink.newLiteral();
  for (const flip of [0, 1]) {
    sink.addClause([not(condition), not(whenTrue) ^ flip, output ^ flip]);
    sink.addClause([condition, not(whenFalse) ^ flip, output ^ flip]);
  }
  return output;
}
