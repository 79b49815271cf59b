import { proxy, transfer, wrap, type Endpoint as Port, type Remote } from 'comlink';
import type { Circuit } from '../../src/engine/circuit/circuit';
import { planOf, type Design } from '../../src/engine/circuit/design';
import type { Reading } from '../../src/engine/circuit/problems';
import type { Endpoint, JobLimits } from './endpoint';
import type { JobArguments, JobName, JobProgress, JobResult } from '../work/jobs';
import type { TaskArguments, TaskName, TaskResult } from '../work/tasks';

/** Starts a platform's worker. `onCrash` is called if it dies. */
export type Spawn = (onCrash: (error: Error) => void) => { port: Port; terminate(): void };

/** The rejection of calls whose worker was terminated on purpose. */
export class Terminated extends Error {}

export const replaced = (cause: string): Error => new Error(`a worker ${cause}, and was replaced`);

interface Running {
  readonly endpoint: Remote<Endpoint>;
  readonly terminate: () => void;
  circuit: Circuit | null;
}

/** The caller's side of one worker. It starts on first use, and again after a crash or terminate(). */
export class EngineWorker {
  private running: Running | null = null;
  private readonly rejections = new Set<(error: Error) => void>();

  constructor(private readonly spawn: Spawn) {}

  start(): Running {
    if (!this.running) {
      const { port, terminate } = this.spawn(
        (error) => this.running === running && this.end(replaced(`crashed (${error.message})`)),
      );
      const running = { endpoint: wrap<Endpoint>(port), terminate, circuit: null };
      this.running = running;
    }
    return this.running;
  }

  /** Whether a call on this circuit is spared sending it, which for a large one is worth a task of its own. */
  holds(circuit: Circuit): boolean {
    return this.running?.circuit === circuit;
  }

  readCircuit(
    text: string,
    fileName: string,
    top: string | undefined,
    onProgress: (text: string) => void,
  ): Promise<Reading<Circuit>> {
    return this.call(null, (endpoint) => endpoint.readCircuit(text, fileName, top, proxy(onProgress)));
  }

  runTask<Name extends TaskName>(
    name: Name,
    design: Design,
    ...values: TaskArguments<Name>
  ): Promise<TaskResult<Name>> {
    return this.call(design.circuit, (endpoint) => endpoint.runTask(name, planOf(design), values));
  }

  runJob<Name extends JobName>(
    name: Name,
    design: Design,
    values: JobArguments<Name>,
    limits: JobLimits,
    onProgress: (progress: JobProgress<Name>) => void,
  ): Promise<JobResult<Name>> {
    const listener = proxy(onProgress as (progress: unknown) => void);
    return this.call(design.circuit, (endpoint) =>
      endpoint.runJob(name, planOf(design), values, limits, listener),
    );
  }

  linkPeer(ports: readonly (MessagePort | null)[]): void {
    void this.start().endpoint.linkPeer(
      transfer(
        ports,
        ports.filter((port) => port !== null),
      ),
    );
  }

  /** The running job then returns what it has. */
  cancelJob(): void {
    void this.running?.endpoint.cancelJob();
  }

  terminate(): void {
    this.end(new Terminated());
  }

  private call<Result>(
    circuit: Circuit | null,
    send: (endpoint: Remote<Endpoint>) => Promise<unknown>,
  ): Promise<Result> {
    const running = this.start();
    if (circuit && circuit !== running.circuit) void running.endpoint.setCircuit((running.circuit = circuit));
    return new Promise((resolve, reject) => {
      this.rejections.add(reject);
      send(running.endpoint)
        .finally(() => this.rejections.delete(reject))
        .then(
          (result) => resolve(result as Result),
          (error: Error) => {
            // After these, a worker's memory and caches cannot be trusted.
            const isSpent = ['RangeError', 'RuntimeError', 'InternalError'].includes(error.name);
            reject(isSpent ? replaced(`ran out of memory or stack (${error.message})`) : error);
            if (isSpent && this.running === running) this.terminate();
          },
        );
    });
  }

  private end(error: Error): void {
    this.running?.terminate();
    this.running = null;
    for (const reject of this.rejections) reject(error);
    this.rejections.clear();
  }
}
