// Suites that need something from outside the project. A skipped suite's body still runs, so it reads files only in its tests.
// `npm run check` skips them all.

import { spawnSync } from 'node:child_process';
import { describe } from 'vitest';
import { hasFolder, needing, type FolderName } from './benchmarks';

function describeUnless(lacking: string[], title: string, body: () => void) {
  if (lacking.length === 0 && import.meta.env.MODE !== 'fast') describe(title, body);
  else describe.skip([title, ...lacking].join(' '), body);
}

export function describeFolders(folders: FolderName[], title: string, body: () => void) {
  const lacking = folders.filter((name) => !hasFolder(name)).map((name) => needing('folder', name));
  describeUnless(lacking, title, body);
}

/** Tests that need only what `faultlens download` brings. */
export function describeBenchmarks(title: string, body: () => void) {
  describeFolders(['iscas'], title, body);
}

/** Tests that check our output with an independent program. */
export function describeWith(program: string, title: string, body: () => void) {
  describeUnless(spawnSync(program, ['-h']).error ? [needing('program', program)] : [], title, body);
}
