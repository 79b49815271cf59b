import { proxy, type Remote } from 'comlink';
import type { Circuit } from '../../src/engine/circuit/circuit';
import { planOf, type Design } from '../../src/engine/circuit/design';
import type { Reading } from '../../src/engine/circuit/problems';
import type { Source } from '../../src/engine/formats/opening';
import type { JobArguments, JobName, JobProgress, JobResult } from '../work/jobs';
import type { Endpoint, JobLimits } from './endpoint';
import type { TaskEndpoint } from './task-endpoint';
import { TaskWorker } from './task-worker';

/** Every worker runs the same script, which exposes an Endpoint. Pools know less of it, since jobs know pools. */
const whole = (endpoint: Remote<TaskEndpoint>): Remote<Endpoint> => endpoint as Remote<Endpoint>;

/** A worker that also reads circuits and runs jobs. */
export class EngineWorker extends TaskWorker {
  readCircuit(
    text: string,
    fileName: string,
    top: string | undefined,
    onProgress: (text: string) => void,
    source: Source = {},
  ): Promise<Reading<Circuit>> {
    return this.call(null, (endpoint) =>
      whole(endpoint).readCircuit(text, fileName, top, proxy(onProgress), source),
    );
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
      whole(endpoint).runJob(name, planOf(design), values, limits, listener),
    );
  }

  /** The running job then returns what it has. */
  cancelJob(): void {
    if (this.running) void whole(this.running.endpoint).cancelJob();
  }
}
