// Saves the open project as it changes, and lists the saved ones.

import { create } from 'zustand';
import { designName } from '../../engine/circuit/design';
import { migratedProject, type Project } from '../../engine/formats/documents/project-file';
import { counted } from '../../engine/support/words';
import { notify, notifyWhile, reportFailure, reviewNotices } from '../workspace/activity';
import { amend, currentDocument, newHome, projectTitle, useHistory, type Home } from './document';
import { currentProject, onProjectChange, openProject, saveProjectFile } from './project';
import { accepted } from './reading';
import { deleteProject, listProjects, loadProject, storeProject, type Summary } from './storage';
import { useView } from '../workspace/view';

export const useSaving = create(() => ({ projects: [] as readonly Summary[], hasFailed: false }));

/** A change is saved at once. Those that follow it closely wait this long, and are saved together. */
const REST_MS = 150;

const NOTE = 'faultlens-unsaved';
const NOTE_VERSION = 2;

interface Snapshot {
  readonly summary: Omit<Summary, keyof Home>;
  readonly project: Project;
}

/** What storage holds of each project that this tab has opened or saved. */
const lastSaved = new WeakMap<Home, Project>();

export async function refreshProjects(): Promise<readonly Summary[]> {
  const projects = await listProjects().catch(() => []);
  useSaving.setState({ projects });
  return projects;
}

function changedKeys(project: Project, before: Project | undefined): string[] {
  const keys = Object.keys({ ...before, ...project }) as (keyof Project)[];
  return keys.filter(
    (key) =>
      key !== 'place' &&
      project[key] !== before?.[key] &&
      JSON.stringify(project[key]) !== JSON.stringify(before?.[key]),
  );
}

/** Opening one example twice would list it twice. Only exact copies go, so nothing is lost. */
async function dropCopiesOf({ id, title, detail }: Summary): Promise<void> {
  const alike = (await listProjects()).filter(
    (other) => other.id !== id && other.title === title && other.detail === detail,
  );
  if (alike.length === 0) return;
  const own = (await loadProject(id))?.reading.value;
  for (const other of alike) {
    const theirs = (await loadProject(other.id))?.reading.value;
    if (own && theirs && changedKeys(own, theirs).length === 0) await deleteProject(other.id, other.revision);
  }
}

async function save({ summary, project }: Snapshot, home: Home): Promise<void> {
  const before = lastSaved.get(home);
  const revision = await storeProject({ ...summary, ...home }, project, changedKeys(project, before));
  if (revision === null) {
    Object.assign(home, newHome());
    notify('This project was changed in another tab, so the work in this one is saved as a copy.');
    // The address names the project by its id.
    useHistory.setState({});
    return save({ project, summary: { ...summary, detail: `${summary.detail}, a copy` } }, home);
  }
  home.revision = revision;
  lastSaved.set(home, project);
  if (!before && home.revision === 1) dropCopiesOf({ ...summary, ...home }).catch(() => undefined);
}

/** The newest state of each project that storage would not take. */
const refused = new Map<Home, Snapshot>();

function reportUnsaved(error: unknown, home: Home, snapshot: Snapshot): void {
  const isKnown = refused.has(home);
  refused.set(home, snapshot);
  if (isKnown) return;
  const cause =
    error instanceof DOMException && error.name === 'QuotaExceededError' ? 'is full' : 'is blocked';
  notifyWhile(
    () => refused.has(home),
    `Your work on ${snapshot.summary.title} is not being saved, because the browser’s storage ${cause}.`,
    {
      label: 'Download the project',
      run: () => saveProjectFile((refused.get(home) ?? snapshot).project),
    },
  );
}

/** The newest state of each project that is not yet saved. Opening another project must not lose the last one's. */
const waiting = new Map<Home, Snapshot>();
let isSaving = false;

async function saveWaiting(): Promise<void> {
  isSaving = true;
  while (waiting.size > 0) {
    const [[home, snapshot]] = waiting;
    await save(snapshot, home).then(
      () => refused.delete(home),
      (error: unknown) => reportUnsaved(error, home, snapshot),
    );
    useSaving.setState({ hasFailed: refused.has(currentDocument().home) });
    reviewNotices();
    if (waiting.get(home) === snapshot) waiting.delete(home);
    await new Promise((resolve) => setTimeout(resolve, REST_MS));
  }
  isSaving = false;
}

interface Unsaved {
  readonly home: Home;
  readonly snapshot: Snapshot;
}

function readNote(): Unsaved[] {
  const note = JSON.parse(localStorage.getItem(NOTE) ?? '{}') as { version?: number; unsaved?: Unsaved[] };
  const migrated = ({ home, snapshot: { summary, project } }: Unsaved): Unsaved => ({
    home,
    snapshot: { summary: { ...summary, lesson: project.lesson?.title }, project: migratedProject(project) },
  });
  return (note.version === 1 ? note.unsaved?.map(migrated) : note.unsaved) ?? [];
}

/** Stands for this page among the tabs. */
const writer = newHome().id;

/** Other tabs' entries stay. */
function writeNote(own: readonly Unsaved[]): void {
  try {
    const unsaved = [...readNote().filter(({ snapshot }) => snapshot.summary.writer !== writer), ...own];
    if (unsaved.length > 0) localStorage.setItem(NOTE, JSON.stringify({ version: NOTE_VERSION, unsaved }));
    else localStorage.removeItem(NOTE);
  } catch {
    // The database has all but the last moment.
  }
}

/** A page that is closing cannot wait for the database, so it leaves a note that the next one saves. */
function leaveNote(): void {
  writeNote([...new Map([...refused, ...waiting])].map(([home, snapshot]) => ({ home, snapshot })));
}

export async function saveNote(): Promise<void> {
  for (const { home, snapshot } of readNote()) {
    // The page's last save may have got through after all.
    const stored = (await loadProject(home.id))?.summary;
    await save(
      snapshot,
      stored?.writer === snapshot.summary.writer ? { ...home, revision: stored.revision } : home,
    );
  }
  localStorage.removeItem(NOTE);
}

function summaryOf(project: Project): Snapshot['summary'] {
  const document = currentDocument();
  const { design, lesson, authoring, answers } = document;
  const answered = answers.filter(({ choice, work }) => choice ?? work).length;
  return {
    title: projectTitle(document),
    detail: !lesson
      ? designName(design)
      : authoring
        ? `your lesson, ${counted(lesson.pages.length, 'page')}`
        : `${counted(answered, 'page')} answered`,
    ...{ lesson: lesson?.title, authoring, answered, writer },
    ...{ place: project.place ?? {}, savedAt: Date.now() },
  };
}

export function keepSaving(): void {
  onProjectChange(() => {
    const { home } = currentDocument();
    if (useView.getState().embedded || home.visit) return;
    const project = currentProject();
    waiting.set(home, { project, summary: summaryOf(project) });
    if (!isSaving) void saveWaiting();
  });
  addEventListener('pagehide', leaveNote);
  addEventListener('pageshow', ({ persisted }) => persisted && writeNote([]));
  addEventListener('beforeunload', (event) => {
    if (refused.size > 0 && useHistory.getState().past.length > 0) event.preventDefault();
  });
}

/** Waits for storage to have this tab's last change to a project. */
async function saved(id: string): Promise<void> {
  await Promise.resolve();
  while ([...waiting.keys()].some((home) => home.id === id))
    await new Promise((resolve) => setTimeout(resolve, REST_MS / 3));
}

/** False if there is no such project, or if it cannot be opened. */
export async function openSaved(id: string, onOpen?: () => void): Promise<boolean> {
  await saved(id);
  const found = await loadProject(id).catch(() => null);
  const project = found && accepted(found.summary.title, found.reading);
  if (!project) return false;
  const home = { id, revision: found.summary.revision };
  // Merely opening a project is no change, or a second tab would always be in conflict with the first.
  return openProject(project, home, () => {
    lastSaved.set(home, currentProject());
    onOpen?.();
  });
}

/** An empty name gives the open project back its usual one. */
export function renameProject(name: string): void {
  amend(() => ({ name: name.trim() || undefined }));
}

export async function renameSaved(id: string, typed: string): Promise<void> {
  if (id === currentDocument().home.id) renameProject(typed);
  else {
    const found = await loadProject(id);
    const project = found && accepted(found.summary.title, found.reading);
    if (!project) return;
    const name = typed.trim() || undefined;
    const title = name ?? project.lesson?.title ?? (project.draft ?? project.source).fileName;
    await storeProject({ ...found.summary, title }, { ...project, name }, ['name']);
  }
  await saved(id);
  await refreshProjects();
}

export function forgetProject(id: string): void {
  const retry = (): Promise<unknown> => {
    for (const [home, snapshot] of refused) if (!waiting.has(home)) waiting.set(home, snapshot);
    if (!isSaving) void saveWaiting();
    return refreshProjects();
  };
  // There may be room now.
  deleteProject(id).then(retry, reportFailure('Deleting'));
}

/** The projects in which this lesson was taken: the latest first, but those that were merely opened last. */
export function begunLessons(projects: readonly Summary[], title: string): Summary[] {
  const taken = projects.filter(({ lesson, authoring }) => lesson === title && !authoring);
  return [...new Set([...taken.filter(hasProgress), ...taken])];
}

export function hasProgress({ answered, place }: Summary): boolean {
  return answered > 0 || (place.page ?? 1) > 1;
}
