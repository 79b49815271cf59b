import { browserSpawn } from './browser-spawn';
import { EngineWorker } from './engine-worker';

const spawn = browserSpawn(
  () => new Worker(new URL('./browser.worker.ts', import.meta.url), { type: 'module' }),
);

export function newEngineWorker(): EngineWorker {
  return new EngineWorker(spawn);
}
