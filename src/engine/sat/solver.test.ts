import fc from 'fast-check';
import { expect, test } from 'vitest';
import { andOf, choiceOf, FALSE, not, orOf, TRUE } from './cnf';
import { Solver } from './solver';

const VARIABLES = 9;
const literals = fc.noBias(fc.integer({ min: 2, max: 2 * VARIABLES + 1 }));
const holds = (literal, bits) => ((bits >> (literal >> 1)) & 1) !== (literal & 1);
const solver = new Solver();

function start(variableCount) {
  solver.reset();
  return Array.from({ length: variableCount }, () => solver.newLiteral());
}

test('agrees with enumeration as clauses and assumptions come and go', () => {
  const clause = fc.array(literals, { minLength: 2, maxLength: 5 });
  const rounds = fc.array(
    fc.tuple(fc.array(clause, { maxLength: 14, size: 'max' }), fc.array(literals, { maxLength: 3 })),
    { minLength: 6 },
  );
  const answers = new Set();
  fc.assert(
    fc.property(rounds, (drawn) => {
      start(VARIABLES);
      let models = Array.from({ length: 2 ** VARIABLES }, (_, bits) => 2 * bits + 1);
      for (const [clauses, assumptions] of drawn) {
        for (const each of clauses) solver.addClause(each);
        models = models.filter((bits) =>
          clauses.every((each) => each.some((literal) => holds(literal, bits))),
        );
        const fitting = models.filter((bits) => assumptions.every((literal) => holds(literal, bits)));
        const answer = solver.solve(assumptions);
        answers.add(answer);
        expect(answer).toBe(fitting.length > 0 ? 'satisfiable' : 'unsatisfiable');
        if (answer !== 'satisfiable') continue;
        expect(fitting).toContain(
          [...Array(VARIABLES + 1).keys()].reduce(
            (bits, variable) => bits | (solver.isTrue(2 * variable) << variable),
            0,
          ),
        );
      }
    }),
    { numRuns: 4 * fc.readConfigureGlobal().numRuns },
  );
  expect(answers.size).toBe(2);
});

test('eight pigeons do not fit seven holes, which takes clean-ups; a limit gives no answer', () => {
  const variables = start(8 * 7);
  const pigeons = Array.from({ length: 8 }, (_, pigeon) => variables.slice(7 * pigeon, 7 * pigeon + 7));
  pigeons.forEach((holes, pigeon) => {
    solver.addClause(holes);
    for (const other of pigeons.slice(0, pigeon))
      holes.forEach((literal, hole) => solver.addClause([not(literal), not(other[hole])]));
  });
  expect([solver.solve([], 100), solver.conflicts]).toEqual(['unknown', 100]);
  expect(solver.solve()).toBe('unsatisfiable');
  expect(solver.conflicts).toBeGreaterThan(2500);
});

test('gates are encoded exactly, constants included', () => {
  const input = fc.constantFrom(TRUE, FALSE, 2, 3, 4, 5, 6);
  fc.assert(
    fc.property(input, input, input, fc.nat(7), (a, b, c, values) => {
      const bits = 2 * values + 1;
      const assumptions = start(3).map((literal) => (holds(literal, bits) ? literal : not(literal)));
      const [x, y, z] = [a, b, c].map((literal) => holds(literal, bits));
      const gates = [
        [andOf(solver, [a, b, c]), x && y && z],
        [orOf(solver, [a, b]), x || y],
        [choiceOf(solver, a, b, c), x ? y : z],
      ];
      expect(solver.solve(assumptions)).toBe('satisfiable');
      for (const [output, value] of gates)
        expect(solver.solve([...assumptions, value ? not(output) : output])).toBe('unsatisfiable');
    }),
  );
});
