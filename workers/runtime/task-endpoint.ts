// What a worker of a pool exposes through comlink, in the browser and in Node alike.

import type { Circuit } from '../../src/engine/circuit/circuit';
import { makeDesign, type Design, type Plan } from '../../src/engine/circuit/design';
import { linkPeer } from '../work/parallel-sat/peer-host';
import { TASKS, type TaskName } from '../work/tasks';

export class TaskEndpoint {
  private circuit: Circuit | null = null;
  /** Engines cache by the identity of a design, so the same plan must give the same object. */
  private current: { key: string; design: Design } | null = null;

  setCircuit(circuit: Circuit): void {
    this.circuit = circuit;
    this.current = null;
  }

  runTask(name: TaskName, plan: Plan, values: unknown[]): unknown {
    const task = TASKS[name] as (design: Design, ...values: unknown[]) => unknown;
    return task(this.designFor(plan), ...values);
  }

  linkPeer(ports: readonly (MessagePort | null)[]): void {
    linkPeer(ports);
  }

  protected designFor(plan: Plan): Design {
    if (!this.circuit) throw new Error('The worker has no circuit.');
    const key = JSON.stringify(plan);
    if (this.current?.key !== key) this.current = { key, design: makeDesign(this.circuit, plan) };
    return this.current.design;
  }
}
