// What every engine worker exposes through comlink, in the browser and in Node alike.

import type { Circuit } from '../../src/engine/circuit/circuit';
import { makeDesign, type Design, type Plan } from '../../src/engine/circuit/design';
import { openCircuit } from '../../src/engine/formats';
import type { Spawn } from './engine-worker';
import { JobContext } from './job-context';
import { JOBS, type JobName } from '../work/jobs';
import { linkPeer } from '../work/parallel-sat/peer-host';
import { Pool } from './pool';
import { TASKS, type TaskName } from '../work/tasks';
import { watchYosysLoad } from './yosys-progress';

export interface JobLimits {
  readonly workers: number;
  readonly timeLimitSeconds?: number;
}

export class Endpoint {
  private circuit: Circuit | null = null;
  /** Engines cache by the identity of a design, so the same plan must give the same object. */
  private current: { key: string; design: Design } | null = null;
  private runningJob: JobContext<never> | null = null;

  constructor(private readonly spawn: Spawn) {}

  readCircuit(
    text: string,
    fileName: string,
    top: string | undefined,
    onProgress: (text: string) => void,
  ): ReturnType<typeof openCircuit> {
    return openCircuit(text, fileName, { top, onYosys: () => watchYosysLoad(onProgress) });
  }

  setCircuit(circuit: Circuit): void {
    this.circuit = circuit;
    this.current = null;
  }

  runTask(name: TaskName, plan: Plan, values: unknown[]): unknown {
    const task = TASKS[name] as (design: Design, ...values: unknown[]) => unknown;
    return task(this.designFor(plan), ...values);
  }

  async runJob(
    name: JobName,
    plan: Plan,
    values: unknown[],
    limits: JobLimits,
    onProgress: (progress: unknown) => void,
  ): Promise<unknown> {
    const job = JOBS[name] as (
      design: Design,
      context: JobContext<unknown>,
      ...values: unknown[]
    ) => Promise<unknown>;
    const context = new JobContext(new Pool(this.spawn, limits.workers), onProgress, limits.timeLimitSeconds);
    this.runningJob = context;
    try {
      return await job(this.designFor(plan), context, ...values);
    } finally {
      context.pool.close();
    }
  }

  linkPeer(ports: readonly (MessagePort | null)[]): void {
    linkPeer(ports);
  }

  cancelJob(): void {
    this.runningJob?.cancel();
  }

  private designFor(plan: Plan): Design {
    if (!this.circuit) throw new Error('The worker has no circuit.');
    const key = JSON.stringify(plan);
    if (this.current?.key !== key) this.current = { key, design: makeDesign(this.circuit, plan) };
    return this.current.design;
  }
}
