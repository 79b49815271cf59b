// The PODEM search being watched: its kind and limits, and the step on screen.

import { useEffect, useMemo, useRef, useState } from 'react';
import { create } from 'zustand';
import { defaultSettings, type SearchLimits, type SearchSettings } from '../../engine/atpg/podem/settings';
import type { TraceStep } from '../../engine/atpg/podem/trace';
import type { Circuit } from '../../engine/circuit/circuit';
import type { Design } from '../../engine/circuit/design';
import { faultAt, type Fault } from '../../engine/circuit/faults';
import { HIGHEST_LIMITS, type Place, type SearchName } from '../../engine/formats/documents/place';
import { useHistory } from '../project/document';
import { failureText, workers, type Computed } from '../workspace/computed';
import { designKey } from '../workspace/keys';
import { useSelection } from '../workspace/selection';

interface SearchChoice {
  readonly search: SearchName;
  readonly guide: boolean;
  /** Whether abandoned branches and long runs of frames are played as one step. */
  readonly folded: boolean;
}

const USUAL_CHOICE: SearchChoice = { search: 'informed', guide: true, folded: true };

/** What a version 1 place means, which could name no search. */
const UNNAMED_CHOICE: SearchChoice = { search: 'plain', guide: false, folded: false };
export const DEFAULT_LIMITS: SearchLimits = { backtrackLimit: 200, frameLimit: 24 };

export const useSearchChoice = create(() => USUAL_CHOICE);
export const useSearchLimits = create(() => DEFAULT_LIMITS);

/** It holds only for the search with this key. An index past the end means the last step. */
export const useWatchedStep = create(() => ({ key: '', index: 0 }));

export function useSearchSettings(): Required<SearchSettings> {
  const [{ search, guide }, limits] = [useSearchChoice(), useSearchLimits()];
  return useMemo(() => ({ search, guide, ...limits }), [search, guide, limits]);
}

/** Guidance only adds steps at the end, so it is no part of the key. */
export function searchKey(
  design: Design,
  fault: Fault,
  { backtrackLimit, frameLimit, search = 'plain' }: SearchSettings,
): string {
  return `${fault} ${search} ${backtrackLimit} ${frameLimit} ${designKey(design)}`;
}

function usualLimits(circuit: Circuit): SearchLimits {
  const { backtrackLimit, frameLimit } = defaultSettings(circuit);
  return { backtrackLimit, frameLimit };
}

/** The keys of a place that belong to the search. A step comes with all that decides what it is. */
export function searchPlace(design: Design, isWatching: boolean): Place {
  const [choice, limits, watched] = [
    useSearchChoice.getState(),
    useSearchLimits.getState(),
    useWatchedStep.getState(),
  ];
  const { net, pin, stuck } = useSelection.getState();
  const hasStep =
    isWatching &&
    stuck !== null &&
    watched.key === searchKey(design, faultAt(design.circuit, net, pin, stuck), { ...choice, ...limits });
  const isAll = <Values extends object>(values: Values, usual: Values): boolean =>
    Object.entries(usual).every(([key, value]) => values[key as keyof Values] === value);
  const isUsual =
    isAll({ ...choice, folded: true }, USUAL_CHOICE) && isAll(limits, usualLimits(design.circuit));
  if (!hasStep && isUsual) return {};
  return {
    step: hasStep ? watched.index + 1 : undefined,
    ...(!isAll(choice, UNNAMED_CHOICE) && { search: choice.search, guide: choice.guide ? undefined : false }),
    backtracks: limits.backtrackLimit,
    frames: limits.frameLimit,
  };
}

export function goToSearch(design: Design, fault: Fault | null, place: Place): void {
  const { search, guide = true, step, backtracks, frames } = place;
  const isUnnamed = !search && (step ?? backtracks ?? frames) !== undefined;
  const choice = isUnnamed
    ? UNNAMED_CHOICE
    : { ...USUAL_CHOICE, search: search ?? USUAL_CHOICE.search, guide };
  const usual = isUnnamed ? DEFAULT_LIMITS : usualLimits(design.circuit);
  const limits = {
    backtrackLimit: Math.min(backtracks ?? usual.backtrackLimit, HIGHEST_LIMITS.backtrackLimit),
    frameLimit: Math.min(frames ?? usual.frameLimit, HIGHEST_LIMITS.frameLimit),
  };
  useSearchChoice.setState(choice);
  useSearchLimits.setState(limits);
  if (fault !== null)
    useWatchedStep.setState({
      key: searchKey(design, fault, { ...choice, ...limits }),
      index: (step ?? 1) - 1,
    });
}

// The limits that suit a circuit depend on its size.
useHistory.subscribe(({ present }, { present: before }) => {
  const [usual, earlier] = [present, before].map((each) => each && usualLimits(each.design.circuit));
  if (usual && usual.backtrackLimit !== earlier?.backtrackLimit) useSearchLimits.setState(usual);
});

/**
 * Step `index` of a search, or the `fold` that begins there, or the one shown before until that arrives. One request is in flight at a time and
 * only the newest wish follows it, so scrubbing never builds up a queue.
 * The component must be keyed by the search, as the step of another would not fit it.
 */
export function useTraceStep(
  design: Design,
  fault: Fault,
  settings: SearchSettings,
  index: number,
  fold = -1,
): Computed<TraceStep> {
  const [step, setStep] = useState<{ value: TraceStep; fold: number } | null>(null);
  const [error, setError] = useState<string>();
  const inFlight = useRef(false);
  useEffect(() => {
    if (inFlight.current || error || (step?.value.index === index && step.fold === fold)) return;
    inFlight.current = true;
    workers.search
      .runTask('traceStep', design, fault, settings, index, fold)
      .finally(() => (inFlight.current = false))
      .then(
        (value) => setStep({ value, fold }),
        (cause: unknown) => setError(failureText('PODEM', cause)),
      );
  }, [design, fault, settings, index, fold, step, error]);
  return { value: error ? undefined : step?.value, error, retry: () => setError(undefined) };
}
