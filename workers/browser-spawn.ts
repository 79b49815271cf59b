import type { Spawn } from './engine-worker';

export function browserSpawn(create: () => Worker): Spawn {
  return (onCrash) => {
    const worker = create();
    worker.addEventListener('error', (event) =>
      onCrash(new Error(event.message || 'it could not be started')),
    );
    return { port: worker, terminate: () => worker.terminate() };
  };
}
