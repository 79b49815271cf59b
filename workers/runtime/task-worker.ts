import { transfer, wrap, type Remote } from 'comlink';
import type { Circuit } from '../../src/engine/circuit/circuit';
import { planOf, type Design } from '../../src/engine/circuit/design';
import type { TaskArguments, TaskName, TaskResult } from '../work/tasks';
import { replaced, Terminated, type Spawn } from './spawn';
import type { TaskEndpoint } from './task-endpoint';

interface Running {
  readonly endpoint: Remote<TaskEndpoint>;
  readonly terminate: () => void;
  circuit: Circuit | null;
}

/** The caller's side of one worker. It starts on first use, and again after a crash or terminate(). */
export class TaskWorker {
  protected running: Running | null = null;
  private readonly rejections = new Set<(error: Error) => void>();

  constructor(private readonly spawn: Spawn) {}

  start(): Running {
    if (!this.running) {
      const { port, terminate } = this.spawn(
        (error) => this.running === running && this.end(replaced(`crashed (${error.message})`)),
      );
      const running = { endpoint: wrap<TaskEndpoint>(port), terminate, circuit: null };
      this.running = running;
    }
    return this.running;
  }

  /** Whether a call on this circuit is spared sending it, which for a large one is worth a task of its own. */
  holds(circuit: Circuit): boolean {
    return this.running?.circuit === circuit;
  }

  runTask<Name extends TaskName>(
    name: Name,
    design: Design,
    ...values: TaskArguments<Name>
  ): Promise<TaskResult<Name>> {
    return this.call(design.circuit, (endpoint) => endpoint.runTask(name, planOf(design), values));
  }

  linkPeer(ports: readonly (MessagePort | null)[]): void {
    void this.start().endpoint.linkPeer(
      transfer(
        ports,
        ports.filter((port) => port !== null),
      ),
    );
  }

  terminate(): void {
    this.end(new Terminated());
  }

  protected call<Result>(
    circuit: Circuit | null,
    send: (endpoint: Remote<TaskEndpoint>) => Promise<unknown>,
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
