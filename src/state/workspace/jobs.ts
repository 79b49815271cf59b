// Runs jobs and keeps their progress and results by key. Jobs of one kind queue, so that their times compare.

import { create } from 'zustand';
import { newEngineWorker } from '../../../workers/runtime/browser';
import type { EngineWorker } from '../../../workers/runtime/engine-worker';
import type { JobArguments, JobName, JobProgress, JobResult } from '../../../workers/work/jobs';
import { nextTurn } from '../../../workers/runtime/next-turn';
import type { FlowSettings } from '../../engine/atpg/flow';
import type { Design } from '../../engine/circuit/design';
import { notify, notifyWhile, reportFailure, reviewNotices, tracked } from './activity';
import { currentDocument, useHistory } from '../project/document';
import { designKey, valuesKey } from './keys';

export type { Coverage, TestResult } from '../../../workers/work/jobs';

export interface JobRecord<Name extends JobName = JobName> {
  readonly name: Name;
  readonly key: string;
  readonly design: Design;
  readonly values: JobArguments<Name>;
  readonly label?: string;
  readonly status: 'waiting' | 'running' | 'done';
  readonly progress?: JobProgress<Name>;
  readonly result?: JobResult<Name>;
  /** A running job returns what it has; a waiting one is dropped. */
  readonly cancel: () => void;
}

const MOST_WORKERS = 4;
/** A job that has not answered this long after a cancel is ended by force. */
const CANCEL_PATIENCE_MS = 5000;

export const workerCount = (): number => Math.min(MOST_WORKERS, navigator.hardwareConcurrency || 2);

export const useJobs = create(() => ({ records: [] as readonly JobRecord[] }));

const lanes = new Map<JobName, { readonly coordinator: EngineWorker; queue: Promise<unknown> }>();

export function jobKey<Name extends JobName>(name: Name, design: Design, values: JobArguments<Name>): string {
  // A short list of words counts by its content, so that a saved result is found again.
  const isWords = (value: unknown): boolean => Array.isArray(value) && typeof value[0] === 'string';
  const parts = (values as readonly unknown[]).map((value) => (isWords(value) ? String(value) : value));
  return `${name} ${valuesKey(parts)} ${designKey(design)}`;
}

/** Resolves to the result, or to null if the job failed or never ran. */
export function startJob<Name extends JobName>(
  name: Name,
  design: Design,
  values: JobArguments<Name>,
  {
    label,
    timeLimitSeconds,
    onProgress,
  }: { label: string; timeLimitSeconds?: number; onProgress?: (progress: JobProgress<Name>) => void },
): Promise<JobResult<Name> | null> {
  const key = jobKey(name, design, values);
  const lane = lanes.get(name) ?? { coordinator: newEngineWorker(), queue: Promise.resolve() };
  lanes.set(name, lane);
  const { coordinator } = lane;
  const own = (): JobRecord | undefined =>
    useJobs.getState().records.find((record) => record.cancel === cancel);
  const update = (changes: Partial<JobRecord<Name>> | null): void =>
    useJobs.setState(({ records }) => ({
      records: records.flatMap((record) =>
        record.cancel !== cancel ? record : changes ? ({ ...record, ...changes } as JobRecord) : [],
      ),
    }));
  const cancel = (): void => {
    if (own()?.status === 'waiting') update(null);
    if (own()?.status !== 'running') return;
    coordinator.cancelJob();
    setTimeout(() => own()?.status === 'running' && coordinator.terminate(), CANCEL_PATIENCE_MS);
  };

  useJobs
    .getState()
    .records.find((record) => record.key === key)
    ?.cancel();
  const record = { name, key, design, values, label, status: 'waiting', cancel } as unknown as JobRecord;
  useJobs.setState(({ records }) => ({ records: [...records.filter((other) => other.key !== key), record] }));

  const run = async (): Promise<JobResult<Name> | null> => {
    if (!coordinator.holds(design.circuit)) await nextTurn();
    if (!own()) return null;
    update({ status: 'running' });
    const limits = { workers: workerCount(), timeLimitSeconds };
    const report = (progress: JobProgress<Name>): void => {
      // Progress travels on a channel of its own, and may arrive after the result.
      if (own()?.status !== 'running') return;
      update({ progress });
      onProgress?.(progress);
    };
    try {
      const result = await tracked(label, cancel, coordinator.runJob(name, design, values, limits, report));
      update({ status: 'done', result });
      return result;
    } catch (error) {
      update(null);
      reportFailure(label)(error);
      return null;
    }
  };
  const finished = lane.queue.then(run);
  lane.queue = finished;
  return finished;
}

/** Lists a result that was found earlier as a finished job, unless that job is listed already. */
export function adoptFinished<Name extends JobName>(
  name: Name,
  design: Design,
  values: JobArguments<Name>,
  result: JobResult<Name>,
  replacedKey?: string,
): void {
  const key = jobKey(name, design, values);
  const record = { name, key, design, values, status: 'done', result, cancel: () => undefined };
  useJobs.setState(({ records }) => {
    const others = records.filter((other) => other.key !== replacedKey);
    return {
      records: others.some((other) => other.key === key)
        ? others
        : [...others, record as unknown as JobRecord],
    };
  });
}

/** Lists a test that was generated earlier as finished, in place of the record under `key`. */
export function adoptResult(
  key: string,
  design: Design,
  settings: FlowSettings,
  result: JobResult<'generate'>,
): void {
  adoptFinished('generate', design, [settings], result, key);
}

export function cancelJobs(...names: JobName[]): void {
  for (const { name, cancel } of useJobs.getState().records) if (names.includes(name)) cancel();
}

export function useJob<Name extends JobName>(
  name: Name,
  design: Design,
  ...values: JobArguments<Name>
): JobRecord<Name> | undefined {
  const key = jobKey(name, design, values);
  return useJobs(({ records }) => records.find((record) => record.key === key)) as
    JobRecord<Name> | undefined;
}

/** The last job of a kind that was started on this design, whatever its settings. */
export function latestJob<Name extends JobName>(
  records: readonly JobRecord[],
  name: Name,
  design: Design,
): JobRecord<Name> | undefined {
  return records.findLast(
    (record) => record.name === name && designKey(record.design) === designKey(design),
  ) as JobRecord<Name> | undefined;
}

export function useLatestJob<Name extends JobName>(name: Name, design: Design): JobRecord<Name> | undefined {
  return useJobs(({ records }) => latestJob(records, name, design));
}

/** The views start these again by themselves, so nobody misses them. */
const UNASKED_JOBS: readonly JobName[] = [
  'regrade',
  'regradePairs',
  'sharedSearch',
  'tradeOff',
  'selfTest',
  'aliasing',
  'yardstick',
];

function tellOfStop({ name, label, design }: JobRecord, isEdit: boolean): void {
  if (!isEdit) return notify(`“${label}” was stopped, because another circuit was opened.`);
  const { home } = currentDocument();
  const isStillMissed = (): boolean => {
    const { home: open, design: now } = currentDocument();
    const isRunAgain = (record: JobRecord): boolean =>
      record.name === name && record.design.circuit === now.circuit;
    return open === home && now.circuit !== design.circuit && !useJobs.getState().records.some(isRunAgain);
  };
  notifyWhile(isStillMissed, `“${label}” was stopped, because the circuit changed.`);
}

/** A circuit that was left this recently may be back with the next keystroke. */
const MOST_LEFT = 12;
let leftCircuits: readonly Design['circuit'][] = [];

// Work on a circuit that is gone is cancelled. Its results stay for as long as undo can bring the circuit back.
useHistory.subscribe(({ past, present, future }, { present: before }) => {
  if (!present || !before || present.design.circuit === before.design.circuit) return;
  const isEdit = present.home === before.home;
  const stopped = useJobs
    .getState()
    .records.filter(({ design, status }) => design.circuit === before.design.circuit && status !== 'done');
  for (const record of stopped) record.cancel();
  const missed = stopped.find(({ name }) => !UNASKED_JOBS.includes(name));
  if (missed) tellOfStop(missed, isEdit);
  leftCircuits = isEdit ? [before.design.circuit, ...leftCircuits].slice(0, MOST_LEFT) : [];
  const kept = new Set([
    ...[...past, present, ...future].map(({ design }) => design.circuit),
    ...leftCircuits,
  ]);
  useJobs.setState(({ records }) => ({ records: records.filter(({ design }) => kept.has(design.circuit)) }));
});

useJobs.subscribe(reviewNotices);
