import { browserSpawn } from './browser-spawn';
import { EngineWorker } from './engine-worker';
import { Pool } from './pool';

const spawn = browserSpawn(
  () => new Worker(new URL('./browser.worker.ts', import.meta.url), { type: 'module' }),
);

export function newPool(size: number): Pool {
  return new Pool(spawn, size);
}

export function newEngineWorker(): EngineWorker {
  return new EngineWorker(spawn);
}
