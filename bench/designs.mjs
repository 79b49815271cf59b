// The searches for the best designs, and the measures.

import { circuitPath, faultlens, table } from './measure.mjs';

const CIRCUITS = [
  's1423',
  's5378',
  's9234',
  's13207',
  's13207.1',
  's15850',
  's35932',
  's38417',
  's38584',
  's38584.1',
];
const row = table('Best designs', [
  'circuit',
  'fewest clocks',
  'scan, 1 clock',
  'scan, 2 clocks',
  'slowest search, s',
  'analyze, s',
]);
for (const name of CIRCUITS) {
  const searches = [['auto'], [1, '--scan', 'cycles'], [2, '--scan', 'cycles']].map((flags) =>
    faultlens('partition', circuitPath(name), '--workers', 2, '--clocks', ...flags),
  );
  const cells = searches.map(
    ({ groups, scan, optimal, lowerBound }, index) =>
      `${(index === 0 ? groups : scan).length}${optimal ? '' : ` (at least ${lowerBound})`}`,
  );
  row(
    name,
    ...cells,
    Math.max(...searches.map(({ seconds }) => seconds)),
    faultlens('analyze', circuitPath(name)).seconds,
  );
}
