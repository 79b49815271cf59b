import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { circuits } from '../../../../../test/arbitraries';
import { benchmark, circuitFrom, example } from '../../../../../test/benchmarks';
import { binaryWords, plainGrade } from '../../../../../test/plain-model';
import { describeBenchmarks } from '../../../../../test/suites';
import { WORKED_TASKS } from '../../../../../workers/work/worked';
import { findTestBySat } from '../../../atpg/sat/search';
import { fullScan } from '../../../circuit/design';
import { faultsOfKind } from '../../../circuit/fault-lists';
import { faultNamed } from '../../../circuit/faults';
import { makeStep } from '../../../circuit/steps';
import { ALGORITHM_NAMES } from '../../../formats/documents/worked-place';
import { startSnapshot } from '../../../sim/snapshot';
import { joinMoves, tidyMove } from './moves';
import { Narrator } from './narration';
import { playMoves } from './referee';
import { runSearch } from './search';
import { secondOpinion } from './second-opinion';

const FEW = { numRuns: Number(process.env.FUZZ_RUNS ?? 40) };

function detects(circuit, fault, vector) {
  const design = fullScan(circuit);
  return plainGrade(design, [fault], [makeStep(design, vector, undefined)])[0] === 0;
}

/** A test is replayed, and "untestable" is held to every vector. */
function expectTruth(circuit, fault, { verdict, test: vector }) {
  const every = binaryWords(circuit.inputCount + circuit.flipFlopCount);
  if (verdict === 'test') expect(detects(circuit, fault, vector)).toBe(true);
  else expect([verdict, every.some((each) => detects(circuit, fault, each))]).toEqual(['untestable', false]);
}

describe.each(ALGORITHM_NAMES)('%s', (name) => {
  test('ends with a test or a proof, as the production solver does', () => {
    fc.assert(
      fc.property(circuits({ inputs: 3, flipFlops: 1, gates: 12 }), (circuit) => {
        const design = fullScan(circuit);
        for (const fault of faultsOfKind(circuit, 'all')) {
          const search = runSearch(circuit, fault, name, Infinity);
          if (search.refusal) expect(search.refusal).toContain('nothing drives');
          else {
            expectTruth(circuit, fault, search);
            const solved = findTestBySat(design, fault, startSnapshot(design), {
              conflicts: 1000,
              frames: 1,
            });
            expect(solved === 'none').toBe(search.verdict === 'untestable');
          }
        }
      }),
      FEW,
    );
  });

  test('whichever valid moves a student makes, the ending is true', () => {
    const picks = fc.array(fc.noBias(fc.nat(999)), { minLength: 40, maxLength: 40 });
    fc.assert(
      fc.property(circuits({ inputs: 3, flipFlops: 1, gates: 8, tidy: true }), picks, (circuit, draws) => {
        const faults = faultsOfKind(circuit, 'all');
        const fault = faults[draws[0] % faults.length];
        const singles = circuit.names.flatMap((net) => [`${net}=0`, `${net}=1`]);
        const moves = [];
        const after = (...more) => playMoves(circuit, fault, name, joinMoves([...moves, ...more]));
        for (let game = after(); game.verdict === 'open'; game = after()) {
          expect(after(game.suggestion).objection).toBeUndefined();
          const valid = [game.suggestion, ...[...singles, 'back'].filter((move) => !after(move).objection)];
          moves.push(valid[draws[moves.length % draws.length] % valid.length]);
        }
        expectTruth(circuit, fault, after());
      }),
      FEW,
    );
  });
});

test.each([
  ['podem', 'fromA /0', 'select=0; a=1; b=0', 'test'],
  ['podem', 'fromA /0', 'a=1; select=0; b=0', 'test'],
  ['podem', 'fromA /0', 'other=1', 'other is no primary input'],
  ['podem', 'fromA /0', 'select=1', 'Count the inversions: fromA = 1 ← other = 1 ← select = 0'],
  ['podem', 'fromA /0', 'b=0', 'No path of X lines leads back to b'],
  ['podem', 'fromA /0', 'a=1; a=0', 'a is already 1'],
  ['podem', 'fromA /0', 'a=1; back', 'no dead end: fromA is still X'],
  ['podem', 'fromA /0', 'nothing=1', 'no net "nothing"'],
  ['d', 'fromA /0', 'a=1 other=1 fromA=D; both=0', 'test'],
  ['d', 'fromA /0', 'a=1 other=1; fromA=D both=0 y=D', 'test'],
  ['d', 'fromA /0', "a=1 other=1; both=0 y=D'", 'leaves y at D, not D̄'],
  ['d', 'fromA /0', "a=1 other=1; fromA=D' both=0", 'leaves fromA at D, not D̄'],
  ['d', 'fromA /0', 'a=1 other=1 y=D', 'leaves y at X, not D'],
  ['d', 'fromA /0', 'a=1 other=1 b=D', 'cannot reach b'],
  ['d', 'fromA /0', 'fromA=D', 'give the inputs of its gate a cube'],
  ['d', 'fromA /0', 'a=1 a->fromA=0', 'given both values'],
  ['podem', 'fromA /0', 'select=0; a->fromA=1; b=0', 'test'],
  ['d', 'a->fromA /0', 'a->fromA=D; other=1 fromA=D; both=0', 'test'],
  ['d', 'fromA /0', 'a=1', 'do not make the AND fromA give 1'],
  ['d', 'fromA /1', 'a=0 other=0', 'more than a cube'],
  ['d', 'fromA /0', 'a=1 other=1; both=1', 'controlling value of the OR y'],
  ['d', 'y /0', 'both=1', 'test'],
  ['d', 'both /0', 'a=1 b=1; fromA=0', 'fromB is still X'],
  ['d', 'both /0', 'a=1 b=1; fromA=0 fromB=0; select=1', 'No further assignment'],
  ['d', 'both /0', 'a=1 b=1; fromA=0 fromB=0; back', 'untestable'],
  ['fan', 'y /0', 'both=1', 'neither a headline nor a fanout stem'],
])('%s on %s after "%s": %s', (name, fault, moves, expected) => {
  const circuit = example('consensus');
  const { objection, verdict } = playMoves(circuit, faultNamed(circuit, fault), name, moves);
  expect(objection ?? verdict).toContain(expected);
});

test('the production solver settles what a search gives up on', () => {
  fc.assert(
    fc.property(circuits({ inputs: 3, flipFlops: 1, gates: 8, tidy: true }), (circuit) => {
      for (const fault of faultsOfKind(circuit, 'collapsed'))
        expect(secondOpinion(circuit, fault)).toBe(runSearch(circuit, fault, 'fan', Infinity).verdict);
    }),
    { numRuns: 10 },
  );
});

test('a move may be typed with spaces and commas', () => {
  expect(tidyMove(' a = 1,b=0 ;  c =D ')).toBe('a=1 b=0 c=D');
});

test('FAN stops at a headline, and justifies it last', () => {
  const circuit = circuitFrom('INPUT(a)\nINPUT(b)\nINPUT(c)\nOUTPUT(y)\nhead = NAND(a, b)\ny = XOR(head, c)');
  const { rows, headlines } = runSearch(circuit, faultNamed(circuit, 'c /0'), 'fan');
  const names = (nets) => nets.map((net) => circuit.names[net]);
  expect(names(headlines)).toEqual(['c', 'head']);
  expect(rows.map(({ move }) => [move.purpose, ...names(move.assigned.map(({ net }) => net))])).toEqual([
    ['excite', 'c'],
    ['propagate', 'head'],
    ['headlines', 'a'],
  ]);
});

describeBenchmarks('on a benchmark', () => {
  test('a search that gives up says what the solver knows', async () => {
    const circuit = benchmark('c432');
    const fault = faultNamed(circuit, '259 /1');
    const search = await WORKED_TASKS.workedSearch(fullScan(circuit), fault, 'podem');
    expect(new Narrator(circuit, fault, 'podem').ending(search)).toMatch(
      /gives up .* 300 backtracks.*proves it redundant/,
    );
  });

  test('a cone that is too large is refused', () => {
    const circuit = benchmark('c6288');
    expect(runSearch(circuit, 0, 'podem').refusal).toMatch(
      /has 2,\d+ gates\. Methods are worked on up to 1,500/,
    );
  });
});
