// Speed-up of the paper's solver over one processor: on two real workers, and on virtual ones.

import { circuitPath, faultlens, table } from './measure.mjs';

const SET_UPS = [['2 real', 2], ...[2, 6, 16, 64].map((count) => [`${count} virtual`, count, '--simulated'])];
const row = table('Parallel SAT', [
  'circuit',
  'hard faults',
  'splitting',
  ...SET_UPS.map(([label]) => label),
]);
for (const name of ['c432', 'c499', 'c1908', 'c3540']) {
  for (const splitting of ['oldest', 'newest', 'static']) {
    const runs = SET_UPS.map(([, ...flags]) =>
      faultlens('parallel-sat', circuitPath(name), '--splitting', splitting, '--processors', ...flags),
    );
    row(
      name,
      runs[0].hardFaults,
      splitting,
      ...runs.map(
        ({ speedUp, aborted }) => `${speedUp.toFixed(2)}${aborted > 0 ? ` (${aborted} dropped)` : ''}`,
      ),
    );
  }
}
