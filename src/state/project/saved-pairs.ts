// Generated tests of transition faults, in the form in which a project keeps them.

import type { TransitionResult } from '../../../workers/work/transition';
import type { TransitionSettings } from '../../engine/atpg/transition/flow';
import type { Circuit } from '../../engine/circuit/circuit';
import { makeDesign, type Design } from '../../engine/circuit/design';
import type { Fault } from '../../engine/circuit/faults';
import { pairRows } from '../../engine/circuit/transitions';
import type { SavedPairs } from '../../engine/formats/documents/lab-results';
import { designNamed, namedDesign } from '../../engine/formats/documents/named-design';
import { readFaultList, writeFaultList } from '../../engine/formats/tests/fault-list';
import { adoptFinished, jobKey, startJob } from '../workspace/jobs';
import { useSavedTests } from './saved-tests';

const MOST_KEPT = 8;

const savedByCircuit = new WeakMap<Circuit, readonly SavedPairs[]>();

export function savedPairsOf(circuit: Circuit): readonly SavedPairs[] {
  return savedByCircuit.get(circuit) ?? [];
}

/** The latest test of each design, launch and fault list stays. */
function keep(circuit: Circuit, saved: SavedPairs): void {
  const keyOf = ({ design, launch, faultList }: SavedPairs): string =>
    JSON.stringify([design.scan, launch, faultList]);
  const others = savedPairsOf(circuit).filter((other) => keyOf(other) !== keyOf(saved));
  savedByCircuit.set(circuit, [...others, saved].slice(-MOST_KEPT));
}

export function keepPairs(
  design: Design,
  settings: TransitionSettings,
  { run, seconds, endedBy }: TransitionResult,
): void {
  const [{ circuit }, { launch, seed, effort, faults }] = [design, settings];
  const provedBy = (proof: string): Fault[] =>
    [...run.proofs].flatMap(([fault, its]) => (its === proof ? fault : []));
  keep(circuit, {
    ...{ lab: 'transition', design: namedDesign(design), launch, seed, effort, seconds, endedBy },
    faultList: faults && writeFaultList(faults, circuit),
    pairs: pairRows(run.pairs),
    untestable: [...new Set(run.proofs.values())].map((proof) => ({
      proof,
      faults: writeFaultList(provedBy(proof), circuit),
    })),
  });
  useSavedTests.setState({});
}

/** Forgets a design's tests under one launch. */
export function dropPairs(design: Design, launch: SavedPairs['launch']): void {
  const scan = String(namedDesign(design).scan);
  const others = savedPairsOf(design.circuit).filter(
    (saved) => saved.launch !== launch || String(saved.design.scan) !== scan,
  );
  savedByCircuit.set(design.circuit, others);
  useSavedTests.setState({});
}

/** The test belongs to the project at once, and shows when it has been simulated again. Its names are of `namedFor`. */
export function restorePairs(circuit: Circuit, given: SavedPairs, namedFor: Circuit): void {
  const faultsIn = (list: string): Fault[] => readFaultList(list, namedFor).value ?? [];
  const renamed = (list: string): string =>
    namedFor === circuit ? list : writeFaultList(faultsIn(list), circuit);
  const design = makeDesign(
    circuit,
    designNamed(given.design, makeDesign(namedFor), () => undefined),
  );
  const saved = {
    ...given,
    design: namedDesign(design),
    faultList: given.faultList && renamed(given.faultList),
    untestable: given.untestable.map(({ proof, faults }) => ({ proof, faults: renamed(faults) })),
  };
  keep(circuit, saved);
  const { launch, seed, effort, faultList } = given;
  const settings = { launch, seed, effort, faults: faultList ? faultsIn(faultList) : undefined };
  void startJob('regradePairs', design, [saved], { label: 'Simulating saved pairs' }).then(
    (result) =>
      result &&
      adoptFinished('generatePairs', design, [settings], result, jobKey('regradePairs', design, [saved])),
  );
}
