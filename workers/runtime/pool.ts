import type { Design } from '../../src/engine/circuit/design';
import { range } from '../../src/engine/support/lists';
import { Terminated, type Spawn } from './spawn';
import { TaskWorker } from './task-worker';
import type { TaskArguments, TaskName, TaskResult } from '../work/tasks';

/** Workers that take tasks in the order in which they were asked for. */
export class Pool {
  private readonly workers: TaskWorker[];
  private readonly idle: TaskWorker[];
  private readonly waiting: ((worker: TaskWorker | null) => void)[] = [];
  private closed = false;

  constructor(
    private readonly spawn: Spawn,
    readonly size: number,
  ) {
    this.workers = range(size).map(() => new TaskWorker(spawn));
    this.idle = [...this.workers];
  }

  /** Lets the workers load while the caller is still reading its files. */
  warmUp(count: number): this {
    for (const worker of this.idle.slice(this.idle.length - count)) worker.start();
    return this;
  }

  /** Resolves to null if the pool is closed before the task ends. */
  async run<Name extends TaskName>(
    name: Name,
    design: Design,
    ...values: TaskArguments<Name>
  ): Promise<TaskResult<Name> | null> {
    if (this.closed) return null;
    const worker =
      this.idle.pop() ?? (await new Promise<TaskWorker | null>((resolve) => this.waiting.push(resolve)));
    if (!worker || this.closed) return null;
    try {
      return await worker.runTask(name, design, ...values);
    } catch (error) {
      if (error instanceof Terminated) return null;
      throw error;
    } finally {
      const next = this.waiting.shift();
      if (next) next(worker);
      else this.idle.push(worker);
    }
  }

  /** Workers for a caller that must address each one itself; none once the pool is closed. No task may be running. */
  lend(count: number): TaskWorker[] {
    if (this.closed) return [];
    while (this.workers.length < count) this.workers.push(new TaskWorker(this.spawn));
    return this.workers.slice(0, count);
  }

  close(): void {
    this.closed = true;
    for (const resolve of this.waiting.splice(0)) resolve(null);
    for (const worker of this.workers) worker.terminate();
  }
}
