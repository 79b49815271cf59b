// Tests of transition faults: one job for each launch, and the pairs that the user types or drops.

import { useEffect } from 'react';
import type { TransitionResult } from '../../../workers/work/transition';
import type { Design } from '../../engine/circuit/design';
import type { Fault } from '../../engine/circuit/faults';
import { LAUNCH_NAMES, launchName, type Launch } from '../../engine/circuit/transitions';
import { change, changePlan, currentDocument, useDocument } from '../project/document';
import { download } from '../project/download';
import { dropPairs, keepPairs } from '../project/saved-pairs';
import { notifyWhile, reportFailure } from '../workspace/activity';
import { request, useTask, type TaskResult } from '../workspace/computed';
import { startJob, useJobs, type JobRecord } from '../workspace/jobs';
import { designKey } from '../workspace/keys';
import { setView, useView } from '../workspace/view';
import { takeAid, useAidOff } from './aids';
import { useGenerated, useGeneration } from './generation';

export type PairJob = JobRecord<'generatePairs'>;

/** The latest run for each design and launch, of those on the document's fault list. */
function usePairJobs(): PairJob[] {
  const [records, faultList] = [
    useJobs((jobs) => jobs.records),
    useDocument((document) => document.faultList),
  ];
  const latest = new Map<string, PairJob>();
  for (const job of records.filter(({ name }) => name === 'generatePairs') as PairJob[]) {
    const [{ launch, faults }] = job.values;
    // A restored test has its own copy of the list.
    if (faults === faultList || String(faults) === String(faultList))
      latest.set(`${launch} ${designKey(job.design)}`, job);
  }
  return [...latest.values()];
}

export function useJobsByLaunch(design: Design): Partial<Record<Launch, PairJob>> {
  const own = usePairJobs().filter((job) => designKey(job.design) === designKey(design));
  return Object.fromEntries(own.map((job) => [job.values[0].launch, job]));
}

/** Under both launches, the chosen one first. */
export function generatePairs(design: Design): void {
  if (!takeAid('generate')) return;
  const [{ settings: shared, timeLimitSeconds }, { launch: chosen }] = [
    useGeneration.getState(),
    useView.getState(),
  ];
  for (const launch of new Set([chosen, ...LAUNCH_NAMES])) {
    const settings = {
      launch,
      seed: shared.seed,
      effort: shared.effort,
      faults: currentDocument().faultList,
    };
    const label = `Generating pairs: ${launchName(design, launch)}`;
    void startJob('generatePairs', design, [settings], { label, timeLimitSeconds }).then(
      (result) => result && keepPairs(design, settings, result),
    );
  }
}

/** A pair or a proof under each launch, for a fault that no run has worked on. Nothing, if `fault` is null. */
export function useSettledAlone(
  design: Design,
  fault: Fault | null,
): TaskResult<'settleTransition'> | undefined {
  const [seed, isOff] = [useGeneration(({ settings }) => settings.seed), useAidOff('generate')];
  const { value } = useTask('settleTransition', fault === null || isOff ? null : design, fault ?? 0, seed);
  useEffect(() => {
    if (value && fault !== null) takeAid('generate', fault);
  }, [value, fault]);
  return value;
}

export function forgetPairs({ design, values: [{ launch }], cancel, status }: PairJob): void {
  if (status !== 'done') return cancel();
  const isSame = (record: JobRecord): boolean =>
    record.name === 'generatePairs' &&
    designKey(record.design) === designKey(design) &&
    (record as PairJob).values[0].launch === launch;
  useJobs.setState(({ records }) => ({ records: records.filter((record) => !isSame(record)) }));
  dropPairs(design, launch);
}

/** What the generated stuck-at test detects of the transition faults, once there is such a test and pairs to compare. */
export function useStuckAtYield(design: Design, launch: Launch): TaskResult<'yieldOfSteps'> | undefined {
  const [steps, job] = [useGenerated(design)?.result?.run.steps, useJobsByLaunch(design)[launch]];
  return useTask('yieldOfSteps', steps && job ? design : null, launch, steps ?? [], job?.values[0].faults)
    .value;
}

export function savePairs(design: Design, { run }: TransitionResult, extension: string): void {
  request('Exporting', 'writePairs', design, run.launch, run.pairs, extension)
    .then((text) => download(`${design.circuit.name}_${run.launch}${extension}`, text))
    .catch(reportFailure('The export'));
}

/** Makes `text` the document's pairs and shows their grading, with the design and the launch that they are for. */
export async function adoptPairs(text: string): Promise<void> {
  const { design, pairs, home } = currentDocument();
  const placed = await request('Reading', 'placePairs', design, text);
  if (currentDocument().design !== design) return;
  change({ pairs: text });
  if (placed) changePlan(placed.plan);
  setView({
    stage: 'test',
    testMode: 'transition',
    hasOwnPairs: true,
    ...(placed && { launch: placed.launch }),
  });
  if (pairs?.trim() && pairs !== text)
    notifyWhile(
      () => currentDocument().home === home && currentDocument().pairs === text,
      'These pairs have replaced the ones that were there.',
      { label: 'Bring those back', run: () => change({ pairs }) },
    );
}
