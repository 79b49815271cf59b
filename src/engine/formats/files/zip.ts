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

const [END_RECORD, LONG_END_RECORD, DIRECTORY_ENTRY] = [0x06054b50, 0x06064b50, 0x02014b50];

/** Of every entry, in the order of the archive's directory. fflate neither checks nor shows them. */
function checksumsIn(bytes: Uint8Array): number[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [long, short] = [(at: number) => view.getUint32(at, true), (at: number) => view.getUint16(at, true)];
  let end = bytes.length - 22;
  while (long(end) !== END_RECORD) end--;
  const longEnd = end >= 20 ? long(end - 12) : bytes.length;
  const isLong = longEnd < end && long(longEnd) === LONG_END_RECORD;
  const checksums: number[] = [];
  for (let at = long(isLong ? longEnd + 48 : end + 16); long(at) === DIRECTORY_ENTRY;) {
    checksums.push(long(at + 16));
    at += 46 + short(at + 28) + short(at + 30) + short(at + 32);
  }
  return checksums;
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (const byte of bytes) crc = CRC_TABLE[(crc ^ byte) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}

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
    const checksums = checksumsIn(bytes).values();
    let checksum: number | undefined;
    const files = unzipSync(bytes, {
      filter({ name, originalSize }) {
        const [own, isWanted] = [checksums.next().value, name === path && originalSize === size];
        if (isWanted) checksum = own;
        return isWanted;
      },
    });
    const [content] = Object.values(files);
    if (content && crc32(content) !== checksum)
      return refusal(
        1,
        'this file is damaged, since it does not match the zip’s checksum; download the zip again',
      );
    return content ? { value: new Uint8Array(content), problems: [] } : refusal(1, DAMAGED);
  } catch {
    return refusal(1, DAMAGED);
  }
}
