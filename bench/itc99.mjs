// Test generation on the ITC'99 circuits, from the folder of .bench files that FAULTLENS_ITC99 names.

import { join } from 'node:path';
import { faultlens, peer, table } from './measure.mjs';

const folder = peer('FAULTLENS_ITC99');
const SMALL = Array.from({ length: 13 }, (_, index) => `b${String(index + 1).padStart(2, '0')}`);
const RUNS = [
  ...SMALL.map((name) => [name, '--start', 'resettable']),
  ...['b14', 'b15', 'b21', 'b22'].map((name) => [name, '--scan', 'full']),
];

if (folder) {
  const row = table('ITC’99', ['circuit', 'design', 'detected', 'untestable', 'aborted', 'vectors', 's']);
  for (const [name, ...design] of RUNS) {
    const result = faultlens('atpg', join(folder, `${name}.bench`), ...design, '--workers', 2);
    const { detected, untestable, aborted, vectors, seconds } = result;
    row(name, design.join(' '), detected, untestable, aborted, vectors, seconds);
  }
} else console.log('\nITC’99 is left out: set FAULTLENS_ITC99 to a folder with b01.bench and the others.');
