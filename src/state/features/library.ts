// The files at hand: the examples, the server's library, and the folders and archives dropped in this visit.

import { create } from 'zustand';
import type { Reading } from '../../engine/circuit/problems';
import type { Start } from '../../engine/circuit/design';
import type { SearchName } from '../../engine/formats/documents/place';
import { MOST_MEGABYTES, tooLarge } from '../../engine/formats/files/bytes';
import { isForUs } from '../../engine/formats/files/kinds';
import { fetchServed } from '../project/reading';
import type { LabName } from '../workspace/view';

export interface Example {
  readonly name: string;
  readonly title: string;
  readonly teaches: string;
  readonly groups?: number[][];
  readonly start?: Start;
  readonly fault?: string;
  /** The PODEM search that its story is told with. */
  readonly search?: SearchName;
  /** Of its file; .bench by default. */
  readonly extension?: string;
  /** The lab in which it opens. */
  readonly lab?: LabName;
}

export interface LibraryEntry {
  readonly path: string;
  readonly bytes?: number;
  readonly load: () => Promise<Uint8Array<ArrayBuffer>>;
}

export const useLibrary = create(() => ({
  examples: [] as readonly Example[],
  entries: [] as readonly LibraryEntry[],
}));

/** Returns those that were taken. */
export function addToLibrary(entries: readonly LibraryEntry[]): LibraryEntry[] {
  const added = entries
    .filter(({ path }) => isForUs(path))
    .sort((a, b) => a.path.localeCompare(b.path, 'en', { numeric: true }));
  const paths = new Set(added.map(({ path }) => path));
  useLibrary.setState(({ entries: known }) => ({
    entries: [...added, ...known.filter(({ path }) => !paths.has(path))],
  }));
  return added;
}

const bytesOf = async (body: Blob | Response): Promise<Uint8Array<ArrayBuffer>> =>
  new Uint8Array(await body.arrayBuffer());

export function exampleEntry(fileName: string): LibraryEntry {
  return { path: fileName, load: () => fetchServed(`examples/${fileName}`).then(bytesOf) };
}

export function entryOfFile(file: File, path = file.webkitRelativePath || file.name): LibraryEntry {
  return { path, bytes: file.size, load: () => bytesOf(file) };
}

export async function entriesOfZip(file: File): Promise<Reading<LibraryEntry[]>> {
  if (file.size > MOST_MEGABYTES * 1e6) return tooLarge();
  const [{ listZip, unzipEntry }, archive] = await Promise.all([
    import('../../engine/formats/files/zip'),
    bytesOf(file),
  ]);
  const { value: listed, problems } = listZip(archive);
  const entries = listed?.map((entry): LibraryEntry => {
    const load = (): ReturnType<LibraryEntry['load']> => {
      const { value, problems: causes } = unzipEntry(archive, entry);
      return value ? Promise.resolve(value) : Promise.reject(new Error(causes[0].message));
    };
    return { path: `${file.name}/${entry.path}`, bytes: entry.size, load };
  });
  return { value: entries ?? null, problems };
}

export async function entriesOfFolder(folder: FileSystemDirectoryEntry): Promise<LibraryEntry[]> {
  const [listing, entries] = [folder.createReader(), [] as LibraryEntry[]];
  // A listing comes in batches, and ends with an empty one.
  for (
    let batch;
    (batch = await new Promise<FileSystemEntry[]>((...settle) => listing.readEntries(...settle))).length > 0;
  ) {
    for (const child of batch.filter(({ name }) => !name.startsWith('.'))) {
      if (child.isDirectory)
        for (const entry of await entriesOfFolder(child as FileSystemDirectoryEntry)) entries.push(entry);
      else {
        const file = await new Promise<File>((...settle) => (child as FileSystemFileEntry).file(...settle));
        entries.push(entryOfFile(file, child.fullPath.slice(1)));
      }
    }
  }
  return entries;
}

export async function listServedLibrary(): Promise<void> {
  const { circuits } = (await (await fetchServed('library.json')).json()) as { circuits: LibraryEntry[] };
  addToLibrary(
    circuits.map(({ path, bytes }) => ({
      path,
      bytes,
      load: () => fetchServed(`library/${path}`).then(bytesOf),
    })),
  );
}

export async function listExamples(): Promise<readonly Example[]> {
  const examples = (await (await fetchServed('examples/index.json')).json()) as Example[];
  useLibrary.setState({ examples });
  return examples;
}
