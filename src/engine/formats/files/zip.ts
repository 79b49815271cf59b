// A zip archive as a list of files, each unpacked only when it is asked for.
//
//   const { value: entries, problems } = listZip(bytes);

import { unzipSync } from 'fflate';
import { refusal, type Reading } from '../../circuit/problems';
import { MOST_MEGABYTES, tooLarge } from './bytes';

export interface ZipEntry {
  readonly path: string;
  readonly size: number;
}

const DAMAGED = 'this zip file is damaged, encrypted or cut short; unpack it and drop its files';

/** Folders and the hidden files that archivers add are left out. */
export function listZip(bytes: Uint8Array): Reading<ZipEntry[]> {
  const entries: ZipEntry[] = [];
  try {
    unzipSync(bytes, {
      filter({ name, originalSize }) {
        if (!/[\\/]$|(^|[\\/])(\.[^./]|__MACOSX)/.test(name))
          entries.push({ path: name, size: originalSize });
        return false;
      },
    });
  } catch {
    return refusal(1, DAMAGED);
  }
  return { value: entries, problems: [] };
}

/** No more is unpacked than the entry says that it has. */
export function unzipEntry(bytes: Uint8Array, { path, size }: ZipEntry): Reading<Uint8Array<ArrayBuffer>> {
  if (size > MOST_MEGABYTES * 1e6) return tooLarge();
  try {
    const files = unzipSync(bytes, {
      filter: ({ name, originalSize }) => name === path && originalSize === size,
    });
    const [content] = Object.values(files);
    return content ? { value: new Uint8Array(content), problems: [] } : refusal(1, DAMAGED);
  } catch {
    return refusal(1, DAMAGED);
  }
}
