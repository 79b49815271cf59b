import fc from 'fast-check';
import { expect, test } from 'vitest';
import { circuits } from '../../../../test/arbitraries';
import { example } from '../../../../test/benchmarks';
import { plainShortestTest } from '../../../../test/plain-model';
import { larrabeeFormula } from '../../atpg/sat/larrabee';
import { fullScan } from '../../circuit/design';
import { collapsedFaults, faultNamed } from '../../circuit/faults';
import {
  attemptVirtually,
  DEFAULT_LAB,
  resultOf,
  solveByLearning,
  tryOrderings,
} from '../../labs/parallel-sat/study';
import { Random } from '../../support/random';
import { decidingPeer, handOversIn, loadOf } from './attempt';
import { implicationGraph, ordered, ORDERINGS } from './implications';
import { Peer } from './peer';

const sharings = fc.record({
  processors: fc.integer({ min: 1, max: 9 }),
  splitting: fc.constantFrom('oldest', 'newest', 'static'),
  stepsBetweenSplits: fc.constantFrom(0, 0, 5),
  fewestVariables: fc.constantFrom(0, 0, 4),
  timeOut: fc.constant(Infinity),
});

/** Peers act, and messages arrive, in a random order. Peer `dead` never acts once it has been given work. */
function runShuffled(formula, ordering, sharing, seed, dead = -1) {
  const [graph, random, inFlight] = [implicationGraph(formula), new Random(seed), []];
  const post = (to, message) => inFlight.push({ to, message });
  const peers = Array.from(
    { length: sharing.processors },
    (_, id) => new Peer(id, graph, ordered(graph, ordering), sharing, post, Infinity),
  );
  for (let turn = 0; turn < 200_000; turn++) {
    const busy = peers.filter((peer, id) => peer.isBusy && id !== dead);
    if (busy.length + inFlight.length === 0) break;
    const pick = random.below(busy.length + inFlight.length);
    if (pick < busy.length) busy[pick].work(1 + random.below(4));
    else {
      const [{ to, message }] = inFlight.splice(pick - busy.length, 1);
      if (to !== dead || !peers[to].isBusy) peers[to].receive(message);
    }
  }
  return peers;
}

test('verdicts agree with enumeration, for any workers and any order of messages', () => {
  fc.assert(
    fc.property(
      circuits({ inputs: 4, flipFlops: 2, gates: 16, tidy: true }).map(fullScan),
      sharings,
      fc.constantFrom(...ORDERINGS),
      fc.nat(),
      (design, sharing, ordering, seed) => {
        for (const fault of collapsedFaults(design.circuit)) {
          const formula = larrabeeFormula(design.circuit, fault);
          expect(formula.clauses.every(({ length }) => length >= 1 && length <= 3)).toBe(true);
          const peers = runShuffled(formula, ordering, sharing, seed);
          expect(peers.every((peer) => peer.isStopped)).toBe(true);
          const reports = peers.map((peer) => peer.report);
          const expected = plainShortestTest(design, fault) === 1 ? 'detected' : 'untestable';
          const attempt = { ordering, verdict: decidingPeer(reports).verdict, time: 0, peers: reports };
          expect([
            resultOf(design, fault, [attempt]).status,
            solveByLearning(design, fault, true).status,
          ]).toEqual([expected, expected]);
        }
      },
    ),
  );
});

const twins = fullScan(example('twin-adders'));
const redundant = faultNamed(twins.circuit, 'e3 /0');

test('the workers’ dead ends are disjoint and cover the whole space', () => {
  const formula = larrabeeFormula(twins.circuit, redundant);
  let handOvers = 0;
  fc.assert(
    fc.property(sharings, fc.constantFrom(...ORDERINGS), fc.nat(), (sharing, ordering, seed) => {
      const reports = runShuffled(formula, ordering, sharing, seed).map((peer) => peer.report);
      const cubes = reports.flatMap(({ deadEnds }) => deadEnds);
      expect(cubes.reduce((volume, cube) => volume + 2 ** -cube.length, 0)).toBe(1);
      expect(
        cubes.every((a, index) =>
          cubes.slice(0, index).every((b) => a.some((literal) => b.includes(literal ^ 1))),
        ),
      ).toBe(true);
      handOvers += handOversIn({ peers: reports });
    }),
    { numRuns: 60 },
  );
  expect(handOvers).toBeGreaterThan(60);
});

test('with a dead worker nobody says "redundant"', () => {
  const formula = larrabeeFormula(twins.circuit, redundant);
  fc.assert(
    fc.property(
      sharings.filter(({ processors }) => processors > 1),
      fc.nat(),
      (sharing, seed) => {
        const peers = runShuffled(formula, 'F1', sharing, seed, 1);
        fc.pre(peers[1].report.spans.length > 0);
        expect(decidingPeer(peers.map((peer) => peer.report))).toBeUndefined();
      },
    ),
    { numRuns: 12 },
  );
});

test('orderings sort by what a value forces, and try the named value first', () => {
  // 0 → 1 → 2, so true forces most from variable 0 and false from variable 2.
  const graph = implicationGraph({
    variableCount: 3,
    clauses: [
      [1, 2],
      [3, 4],
    ],
  });
  expect(ORDERINGS.map((name) => [...ordered(graph, name)])).toEqual([
    [0, 2, 4],
    [4, 2, 0],
    [5, 3, 1],
    [1, 3, 5],
  ]);
});

test('virtual runs repeat, share the work, and honour the thresholds and the time-out', async () => {
  const hardest = faultNamed(twins.circuit, 'alarm /0');
  const run = (changes) => attemptVirtually(twins, hardest, 'F1', { ...DEFAULT_LAB, ...changes });
  expect(run({ processors: 64 })).toEqual(run({ processors: 64 }));
  expect(run({ processors: 4 }).time).toBeLessThan(run({ processors: 1 }).time / 2);
  expect(loadOf(run({ processors: 1 }))).toEqual({
    busy: run({ processors: 1 }).time,
    available: run({ processors: 1 }).time,
  });
  for (const threshold of ['stepsBetweenSplits', 'fewestVariables'])
    expect(handOversIn(run({ [threshold]: 1e9 }))).toBe(0);
  const attempts = await tryOrderings(async (ordering) =>
    attemptVirtually(twins, hardest, ordering, { ...DEFAULT_LAB, timeOut: 300 }),
  );
  expect(attempts.map(({ ordering }) => ordering)).toEqual(ORDERINGS);
  expect(resultOf(twins, hardest, attempts).status).toBe('aborted');
});
