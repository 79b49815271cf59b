// The files that a class has handed in. Marking them loads on demand, in marking.ts.

import { create } from 'zustand';
import { readBytes } from '../../engine/formats/files/bytes';
import { isCircuitFileName, kindOf } from '../../engine/formats/files/kinds';
import { setView, useView } from '../workspace/view';
import type { LibraryEntry } from './library';

export interface LessonFile {
  readonly name: string;
  readonly text: string;
}

interface ClassFiles {
  /** Whether the Lessons stage shows the marks. */
  readonly isShown: boolean;
  readonly entries: readonly LibraryEntry[];
  /** A lesson that the lecturer has dropped to mark by. */
  readonly markingCopy?: LessonFile;
}

export const useClassFiles = create<ClassFiles>(() => ({ isShown: false, entries: [] }));

const MOST_SAMPLED = 20;
const LARGEST_SAMPLED = 5e6;

const isMarking = (): boolean => useClassFiles.getState().isShown && useView.getState().stage === 'lessons';

async function hasProjects(entries: readonly LibraryEntry[], wanted: number): Promise<boolean> {
  let found = 0;
  const likely = entries.filter(({ path, bytes = 0 }) => /\.json/i.test(path) && bytes < LARGEST_SAMPLED);
  for (const { load } of likely.slice(0, MOST_SAMPLED)) {
    const text = await load().then(readBytes, () => null);
    if (text?.value && kindOf(text.value) === 'project' && ++found === wanted) return true;
  }
  return false;
}

function markFiles(entries: readonly LibraryEntry[]): void {
  useClassFiles.setState({ isShown: true, entries });
  setView({ stage: 'lessons', dialog: null });
}

/** Takes files for marking, if several are projects and most are not circuits. The marking view takes even one. */
export async function takesForMarking(files: readonly LibraryEntry[]): Promise<boolean> {
  const entries = files.filter(({ path }) => !/(^|\/)(\.|__MACOSX\/)/.test(path));
  const circuitCount = entries.filter(({ path }) => isCircuitFileName(path)).length;
  if (useView.getState().embedded || !(isMarking() || 2 * circuitCount < entries.length)) return false;
  if (!(await hasProjects(entries, isMarking() ? 1 : 2))) return false;
  markFiles(entries);
  return true;
}

export function takesAsMarkingCopy(name: string, text: string): boolean {
  if (isMarking()) useClassFiles.setState({ markingCopy: { name, text } });
  return isMarking();
}
