// Between the stores and the Project that files, links and storage hold.

import type { StoreApi } from 'zustand';
import { makeDesign, type Design } from '../../engine/circuit/design';
import type { Fault } from '../../engine/circuit/faults';
import { readFaultList, writeFaultList } from '../../engine/formats/tests/fault-list';
import { circuitName } from '../../engine/formats/files/kinds';
import { designNamed, namedDesign, type NamedDesign } from '../../engine/formats/documents/named-design';
import {
  PROJECT_VERSION,
  writeProject,
  type Project,
  type Work,
} from '../../engine/formats/documents/project-file';
import { DEFAULT_LAB } from '../../engine/labs/parallel-sat/settings';
import { DEFAULT_BUDGET } from '../../engine/labs/gated-clock/words';
import { memo } from '../../engine/support/memo';
import { notify } from '../workspace/activity';
import { framesOf, restoreAttempt, useAttempt } from '../features/try-it';
import { change, currentDocument, newDocument, newHome, useHistory, type Home } from './document';
import { download } from './download';
// It reads the draft of a project that was saved in the middle of an edit.
import './editing';
import { useGatingLab } from '../features/gated-clock';
import { useGeneration } from '../features/generation';
import { designKey } from '../workspace/keys';
import { currentPlace, goTo, PLACE_STORES } from '../workspace/place';
import { accepted, beginOpening, readSource } from './reading';
import { changeSatLab, useSatLab } from '../features/parallel-sat';
import { flowSettings, restoreTests, savedTestsOf, useSavedTests } from './saved-tests';
import { clearSelection } from '../workspace/selection';

// Large parts keep their identity, which is how saving sees that they have not changed.
const named = memo(namedDesign);
const allNamed = memo((designs: readonly Design[]) => designs.map(named));
const listText = memo((faults: readonly Fault[]) => writeFaultList(faults, currentDocument().design.circuit));

export function currentWork(): Work {
  const [{ design, vectors }, { variant, budget, picked }] = [currentDocument(), useGatingLab.getState()];
  const loops = picked?.circuit === design.circuit ? [...picked.states] : undefined;
  return {
    design: named(design),
    vectors,
    satLab: useSatLab.getState(),
    gatingLab: { variant, budget, loops },
  };
}

export function currentProject(): Project {
  const { source, fileName, text, top, author, note, design, pins, faultList, lesson, answers } =
    currentDocument();
  const [{ settings, timeLimitSeconds }, attempt] = [useGeneration.getState(), useAttempt.getState()];
  return {
    ...{ format: 'faultlens-project', version: PROJECT_VERSION, author, note, source },
    draft: text === source.text && fileName === source.fileName ? undefined : { fileName, text, top },
    ...currentWork(),
    pins: allNamed(pins),
    faultList: faultList && listText(faultList),
    ...{ settings: flowSettings(settings), timeLimitSeconds },
    attempt:
      attempt.key === designKey(design) ? (framesOf(design, attempt) as Project['attempt']) : undefined,
    tests: savedTestsOf(design.circuit) as Project['tests'],
    ...{ lesson, answers: answers as Project['answers'], place: currentPlace() },
  };
}

/** One action changes several stores, so the listener is called once they have all settled. */
export function onProjectChange(listener: () => void): void {
  let isDue = false;
  const changed = (): void => {
    if (isDue) return;
    isDue = true;
    queueMicrotask(() => {
      isDue = false;
      if (useHistory.getState().present) listener();
    });
  };
  for (const store of [useHistory, useGeneration, useSatLab, useSavedTests, useAttempt, ...PLACE_STORES])
    store.subscribe(changed);
  changed();
}

export function saveProjectFile(project: Project): void {
  download(`${circuitName(project.source.fileName)}.faultlens.json`, writeProject(project));
}

export function downloadProject(): void {
  saveProjectFile(currentProject());
}

// Settings are outside the undo history, but a project that undo brings back must get its own again.
const settingsOf = new WeakMap<Home, () => void>();
useHistory.subscribe(({ present }, { present: before }) => {
  if (!present || !before || present.home === before.home) return;
  const kept =
    <State>(store: StoreApi<State>, state = store.getState()) =>
    (): void =>
      store.setState(state);
  const restorers = [kept(useGeneration), kept(useSatLab), kept(useGatingLab), kept(useAttempt)];
  settingsOf.set(before.home, () => restorers.forEach((restore) => restore()));
  settingsOf.get(present.home)?.();
});

/** False if its circuit cannot be read. `onOpen` runs before any listener hears of the project. */
export async function openProject(
  project: Project,
  home: Home = newHome(),
  onOpen?: () => void,
): Promise<boolean> {
  const isLatest = beginOpening();
  const { source, draft, author, note = '', vectors = '', lesson, answers = [], gatingLab } = project;
  const { value: circuit, problems } = await readSource(source);
  if (!isLatest()) return true;
  if (!circuit) return accepted(source.fileName, { value: false, problems }) ?? false;
  const designOf = (design: Partial<NamedDesign>): Design =>
    designNamed(design, makeDesign(circuit), (cause) => notify(`Left out of the design: ${cause}.`));
  const faultList = project.faultList
    ? accepted('The fault list', readFaultList(project.faultList, circuit))
    : null;

  const simulateTests = restoreTests(circuit, project.tests ?? []);
  clearSelection();
  change({
    ...newDocument(source, designOf(project.design)),
    ...{ home, problems, author, note, vectors, lesson, answers, ...draft },
    pins: project.pins?.map(designOf) ?? [],
    faultList: faultList ?? undefined,
  });
  const initial = useGeneration.getInitialState();
  useGeneration.setState({
    settings: project.settings ?? initial.settings,
    timeLimitSeconds: project.timeLimitSeconds ?? initial.timeLimitSeconds,
  });
  changeSatLab(project.satLab ?? DEFAULT_LAB);
  useGatingLab.setState({
    variant: gatingLab?.variant ?? 'gated',
    budget: gatingLab?.budget ?? DEFAULT_BUDGET,
    picked: gatingLab?.loops ? { circuit, states: gatingLab.loops } : null,
  });
  restoreAttempt(currentDocument().design, project.attempt ?? []);
  goTo(project.place ?? {});
  onOpen?.();
  simulateTests();
  return true;
}
