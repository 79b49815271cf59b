import { JobContext } from '../../workers/runtime/job-context';
import { nodeSpawn } from '../../workers/runtime/node-spawn';
import { Pool } from '../../workers/runtime/pool';
import { LOG_INTERVAL_MS, ProgressLine } from './output';

const spawn = nodeSpawn(new URL(/* @vite-ignore */ './worker.js', import.meta.url));

/** `warm` workers start at once; the others when they are first needed. */
export async function withPool<Result>(
  workers: number,
  work: (pool: Pool) => Promise<Result>,
  warm = workers,
): Promise<Result> {
  const pool = new Pool(spawn, workers).warmUp(warm);
  try {
    return await work(pool);
  } finally {
    pool.close();
  }
}

/** Runs a job with a progress line. The first Ctrl-C cancels it, and the command prints what it has. */
export async function runJob<Progress, Result>(
  pool: Pool,
  describe: (progress: Progress) => string,
  job: (context: JobContext<Progress>) => Promise<Result>,
  timeLimitSeconds?: number,
): Promise<Result> {
  const line = new ProgressLine();
  const context = new JobContext(
    pool,
    (progress: Progress) => line.show(describe(progress)),
    timeLimitSeconds,
  );
  if (!process.stderr.isTTY) context.reportEvery(LOG_INTERVAL_MS);
  const cancel = (): void => {
    process.exitCode = 130;
    context.cancel();
  };
  process.once('SIGINT', cancel);
  try {
    return await job(context);
  } finally {
    process.off('SIGINT', cancel);
    line.clear();
    if (context.endedBy() !== 'completion')
      console.error(`warning: ended by ${context.endedBy()}; this is the result so far`);
  }
}
