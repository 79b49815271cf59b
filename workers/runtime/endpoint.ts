// What a worker that the page addresses exposes: tasks, and also reading and jobs, which direct a pool of their own.

import type { Design, Plan } from '../../src/engine/circuit/design';
import { openCircuit, type Source } from '../../src/engine/formats/opening';
import type { JobName } from '../work/jobs';
import { JobContext } from './job-context';
import { Pool } from './pool';
import type { Spawn } from './spawn';
import { TaskEndpoint } from './task-endpoint';
import { watchYosysLoad } from './yosys-progress';

export interface JobLimits {
  readonly workers: number;
  readonly timeLimitSeconds?: number;
}

type Job = (design: Design, context: JobContext<unknown>, ...values: unknown[]) => Promise<unknown>;

export class Endpoint extends TaskEndpoint {
  private runningJob: JobContext<never> | null = null;

  constructor(private readonly spawn: Spawn) {
    super();
  }

  readCircuit(
    text: string,
    fileName: string,
    top: string | undefined,
    onProgress: (text: string) => void,
    source: Source = {},
  ): ReturnType<typeof openCircuit> {
    return openCircuit(text, fileName, { ...source, top, onYosys: () => watchYosysLoad(onProgress) });
  }

  async runJob(
    name: JobName,
    plan: Plan,
    values: unknown[],
    limits: JobLimits,
    onProgress: (progress: unknown) => void,
  ): Promise<unknown> {
    const design = this.designFor(plan);
    const context = new JobContext(new Pool(this.spawn, limits.workers), onProgress, limits.timeLimitSeconds);
    this.runningJob = context;
    try {
      const job = (await import('../work/jobs')).JOBS[name] as Job;
      return await job(design, context, ...values);
    } finally {
      context.pool.close();
    }
  }

  cancelJob(): void {
    this.runningJob?.cancel();
  }
}
