import { spawnSync } from 'node:child_process';
import { describe } from 'vitest';
import { hasBenchmarks, NEEDS_BENCHMARKS } from './benchmarks';

function describeIf(available: boolean, reason: string, title: string, body: () => void) {
  if (available) return describe(title, body);
  process.stderr.write(`Skipped "${title}": ${reason}\n`);
  describe.skip(title, body);
}

export function describeBenchmarks(title: string, body: () => void) {
  describeIf(hasBenchmarks, NEEDS_BENCHMARKS, title, body);
}

/** Tests that check our output with an independent program. */
export function describeWith(program: string, title: string, body: () => void) {
  describeIf(!spawnSync(program, ['-h']).error, `needs ${program} on PATH`, title, body);
}
