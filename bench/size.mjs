// Reading and analysing generated circuits, each at two sizes, and refusing those beyond the limits.

import { statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { SHAPES } from './shapes.mjs';
import { faultlens, scratch, table, timed } from './measure.mjs';

const row = table('Four times the size', ['circuit', 'format', 'size', 's', 'ratio', 'MB', 'ratio']);
const CASES = [
  ['gates', 200_000, ['bench', 'blif', 'v']],
  ['gates', 1_000_000, ['bench']],
  ['gates in a chain', 100_000, ['bench']],
  ['flip-flops in a chain', 100_000, ['bench']],
  ['inputs of one gate', 10_000, ['bench', 'blif', 'v']],
];
for (const [shape, size, formats] of CASES) {
  for (const format of formats) {
    const [small, large] = [size / 4, size].map((each) => {
      writeFileSync(join(scratch, 'made.bench'), SHAPES[shape](each));
      if (format !== 'bench') faultlens('convert', 'made.bench', '--out', `made.${format}`);
      return faultlens('analyze', `made.${format}`);
    });
    const [time, memory] = [large.seconds / small.seconds, large.megabytes / small.megabytes];
    row(shape, format, size, large.seconds, time, Math.round(large.megabytes), memory);
  }
}

const refusal = table('Beyond the limits', ['file', 'MB', 'refused after, s']);
for (const [name, text] of [
  ['3,000,000 gates', SHAPES['gates in a chain'](3_000_000)],
  ['250 MB', '#'.repeat(250e6)],
]) {
  writeFileSync(join(scratch, 'huge.bench'), text);
  const { seconds, stderr } = timed(process.execPath, [
    resolve('dist/cli/faultlens.js'),
    'analyze',
    'huge.bench',
  ]);
  if (!stderr.includes('more than')) throw new Error(stderr);
  refusal(name, Math.round(statSync(join(scratch, 'huge.bench')).size / 1e6), seconds);
}
