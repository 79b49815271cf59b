// The PODEM search being watched: its limits, and the step on screen.

import { useEffect, useRef, useState } from 'react';
import { create } from 'zustand';
import type { SearchLimits, TraceStep } from '../../engine/atpg/podem/trace';
import type { Design } from '../../engine/circuit/design';
import type { Fault } from '../../engine/circuit/faults';
import { failureText, workers, type Computed } from '../workspace/computed';
import { designKey } from '../workspace/keys';

export const DEFAULT_LIMITS: SearchLimits = { backtrackLimit: 200, frameLimit: 24 };

export const useSearchLimits = create(() => DEFAULT_LIMITS);

/** It holds only for the search with this key. An index past the end means the last step. */
export const useWatchedStep = create(() => ({ key: '', index: 0 }));

export function searchKey(
  design: Design,
  fault: Fault,
  { backtrackLimit, frameLimit }: SearchLimits,
): string {
  return `${fault} ${backtrackLimit} ${frameLimit} ${designKey(design)}`;
}

/**
 * Step `index` of a search, or the one shown before until that arrives. One request is in flight at a time and
 * only the newest wish follows it, so scrubbing never builds up a queue.
 * The component must be keyed by the search, as the step of another would not fit it.
 */
export function useTraceStep(
  design: Design,
  fault: Fault,
  limits: SearchLimits,
  index: number,
): Computed<TraceStep> {
  const [step, setStep] = useState<TraceStep | null>(null);
  const [error, setError] = useState<string>();
  const inFlight = useRef(false);
  useEffect(() => {
    if (inFlight.current || error || step?.index === index) return;
    inFlight.current = true;
    workers.search
      .runTask('traceStep', design, fault, limits, index)
      .finally(() => (inFlight.current = false))
      .then(setStep, (cause: unknown) => setError(failureText('PODEM', cause)));
  }, [design, fault, limits, index, step, error]);
  return { value: error ? undefined : (step ?? undefined), error, retry: () => setError(undefined) };
}
