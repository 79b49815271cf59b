import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { designs } from '../../../../test/arbitraries';
import { benchmark, example, hasBenchmarks } from '../../../../test/benchmarks';
import { plainGrade, plainShortestTest } from '../../../../test/plain-model';
import { describeWith } from '../../../../test/suites';
import { makeDesign } from '../../circuit/design';
import { collapsedFaults } from '../../circuit/faults';
import { toDimacs } from '../../sat/cnf';
import { Solver } from '../../sat/solver';
import { startSnapshot } from '../../sim/snapshot';
import { findTestBySat, testFormula } from './search';

function solve(formula) {
  const solver = new Solver();
  for (let variable = 1; variable < formula.variableCount; variable++) solver.newLiteral();
  for (const clause of formula.clauses) solver.addClause(clause);
  return solver.solve();
}

test('a formula has a model exactly if there is a test of that many steps', () => {
  fc.assert(
    fc.property(designs({ inputs: 2, flipFlops: 3 }), fc.integer({ min: 1, max: 4 }), (design, frames) => {
      for (const fault of collapsedFaults(design.circuit)) {
        const shortest = plainShortestTest(design, fault);
        expect(solve(testFormula(design, fault, frames)) === 'satisfiable').toBe(shortest <= frames);
        const result = findTestBySat(design, fault, startSnapshot(design), { conflicts: 10_000, frames: 6 });
        if (Array.isArray(result)) expect(plainGrade(design, [fault], result)[0]).toBeGreaterThanOrEqual(0);
        else expect(shortest).toBeGreaterThan(result === 'none' ? 1000 : 6);
      }
    }),
    { numRuns: fc.readConfigureGlobal().numRuns / 2 },
  );
});

describeWith('cadical', 'CaDiCaL on exported formulas', () => {
  const cases = [
    ['traffic-light', example, 5, 1],
    ['counter', example, 12, 2],
  ];
  if (hasBenchmarks)
    cases.push(['c432', benchmark, 1, 3], ['c1908', benchmark, 1, 25], ['s386', benchmark, 7, 8]);
  test.each(cases)('%s', (name, load, frames, stride) => {
    const design = makeDesign(load(name));
    const answers = [...collapsedFaults(design.circuit)]
      .filter((_, index) => index % stride === 0)
      .map((fault) => {
        const formula = testFormula(design, fault, frames);
        const { status } = spawnSync('cadical', ['-q', '-n'], { input: toDimacs(formula) });
        expect({ 10: 'satisfiable', 20: 'unsatisfiable' }[status]).toBe(solve(formula));
        return status;
      });
    expect(answers).toContain(10);
    if (frames > 1) expect(answers).toContain(20);
  });
});
