import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { generateTests } from '../src/engine/atpg/flow';
import { tally } from '../src/engine/atpg/test-run';
import { makeDesign } from '../src/engine/circuit/design';
import { collapsedFaults, faultName } from '../src/engine/circuit/faults';
import { partitionByFeedbackSet } from '../src/engine/dft/fvs-partition';
import { readCircuit } from '../src/engine/formats';
import { sGraphOf } from '../src/engine/graph/s-graph';
import { example } from './benchmarks';
import { plainGrade, plainResponses, plainShortestTest } from './plain-model';

const index = JSON.parse(readFileSync('public/examples/index.json', 'utf8'));
const withClocks = (circuit, clocks) =>
  makeDesign(circuit, { groups: partitionByFeedbackSet(sGraphOf(circuit), clocks) });
const testable = (design) =>
  collapsedFaults(design.circuit).filter((fault) => plainShortestTest(design, fault) < Infinity);

test('the index lists every example', () => {
  const files = readdirSync('public/examples').filter((file) => file !== 'index.json');
  expect(index.map(({ name, extension = '.bench' }) => name + extension).sort()).toEqual(files.sort());
});

// Icarus checks the Verilog ones, in the tests of their reader.
describe.each(index.filter(({ extension }) => extension !== '.v'))(
  '$name',
  ({ name, extension = '.bench', groups, fault }) => {
    const text = readFileSync(`public/examples/${name}${extension}`, 'utf8');
    const { value: circuit, problems } = readCircuit(text, name);
    const checks = (kind) => text.match(`# check ${kind} +(.*)`)[1].split(/ +/);

    test('opens cleanly and passes its own check', () => {
      expect(problems).toEqual([]);
      const steps = checks('inputs').map((inputs) => ({ inputs }));
      expect(plainResponses(makeDesign(circuit, { groups }), null, steps)).toEqual(checks('outputs'));
      if (fault)
        expect(Array.from(collapsedFaults(circuit), (each) => faultName(circuit, each))).toContain(fault);
    });

    test.each(circuit.flipFlopCount > 1 ? [1, 2] : [1])(
      'with %i clocks, the generated test detects all that can be detected',
      async (clocks) => {
        const design = withClocks(circuit, clocks);
        const run = await generateTests(design, { engine: 'auto', seed: 1 });
        expect(plainGrade(design, run.faults, run.steps)).toEqual([...run.detectedAt]);
        expect(tally(run).detected).toBe(testable(design).length);
      },
    );
  },
);

test('on the token ring two clocks detect faults that one cannot', () => {
  const [one, two] = [1, 2].map((clocks) => testable(withClocks(example('token-ring'), clocks)));
  expect(two.length).toBeGreaterThan(one.length);
});
