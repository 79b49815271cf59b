// Transition faults under full scan, beside the stuck-at test of the same circuit. `grade` replays every test.

import { join } from 'node:path';
import { circuitPath, faultlens, reference, scratch, table } from './measure.mjs';

const columns = ['untestable', 'aborted', 'pairs', 's', '× stuck-at s'];
const row = table('Transition faults', [
  ...['circuit', 'faults', 'stuck-at: vectors'],
  ...['capture', 'shift'].flatMap((launch) => columns.map((column) => `${launch}: ${column}`)),
]);
for (const name of Object.keys(reference)) {
  const [generate, out] = [
    ['atpg', circuitPath(name), '--scan', 'full', '--workers', 2],
    join(scratch, 'pairs.json'),
  ];
  const stuckAt = faultlens(...generate);
  const runs = ['capture', 'shift'].map((launch) => {
    const run = faultlens(...generate, '--launch', launch, '--out', out);
    if (faultlens('grade', circuitPath(name), out).detected !== run.detected)
      throw new Error(`${name}: the replay differs`);
    return run;
  });
  row(
    ...[name, runs[0].faults, stuckAt.vectors],
    ...runs.flatMap(({ untestable, aborted, pairCount, seconds }) => [
      untestable,
      aborted,
      pairCount,
      seconds,
      seconds / stuckAt.seconds,
    ]),
  );
}
