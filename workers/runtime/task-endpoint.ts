// What a worker of a pool exposes through comlink, in the browser and in Node alike.

import type { Circuit } from '../../src/engine/circuit/circuit';
import { makeDesign, type Design, type Plan } from '../../src/engine/circuit/design';
import { FIRST_TASKS } from '../work/first-tasks';
import type { TaskName } from '../work/tasks';

type Task = (design: Design, ...values: unknown[]) => unknown;

/** A worker loads only as much as its tasks need. */
async function taskNamed(name: TaskName): Promise<Task> {
  const among = (tasks: object): Task | undefined => (tasks as Partial<Record<TaskName, Task>>)[name];
  return (
    among(FIRST_TASKS) ??
    among((await import('../work/generation-tasks')).GENERATION_TASKS) ??
    (among((await import('../work/tasks')).TASKS) as Task)
  );
}

export class TaskEndpoint {
  private circuit: Circuit | null = null;
  /** Engines cache by the identity of a design, so the same plan must give the same object. */
  private current: { key: string; design: Design } | null = null;

  private linked?: Promise<void>;

  setCircuit(circuit: Circuit): void {
    this.circuit = circuit;
    this.current = null;
  }

  async runTask(name: TaskName, plan: Plan, values: unknown[]): Promise<unknown> {
    // Another circuit may be set while the task loads.
    const design = this.designFor(plan);
    await this.linked;
    return (await taskNamed(name))(design, ...values);
  }

  linkPeer(ports: readonly (MessagePort | null)[]): void {
    this.linked = import('../work/parallel-sat/peer-host').then(({ linkPeer }) => linkPeer(ports));
  }

  protected designFor(plan: Plan): Design {
    if (!this.circuit) throw new Error('The worker has no circuit.');
    const key = JSON.stringify(plan);
    if (this.current?.key !== key) this.current = { key, design: makeDesign(this.circuit, plan) };
    return this.current.design;
  }
}
