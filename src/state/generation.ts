import { create } from 'zustand';
import { DEFAULT_THRESHOLD } from '../engine/atpg/engines';
import type { FlowSettings } from '../engine/atpg/flow';
import { designName, type Design } from '../engine/circuit/design';
import { currentDocument, pin, useDocument } from './document';
import { startJob, type Coverage, type JobRecord } from './jobs';
import { flowSettings, keepTest } from './saved-tests';

export const useGeneration = create<{ settings: FlowSettings; timeLimitSeconds: number }>(() => ({
  settings: { engine: 'auto', seed: 1, sample: undefined, effort: 1, threshold: DEFAULT_THRESHOLD },
  timeLimitSeconds: 60,
}));

export function changeSettings(changes: Partial<FlowSettings>): void {
  useGeneration.setState(({ settings }) => ({ settings: { ...settings, ...changes } }));
}

/** The settings, with the document's own fault list. */
export function useFlowSettings(): FlowSettings {
  return flowSettings(
    useGeneration(({ settings }) => settings),
    useDocument(({ faultList }) => faultList),
  );
}

/** Every design that gets tests is pinned, so it shows up in the comparison. */
export function generate(design: Design): void {
  const { settings: chosen, timeLimitSeconds } = useGeneration.getState();
  const settings = flowSettings(chosen, currentDocument().faultList);
  pin(design);
  void startJob('generate', design, [settings], {
    label: `Generating tests: ${designName(design)}`,
    timeLimitSeconds,
  }).then((result) => result && keepTest(design, settings, result));
}

/** The result, or the progress so far. */
export function coverageOf(
  record: JobRecord<'generate'> | JobRecord<'grade'> | undefined,
): Coverage | undefined {
  return record?.result ?? record?.progress;
}
