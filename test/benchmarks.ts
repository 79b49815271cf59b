// The public benchmarks are not part of the project. FAULTLENS_CIRCUITS names their folder.

import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readBench } from '../src/engine/formats/netlists/bench';

export const circuitsFolder = process.env.FAULTLENS_CIRCUITS ?? '';
export const hasBenchmarks = circuitsFolder !== '' && existsSync(join(circuitsFolder, 'iscas89'));
export const NEEDS_BENCHMARKS = 'needs the public circuits: set FAULTLENS_CIRCUITS';

export const reference = JSON.parse(readFileSync('test/reference/iscas.json', 'utf8'));

export const benchmarkPath = (name: string) =>
  join(circuitsFolder, name[0] === 'c' ? 'iscas85' : 'iscas89', `${name}.bench`);
export const vectorsPath = (name: string) =>
  join(process.env.FAULTLENS_VECTORS ?? join(circuitsFolder, '../vectors'), `${name}.test`);

export function circuitFrom(text: string, name = 'test') {
  const { value, problems } = readBench(text, name);
  if (!value) throw new Error(JSON.stringify(problems));
  return value;
}

export const benchmark = (name: string) => circuitFrom(readFileSync(benchmarkPath(name), 'utf8'), name);
export const example = (name: string) =>
  circuitFrom(readFileSync(`public/examples/${name}.bench`, 'utf8'), name);

/** The benchmarks that have a reference figure under `key`. */
export const namesWith = (key: string) => Object.keys(reference).filter((name) => key in reference[name]);
