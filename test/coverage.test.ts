// Coverage on the public benchmarks, through the built program. `npm run bench` runs the larger circuits.

import { expect, test } from 'vitest';
import { makeDesign } from '../src/engine/circuit/design';
import { collapsedFaults } from '../src/engine/circuit/faults';
import { readTest } from '../src/engine/formats';
import { benchmark, benchmarkPath, namesWith, reference } from './benchmarks';
import { json } from './command-line';
import { plainGrade } from './plain-model';
import { describeBenchmarks } from './suites';

/** The result is the same for any number, and other tests keep the other cores busy. */
const ONE_WORKER = ['--workers', 1];

/** Generates tests, and has the plain model confirm the count where that is quick. */
function generate(name, ...flags) {
  const result = json('atpg', benchmarkPath(name), flags, ONE_WORKER);
  const { design, steps } = readTest(JSON.stringify(result), makeDesign(benchmark(name))).value;
  if (steps.length * result.faults * design.circuit.netCount < 2e7) {
    expect(
      plainGrade(design, collapsedFaults(design.circuit), steps).filter((step) => step >= 0),
    ).toHaveLength(result.detected);
  }
  return result;
}

describeBenchmarks('every testable fault is detected', () => {
  test.each(namesWith('testable').filter((name) => !['s832', 's349', 's1494'].includes(name)))(
    '%s',
    (name) => {
      const { testable } = reference[name];
      expect(generate(name)).toMatchObject({ detected: testable, aborted: 0 });
    },
  );

  test('s208 with Takase’s groups', () => {
    expect(generate('s208', '--method', 'init')).toMatchObject({ detected: 201, untestable: 14 });
  });

  test.each(Object.entries({ s641: 404, s953: 90, s1238: 1283 }))('%s', (name, detected) => {
    expect(generate(name)).toMatchObject({ detected, aborted: 0 });
  });
});

describeBenchmarks('with resets, the counts are those of ABC’s pdr', () => {
  test.each([
    ['s298', 273, 35],
    ['s713', 480, 101],
    ['s832', 819, 51],
    ['s953', 1069, 10],
  ])('%s', (name, detected, untestable) => {
    expect(generate(name, '--start', 'resettable')).toMatchObject({ detected, untestable, aborted: 0 });
  });
});

describeBenchmarks('under full scan every fault is settled', () => {
  // For the six of ISCAS-89, FAN_ATPG's lengths.
  const longest = {
    s5378: 117,
    s9234: 156,
    s15850: 133,
    s35932: 21,
    s38417: 105,
    s38584: 133,
    c2670: 55,
    c7552: 100,
  };

  test.each(namesWith('redundant'))('%s', (name) => {
    const result = generate(name, '--scan', 'full');
    expect(result).toMatchObject({ untestable: reference[name].redundant, aborted: 0 });
    expect(result.vectors).toBeLessThanOrEqual(longest[name] ?? Infinity);
    expect(result.fewestVectors).toBeLessThanOrEqual(result.vectors);
  });
});

describeBenchmarks('shortest tests', () => {
  test.each(['s27', 's298', 's382', 's386', 's1488'])('%s', (name) => {
    const { testable, longestShortestTest } = reference[name];
    expect(json('shortest', benchmarkPath(name), ONE_WORKER)).toMatchObject({
      testable,
      longestShortestTest,
      unsettled: 0,
    });
  });

  test('Takase’s Table 3 on s208', () => {
    expect(json('shortest', benchmarkPath('s208'))).toMatchObject({
      untestable: 78,
      undetectable: 65,
      unclassified: 0,
    });
    expect(json('shortest', benchmarkPath('s208'), '--method', 'init')).toMatchObject({
      untestable: 14,
      undetectable: 0,
      unclassified: 0,
    });
  });
});
