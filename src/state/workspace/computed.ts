// Hooks for values that a worker computes from the document.

import type { ElkNode } from 'elkjs/lib/elk-api';
import { useEffect, useEffectEvent, useReducer } from 'react';
import { newEngineWorker } from '../../../workers/runtime/browser';
import { Terminated } from '../../../workers/runtime/spawn';
import { LayoutWorker } from '../../../workers/layout';
import { nextTurn } from '../../../workers/runtime/next-turn';
import type { TaskArguments, TaskName, TaskResult } from '../../../workers/work/tasks';
import type { Design } from '../../engine/circuit/design';
import { messageOf } from '../../engine/support/words';
import { tracked } from './activity';
import { designKey, identityOf, valuesKey } from './keys';

export type { TaskResult };

export interface Computed<Value> {
  /** Undefined until the value for the present inputs is there. */
  readonly value?: Value;
  readonly error?: string;
  readonly retry: () => void;
}

interface Entry {
  value?: unknown;
  error?: string;
  settled: boolean;
  readonly lane: Lane;
  readonly watchers: Set<() => void>;
}

interface Lane {
  terminate(): void;
}

const MOST_CACHED = 60;
/** Work that nobody waits for is given this long to finish, since restarting a worker has a price too. */
const GRACE_MS = 500;

const cache = new Map<string, Entry>();

/** Cancelling ends the lane's worker. If that is ended for another's sake, work that is still wanted starts again. */
async function persevere<Value>(
  lane: Lane,
  label: string,
  compute: () => Promise<Value>,
  isWanted = (): boolean => true,
): Promise<Value> {
  let cancelled = false;
  const cancel = (): void => {
    cancelled = true;
    lane.terminate();
  };
  for (;;) {
    try {
      return await tracked(label, cancel, compute());
    } catch (error) {
      if (cancelled || !(error instanceof Terminated) || !isWanted()) throw error;
    }
  }
}

/** For a Computed's `error`. */
export function failureText(label: string, error: unknown): string {
  return error instanceof Terminated ? 'Cancelled.' : `${label} failed: ${messageOf(error)}`;
}

function entryFor(key: string, lane: Lane, label: string, compute: () => Promise<unknown>): Entry {
  const known = cache.get(key);
  const entry: Entry = known ?? { settled: false, lane, watchers: new Set() };
  cache.delete(key);
  cache.set(key, entry);
  if (known) return known;
  for (const [oldKey, old] of cache)
    if (cache.size > MOST_CACHED && old.watchers.size === 0) cache.delete(oldKey);

  const settle = async (): Promise<void> => {
    try {
      entry.value = await persevere(lane, label, compute, () => entry.watchers.size > 0);
    } catch (error) {
      entry.error = failureText(label, error);
      if (entry.watchers.size === 0) cache.delete(key);
    }
    entry.settled = true;
    for (const watcher of entry.watchers) watcher();
  };
  void settle();
  return entry;
}

function useComputed<Value>(
  key: string | null,
  lane: Lane,
  label: string,
  compute: () => Promise<Value>,
): Computed<Value> {
  const [, rerender] = useReducer((count: number) => count + 1, 0);
  const [attempts, tryAgain] = useReducer((count: number) => count + 1, 0);
  const start = useEffectEvent((wanted: string) => entryFor(wanted, lane, label, compute));
  useEffect(() => {
    if (key === null) return;
    const entry = start(key);
    entry.watchers.add(rerender);
    if (entry.settled) rerender();
    return () => {
      entry.watchers.delete(rerender);
      setTimeout(() => !entry.settled && entry.watchers.size === 0 && entry.lane.terminate(), GRACE_MS);
    };
  }, [key, attempts]);
  const entry = key === null ? undefined : cache.get(key);
  const retry = (): void => {
    cache.delete(key ?? '');
    tryAgain();
  };
  return { value: entry?.value as Value | undefined, error: entry?.error, retry };
}

/** Quick analyses and long searches have a worker each, so that painting never waits for a search. */
export const workers = { analysis: newEngineWorker(), search: newEngineWorker() };
const layoutWorker = new LayoutWorker();

const SEARCHES: Partial<Record<TaskName, string>> = {
  traceSummary: 'PODEM',
  traceEnding: 'PODEM',
  explainProof: 'Model checking',
  incompatibleFaults: 'Bounding the length',
  advantage: 'PODEM',
  hint: 'Looking for a hint',
  replay: 'Simulation',
  checkTask: 'Checking',
  allTests: 'Finding every test',
  compareMethods: 'Fault simulation',
  dominanceRisks: 'Looking for lost faults',
  smallestCover: 'Finding a smallest cover',
  diagnose: 'Diagnosis',
  predictedFailures: 'Simulation',
  twinsAmong: 'Comparing the candidates',
  separate: 'Looking for a vector',
  gradePairText: 'Grading',
  settleTransition: 'Looking for a pair',
  clashOf: 'Looking for a reason',
  yieldOfSteps: 'Grading',
  isStuckAtRedundant: 'Looking for a proof',
  scanNeeded: 'Scoring',
  selfLoops: 'Finding self-loops',
  gating: 'Building the activation function',
  gatedVariant: 'Testing the variants',
  madeIrredundant: 'Redundancy removal',
};

/** The result of a task on `design`; nothing is computed while that is null. */
export function useTask<Name extends TaskName>(
  name: Name,
  design: Design | null,
  ...values: TaskArguments<Name>
): Computed<TaskResult<Name>> {
  const worker = name in SEARCHES ? workers.search : workers.analysis;
  const key = design && `${name} ${valuesKey(values)} ${designKey(design)}`;
  return useComputed(key, worker, SEARCHES[name] ?? 'Analysis', () => {
    const run = (): Promise<TaskResult<Name>> => worker.runTask(name, design as Design, ...values);
    return worker.holds((design as Design).circuit) ? run() : nextTurn().then(run);
  });
}

/** ELK's layouts of some graphs. `graphs` must be the same array for as long as it means the same. */
export function useLayouts(graphs: readonly { readonly elk: ElkNode }[] | null): Computed<ElkNode[]> {
  const key = graphs && `layout ${identityOf(graphs)}`;
  return useComputed(key, layoutWorker, 'Layout', () =>
    Promise.all((graphs ?? []).map(({ elk }) => layoutWorker.layout(elk))),
  );
}

/** A task that an action asks for once. */
export function request<Name extends TaskName>(
  label: string,
  name: Name,
  design: Design,
  ...values: TaskArguments<Name>
): Promise<TaskResult<Name>> {
  return persevere(workers.analysis, label, () => workers.analysis.runTask(name, design, ...values));
}
