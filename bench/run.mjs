// npm run bench [-- name …]

import { cpus } from 'node:os';

const ALL = [
  'grading',
  'scaling',
  'full-scan',
  'at-once',
  'transition',
  'diagnosis',
  'sequential',
  'resettable',
  'itc99',
  'podem',
  'worked',
  'designs',
  'parallel-sat',
  'labs',
  'self-test',
  'size',
  'formats',
  'overview',
  'page',
  'large-page',
];
const names = process.argv.length > 2 ? process.argv.slice(2) : ALL;
if (names.some((name) => !ALL.includes(name))) {
  console.error(`The benchmarks are: ${ALL.join(', ')}`);
  process.exit(2);
}
console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}`);
for (const name of names) await import(`./${name}.mjs`);
