// The public benchmarks: downloaded on request, and then kept in the browser.

import { create } from 'zustand';
import {
  BENCHMARKS,
  downloadBenchmark,
  fileNameOf,
  Offline,
  type Pinned,
} from '../../engine/formats/catalogue';
import { messageOf } from '../../engine/support/words';
import { notify, tracked } from '../workspace/activity';
import type { LibraryEntry } from './library';
import { database } from '../project/storage';

export const useCatalogue = create(() => ({
  kept: [] as readonly string[],
  failure: null as string | null,
  isOffline: false,
}));

/** Those that storage would not take still serve for this visit. */
const downloaded = new Map<string, string>();

export async function listKept(): Promise<void> {
  const stored = await database()
    .then((opened) => opened.getAllKeys('benchmarks'))
    .catch(() => []);
  useCatalogue.setState({ kept: [...new Set([...stored, ...downloaded.keys()])] });
}

/** Null if it is not here and cannot be downloaded; `failure` then says why. */
export async function obtain(benchmark: Pinned): Promise<string | null> {
  const { name } = benchmark;
  const kept =
    downloaded.get(name) ??
    (await database()
      .then((opened) => opened.get('benchmarks', name))
      .catch(() => undefined));
  if (kept !== undefined) return kept;
  useCatalogue.setState({ failure: null });
  const cancelling = new AbortController();
  const get = (url: string): Promise<Response> =>
    fetch(url, { signal: cancelling.signal, referrerPolicy: 'no-referrer' });
  try {
    const text = await tracked(
      `Downloading ${name}`,
      () => cancelling.abort(),
      downloadBenchmark(benchmark, get),
    );
    downloaded.set(name, text);
    await database()
      .then((opened) => opened.put('benchmarks', text, name))
      .catch(() =>
        notify('The browser would not keep the benchmark, so it has to be downloaded again next time.'),
      );
    await listKept();
    return text;
  } catch (error) {
    const cause = error instanceof Offline ? `You seem to be offline: ${messageOf(error)}` : messageOf(error);
    if (!cancelling.signal.aborted)
      useCatalogue.setState({
        failure: `${name} was not downloaded. ${cause}.`,
        isOffline: error instanceof Offline,
      });
    return null;
  }
}

export async function obtainAll(benchmarks: readonly Pinned[] = BENCHMARKS): Promise<void> {
  for (const benchmark of benchmarks) if ((await obtain(benchmark)) === null) return;
}

/** Goes on past a file that the host refuses, but not past a cancel or a lost connection. The first failure is kept. */
export async function obtainEach(files: readonly Pinned[]): Promise<void> {
  let first: string | null = null;
  for (const file of files) {
    if ((await obtain(file)) !== null) continue;
    const { failure, isOffline } = useCatalogue.getState();
    first ??= failure;
    if (!failure || isOffline) break;
  }
  useCatalogue.setState({ failure: first });
}

export function benchmarkEntry(benchmark: Pinned): LibraryEntry {
  const load = async (): ReturnType<LibraryEntry['load']> =>
    new TextEncoder().encode((await obtain(benchmark)) ?? '');
  return { path: fileNameOf(benchmark), load };
}
