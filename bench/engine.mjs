// The engine's source, for benchmarks that make their own inputs.

import { runnerImport } from 'vite';

export async function engine(path) {
  return (await runnerImport(`./src/engine/${path}.ts`, { configFile: false, logLevel: 'error' })).module;
}
