import fc from 'fast-check';
import { expect, test } from 'vitest';
import { benchmark, circuitFrom } from '../../../../test/benchmarks';
import { plainSelfTest } from '../../../../test/plain-self-test';
import { selfTests } from '../../../../test/self-tests';
import { describeBenchmarks } from '../../../../test/suites';
import { faultsOfKind } from '../../circuit/fault-lists';
import { faultNamed } from '../../circuit/faults';
import { USUAL_SELF_TEST } from '../../formats/documents/self-test-setup';
import { findTestPoints, wire } from '.';

test('the points that are found miss what the plain model says, and never more than none do', async () => {
  const property = fc.asyncProperty(
    selfTests(12),
    fc.nat(3),
    async ({ setup, wiring: { circuit } }, most) => {
      const listed = faultsOfKind(circuit, 'all');
      const missedWith = (points) => {
        const responses = (fault) =>
          plainSelfTest(wire(circuit, setup, points), setup, fault).responses.join();
        const good = responses(null);
        return listed.filter((fault) => responses(fault) === good).length;
      };
      const { points, missed } = await findTestPoints(
        { circuit, setup, listed, untestable: new Set() },
        most,
      );
      expect(points.length).toBeLessThanOrEqual(most);
      expect(missed).toBe(missedWith(points));
      expect(missed + Math.sign(points.length)).toBeLessThanOrEqual(missedWith([]));
    },
  );
  await fc.assert(property, { numRuns: 15 });
});

const group = (name) => Array.from({ length: 6 }, (_, bit) => `${name}${bit}`);
const wide = circuitFrom(
  [
    ...['a', 'b', 'c', 'd'].flatMap((name) => [
      ...group(name).map((input) => `INPUT(${input})`),
      `${name} = OR(${group(name)})`,
    ]),
    ...['OUTPUT(y)', 'y = OR(a, b, c, d)'],
  ].join('\n'),
);
const problem = { circuit: wide, setup: USUAL_SELF_TEST, untestable: new Set() };

test('it opens up a wide OR, and stops when all is detected', async () => {
  const { points, missed } = await findTestPoints(problem, 20);
  expect(missed).toBe(0);
  expect(points.length).toBeLessThanOrEqual(6);
  expect(points.some(({ kind }) => kind === 'force-0')).toBe(true);
});

test('no point is spent on an untestable fault, and a stopped search keeps what it has', async () => {
  const circuit = circuitFrom('INPUT(a)\nINPUT(b)\nOUTPUT(y)\nboth = AND(a, b)\ny = OR(a, both)');
  const untestable = new Set(['both /0', 'b /1'].map((name) => faultNamed(circuit, name)));
  expect(await findTestPoints({ ...problem, circuit, untestable }, 3)).toEqual({ points: [], missed: 0 });

  let reported;
  const job = { report: (found) => (reported = found), stopped: async () => reported?.points.length > 0 };
  expect(await findTestPoints(problem, 20, job)).toEqual(reported);
  expect(reported.missed).toBeGreaterThan(0);
});

describeBenchmarks('on benchmarks', () => {
  // The figures are those of simulating a point of each kind on every net.
  test.each([
    ['c432', 64, 45],
    ['c880', 128, 41],
  ])(
    '%s with %i patterns gets its best point, though that halves many chances',
    async (name, patterns, fewest) => {
      const setup = { ...USUAL_SELF_TEST, patterns };
      const { missed } = await findTestPoints({ ...problem, circuit: benchmark(name), setup }, 1);
      expect(missed).toBe(fewest);
    },
  );
});
