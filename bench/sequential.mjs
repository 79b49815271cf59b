// Sequential test generation from the all-X state.

import { circuitPath, faultlens, reference, table } from './measure.mjs';

/** Counts to aim for, on circuits too large for an exact figure. */
const AIMS = { s641: 404, s713: 476, s1196: 1239, s1238: 1283, s1423: 1414, s5378: 3639, s35932: 35100 };
const CASES = [
  ...Object.entries(reference).flatMap(([name, { testable }]) =>
    testable === undefined ? [] : [[name, testable]],
  ),
  ...Object.entries(AIMS),
  ...['s953', 's13207', 's15850'].map((name) => [name, '']),
  ['s208', 201, '--method', 'init'],
  ['s298', '', '--clocks', 2],
  ['s386', '', '--clocks', 2],
  ['s27', 32, '--engine', 'podem'],
  ['s298', 265, '--engine', 'podem'],
];

const row = table('Sequential test generation', [
  'circuit',
  'testable, or aim',
  'detected',
  'untestable',
  'aborted',
  'vectors',
  's',
]);
for (const [name, aim, ...flags] of CASES) {
  const { detected, untestable, aborted, vectors, seconds } = faultlens(
    'atpg',
    circuitPath(name),
    ...flags,
    '--workers',
    2,
    '--time-limit',
    300,
  );
  row([name, ...flags].join(' '), aim, detected, untestable, aborted, vectors, seconds);
}
