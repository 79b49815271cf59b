import { closeSync, openSync, readdirSync, readFileSync, readSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Problem, Reading } from '../engine/circuit/problems';
import { MOST_MEGABYTES, readBytes, tooLarge } from '../engine/formats/files/bytes';
import type { SourceFile } from '../engine/formats/files/gathering';
import { isForUs, isZip, kindOf, type FileKind } from '../engine/formats/files/kinds';
import { sum } from '../engine/support/lists';
import { listed, messageOf } from '../engine/support/words';

/** Ends the command with exit code 1. The message is complete as it stands. */
export class BadInput extends Error {}

const SYSTEM_ERRORS = new Map([
  ['ENOENT', 'no such file or folder'],
  ['EISDIR', 'this is a folder and not a file'],
  ['ENOTDIR', 'this is a file and not a folder'],
  ['EACCES', 'permission denied'],
]);

export function causeOf(error: unknown): string {
  return SYSTEM_ERRORS.get((error as NodeJS.ErrnoException).code ?? '') ?? messageOf(error);
}

/** Prints the warnings, and throws the errors as `file:line: cause`. */
export function accept<Value>(
  file: string,
  { value, problems }: { value: Value | null; problems: readonly (Problem & { file?: string })[] },
): Value {
  const lines = problems.map(
    ({ severity, line, message, file: own = file }) =>
      `${own}:${line}: ${severity === 'warning' ? 'warning: ' : ''}${message}`,
  );
  if (value === null) throw new BadInput(lines.join('\n'));
  for (const line of lines) console.error(line);
  return value;
}

function bytesOf(file: string): Uint8Array<ArrayBuffer> {
  let bytes: Uint8Array<ArrayBuffer> | null;
  try {
    bytes = statSync(file).size > MOST_MEGABYTES * 1e6 ? null : readFileSync(file);
  } catch (error) {
    throw new BadInput(`${file}:1: ${causeOf(error)}`);
  }
  return bytes ?? accept<never>(file, tooLarge());
}

/** About 4,000 gates. */
const SMALL_BYTES = 100_000;

/** Whether a circuit may well be done before a worker has started. */
export function isSmallFile(file: string): boolean {
  try {
    return statSync(file).size < SMALL_BYTES;
  } catch {
    return true;
  }
}

function isZipFile(path: string): boolean {
  try {
    if (!statSync(path).isFile()) return false;
    const [descriptor, start] = [openSync(path, 'r'), new Uint8Array(4)];
    readSync(descriptor, start);
    closeSync(descriptor);
    return isZip(start);
  } catch {
    return false;
  }
}

/** The zip that a path is, or leads into, as homework.zip/c17.ckt does. */
export function zipAround(path: string): string | undefined {
  return [path, ...Array.from(path.matchAll(/[\\/]/g), ({ index }) => path.slice(0, index))].find(isZipFile);
}

/** A file's text, or that of each text file in a zip. */
export async function textsIn(path: string): Promise<SourceFile[]> {
  const zip = zipAround(path);
  if (zip === undefined) return [{ name: path, text: accept(path, await readBytes(bytesOf(path))) }];
  const [{ listZip, unzipEntry }, archive] = [await import('../engine/formats/files/zip'), bytesOf(zip)];
  const wanted = path.slice(zip.length + 1).replaceAll('\\', '/');
  const entries = accept(zip, listZip(archive)).filter((entry) =>
    wanted ? entry.path === wanted : isForUs(entry.path),
  );
  if (wanted && entries.length === 0) throw new BadInput(`${path}:1: the zip has no such file`);
  if (sum(entries.map(({ size }) => size)) > MOST_MEGABYTES * 1e6) accept(zip, tooLarge());
  const files: SourceFile[] = [];
  for (const entry of entries) {
    const name = wanted ? path : `${zip}/${entry.path}`;
    const reading = await readBytes(accept(name, unzipEntry(archive, entry)));
    if (wanted || reading.value !== null) files.push({ name, text: accept(name, reading) });
  }
  return files;
}

/** Of a zip, the one file in it that is of this kind. */
export async function readText(file: string, kind?: FileKind): Promise<string> {
  const isArchive = zipAround(file) === file;
  const files = (await textsIn(file)).filter(({ text }) => !isArchive || !kind || kindOf(text) === kind);
  if (files.length === 1) return files[0].text;
  throw new BadInput(
    `${file}:1: ${files.length === 0 ? 'this zip has no file that would do here' : `name one of its files: ${listed(files.map(({ name }) => name))}`}`,
  );
}

export async function readWith<Value>(
  file: string,
  read: (text: string) => Reading<Value>,
  kind?: FileKind,
): Promise<Value> {
  return accept(file, read(await readText(file, kind)));
}

export function saveFile(file: string, makeText: () => string): void {
  try {
    writeFileSync(file, makeText());
  } catch (error) {
    throw new BadInput(`${file}:1: ${causeOf(error)}`);
  }
}

const DEEPEST_FOLDER = 4;

/** In order of name. Hidden files are left out, and links are not followed, so none leads out of the folder. */
export function filesUnder(folder: string, depth = 0): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .flatMap((entry) => {
        const path = join(folder, entry.name);
        if (entry.name.startsWith('.')) return [];
        if (entry.isDirectory() && depth < DEEPEST_FOLDER) return filesUnder(path, depth + 1);
        return entry.isFile() ? path : [];
      })
      .sort();
  } catch (error) {
    throw error instanceof BadInput ? error : new BadInput(`${folder}:1: ${causeOf(error)}`);
  }
}

/** A path in the built page, which lies beside the built command. */
export function pageFile(path = ''): string {
  return join(fileURLToPath(new URL(/* @vite-ignore */ '../page', import.meta.url)), path);
}
