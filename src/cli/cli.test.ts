import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { benchmark, benchmarkPath, reference, referenceVectors } from '../../test/benchmarks';
import { faultlens, json, scratchFolder } from '../../test/command-line';
import { plainGrade } from '../../test/plain-model';
import { describeBenchmarks } from '../../test/suites';
import { makeDesign } from '../engine/circuit/design';
import { collapsedFaults } from '../engine/circuit/faults';
import { readTest } from '../engine/formats';

const scratch = scratchFolder();
const LIGHT = 'public/examples/traffic-light.bench';

test('analyze prints a table, or JSON', () => {
  expect(faultlens('analyze', LIGHT).stdout).toMatch(/flip-flops +3\n/);
  expect(json('analyze', LIGHT)).toMatchObject({
    inputs: 2,
    outputs: 3,
    flipFlops: 3,
    submachines: 2,
    largestSubmachine: 2,
  });
});

test('partition names every flip-flop once', () => {
  expect(json('partition', LIGHT)).toMatchObject({ groups: [['amber', 'red', 'slow']], scan: [] });
  expect(json('partition', LIGHT, '--clocks', 2).groups.flat().sort()).toEqual(['amber', 'red', 'slow']);
  expect(json('partition', LIGHT, '--scan', 'full')).toMatchObject({
    groups: [],
    scan: ['amber', 'red', 'slow'],
  });
});

test.each([
  ['a.json', ['--clocks', 2], []],
  ['b.json', ['--start', 'reset'], []],
  ['c.test', [], []],
  ['d.test', ['--scan', 'full'], ['--scan', 'full']],
])('grade confirms what atpg wrote to %s', (file, design, gradeDesign) => {
  const made = json('atpg', LIGHT, design, '--out', scratch(file));
  expect(made.detected + made.untestable + made.aborted).toBe(made.faults);
  expect(json('grade', LIGHT, scratch(file), gradeDesign)).toMatchObject({
    faults: made.faults,
    detected: made.detected,
  });
});

test('bad input exits 1 with file, line and cause', () => {
  expect(faultlens('analyze', 'test/fixtures/mistakes.bench')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/^test\/fixtures\/mistakes.bench:4: unknown gate.*\n.*:5: /),
  });
  expect(faultlens('analyze', 'absent.bench')).toMatchObject({
    status: 1,
    stderr: 'absent.bench:1: no such file or folder\n',
  });
  writeFileSync(scratch('wide.test'), '1: 00\n2: 000\n');
  expect(faultlens('grade', LIGHT, scratch('wide.test'))).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('wide.test:2: '),
  });
});

test('a warning goes to standard error and leaves the JSON whole', () => {
  expect(faultlens('analyze', 'test/fixtures/undriven.bench').stderr).toMatch(/:4: warning: .*nowhere/);
  expect(json('analyze', 'test/fixtures/undriven.bench').gates).toBe(2);
});

test.each([
  [['analyse', LIGHT]],
  [['atpg']],
  [['atpg', LIGHT, '--clocks', '0']],
  [['atpg', LIGHT, '--engine', 'magic']],
  [['--fast']],
])('bad usage exits 2: %j', (words) => expect(faultlens(words).status).toBe(2));

test('analyze gives the bound as text, and null for a flip-flop that cannot be initialized', () => {
  expect(json('analyze', 'public/examples/no-reset.bench')).toMatchObject({
    bound: '3',
    initComplexity: { odd: 2, lost: null },
  });
});

test('insert writes .bench or Verilog, and a test bench', () => {
  const flags = ['--clocks', 1, '--scan', 'cycles'];
  expect(json('insert', LIGHT, flags, '--out', scratch('dft.bench'))).toMatchObject({
    scan: { length: 1 },
    addedPins: 3,
  });
  expect(json('analyze', scratch('dft.bench'))).toMatchObject({ inputs: 4, outputs: 4, flipFlops: 3 });
  json('insert', LIGHT, flags, '--out', scratch('dft.v'), '--test-bench', scratch('bench.v'));
  expect(readFileSync(scratch('dft.v'), 'utf8')).toContain('if (capturing) slow <= nextSlow');
  expect(readFileSync(scratch('bench.v'), 'utf8')).toMatch(/apply\(3'b0_[01]{2}, 2'b0_[01],/);
});

test('dimacs writes a formula, and names an unknown fault', () => {
  const { variables, clauses } = json(
    'dimacs',
    LIGHT,
    'car->warn /1',
    '--frames',
    4,
    '--out',
    scratch('a.cnf'),
  );
  expect(readFileSync(scratch('a.cnf'), 'utf8').trim().split('\n')).toMatchObject({
    0: `p cnf ${variables} ${clauses}`,
    length: clauses + 1,
  });
  expect(faultlens('dimacs', LIGHT, 'bus /1', '--out', scratch('b.cnf'))).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('no fault "bus /1"'),
  });
});

describeBenchmarks('the command line on the benchmarks', () => {
  test.each([
    ['s27', ['--engine', 'podem'], 32],
    ['s298', ['--engine', 'podem'], 250],
    ['s298', ['--clocks', 2], 266],
    ['s386', ['--clocks', 2], 315],
  ])('%s %j detects at least %i, by the plain model', (name, flags, wanted) => {
    const result = json('atpg', benchmarkPath(name), flags);
    const { design, steps } = readTest(JSON.stringify(result), makeDesign(benchmark(name))).value;
    expect(
      plainGrade(design, collapsedFaults(design.circuit), steps).filter((step) => step >= 0),
    ).toHaveLength(result.detected);
    expect(result.detected).toBeGreaterThanOrEqual(wanted);
  });

  test('the number of workers changes nothing', () => {
    const [one, three] = [1, 3].map((workers) =>
      json('atpg', benchmarkPath('s386'), '--clocks', 2, '--workers', workers),
    );
    expect(three).toEqual(one);
    writeFileSync(scratch('s1423.test'), referenceVectors('s1423'));
    expect(json('grade', benchmarkPath('s1423'), scratch('s1423.test'), '--workers', 3).detected).toBe(
      reference.s1423.detectedByVectors,
    );
  });

  test('a time limit gives the result so far', () => {
    const { status, stdout, stderr } = faultlens('atpg', benchmarkPath('s5378'), '--time-limit', 1, '--json');
    expect([status, stderr]).toEqual([0, expect.stringContaining('time limit')]);
    writeFileSync(scratch('partial.json'), stdout);
    expect(json('grade', benchmarkPath('s5378'), scratch('partial.json')).detected).toBe(
      JSON.parse(stdout).detected,
    );
  });
});
