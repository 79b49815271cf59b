// What a dropped file is, told without loading any reader.

import { looksLikeTest } from './text';

export type FileKind = 'project' | 'lesson' | 'faults' | 'test' | 'circuit';

export function kindOf(text: string): FileKind {
  const start = text.slice(0, 100_000);
  const ours = /^\s*\{/.test(start) && /"format"\s*:\s*"faultlens-(project|lesson)"/.exec(start);
  if (ours) return ours[1] as FileKind;
  const lines = start.match(/^[ \t]*([^\s*#]|#[,;\t]).*/gm)?.slice(0, 12) ?? [''];
  if (/^\s*[^\s=(]+(\s*->\s*\S+)?\s*\/[01]\s*$/.test(lines[0])) return 'faults';
  // A spreadsheet has rows of values, perhaps under a title and headings, and none of a netlist's statements.
  const isRowOfValues = (line: string): boolean =>
    /^(\d*\s*[,;\t])?(["'\s,;.01xX-]|true|false)+([,;\t].*)?$/i.test(line);
  const isSheet =
    !lines.some((line) => /^\s*([.`/{<]|module\b|(in|out)put\s*\()|=.*\(/i.test(line)) &&
    lines.some(isRowOfValues);
  return looksLikeTest(text) || isSheet ? 'test' : 'circuit';
}

/** For the files of a folder, which are too many to look into. */
export function isCircuitFileName(path: string): boolean {
  return /\.(bench|blif|kiss2?|s?v)(\.gz)?$/i.test(path);
}

/** "s27" from "circuits/s27.bench". */
export function circuitName(fileName: string): string {
  return fileName.replace(/^.*[\\/]/, '').replace(/(\.[a-z]\w*)?\.gz$|\.[a-z]\w*$/i, '') || 'circuit';
}

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] + 1 === bytes[3] && bytes[2] <= 5;
}
