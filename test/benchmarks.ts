// The public benchmarks are not part of the project. FAULTLENS_CIRCUITS names their folder, by default ./circuits.

import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { readBench } from '../src/engine/formats/netlists/bench';

export const circuitsFolder = process.env.FAULTLENS_CIRCUITS || 'circuits';

/** Where each kind of outside file is looked for. `faultlens download` fills only the first. */
export const FOLDERS = {
  iscas: join(circuitsFolder, 'iscas89'),
  blif: join(circuitsFolder, 'blif'),
  kiss2: join(circuitsFolder, 'kiss2'),
  verilog: join(circuitsFolder, 'verilog'),
  courses: process.env.FAULTLENS_COURSES || join(circuitsFolder, '../courses'),
  inputs: process.env.FAULTLENS_INPUTS || join(circuitsFolder, '../inputs'),
};

export type FolderName = keyof typeof FOLDERS;

export const hasFolder = (name: FolderName) => existsSync(FOLDERS[name]);
export const hasBenchmarks = hasFolder('iscas');

/** Marks a skipped test, for the closing line of scripts/test.mjs. */
export const needing = (kind: 'folder' | 'program' | 'setting', name: string) => `[needs ${kind} ${name}]`;
export const NEEDS_BENCHMARKS = needing('folder', 'iscas');

export const reference = JSON.parse(readFileSync('test/reference/iscas.json', 'utf8'));

export const benchmarkPath = (name: string) =>
  join(circuitsFolder, name[0] === 'c' ? 'iscas85' : 'iscas89', `${name}.bench`);
/** The pseudo-random vectors on which HOPE gave the reference's `detectedByVectors`. */
export const referenceVectors = (name: string) =>
  strFromU8(
    unzipSync(readFileSync('test/reference/vectors.zip'), { filter: (file) => file.name === `${name}.test` })[
      `${name}.test`
    ],
  );
export const coursePath = (...parts: string[]) => join(FOLDERS.courses, ...parts);
export const inputPath = (...parts: string[]) => join(FOLDERS.inputs, ...parts);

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
