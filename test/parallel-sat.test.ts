import { expect, test } from 'vitest';
import { benchmarkPath, reference } from './benchmarks';
import { faultlens, json } from './command-line';
import { describeBenchmarks } from './suites';

const TWINS = 'public/examples/twin-adders.bench';

test('parallel-sat prints Table 1, and says when it is simulated', () => {
  expect(faultlens('parallel-sat', TWINS, '--simulated').stdout).toMatch(
    /6 simulated processors +1 with 6× the time-out +clause learning\n/,
  );
  const [dynamic, fixed] = ['oldest', 'static'].map((splitting) =>
    json('parallel-sat', TWINS, '--processors', 2, '--splitting', splitting),
  );
  expect(fixed).toMatchObject({
    hardFaults: dynamic.hardFaults,
    untestable: dynamic.hardFaults,
    detected: 0,
    aborted: 0,
    handOvers: 0,
  });
  expect(dynamic.handOvers).toBeGreaterThan(0);
  expect(faultlens('parallel-sat', TWINS, '--processors', 64).status).toBe(2);
});

describeBenchmarks('the paper’s regime', () => {
  test('on c432 six processors finish what one drops, and a given time-out still holds', () => {
    const run = (...flags) => json('parallel-sat', benchmarkPath('c432'), '--simulated', '--paper', ...flags);
    const result = run();
    expect(result.single.aborted).toBeGreaterThan(0);
    expect(result).toMatchObject({ aborted: 0, rescues: { rescued: result.single.aborted, lost: 0 } });
    expect(result.speedUpOnSettled).toBeGreaterThan(1);
    expect(run('--time-out', 100).aborted).toBeGreaterThan(0);
  });
});

describeBenchmarks('the paper’s solver agrees with clause learning on ISCAS-85', () => {
  test.each(Object.keys(reference).filter((name) => name[0] === 'c'))('%s', (name) => {
    const result = json(
      'parallel-sat',
      benchmarkPath(name),
      '--simulated',
      '--processors',
      3,
      '--time-out',
      20_000,
      // On these PODEM gives up on too many faults to try each.
      ...(['c6288', 'c7552'].includes(name) ? ['--paper'] : []),
    );
    expect(result.disagreements).toBe(0);
    expect(result.detected + result.untestable + result.aborted).toBe(result.hardFaults);
    expect(result.learning.aborted).toBe(0);
    expect(result.learning.untestable).toBeLessThanOrEqual(reference[name].redundant);
  });
});
