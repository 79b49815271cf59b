// What the benchmarks share: where things are, how a process is timed, how a table is printed.

import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { unzipSync } from 'fflate';

export const circuits = resolve(process.env.FAULTLENS_CIRCUITS || 'circuits');
if (!existsSync(join(circuits, 'iscas89'))) {
  console.error(
    'The benchmarks need the public circuits: run `npx faultlens download circuits`, or set FAULTLENS_CIRCUITS.',
  );
  process.exit(1);
}

export const reference = JSON.parse(readFileSync('test/reference/iscas.json', 'utf8'));
export const circuitPath = (name) => join(circuits, name[0] === 'c' ? 'iscas85' : 'iscas89', `${name}.bench`);
export const peer = (setting) => process.env[setting] && resolve(process.env[setting]);

export const scratch = mkdtempSync(join(tmpdir(), 'faultlens-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

/** The vectors of the reference's `detectedByVectors`, as a file. */
export function vectorsPath(name) {
  const path = join(scratch, `${name}.test`);
  if (!existsSync(path))
    writeFileSync(path, unzipSync(readFileSync('test/reference/vectors.zip'))[`${name}.test`]);
  return path;
}

/** Whole-process wall time. The environment is left out, since a setting such as NODE_EXTRA_CA_CERTS slows Node's start. */
export function timed(program, words) {
  const start = performance.now();
  const { status, stdout, stderr, error } = spawnSync(program, words.map(String), {
    cwd: scratch,
    env: { PATH: process.env.PATH },
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
  });
  if (error) throw error;
  return { seconds: (performance.now() - start) / 1000, status, stdout, stderr };
}

const PROGRAM = resolve('dist/cli/faultlens.js');
const REPORT_USAGE = pathToFileURL(resolve('bench/report-usage.mjs')).href;

/** A command's JSON, with its time and its peak memory. */
export function faultlens(...words) {
  const { seconds, status, stdout, stderr } = timed(process.execPath, [
    '--import',
    REPORT_USAGE,
    PROGRAM,
    ...words,
    '--json',
  ]);
  if (status !== 0) throw new Error(stderr);
  const [, kilobytes] = /usage (\S+)/.exec(stderr);
  return { ...JSON.parse(stdout), seconds, megabytes: kilobytes / 1024 };
}

/** Runs the contenders in turn, `rounds` times over, so that a busy moment hits all alike. Keeps each one's best. */
export function bestOf(rounds, ...contenders) {
  const runs = Array.from({ length: rounds }, () => contenders.map((run) => run()));
  return contenders.map(
    (_, index) => runs.map((round) => round[index]).sort((a, b) => a.seconds - b.seconds)[0],
  );
}

export const geometricMean = (values) =>
  Math.exp(values.reduce((total, value) => total + Math.log(value), 0) / values.length);

/** Prints a Markdown table's heading, and returns a function that prints a row. */
export function table(title, columns) {
  const row = (...cells) =>
    console.log(
      `| ${cells.map((cell) => (typeof cell === 'number' && !Number.isInteger(cell) ? cell.toFixed(2) : cell)).join(' | ')} |`,
    );
  console.log(`\n### ${title}\n`);
  row(...columns);
  row(...columns.map(() => '---'));
  return row;
}
