import { readdirSync, readFileSync } from 'node:fs';
import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';
import { directImports } from './scripts/direct-imports-plugin.mjs';

const TESTS = ['src', 'workers', 'test'].flatMap((root) =>
  readdirSync(root, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.test.ts'))
    .map((path) => `${root}/${path.replaceAll('\\', '/')}`),
);

/** A file that runs the build, or that has a line "// Slow: why". */
const SLOW = /^\/\/ Slow: |['`]dist\/|\b(faultlens|json|PROGRAM)\b[^;]* from '[./\w]*\/command-line'/m;

const holds = (file: string, pattern: RegExp) => pattern.test(readFileSync(file, 'utf8'));

/** So that no long file is left to end alone. */
class SlowFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]) {
    const weight = ({ moduleId }: TestSpecification) =>
      [SLOW, /\/suites'/].filter((sign) => holds(moduleId, sign)).length;
    return (await super.sort(files)).sort((a, b) => weight(b) - weight(a));
  }
}

export default defineConfig(({ mode }) => ({
  plugins: [directImports],
  test: {
    include: TESTS,
    // The mode of `npm run check`. In it test/suites.ts also skips what needs outside files or programs.
    ...(mode === 'fast' && { exclude: TESTS.filter((file) => holds(file, SLOW)) }),
    sequence: { sequencer: SlowFirst },
    setupFiles: ['test/setup.ts'],
    // The limit only catches a hang. Speed is measured in bench/.
    testTimeout: 300_000,
    // Starting a program takes longer the more memory its parent holds, so in a full run each file gets a new process.
    isolate: mode !== 'fast',
    // The default leaves one core idle, which on two is half of them.
    maxWorkers: '100%',
  },
}));
