import fc from 'fast-check';

// FUZZ_SEED and FUZZ_RUNS turn the property tests into a longer search.
fc.configureGlobal({
  seed: Number(process.env.FUZZ_SEED ?? 1),
  numRuns: Number(process.env.FUZZ_RUNS ?? 150),
});
