import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { benchmarkPath, reference } from '../../../test/benchmarks';
import { faultlens, json, scratchFolder } from '../../../test/command-line';
import { describeBenchmarks, describeWith } from '../../../test/suites';

const scratch = scratchFolder();
writeFileSync(scratch('floating.bench'), 'INPUT(a)\nOUTPUT(y)\ny = AND(a, b)');
const LIGHT = ['public/examples/traffic-light.bench', '--scan', 'full'];

test('its steps, graded, detect what it says', () => {
  const result = json(
    'bist',
    LIGHT,
    '--patterns',
    5,
    '--lfsr',
    'x^6 + x^3 + 1',
    '--seed',
    '0b101',
    '--misr',
    1,
  );
  writeFileSync(scratch('steps.json'), JSON.stringify(result));
  expect(json('grade', LIGHT, scratch('steps.json'))).toMatchObject({
    faults: result.faults,
    detected: result.detected,
  });
  expect(result).toMatchObject({ testPoints: [], lfsr: { kind: 'irreducible', period: '9' } });
  expect([result.steps.length, result.aliasedFaults.length]).toEqual([5, result.aliased]);
  expect(result.aliased).toBeGreaterThan(0);
  expect(result.detected).toBeLessThan(result.faults);
});

test.each([
  [[LIGHT[0]], 2, 'add --scan full'],
  [[...LIGHT, '--lfsr', 'x^4+x'], 2, 'lacks the term 1'],
  [[...LIGHT, '--lfsr', 4, '--seed', 16], 2, 'does not fit into 4 bits'],
  [[...LIGHT, '--point', 'observe:nothing'], 1, 'traffic-light.bench:1: there is no net "nothing"'],
  [[scratch('floating.bench')], 1, 'floating.bench:3: nothing drives "b", and its X can reach the MISR'],
])('bad use %# is refused', (words, status, cause) => {
  expect(faultlens('bist', words)).toMatchObject({ status, stderr: expect.stringContaining(cause) });
});

describeWith('iverilog', 'the files of bist', () => {
  test('run to the signature that it prints', () => {
    const [circuit, bench] = [scratch('light.v'), scratch('bench.v')];
    const files = ['--out', circuit, '--test-bench', bench];
    const { signature, testerCycles } = json(
      'bist',
      LIGHT,
      '--patterns',
      4,
      '--chains',
      2,
      '--test-points',
      2,
      files,
    );
    spawnSync('iverilog', ['-o', scratch('run'), circuit, bench]);
    expect(spawnSync('vvp', [scratch('run')], { encoding: 'utf8' }).stdout).toContain(
      `signature ${signature} after ${testerCycles} cycles\nPASS`,
    );
  });
});

describeBenchmarks('test points', () => {
  test('take c2670 above 99% of its testable faults', () => {
    const result = json(
      'bist',
      benchmarkPath('c2670'),
      '--patterns',
      32768,
      '--test-points',
      10,
      '--workers',
      1,
    );
    expect(result.untestable).toBe(reference.c2670.redundant);
    expect(result.detectedTestable - result.aliased).toBeGreaterThan(
      0.99 * (result.faults - result.untestable),
    );
    expect(result.testPoints.length).toBeLessThanOrEqual(10);
  });
});
