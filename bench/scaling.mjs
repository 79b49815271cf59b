// Fault simulation on a circuit and on ten copies of it in one.

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { engine } from './engine.mjs';
import { circuitPath, faultlens, scratch, table, vectorsPath } from './measure.mjs';

const VECTORS = 200;
const [{ readBench, writeBench }, { replicated }] = [
  await engine('formats/netlists/bench'),
  await engine('circuit/generators'),
];
const row = table('Ten times the size', [
  'circuit',
  'gates',
  'ns per fault and vector',
  'ratio',
  'kB per gate',
  'ratio',
]);
for (const name of ['s35932', 's38584.1']) {
  const vectors = join(scratch, 'first.test');
  writeFileSync(
    vectors,
    readFileSync(vectorsPath(name), 'utf8')
      .match(/^\s*\d+:.*/gm)
      .slice(0, VECTORS)
      .join('\n'),
  );
  const [small, large] = [1, 10].map((copies) => {
    const circuit = replicated(readBench(readFileSync(circuitPath(name), 'utf8'), name).value, copies);
    writeFileSync(join(scratch, 'copies.bench'), writeBench(circuit));
    const { seconds, faults, megabytes } = faultlens('grade', 'copies.bench', vectors, '--workers', 1);
    return {
      gates: circuit.gateCount,
      time: (1e9 * seconds) / faults / VECTORS,
      memory: (1024 * megabytes) / circuit.gateCount,
    };
  });
  row(name, small.gates, Math.round(small.time), '', small.memory, '');
  row(
    `10 × ${name}`,
    large.gates,
    Math.round(large.time),
    large.time / small.time,
    large.memory,
    large.memory / small.memory,
  );
}
