// The self-test lab: its setup, which is part of the document, and the jobs that follow it.

import { useEffect, useEffectEvent, useMemo } from 'react';
import { create } from 'zustand';
import type { JobArguments } from '../../../workers/work/jobs';
import type { Circuit } from '../../engine/circuit/circuit';
import { fullScan } from '../../engine/circuit/design';
import type { Fault } from '../../engine/circuit/faults';
import { takesPlaceOf, type PointKind } from '../../engine/circuit/test-point';
import {
  MOST_POINTS,
  USUAL_SELF_TEST,
  type SelfTestSetup,
} from '../../engine/formats/documents/self-test-setup';
import { obstacleTo, pointsOf } from '../../engine/labs/self-test/wiring';
import { isEqual } from '../../engine/support/equality';
import { memo } from '../../engine/support/memo';
import { counted } from '../../engine/support/words';
import { change, currentDocument, useCircuit, useDesign, useDocument, useHistory } from '../project/document';
import { download } from '../project/download';
import { flowSettings } from '../project/saved-tests';
import { notify, reportFailure } from '../workspace/activity';
import { request } from '../workspace/computed';
import { jobKey, startJob, useJobs, type JobRecord, type TestResult } from '../workspace/jobs';
import { takeAid, useAidOff } from './aids';
import { useGenerated, useGeneration } from './generation';

export const scanned = memo(fullScan);

/** `tool` is the kind of point that a click on the schematic places, or null if a click selects. */
export const useSelfTestLab = create(() => ({ tool: null as PointKind | null, cycle: 0, wantedPoints: 5 }));

useHistory.subscribe(({ present }, { present: before }) => {
  if (present?.home !== before?.home || present?.page !== before?.page)
    useSelfTestLab.setState({ tool: null, cycle: 0 });
});

const currentSetup = (): SelfTestSetup => currentDocument().selfTest ?? USUAL_SELF_TEST;

export const useSelfTestSetup = (): SelfTestSetup =>
  useDocument(({ selfTest }) => selfTest ?? USUAL_SELF_TEST);

export const withoutPoints = memo((setup: SelfTestSetup): SelfTestSetup => ({ ...setup, points: [] }));

/** Changes with one `gesture` undo as one. */
export function changeSelfTest(changes: Partial<SelfTestSetup>, gesture: string | null = null): void {
  const selfTest = { ...currentSetup(), ...changes };
  if (!isEqual(selfTest, currentSetup())) change({ selfTest }, gesture);
}

/** Places a point, or takes it away if it is there. */
export function togglePoint(net: string, kind: PointKind): void {
  const [{ points }, point] = [currentSetup(), { net, kind }];
  const others = points.filter((other) => !takesPlaceOf(point, other));
  if (points.some((other) => isEqual(other, point))) changeSelfTest({ points: others });
  else if (others.length >= MOST_POINTS) notify(`A self-test has at most ${MOST_POINTS} test points.`);
  else changeSelfTest({ points: [...others, point] });
}

/** The points that are found replace the user's, unless the setup has changed in the meantime. */
export async function findBestPoints(most: number): Promise<void> {
  if (!takeAid('partition')) return;
  const [{ design, faultList }, setup] = [currentDocument(), currentSetup()];
  const { circuit } = design;
  const values: JobArguments<'testPoints'> = [withoutPoints(setup), faultList, most];
  const found = await startJob('testPoints', scanned(circuit), values, { label: 'Finding test points' });
  if (!found || currentDocument().design.circuit !== circuit) return;
  if (!isEqual(currentSetup(), setup))
    return notify('The self-test changed during the search, so it stays as it is.');
  if (found.points.length > 0 || found.missed === 0)
    changeSelfTest({ points: found.points.map(({ net, kind }) => ({ net: circuit.names[net], kind })) });
  if (found.points.length === 0)
    notify(
      found.missed === 0
        ? 'These patterns need no test point.'
        : 'No test point was found that detects more.',
    );
  else if (found.missed === 0 && found.points.length < most)
    notify(
      `With ${counted(found.points.length, 'test point')} every testable fault is detected, so no more are placed.`,
    );
}

export function pinSelfTest(): void {
  const { selfTestPins = [] } = currentDocument();
  if (!selfTestPins.some((pinned) => isEqual(pinned, currentSetup())))
    change({ selfTestPins: [...selfTestPins, currentSetup()] });
}

export function unpinSelfTest(setup: SelfTestSetup): void {
  change({ selfTestPins: currentDocument().selfTestPins?.filter((pinned) => pinned !== setup) });
}

export function exportSelfTest(part: 'circuit' | 'testBench'): void {
  const { circuit } = currentDocument().design;
  request('Exporting', 'writeSelfTest', scanned(circuit), currentSetup())
    .then((files) => download(`${circuit.name}_bist${part === 'circuit' ? '' : '_tb'}.v`, files[part]))
    .catch(reportFailure('Exporting'));
}

export function obstacleIn(circuit: Circuit, { points }: SelfTestSetup): ReturnType<typeof obstacleTo> {
  return obstacleTo(circuit, pointsOf(circuit, points));
}

const LABELS = {
  selfTest: 'Running the self-test',
  aliasing: 'Working out signatures',
  yardstick: 'Generating a test to compare with',
};
type Following = keyof typeof LABELS;

/** Of each kind. Every click on the schematic makes one. */
const MOST_KEPT = 40;

function wasCutShort({ name, result }: JobRecord): boolean {
  if (!result) return false;
  if (name === 'yardstick') return 'endedBy' in result && result.endedBy === 'cancellation';
  return 'checked' in result && result.checked < result.detected;
}

export interface Followed<Name extends Following> {
  readonly records: readonly (JobRecord<Name> | undefined)[];
  /** Starts again whatever the user has stopped. */
  readonly resume: () => void;
}

/** The keys of each view that is on screen. The report may lie over another that wants the same. */
const followers = new Set<readonly string[]>();

/** Keeps a job running for each list of values, and stops those that are no longer on screen. */
function useFollowing<Name extends Following>(
  name: Name,
  wanted: readonly JobArguments<Name>[],
): Followed<Name> {
  const design = scanned(useCircuit());
  const keys = wanted.map((values) => jobKey(name, design, values));
  const recordOf = (key: string): JobRecord | undefined =>
    useJobs.getState().records.find((each) => each.key === key);
  const resume = (): void => {
    const old = useJobs
      .getState()
      .records.filter((each) => each.name === name && each.result && !keys.includes(each.key));
    const dropped = new Set(old.slice(0, -MOST_KEPT));
    if (dropped.size > 0)
      useJobs.setState(({ records }) => ({ records: records.filter((each) => !dropped.has(each)) }));
    const timeLimitSeconds = name === 'yardstick' ? useGeneration.getState().timeLimitSeconds : undefined;
    wanted.forEach((values, place) => {
      const record = recordOf(keys[place]);
      if (!record || wasCutShort(record))
        void startJob(name, design, values, { label: LABELS[name], timeLimitSeconds });
    });
  };
  const start = useEffectEvent(resume);
  const allKeys = keys.join('\n');
  useEffect(() => {
    const own = allKeys.split('\n');
    followers.add(own);
    start();
    return () => {
      followers.delete(own);
      for (const key of own)
        if (![...followers].some((other) => other.includes(key))) recordOf(key)?.cancel();
    };
  }, [allKeys]);
  const records = useJobs((jobs) => jobs.records);
  return {
    records: keys.map((key) => records.find((each) => each.key === key) as JobRecord<Name> | undefined),
    resume,
  };
}

const useFaultList = (): readonly Fault[] | undefined => useDocument(({ faultList }) => faultList);

export function useStudies(setups: readonly SelfTestSetup[]): Followed<'selfTest'> {
  const listed = useFaultList();
  return useFollowing(
    'selfTest',
    setups.map((setup) => [setup, listed]),
  );
}

export function useAliasing(setups: readonly SelfTestSetup[]): Followed<'aliasing'> {
  const listed = useFaultList();
  return useFollowing(
    'aliasing',
    setups.map((setup) => [setup, listed, true]),
  );
}

/** A deterministic test under full scan, with its proofs: the user's own if there is one for all the faults. */
export function useYardstick(isWanted = true): TestResult | undefined {
  const [generated, listed, isOff] = [useGenerated(useDesign()), useFaultList(), useAidOff('generate')];
  const isWhole = generated?.result?.tally.aborted === 0 && generated.values[0].sample === undefined;
  const settings = useMemo(() => flowSettings({ engine: 'auto', seed: 1 }, listed), [listed]);
  const [own] = useFollowing('yardstick', isWhole || isOff || !isWanted ? [] : [[settings]]).records;
  return isWhole ? generated.result : own?.result;
}
