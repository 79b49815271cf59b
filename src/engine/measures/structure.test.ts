import { expect, test } from 'vitest';
import { benchmark, circuitFrom, reference } from '../../../test/benchmarks';
import { describeBenchmarks } from '../../../test/suites';
import { shiftRegister } from '../circuit/generators';
import { summarize } from './structure';

test('deep circuits overflow nothing', () => {
  expect(summarize(shiftRegister(100_000))).toMatchObject({ submachines: 100_000, sequentialDepth: 100_000 });
  const chain = Array.from({ length: 100_000 }, (_, index) => `n${index} = NOT(n${index + 1})`);
  const circuit = circuitFrom(`OUTPUT(n0)\n${chain.join('\n')}\nn100000 = DFF(n0)`);
  expect(summarize(circuit)).toMatchObject({ gates: 100_000, selfLoops: 1 });
});

describeBenchmarks('structure of the benchmarks', () => {
  const KEYS = [
    'inputs',
    'outputs',
    'gates',
    'flipFlops',
    'faults',
    'selfLoops',
    'submachines',
    'largestSubmachine',
  ];
  test.each(Object.keys(reference))('%s', (name) => {
    const expected = Object.entries(reference[name]).filter(([key]) => KEYS.includes(key));
    expect(summarize(benchmark(name))).toMatchObject(Object.fromEntries(expected));
  });
});
