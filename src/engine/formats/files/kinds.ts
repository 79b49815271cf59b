// What a dropped file is, told without loading any reader.

import {
  firstLines,
  looksLikeAtalantaTest,
  looksLikeCellLibrary,
  looksLikeFaultList,
  looksLikeNtuTest,
  looksLikePairRows,
  looksLikeStil,
  netlistFormatOf,
} from './recognising';
import { looksLikeTest } from './text';

export type FileKind = 'project' | 'lesson' | 'faults' | 'test' | 'cells' | 'circuit';

export function kindOf(text: string): FileKind {
  const start = text.slice(0, 100_000);
  const ours = /^\s*\{/.test(start) && /"format"\s*:\s*"faultlens-(project|lesson)"/.exec(start);
  if (ours) return ours[1] as FileKind;
  const lines = firstLines(start, 12);
  if (
    [looksLikeStil, looksLikeNtuTest, looksLikeAtalantaTest, looksLikePairRows].some((looksSo) =>
      looksSo(start),
    )
  )
    return 'test';
  if (looksLikeCellLibrary(text)) return 'cells';
  if (netlistFormatOf(text) !== 'bench') return 'circuit';
  if (looksLikeFaultList(start)) return 'faults';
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
  return /\.(bench|blif|kiss2?|s?v|vg|isc|ckt|net)(\.gz)?$/i.test(path);
}

/** "s27" from "circuits/s27.bench". */
export function circuitName(fileName: string): string {
  return fileName.replace(/^.*[\\/]/, '').replace(/(\.[a-z]\w*)?\.gz$|\.[a-z]\w*$/i, '') || 'circuit';
}

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] + 1 === bytes[3] && bytes[2] <= 5;
}

/** Any other file may be a circuit or a test, whatever it is called. */
const NOT_FOR_US =
  /(^|\/)(\.|readme|licen[cs]e|makefile)|\.(pdf|png|jpe?g|svg|md|html?|docx?|xlsx?|pptx?|zip|log|exe|o|py|c|h|sh)$/i;

export const isForUs = (path: string): boolean => !NOT_FOR_US.test(path);
