// The browser's storage. A project is kept key by key, so that a stroke of paint does not write its source again.

import { openDB, type DBSchema, type IDBPDatabase, type IDBPTransaction, type StoreNames } from 'idb';
import type { Reading } from '../../engine/circuit/problems';
import type { Place } from '../../engine/formats/documents/place';
import { readProject, type Project } from '../../engine/formats/documents/project-file';

export interface Summary {
  readonly id: string;
  readonly title: string;
  readonly detail: string;
  /** The title of its lesson, whatever the project is called. */
  readonly lesson?: string;
  readonly authoring?: boolean;
  /** A lesson's pages with an answer or with work. */
  readonly answered: number;
  readonly savedAt: number;
  /** Counts the saves that changed more than the place. */
  readonly revision: number;
  /** Stands for the page that last changed it. */
  readonly writer: string;
  readonly place: Place;
}

interface Schema extends DBSchema {
  projects: { key: string; value: Summary };
  parts: { key: [id: string, key: string]; value: { key: string; content: unknown } };
  benchmarks: { key: string; value: string };
}

const DATABASE_VERSION = 2;

/** In version 1 a project's title was its lesson's. Its parts stay as they are, and are migrated when they are read. */
async function nameLessons(
  transaction: IDBPTransaction<Schema, StoreNames<Schema>[], 'versionchange'>,
): Promise<void> {
  const [projects, parts] = [transaction.objectStore('projects'), transaction.objectStore('parts')];
  for (const summary of await projects.getAll())
    if ((await parts.get([summary.id, 'lesson']))?.content)
      await projects.put({ ...summary, lesson: summary.title }, summary.id);
}

let opening: Promise<IDBPDatabase<Schema>> | null = null;

export async function database(): Promise<IDBPDatabase<Schema>> {
  const forget = (): void => void (opening = null);
  opening ??= openDB<Schema>('faultlens', DATABASE_VERSION, {
    upgrade(created, from, _to, transaction) {
      // A failure aborts the upgrade, and so reaches whoever is opening the database.
      if (from === 1) return void nameLessons(transaction).catch(() => undefined);
      for (const store of ['projects', 'parts', 'benchmarks'] as const) created.createObjectStore(store);
    },
    // A newer release in another tab wants to upgrade.
    blocking(_from, _to, { target }) {
      (target as IDBDatabase).close();
      forget();
    },
    terminated: forget,
  });
  opening.catch(forget);
  return opening;
}

const partsOf = (id: string): IDBKeyRange => IDBKeyRange.bound([id], [id, []]);

/** The latest first. */
export async function listProjects(): Promise<Summary[]> {
  return (await (await database()).getAll('projects')).sort((a, b) => b.savedAt - a.savedAt);
}

export async function loadProject(
  id: string,
): Promise<{ summary: Summary; reading: Reading<Project> } | null> {
  const transaction = (await database()).transaction(['projects', 'parts']);
  const [summary, parts] = await Promise.all([
    transaction.objectStore('projects').get(id),
    transaction.objectStore('parts').getAll(partsOf(id)),
  ]);
  if (!summary) return null;
  const fields = Object.fromEntries(parts.map(({ key, content }) => [key, content]));
  return { summary, reading: readProject(JSON.stringify({ ...fields, place: summary.place })) };
}

/**
 * Writes the `changed` keys, or replaces all if the project is not there or has an older version, or even its format is among them.
 * `summary.revision` is the one that this tab knows.
 * Returns the new revision, or null if another tab has saved since, and then changes nothing.
 */
export async function storeProject(
  summary: Summary,
  project: Project,
  changed: readonly string[],
): Promise<number | null> {
  const transaction = (await database()).transaction(['projects', 'parts'], 'readwrite');
  const [projects, parts] = [transaction.objectStore('projects'), transaction.objectStore('parts')];
  const write = async (): Promise<number | null> => {
    const stored = await projects.get(summary.id);
    if (stored && stored.revision !== summary.revision) return changed.length > 0 ? null : summary.revision;
    const revision = summary.revision + Number(changed.length > 0);
    const { writer } = stored && changed.length === 0 ? stored : summary;
    const version = (await parts.get([summary.id, 'version']))?.content;
    const isWhole = !stored || version !== project.version || changed.includes('format');
    const written = Object.entries(project).filter(
      ([key]) => key !== 'place' && (isWhole || changed.includes(key)),
    );
    await Promise.all([
      // First, since a put can throw at once, and would leave an earlier request's failure unhandled.
      projects.put({ ...summary, revision, writer }, summary.id),
      isWhole && parts.delete(partsOf(summary.id)),
      ...written.map(async ([key, content]) => parts.put({ key, content }, [summary.id, key])),
    ]);
    return revision;
  };
  const abort = (error: unknown): never => {
    // Half a save would be worse than none.
    if (!transaction.error) transaction.abort();
    throw error;
  };
  return (await Promise.all([write().catch(abort), transaction.done]))[0];
}

/** With a `revision`, only if the project still has that one. */
export async function deleteProject(id: string, revision?: number): Promise<void> {
  const transaction = (await database()).transaction(['projects', 'parts'], 'readwrite');
  const projects = transaction.objectStore('projects');
  if (revision !== undefined && (await projects.get(id))?.revision !== revision) return;
  await Promise.all([
    projects.delete(id),
    transaction.objectStore('parts').delete(partsOf(id)),
    transaction.done,
  ]);
}
