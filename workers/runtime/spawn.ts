// How a worker begins and ends, on any platform.

import type { Endpoint as Port } from 'comlink';

/** Starts a platform's worker. `onCrash` is called if it dies. */
export type Spawn = (onCrash: (error: Error) => void) => { port: Port; terminate(): void };

/** The rejection of calls whose worker was terminated on purpose. */
export class Terminated extends Error {}

export const replaced = (cause: string): Error => new Error(`a worker ${cause}, and was replaced`);
