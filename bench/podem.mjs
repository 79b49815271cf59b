// How Watch PODEM ends, on every fault, with one clock and with two.

import { circuitPath, faultlens, table } from './measure.mjs';

const CIRCUITS = process.env.FAULTLENS_ONLY?.split(',') ?? [
  's298',
  's344',
  's382',
  's386',
  's526',
  's820',
  's1488',
];
const LONGEST_TIMED = 3;

const row = table('Watch PODEM', [
  ...['circuit', 'clocks', 'tests, unaided', 'guided', 'untestable', 'aborted'],
  ...['slowest unaided, s', 'plain', 'strict'],
]);
for (const name of CIRCUITS) {
  for (const clocks of [1, 2]) {
    const podem = (...words) => faultlens('podem', circuitPath(name), ...words, '--clocks', clocks);
    const count = ({ rows }, verdict, guided = false) =>
      rows.filter((each) => each.verdict === verdict && each.guided === guided).length;
    const usual = podem();
    // The searches with the most steps, each as a whole process.
    const longest = usual.rows.toSorted((a, b) => b.searchSteps - a.searchSteps).slice(0, LONGEST_TIMED);
    const seconds = Math.max(
      ...longest.map(({ fault }) => podem(fault, '--no-guide', '--workers', 1).seconds),
    );
    const others = ['--plain', '--strict'].map((flag) => count(podem(flag, '--no-guide'), 'test'));
    row(
      name,
      clocks,
      count(usual, 'test'),
      count(usual, 'test', true),
      count(usual, 'untestable'),
      count(usual, 'aborted'),
      seconds,
      ...others,
    );
  }
}
