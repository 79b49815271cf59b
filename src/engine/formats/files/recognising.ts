// Which format a text is in. Content decides, since extensions are often missing or wrong. No reader is loaded for it.

import { looksLikeVerilog, looksLikeYosysJson } from './text';

const SAMPLE = 100_000;
const LONGEST_LINE = 1000;

const startsWith = (pattern: RegExp) => (text: string) => pattern.test(text.slice(0, SAMPLE));

/** The starts of the first lines that are neither empty nor comments. */
export function firstLines(text: string, count: number): string[] {
  const lines = text.slice(0, SAMPLE).match(/^[^\S\r\n]*(?!\/\/)([^\s*#]|#[,;\t]).*/gm) ?? [];
  return lines.slice(0, count).map((line) => line.trim().slice(0, LONGEST_LINE));
}

/** A BLIF file may hold a state table beside its logic, or instead of it. */
const looksLikeKiss2 = (text: string): boolean =>
  /^[ \t]*\.[ios][ \t]+\d/im.test(text.slice(0, 10_000)) &&
  !/^[ \t]*\.(names|latch|gate|subckt)\s/im.test(text);

/** It has KISS2's heading, but no states. */
const looksLikePla = (text: string): boolean =>
  looksLikeKiss2(text) &&
  !/^[ \t]*\.([sr][ \t]|start_kiss)/im.test(text.slice(0, 10_000)) &&
  /^([\d~|\s-]+,)+$/.test(
    firstLines(text, 200).reduce(
      (rows, line) => (/^[\d-]/.test(line) ? `${rows}${line.replace(/#.*/, '')},` : rows),
      '',
    ),
  ) &&
  firstLines(text, 200).some((line) => /^[\d-]/.test(line) && line.split(/\s+/).length < 3);

/** Rows of numbers could be vectors, but a vector's second value is 0 or 1. */
function looksLikeUsc(text: string): boolean {
  const rows = firstLines(text, 20).map((line) => /^[0-3]\s+(\d+)(\s+\d+){2}/.exec(line)?.[1]);
  return rows[0] !== undefined && rows.slice(1).some((id) => Number(id) > 1);
}

/** The first that fits names the format. */
const NETLISTS = {
  'yosys-json': looksLikeYosysJson,
  verilog: looksLikeVerilog,
  liberty: startsWith(/^[ \t]*(library|cell)\s*\([^()\n]*\)\s*\{/m),
  vhdl: startsWith(/^[ \t]*(library\s+ieee\b|(entity\s+\w+|architecture\s+\w+\s+of\s+\w+)\s+is\b)/im),
  edif: startsWith(/^\s*\(\s*edif\s/i),
  vcd: startsWith(/^\$(timescale|enddefinitions)\s/m),
  pla: looksLikePla,
  kiss2: looksLikeKiss2,
  blif: startsWith(/^[ \t]*\.(model|names|latch|inputs)\b/im),
  isc: startsWith(/^[ \t]*\d+[ \t]+\S+[ \t]+inpt[ \t]/im),
  ntu: (text: string) =>
    /^(name\s+[^\s=]\S*|i\s+[^\s=]\S*)$/i.test(firstLines(text, 1)[0] ?? '') &&
    /^[ \t]*([io][ \t]+[^\s=01]|g\w*[ \t].*;)/im.test(text.slice(0, SAMPLE)),
  gatech: (text: string) =>
    /^(n?and|x?n?or|inv|not|buff?|input|output)\s+[^\s=(]+\s+[^=(]+$/i.test(firstLines(text, 1)[0] ?? ''),
  usc: looksLikeUsc,
};

export type NetlistFormat = keyof typeof NETLISTS | 'bench';

/** Text that nothing else fits is .bench, whose errors then say what is expected. */
export function netlistFormatOf(text: string): NetlistFormat {
  return (
    (Object.keys(NETLISTS) as (keyof typeof NETLISTS)[]).find((format) => NETLISTS[format](text)) ?? 'bench'
  );
}

export const looksLikeStil = startsWith(/^[ \t]*STIL\s+\d/m);
export const looksLikeNtuTest = startsWith(/^[ \t]*T'[^\n]*'/m);
export const looksLikeNtuPairs = startsWith(/^[ \t]*T'\w+[ \t]+\w[ \t]*'/m);
export const looksLikePairRows = startsWith(/^[\d:xX \t]+(->|→)[01xX \t]+([*#].*)?$/m);
export const looksLikePairFile = (text: string): boolean => /^\s*\{/.test(text) && /"pairs"\s*:/.test(text);
/** A test of transition faults. */
export const looksLikePairs = (text: string): boolean =>
  [looksLikeNtuPairs, looksLikePairRows, looksLikePairFile].some((looksSo) => looksSo(text));
export const looksLikeAtalantaTest = startsWith(/^\*\s*Primary inputs\s*:/im);

/** Numbered vectors and comments, and nothing else. */
export const looksLikeHopeTest = (text: string): boolean =>
  /^\s*\d+:[\s\d:xX]*$/.test(text.replace(/^\*.*/gm, '')) && !looksLikeAtalantaTest(text);

/** "a 1" is a fault, but "10 1" may as well be a vector and its response. */
export function looksLikeFaultList(text: string): boolean {
  const lines = firstLines(text, 12).filter((line) => !line.startsWith('='));
  const isMarked =
    /^([^\s=]+(\s*->\s*\S+)?\s*([/@]|\s(s[-@]?a?|stuck[- ]?at)-?)\s*[01](\s.*)?|sa[01]\s+(\w\w\s+)?\S+)$/i;
  const isFault = (line: string): boolean => isMarked.test(line) || /^[^\s=:]+\s+[01]$/.test(line);
  return (
    isMarked.test(lines[0] ?? '') || (lines.every(isFault) && lines.some((line) => /[^01xX\s,;-]/.test(line)))
  );
}

const LIBRARY_SIZE = 10;

/** Liberty, or Verilog that has cells and no design that uses them. */
export function looksLikeCellLibrary(text: string): boolean {
  if (!/`celldefine|\bendprimitive\b|\bendspecify\b/.test(text)) return netlistFormatOf(text) === 'liberty';
  const [cells, others] = [new Set<string>(), [] as string[]];
  let [isInCell, isMarked] = [false, false];
  const code = text.replace(/\/\/.*|\/\*[^]*?(\*\/|$)/g, '');
  for (const [whole, end, keyword, name] of code.matchAll(
    /`(end)?celldefine|\b(module|primitive)\s+\\?([^\s(;]+)[^]*?(?:\bend\2\b|$)/g,
  )) {
    if (!keyword) isInCell = !end;
    else if (keyword === 'module' && (isInCell || whole.includes('endspecify'))) cells.add(name);
    else if (keyword === 'module') others.push(whole);
    isMarked ||= isInCell || keyword === 'primitive';
  }
  const usesCell = (module: string): boolean =>
    module
      .split(/[^\w$]+/)
      .slice(2)
      .some((word) => cells.has(word));
  return cells.size >= LIBRARY_SIZE ? !others.some(usesCell) : isMarked && others.length === 0;
}
