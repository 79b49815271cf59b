import { create } from 'zustand';
import { DEFAULT_THRESHOLD } from '../../engine/atpg/engines';
import type { FlowSettings } from '../../engine/atpg/flow';
import { designName, type Design } from '../../engine/circuit/design';
import { takeAid } from './aids';
import { notify } from '../workspace/activity';
import { currentDocument, pin, useDocument } from '../project/document';
import {
  adoptResult,
  jobKey,
  startJob,
  useJobs,
  useLatestJob,
  type Coverage,
  type JobRecord,
  type TestResult,
} from '../workspace/jobs';
import { flowSettings, keepTest } from '../project/saved-tests';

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
export async function generate(design: Design): Promise<TestResult | null> {
  if (!takeAid('generate')) return null;
  const { settings: chosen, timeLimitSeconds } = useGeneration.getState();
  const settings = flowSettings(chosen, currentDocument().faultList);
  const key = jobKey('generate', design, [settings]);
  const earlier = (
    useJobs.getState().records.find((record) => record.key === key) as JobRecord<'generate'> | undefined
  )?.result;
  const finish = (result: TestResult | null): void => {
    if (earlier && (!result || result.tally.detected < earlier.tally.detected)) {
      adoptResult(key, design, settings, earlier);
      notify('The earlier run with these settings detected more, so it is the one that is kept.');
    } else if (result) keepTest(design, settings, result);
  };
  pin(design);
  const result = await startJob('generate', design, [settings], {
    label: `Generating tests: ${designName(design)}`,
    timeLimitSeconds,
  });
  finish(result);
  return result;
}

/** The result, or the progress so far. */
export function coverageOf(
  record: JobRecord<'generate'> | JobRecord<'grade'> | undefined,
): Coverage | undefined {
  return record?.result ?? record?.progress;
}

/** The last run on this design, unless it was for another fault list than the document's. */
export function useGenerated(design: Design): JobRecord<'generate'> | undefined {
  const [job, faultList] = [useLatestJob('generate', design), useDocument((document) => document.faultList)];
  const tested = job?.values[0].faults;
  // A restored test has its own copy of the list.
  return tested === faultList || String(tested) === String(faultList) ? job : undefined;
}
