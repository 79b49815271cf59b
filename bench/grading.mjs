// Fault simulation beside HOPE, or without FAULTLENS_HOPE beside our own TypeScript kernel. Whole processes are timed.

import assert from 'node:assert/strict';
import {
  bestOf,
  circuitPath,
  faultlens,
  geometricMean,
  peer,
  reference,
  table,
  timed,
  vectorsPath,
} from './measure.mjs';

const hope = peer('FAULTLENS_HOPE');
const other = hope ? 'HOPE' : 'fallback';
const row = table('Grading', [
  'circuit',
  `${other}, s`,
  '1 worker, s',
  '2 workers, s',
  'speed-up, 1',
  'speed-up, 2',
  'MB, 2 workers',
]);
/** Shows what start-up costs, and is left out of the means. */
const SMALL = 's1423';
const speedUps = [];
for (const name of [SMALL, 's5378', 's15850.1', 's35932', 's38584.1']) {
  const ours =
    (...flags) =>
    () =>
      faultlens('grade', circuitPath(name), vectorsPath(name), ...flags);
  const theirs = () => {
    const { seconds, stdout } = timed(hope, ['-t', vectorsPath(name), circuitPath(name)]);
    return {
      seconds,
      detected: Number(/Number of detected faults +: (\d+)/.exec(stdout)[1]),
    };
  };
  const runs = bestOf(
    name === 's38584.1' ? 3 : 7,
    hope ? theirs : ours('--workers', 1, '--kernel', 'scalar'),
    ours('--workers', 1),
    ours('--workers', 2),
  );
  for (const { detected } of runs) assert.equal(detected, reference[name].detectedByVectors);
  const [base, one, two] = runs.map(({ seconds }) => seconds);
  if (name !== SMALL) speedUps.push([base / one, base / two]);
  row(name, base, one, two, base / one, base / two, Math.round(runs[2].megabytes));
}
const means = (...columns) => columns.map((column) => geometricMean(speedUps.map((each) => each[column])));
row('geometric mean, the large four', '', '', '', ...means(0, 1), '');
