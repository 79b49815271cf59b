// Turning a text into a circuit, in a worker of its own.

import { newEngineWorker } from '../../../workers/runtime/browser';
import type { Circuit } from '../../engine/circuit/circuit';
import type { Reading } from '../../engine/circuit/problems';
import type { SourceText } from '../../engine/formats/documents/schemas';
import { notify, relabel, tracked } from '../workspace/activity';

export const reader = newEngineWorker();

export function readSource({
  text,
  fileName,
  top,
  cells,
  mux,
  reader: release,
}: SourceText): Promise<Reading<Circuit>> {
  const cancel = (): void => reader.terminate();
  return tracked(
    `Reading ${fileName}`,
    cancel,
    reader.readCircuit(text, fileName, top, (label) => relabel(cancel, label), {
      cells,
      mux,
      reader: release,
    }),
  );
}

/** Shows a reading's problems, for files that do not open in the editor. */
export function accepted<Value>(fileName: string, { value, problems }: Reading<Value>): Value | null {
  const lines = problems.slice(0, 5).map(({ line, message }) => `${fileName}:${line}: ${message}`);
  if (problems.length > lines.length) lines.push(`and ${problems.length - lines.length} more`);
  if (lines.length > 0) notify(lines.join('\n'));
  return value;
}

let latestOpening = 0;

/** Returns a test for whether this is still the last thing that the user asked to open. */
export function beginOpening(): () => boolean {
  const opening = ++latestOpening;
  return () => opening === latestOpening;
}

export const hasBegunOpening = (): boolean => latestOpening > 0;

/** A file beside the page. */
export async function fetchServed(path: string): Promise<Response> {
  const response = await fetch(path.split('/').map(encodeURIComponent).join('/'));
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return response;
}
