// What a dropped file is, told without loading any reader.

import { looksLikeTest } from './text';

export type FileKind = 'project' | 'lesson' | 'faults' | 'test' | 'circuit';

export function kindOf(text: string): FileKind {
  const start = text.slice(0, 100_000);
  const ours = /^\s*\{/.test(start) && /"format"\s*:\s*"faultlens-(project|lesson)"/.exec(start);
  if (ours) return ours[1] as FileKind;
  const [first = '', second = ''] = start.match(/^[ \t]*[^\s*#].*/gm) ?? [];
  if (/^\s*[^\s=(]+(\s*->\s*\S+)?\s*\/[01]\s*$/.test(first)) return 'faults';
  const isRowOfValues = /^(\d*\s*[,;\t])?(["'\s,;01xX-]|true|false)+([,;\t].*)?$/i.test(second);
  const isHeading = !/^\s*[.`/]|\(/.test(first) && (isRowOfValues || /^"?sep=/i.test(first));
  return looksLikeTest(text) || isHeading || /^["'][01xX]/.test(first) ? 'test' : 'circuit';
}

/** For the files of a folder or an archive, which are too many to look into. */
export function isCircuitFileName(path: string): boolean {
  return /\.(bench|blif|kiss2?|s?v)(\.gz)?$/i.test(path);
}

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] + 1 === bytes[3] && bytes[2] <= 5;
}
