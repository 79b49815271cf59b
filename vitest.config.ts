import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{src,workers,test}/**/*.test.ts'],
    setupFiles: ['test/setup.ts'],
    // The limit only catches a hang. Speed is measured in bench/.
    testTimeout: 300_000,
    isolate: false,
    // The default leaves one core idle, which on two is half of them.
    maxWorkers: '100%',
  },
});
