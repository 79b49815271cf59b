// Generated tests, in the form in which a project keeps them.

import { create } from 'zustand';
import type { Circuit } from '../../engine/circuit/circuit';
import { makeDesign, type Design } from '../../engine/circuit/design';
import type { Fault } from '../../engine/circuit/faults';
import { readFaultList, writeFaultList } from '../../engine/formats/tests/fault-list';
import { designNamed, namedDesign } from '../../engine/formats/documents/named-design';
import { renaming } from '../../engine/formats/documents/renaming';
import type { SavedTest } from '../../engine/formats/documents/project-file';
import type { FlowSettings } from '../../engine/atpg/flow';
import { memo } from '../../engine/support/memo';
import { adoptResult, jobKey, startJob, type TestResult } from '../workspace/jobs';

const MOST_KEPT = 24;

const NONE: readonly SavedTest[] = [];
const testsByCircuit = new WeakMap<Circuit, readonly SavedTest[]>();
const keyOf = memo((test: SavedTest) => JSON.stringify([test.design, test.settings, test.faultList]));

/** Only says that the tests or the labs' results have changed. */
export const useSavedTests = create(() => ({}));

export function savedTestsOf(circuit: Circuit): readonly SavedTest[] {
  return testsByCircuit.get(circuit) ?? NONE;
}

/** With its keys in one order, since settings are compared as JSON. */
export function flowSettings(
  { engine, seed, sample, effort, threshold }: FlowSettings,
  faults?: readonly Fault[],
): FlowSettings {
  return { engine, seed, sample, effort, threshold, faults };
}

export function keepTest(
  design: Design,
  settings: FlowSettings,
  { run, seconds, endedBy }: TestResult,
): void {
  const { circuit } = design;
  const proved = [...run.proofs];
  const test: SavedTest = {
    design: namedDesign(design),
    settings: flowSettings(settings),
    faultList: settings.faults && writeFaultList(settings.faults, circuit),
    sampled: settings.sample === undefined ? undefined : writeFaultList(run.faults, circuit),
    steps: run.steps as SavedTest['steps'],
    untestable: [...new Set(run.proofs.values())].map((proof) => ({
      proof,
      faults: writeFaultList(
        proved.flatMap(([fault, its]) => (its === proof ? fault : [])),
        circuit,
      ),
    })),
    ...{ seconds, endedBy },
  };
  const others = savedTestsOf(circuit).filter((other) => keyOf(other) !== keyOf(test));
  testsByCircuit.set(circuit, [...others, test].slice(-MOST_KEPT));
  useSavedTests.setState({});
}

/** One circuit's tests in the names of another with the same structure. */
export function renamedTests(before: Circuit, after: Circuit): readonly SavedTest[] {
  const rename = renaming(before, after);
  const list = (text: string): string => writeFaultList(readFaultList(text, before).value ?? [], after);
  return savedTestsOf(before).map((test) => ({
    ...test,
    design: rename.design(test.design),
    faultList: test.faultList && list(test.faultList),
    sampled: test.sampled && list(test.sampled),
    untestable: test.untestable.map(({ proof, faults }) => ({ proof, faults: list(faults) })),
  }));
}

/** The tests belong to the project at once. Each shows as a result when it has been simulated again. */
export function restoreTests(circuit: Circuit, tests: readonly SavedTest[]): () => void {
  testsByCircuit.set(circuit, tests);
  return () => {
    for (const test of tests) {
      const design = designNamed(test.design, makeDesign(circuit), () => undefined);
      const faults = test.faultList ? (readFaultList(test.faultList, circuit).value ?? undefined) : undefined;
      void startJob('regrade', design, [test], { label: 'Simulating a saved test' }).then(
        (result) =>
          result &&
          adoptResult(jobKey('regrade', design, [test]), design, flowSettings(test.settings, faults), result),
      );
    }
  };
}
