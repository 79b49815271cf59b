// How Watch PODEM ends, on every fault, with one clock and with two.

import { circuitPath, faultlens, table } from './measure.mjs';

const LONGEST_TIMED = 3;

const count = ({ rows }, verdict, guided = false) =>
  rows.filter((each) => each.verdict === verdict && each.guided === guided).length;
const cases = (...names) =>
  names.flatMap((name) =>
    [1, 2].map((clocks) => [
      name,
      clocks,
      (...words) => faultlens('podem', circuitPath(name), ...words, '--clocks', clocks),
    ]),
  );

const ending = table('Watch PODEM', [
  'circuit',
  'clocks',
  'tests, unaided',
  'guided',
  'untestable',
  'aborted',
  'slowest unaided, s',
]);
for (const [name, clocks, podem] of cases('s298', 's344', 's382', 's386', 's526', 's820', 's1488')) {
  const all = podem();
  // The searches with the most steps, each as a whole process.
  const longest = all.rows.toSorted((a, b) => b.searchSteps - a.searchSteps).slice(0, LONGEST_TIMED);
  const seconds = Math.max(...longest.map(({ fault }) => podem(fault, '--no-guide', '--workers', 1).seconds));
  ending(
    name,
    clocks,
    count(all, 'test'),
    count(all, 'test', true),
    count(all, 'untestable'),
    count(all, 'aborted'),
    seconds,
  );
}

const unaided = table('Tests found unaided, without knowledge', ['circuit', 'clocks', 'plain', 'strict']);
for (const [name, clocks, podem] of cases('s298', 's386'))
  unaided(name, clocks, ...['--plain', '--strict'].map((flag) => count(podem(flag, '--no-guide'), 'test')));
