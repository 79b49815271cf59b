import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Circuit } from '../engine/circuit/circuit';
import type { Reading } from '../engine/circuit/problems';
import { openCircuit } from '../engine/formats';
import { MOST_MEGABYTES, readBytes, tooLarge } from '../engine/formats/files/bytes';
import { isFromVerilog } from '../engine/rtl/datapath';
import { messageOf } from '../engine/support/words';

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
export function accept<Value>(file: string, { value, problems }: Reading<Value>): Value {
  const lines = problems.map(
    ({ severity, line, message }) =>
      `${file}:${line}: ${severity === 'warning' ? 'warning: ' : ''}${message}`,
  );
  if (value === null) throw new BadInput(lines.join('\n'));
  for (const line of lines) console.error(line);
  return value;
}

export async function readText(file: string): Promise<string> {
  let bytes: Uint8Array<ArrayBuffer> | null;
  try {
    bytes = statSync(file).size > MOST_MEGABYTES * 1e6 ? null : readFileSync(file);
  } catch (error) {
    throw new BadInput(`${file}:1: ${causeOf(error)}`);
  }
  return accept(file, bytes ? await readBytes(bytes) : tooLarge());
}

export async function readWith<Value>(file: string, read: (text: string) => Reading<Value>): Promise<Value> {
  return accept(file, read(await readText(file)));
}

export interface SourceOptions {
  readonly top?: string;
}

export async function loadCircuit(file: string, { top }: SourceOptions): Promise<Circuit> {
  // The benchmarks time from here.
  performance.mark('reading');
  const circuit = accept(file, await openCircuit(await readText(file), file, { top }));
  if (isFromVerilog(circuit)) for (const note of circuit.notes) console.error(`${file}: ${note}`);
  return circuit;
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
