// Between the stores and the Project that files, links and storage hold.

import type { StoreApi } from 'zustand';
import type { Circuit } from '../../engine/circuit/circuit';
import { isSameCircuit } from '../../engine/circuit/edits';
import { givenSource } from '../../engine/formats/documents/student-copy';
import { makeDesign, type Design } from '../../engine/circuit/design';
import { faultsOfKind, kindOfList } from '../../engine/circuit/fault-lists';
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
import { DEFAULT_LAB, PAPER_LAB } from '../../engine/labs/parallel-sat/settings';
import { DEFAULT_BUDGET } from '../../engine/labs/gated-clock/words';
import { memo } from '../../engine/support/memo';
import { notify } from '../workspace/activity';
import { gradeAgain } from '../features/grading';
import { attemptsFrom, begunOn, framesOf } from '../features/try-it';
import {
  change,
  currentDocument,
  isSameSource,
  newDocument,
  newHome,
  sourceIn,
  useHistory,
  type Home,
} from './document';
import { download } from './download';
// It reads the draft of a project that was saved in the middle of an edit.
import './editing';
import { useGatingLab } from '../features/gated-clock';
import { useGeneration } from '../features/generation';
import { currentPlace, goTo, PLACE_STORES } from '../workspace/place';
import { accepted, beginOpening, readSource } from './reading';
import { changeSatLab, useSatLab } from '../features/parallel-sat';
import { labResultsOf, restoreLabResults } from './saved-labs';
import { flowSettings, restoreTests, savedTestsOf, useSavedTests } from './saved-tests';
import { clearSelection } from '../workspace/selection';

// Large parts keep their identity, which is how saving sees that they have not changed.
const named = memo(namedDesign);
const allNamed = memo((designs: readonly Design[]) => designs.map(named));
const listText = memo((faults: readonly Fault[]) => writeFaultList(faults, currentDocument().design.circuit));

export function currentWork(): Work {
  const [{ design, vectors }, { variant, budget, aim, picked }] = [
    currentDocument(),
    useGatingLab.getState(),
  ];
  const loops = picked?.circuit === design.circuit ? [...picked.states] : undefined;
  return {
    design: named(design),
    vectors,
    pairs: currentDocument().pairs,
    satLab: useSatLab.getState(),
    gatingLab: { variant, budget, aim, loops },
    selfTest: currentDocument().selfTest,
  };
}

const unlessEmpty = <Item>(items: Item[]): Item[] | undefined => (items.length > 0 ? items : undefined);

export function currentProject(): Project {
  const document = currentDocument();
  const { name, source, author, note, design, pins, faultList, attempts, lesson, answers } = document;
  const [{ settings, timeLimitSeconds }, attempt] = [useGeneration.getState(), begunOn(design, attempts)];
  const faultKind = (faultList && kindOfList(design.circuit, faultList)) ?? undefined;
  const others = attempts.filter((other) => other !== attempt && other.design.circuit === design.circuit);
  return {
    ...{ format: 'faultlens-project', version: PROJECT_VERSION, name, author, note, source },
    draft: isSameSource({ ...document, top: source.top }, source) ? undefined : sourceIn(document),
    ...currentWork(),
    graded: document.gradedVectors === document.vectors || undefined,
    pins: allNamed(pins),
    selfTestPins: document.selfTestPins as Project['selfTestPins'],
    faultList: faultList && !faultKind ? listText(faultList) : undefined,
    faultKind,
    ...{ settings: flowSettings(settings), timeLimitSeconds },
    attempt: attempt && (framesOf(attempt) as Project['attempt']),
    otherAttempts: unlessEmpty(
      others.map((other) => ({ design: named(other.design), frames: framesOf(other) })),
    ) as Project['otherAttempts'],
    tests: savedTestsOf(design.circuit) as Project['tests'],
    labResults: unlessEmpty(labResultsOf(design.circuit)),
    hiddenFaults: document.hiddenFaults as Project['hiddenFaults'],
    setAside: document.setAside,
    ...{ lesson, authoring: document.authoring, unwatched: document.unwatched },
    ...{ answers: answers as Project['answers'], place: currentPlace() },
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
  for (const store of [useHistory, useGeneration, useSatLab, useSavedTests, ...PLACE_STORES])
    store.subscribe(changed);
  changed();
}

export function saveProjectFile(project: Project): void {
  const { name, source, lesson, author } = project;
  // A class's files end up in one folder.
  const words = [name ?? circuitName(source.fileName), lesson && author?.trim()].filter(Boolean);
  download(`${words.join(' - ')}.faultlens.json`, writeProject(project));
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
  const restorers = [kept(useGeneration), kept(useSatLab), kept(useGatingLab)];
  settingsOf.set(before.home, () => restorers.forEach((restore) => restore()));
  settingsOf.get(present.home)?.();
});

/** Sets the generator and the labs as a project has them, and as they are at first where it does not say. */
export function adoptSettings(project: Partial<Project>): void {
  const [{ gatingLab }, { circuit }] = [project, currentDocument().design];
  const initial = useGeneration.getInitialState();
  useGeneration.setState({
    settings: project.settings ?? initial.settings,
    timeLimitSeconds: project.timeLimitSeconds ?? initial.timeLimitSeconds,
  });
  changeSatLab(project.satLab ? { ...DEFAULT_LAB, ...project.satLab } : PAPER_LAB);
  useGatingLab.setState({
    variant: gatingLab?.variant ?? 'gated',
    budget: gatingLab?.budget ?? DEFAULT_BUDGET,
    aim: gatingLab ? gatingLab.aim : 'saving',
    picked: gatingLab?.loops ? { circuit, states: gatingLab.loops } : null,
  });
}

/** The circuit of a project's lesson, which is the project's own `circuit` unless the student has edited that. */
async function lessonCircuitOf({ lesson, source, authoring }: Project, circuit: Circuit): Promise<Circuit> {
  const given = lesson?.circuit && !authoring ? givenSource(lesson, lesson.circuit) : source;
  const read = given.text === source.text ? null : (await readSource(given)).value;
  return read && !isSameCircuit(read, circuit) ? read : circuit;
}

/** False if its circuit cannot be read. `onOpen` runs before any listener hears of the project. */
export async function openProject(
  project: Project,
  home: Home = newHome(),
  onOpen?: () => void,
): Promise<boolean> {
  const isLatest = beginOpening();
  const { source, draft, author, note = '', vectors = '', lesson, answers = [] } = project;
  const { value: circuit, problems } = await readSource(source);
  const lessonCircuit = lesson && circuit ? await lessonCircuitOf(project, circuit) : undefined;
  if (!isLatest()) return true;
  if (!circuit) return accepted(source.fileName, { value: false, problems }) ?? false;
  const designOf = (design: Partial<NamedDesign>): Design =>
    designNamed(design, makeDesign(circuit), (cause) => notify(`Left out of the design: ${cause}.`));
  const faultList = project.faultList
    ? accepted('The fault list', readFaultList(project.faultList, circuit))
    : project.faultKind && faultsOfKind(circuit, project.faultKind);

  const simulateTests = restoreTests(circuit, project.tests ?? []);
  clearSelection();
  const [design, { name, authoring, unwatched, otherAttempts = [] }] = [designOf(project.design), project];
  change({
    ...newDocument(source, design),
    ...{ home, name, problems, author, note, vectors, ...(draft && sourceIn(draft)) },
    ...{ lesson, lessonCircuit, answers, authoring, unwatched },
    page: Math.min(project.place?.page ?? 1, lesson?.pages.length ?? 1) - 1,
    ...{ pairs: project.pairs, hiddenFaults: project.hiddenFaults },
    setAside: project.setAside,
    gradedVectors: project.graded ? vectors : undefined,
    attempts: [
      ...otherAttempts.flatMap((other) => attemptsFrom(designOf(other.design), other.frames)),
      ...attemptsFrom(design, project.attempt),
    ],
    pins: project.pins?.map(designOf) ?? [],
    ...{ selfTest: project.selfTest, selfTestPins: project.selfTestPins },
    faultList: faultList ?? undefined,
  });
  adoptSettings(project);
  restoreLabResults(circuit, project.labResults ?? []);
  goTo(project.place ?? {});
  onOpen?.();
  simulateTests();
  if (project.graded) gradeAgain();
  return true;
}
