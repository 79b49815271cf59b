import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect } from 'vitest';

export const PROGRAM = 'dist/cli/faultlens.js';

/** Runs the built program. */
export const faultlens = (...words) =>
  spawnSync(process.execPath, [PROGRAM, ...words.flat().map(String)], {
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
  });

export function json(...words) {
  const { status, stdout, stderr } = faultlens(...words, '--json');
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

/** Gives paths in a folder that is removed after the file's tests. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'faultlens-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return (name = '') => join(folder, name);
}
