// Transition faults under full scan, on every circuit. The large ones get a row, with the stuck-at test beside it and a
// replay by `grade`.

import { join } from 'node:path';
import { circuitPath, faultlens, reference, scratch, table } from './measure.mjs';

const LARGE = ['c2670', 'c6288', 'c7552', 's5378', 's9234', 's13207', 's15850', 's35932', 's38417', 's38584'];
const LAUNCHES = ['capture', 'shift'];

const generate = (name, ...words) =>
  faultlens('atpg', circuitPath(name), '--scan', 'full', '--workers', 2, ...words);

const row = table('Transition faults', [
  ...['circuit', 'faults', 'capture: untestable', 'pairs', 's', '× stuck-at'],
  ...['shift: untestable', 'pairs', 's', '× stuck-at', 'aborted'],
]);
for (const name of LARGE) {
  const [stuckAt, out] = [generate(name), join(scratch, 'pairs.json')];
  const runs = LAUNCHES.map((launch) => {
    const run = generate(name, '--launch', launch, '--out', out);
    if (faultlens('grade', circuitPath(name), out).detected !== run.detected)
      throw new Error(`${name}: the replay differs`);
    return run;
  });
  row(
    ...[name, runs[0].faults],
    ...runs.flatMap(({ untestable, pairCount, seconds }) => [
      untestable,
      pairCount,
      seconds,
      seconds / stuckAt.seconds,
    ]),
    runs[0].aborted + runs[1].aborted,
  );
}

const others = Object.keys(reference).filter((name) => !LARGE.includes(name));
const runs = LAUNCHES.map((launch) => others.map((name) => generate(name, '--launch', launch)));
row(
  ...[`the other ${others.length}, at most`, ''],
  ...runs.flatMap((each) => ['', '', Math.max(...each.map(({ seconds }) => seconds)), '']),
  Math.max(...runs.flat().map(({ aborted }) => aborted)),
);
