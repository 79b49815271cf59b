import fc from 'fast-check';
import { afterEach } from 'vitest';

// FUZZ_SEED and FUZZ_RUNS turn the property tests into a longer search.
fc.configureGlobal({
  seed: Number(process.env.FUZZ_SEED ?? 1),
  numRuns: Number(process.env.FUZZ_RUNS ?? 150),
});

// Most tests are synchronous. Without a turn of the event loop between them, the runner's own messages time out.
afterEach(() => new Promise((resume) => setTimeout(resume)));
