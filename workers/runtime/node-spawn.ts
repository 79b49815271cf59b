import { Worker } from 'node:worker_threads';
import nodeEndpoint from 'comlink/dist/esm/node-adapter.mjs';
import type { Spawn } from './spawn';

/** Workers that run `script`, which is node.worker.ts as built. */
export function nodeSpawn(script: URL): Spawn {
  return (onCrash) => {
    const worker = new Worker(script);
    // Every call in flight adds a listener.
    worker.setMaxListeners(0);
    worker.on('error', onCrash);
    worker.on('exit', (code) => onCrash(new Error(`exit code ${code}`)));
    return { port: nodeEndpoint(worker), terminate: () => void worker.terminate() };
  };
}
