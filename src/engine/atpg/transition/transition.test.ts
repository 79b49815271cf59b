import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scannedDesigns, sequences, shareOfRuns } from '../../../../test/arbitraries';
import { benchmark, circuitFrom, coursePath } from '../../../../test/benchmarks';
import { everyStep, plainStep } from '../../../../test/plain-model';
import { everyPair, plainDetects, plainLaunch } from '../../../../test/plain-transitions';
import { opened } from '../../../../test/reading';
import { describeBenchmarks, describeFolders } from '../../../../test/suites';
import { fullScan, makeDesign } from '../../circuit/design';
import { faultsOfKind } from '../../circuit/fault-lists';
import { faultNamed, siteOf } from '../../circuit/faults';
import { stepValues } from '../../circuit/steps';
import { collapsedTransitions, LAUNCH_NAMES, transitionRepresentative } from '../../circuit/transitions';
import { twoFramesOf } from '../../circuit/two-frames';
import { readTransitionTest } from '../../export/transition-tests';
import { gradePairs, launched } from '../../sim/transition-simulator';
import { unattended } from '../../support/job';
import { bitIn, GOOD } from '../podem/values';
import { statusOf, tally } from '../test-run';
import { clashOf } from './clash';
import { ExactSearch } from './exact';
import { replayPair } from './explanation';
import { generatePairs } from './flow';

const launches = fc.constantFrom(...LAUNCH_NAMES);
const SMALL = { inputs: 2, flipFlops: 3, gates: 12 };

test('grading agrees with the definition, under both kernels and with X', () => {
  const cases = scannedDesigns().chain((design) =>
    fc.tuple(fc.constant(design), sequences(design, 40), launches),
  );
  fc.assert(
    fc.property(cases, ([design, steps, launch]) => {
      const given = steps.map((first, at) => [first, steps.at(at - 1)]);
      const pairs = given.map(([first, second]) => [
        first,
        plainLaunch(design, launch, first, stepValues(second)),
      ]);
      expect(launched(design, launch, given).flat().map(stepValues)).toEqual(pairs.flat().map(stepValues));
      const faults = faultsOfKind(design.circuit, 'all');
      const expected = faults.map((fault) => pairs.findIndex((pair) => plainDetects(design, fault, pair)));
      for (const kernel of ['simd', 'scalar'])
        expect([...gradePairs(design, launch, faults, given, kernel)]).toEqual(expected);
      for (const fault of faults)
        expect(replayPair(design, fault, pairs[0])[1].detects).toBe(plainDetects(design, fault, pairs[0]));
    }),
    shareOfRuns(0.3),
  );
});

test('generation detects every fault that some pair does, and proves the others', () =>
  fc.assert(
    fc.asyncProperty(scannedDesigns(SMALL), launches, async (design, launch) => {
      const [faults, all] = [faultsOfKind(design.circuit, 'all'), everyPair(design, launch)];
      const run = await generatePairs(design, { launch, seed: 1, faults });
      const frames = all.map((pair) =>
        pair.map((step) => plainStep(design, null, 'X'.repeat(design.scan.length), step)),
      );
      const exact = new ExactSearch(twoFramesOf(design, launch));
      for (const [first, second] of run.pairs)
        expect(second).toEqual(plainLaunch(design, launch, first, stepValues(second)));
      for (const [index, fault] of faults.entries()) {
        const isTestable = all.some((pair) => plainDetects(design, fault, pair));
        expect(statusOf(run, index)).toBe(isTestable ? 'detected' : 'untestable');
        expect((await exact.find(fault, Infinity, unattended)) !== 'none').toBe(isTestable);
        if (isTestable) expect(plainDetects(design, fault, run.pairs[run.detectedAt[index]])).toBe(true);
        const isMet = (needs) =>
          frames.some((pair) =>
            needs.every(({ frame, net, value }) => pair[frame - 1].net(net) === String(value)),
          );
        const [{ net, stuck }, clash] = [siteOf(design.circuit, fault), clashOf(design, launch, fault)];
        if (clash) expect([isTestable, isMet(clash.needs)]).toEqual([false, false]);
        if (run.proofs.get(fault) === 'no-transition')
          expect(isMet([1, 2].map((frame) => ({ frame, net, value: stuck ^ (frame - 1) })))).toBe(false);
      }
    }),
    shareOfRuns(0.5),
  ));

test('a clash holds with only the ties that it names, and its values follow from its needs', () => {
  fc.assert(
    fc.property(scannedDesigns(SMALL), launches, (design, launch) => {
      const steps = everyStep(design).map((step) =>
        plainStep(design, null, 'X'.repeat(design.scan.length), step),
      );
      const launchable = everyPair(design, launch).map((pair) =>
        pair.map((step) => plainStep(design, null, 'X'.repeat(design.scan.length), step)),
      );
      for (const fault of faultsOfKind(design.circuit, 'all')) {
        const clash = clashOf(design, launch, fault);
        if (!clash) continue;
        const meeting = [1, 2].map((frame) =>
          steps.filter((step) =>
            clash.needs.every((need) => need.frame !== frame || step.net(need.net) === String(need.value)),
          ),
        );
        const isTied = ([first, second]) =>
          clash.ties.every(({ net, source }) => first.net(source) === second.net(net));
        expect(launchable.every(isTied)).toBe(true);
        expect(meeting[0].some((first) => meeting[1].some((second) => isTied([first, second])))).toBe(false);
        const isAsked = (frame, net) =>
          frame === 0 &&
          clash.ties.some((tie) => tie.source === net && clash.values[1][tie.net] === clash.values[0][net]);
        const wrong = clash.values.flatMap((values, frame) =>
          [...values.keys()].filter(
            (net) =>
              !isAsked(frame, net) &&
              meeting[frame].some((step) => step.net(net) === String(1 - bitIn(GOOD, values[net]))),
          ),
        );
        expect(wrong).toEqual([]);
      }
    }),
    shareOfRuns(0.2),
  );
});

test('a clash names the one shift that forbids a test', () => {
  const design = fullScan(
    circuitFrom('INPUT(a)\nOUTPUT(y)\np = DFF(a)\nq = DFF(a)\nr = DFF(a)\ny = AND(p, q, r)'),
  );
  const { needs, ties } = clashOf(design, 'shift', faultNamed(design.circuit, 'p /0'));
  const { names } = design.circuit;
  expect(needs.map(({ frame, net, value }) => [frame, names[net], value])).toEqual([
    [1, 'p', 0],
    [2, 'q', 1],
  ]);
  expect(ties.map(({ source, net }) => [names[source], names[net]])).toEqual([['p', 'q']]);
});

test('collapsing joins only faults that the same pairs detect', () => {
  fc.assert(
    fc.property(scannedDesigns(SMALL), launches, (design, launch) => {
      const [{ circuit }, all] = [design, everyPair(design, launch)];
      const testsOf = (fault) => all.map((pair) => plainDetects(design, fault, pair));
      for (const fault of faultsOfKind(circuit, 'all')) {
        const kept = transitionRepresentative(circuit, fault);
        expect(collapsedTransitions(circuit)).toContain(kept);
        if (kept !== fault) expect(testsOf(fault)).toEqual(testsOf(kept));
      }
    }),
    shareOfRuns(0.2),
  );
});

test('a shift follows the netlist’s own chains, and their inversions', () => {
  const plain = circuitFrom(
    'INPUT(a)\nOUTPUT(y)\np = DFF(a)\nq = DFF(a)\nr = DFF(a)\ns = DFF(a)\ny = AND(p, q, r, s)',
  );
  const chains = [
    { flipFlops: [1, 0], inverted: [false, true, true] },
    { flipFlops: [2, 3], inverted: [true, true, true] },
  ];
  const design = makeDesign({ ...plain, scan: { chains } }, { scan: [1, 0, 2, 3] });
  const [[, second]] = launched(design, 'shift', [
    [
      { inputs: '0', scan: '1010' },
      { inputs: '1', scan: '0X0X' },
    ],
  ]);
  expect(second).toEqual({ inputs: '1', scan: '0001' });
});

describeFolders(['courses'], 'NTU’s answer keys', () => {
  test.each([
    ['c17', 23],
    ['c432', 3],
    ['c880', 792],
  ])('%s.pat detects %i transition faults', async (name, key) => {
    const circuit = await opened(readFileSync(coursePath('ntu', `${name}.ckt`), 'utf8'));
    const { value, problems } = readTransitionTest(
      readFileSync(coursePath('ntu', `${name}.pat`), 'utf8'),
      makeDesign(circuit),
    );
    expect([value.launch, problems]).toEqual(['shift', []]);
    const detectedAt = gradePairs(value.design, value.launch, faultsOfKind(circuit, 'all'), value.pairs);
    expect(detectedAt.filter((pair) => pair >= 0)).toHaveLength(key);
  });
});

describeBenchmarks('on benchmarks', () => {
  test.each(['c432', 's1423'])('%s: each verdict is that of the solver alone', async (name) => {
    const design = fullScan(benchmark(name));
    for (const launch of LAUNCH_NAMES) {
      const [run, exact] = [
        await generatePairs(design, { launch, seed: 1 }),
        new ExactSearch(twoFramesOf(design, launch)),
      ];
      expect(tally(run).aborted).toBe(0);
      for (const fault of run.proofs.keys())
        expect(await exact.find(fault, Infinity, unattended)).toBe('none');
    }
  });

  test('a run that is stopped keeps its pairs, and calls the rest aborted', async () => {
    let pairCount = 0;
    const job = { report: ({ run }) => (pairCount = run.steps.length), stopped: async () => pairCount >= 3 };
    const design = fullScan(benchmark('s298'));
    const run = await generatePairs(design, { launch: 'capture', seed: 1 }, job);
    expect([run.pairs.length, tally(run).aborted > 0]).toEqual([3, true]);
    expect(gradePairs(design, 'capture', run.faults, run.pairs)).toEqual(run.detectedAt);
  });
});
