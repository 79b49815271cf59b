// Coverage with and without test points, and the time of a whole self-test beside that of test generation.

import { circuitPath, faultlens, table } from './measure.mjs';

const CASES = {
  c432: 0,
  c880: 0,
  c2670: 10,
  c6288: 0,
  c7552: 20,
  's838.1': 10,
  s5378: 10,
  s9234: 20,
  s15850: 20,
};

const row = table('Self-test', [
  ...['circuit', 'testable', 'without points, %', 'points', 'with them, %', 'aliased'],
  ...['added gates', 's', '× `atpg`'],
]);
for (const [name, most] of Object.entries(CASES)) {
  const words = [circuitPath(name), '--scan', 'full'];
  const plain = faultlens('bist', ...words, '--prove');
  const helped = most > 0 ? faultlens('bist', ...words, '--test-points', most) : plain;
  const testable = plain.faults - plain.untestable;
  const share = ({ detectedTestable }) =>
    (Math.floor((10000 * detectedTestable) / testable) / 100).toFixed(2);
  row(
    ...[
      name,
      testable,
      share(plain),
      `${helped.testPoints.length} of ${most}`,
      share(helped),
      helped.aliased,
    ],
    ...[helped.addedGates, helped.seconds, helped.seconds / faultlens('atpg', ...words).seconds],
  );
}
