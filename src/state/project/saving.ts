// Saves the open project as it changes, and lists the saved ones.

import { create } from 'zustand';
import { designName } from '../../engine/circuit/design';
import type { Project } from '../../engine/formats/documents/project-file';
import { counted } from '../../engine/support/words';
import { notify, reportFailure } from '../workspace/activity';
import { currentDocument, newHome, useHistory, type Home } from './document';
import { currentProject, onProjectChange, openProject, saveProjectFile } from './project';
import { accepted } from './reading';
import { deleteProject, listProjects, loadProject, storeProject, type Summary } from './storage';
import { useView } from '../workspace/view';

export const useSaving = create(() => ({ projects: [] as readonly Summary[], hasFailed: false }));

/** A change is saved at once. Those that follow it closely wait this long, and are saved together. */
const REST_MS = 150;

const NOTE = 'faultlens-unsaved';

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
  notify(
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
    if (waiting.get(home) === snapshot) waiting.delete(home);
    await new Promise((resolve) => setTimeout(resolve, REST_MS));
  }
  isSaving = false;
}

/** A page that is closing cannot wait for the database, so it leaves a note that the next one saves. */
function leaveNote(): void {
  try {
    const unsaved = [...new Map([...refused, ...waiting])].map(([home, snapshot]) => ({ home, snapshot }));
    if (unsaved.length > 0) localStorage.setItem(NOTE, JSON.stringify({ version: 1, unsaved }));
  } catch {
    // The database has all but the last moment.
  }
}

export async function saveNote(): Promise<void> {
  const note = localStorage.getItem(NOTE);
  if (note === null) return;
  for (const { home, snapshot } of (JSON.parse(note) as { unsaved: { home: Home; snapshot: Snapshot }[] })
    .unsaved) {
    // The page's last save may have got through after all.
    const stored = (await loadProject(home.id))?.summary;
    await save(
      snapshot,
      stored?.writer === snapshot.summary.writer ? { ...home, revision: stored.revision } : home,
    );
  }
  localStorage.removeItem(NOTE);
}

export function keepSaving(): void {
  const writer = newHome().id;
  onProjectChange(() => {
    if (useView.getState().embedded) return;
    const [{ home, fileName, design, lesson, answers }, project] = [currentDocument(), currentProject()];
    const [title, detail] = lesson
      ? [lesson.title, `${counted(answers.length, 'page')} answered`]
      : [fileName, designName(design)];
    waiting.set(home, {
      project,
      summary: {
        title,
        detail,
        writer,
        answered: answers.length,
        place: project.place ?? {},
        savedAt: Date.now(),
      },
    });
    if (!isSaving) void saveWaiting();
  });
  addEventListener('pagehide', leaveNote);
  addEventListener('pageshow', ({ persisted }) => persisted && localStorage.removeItem(NOTE));
  addEventListener('beforeunload', (event) => {
    if (refused.size > 0 && useHistory.getState().past.length > 0) event.preventDefault();
  });
}

/** False if there is no such project, or if it cannot be opened. */
export async function openSaved(id: string, place?: Project['place']): Promise<boolean> {
  const found = await loadProject(id).catch(() => null);
  const project = found && accepted(found.summary.title, found.reading);
  if (!project) return false;
  const home = { id, revision: found.summary.revision };
  // Merely opening a project is no change, or a second tab would always be in conflict with the first.
  return openProject({ ...project, place: place ?? project.place }, home, () =>
    lastSaved.set(home, currentProject()),
  );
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

/** The latest project in which this lesson has been worked on. */
export function begunLesson(projects: readonly Summary[], title: string): Summary | undefined {
  return projects.find((project) => project.title === title && project.answered > 0);
}
