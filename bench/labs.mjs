// The gated-clock variants of the public machines, and scan selection on the Verilog examples.

import { readdirSync } from 'node:fs';
import { join, parse, resolve } from 'node:path';
import { circuits, faultlens, table } from './measure.mjs';

const VARIANTS = ['original', 'gated', 'observable', 'irredundant', 'controllable'];
const gatingRow = table('Gated clocks', ['machine', 'clock stopped, %', ...VARIANTS, 'aborted', 's']);
for (const file of readdirSync(join(circuits, 'kiss2'))) {
  const runs = VARIANTS.map((variant) =>
    faultlens('gate', join(circuits, 'kiss2', file), '--variant', variant),
  );
  const total = (key) => runs.reduce((sum, run) => sum + run[key], 0);
  gatingRow(
    parse(file).name,
    Math.round(100 * runs[0].stoppedShare),
    ...runs.map(({ detected, faults }) => `${detected}/${faults}`),
    total('aborted'),
    total('seconds'),
  );
}

const scanRow = table('Scan selection', [
  'example',
  'candidates',
  'scan flip-flops',
  'detected',
  'by full scan',
  'runs',
  's',
]);
for (const name of ['datapath', 'diffeq', 'filter']) {
  for (const candidates of ['all', 'rtl']) {
    const run = faultlens('select-scan', resolve(`public/examples/${name}.v`), '--candidates', candidates);
    scanRow(
      name,
      candidates + (run.widenedTo ? ', widened' : ''),
      `${run.scan.length} of ${run.flipFlops}`,
      run.detected,
      run.fullScanDetected,
      run.atpgRuns,
      run.seconds,
    );
  }
}
