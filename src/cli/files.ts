import { readFileSync, statSync, writeFileSync } from 'node:fs';
import type { Circuit } from '../engine/circuit/circuit';
import type { Reading } from '../engine/circuit/problems';
import { openCircuit } from '../engine/formats';
import { MOST_MEGABYTES, readBytes, tooLarge } from '../engine/formats/bytes';
import { isFromVerilog } from '../engine/rtl/datapath';
import { messageOf } from '../engine/support/words';

/** Ends the command with exit code 1. The message is complete as it stands. */
export class BadInput extends Error {}

const SYSTEM_ERRORS = new Map([
  ['ENOENT', 'no such file or folder'],
  ['EISDIR', 'this is a folder and not a file'],
  ['EACCES', 'permission denied'],
]);

export function causeOf(error: unknown): string {
  return SYSTEM_ERRORS.get((error as NodeJS.ErrnoException).code ?? '') ?? messageOf(error);
}

/** Prints the warnings, and throws the errors as `file:line: cause`. */
function accept<Value>(file: string, { value, problems }: Reading<Value>): Value {
  const lines = problems.map(
    ({ severity, line, message }) =>
      `${file}:${line}: ${severity === 'warning' ? 'warning: ' : ''}${message}`,
  );
  if (value === null) throw new BadInput(lines.join('\n'));
  for (const line of lines) console.error(line);
  return value;
}

async function readText(file: string): Promise<string> {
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
