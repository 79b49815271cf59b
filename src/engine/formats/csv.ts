// CSV as a spreadsheet saves and opens it.
//
//   const text = writeCsv([['fault', 'step'], ['G8 /0', 3]]);

import Papa from 'papaparse';

export type Cell = string | number;

export interface CsvRow {
  readonly line: number;
  readonly cells: readonly string[];
}

/** Text that a spreadsheet would run as a formula, or would change by reading it as a number. */
const UNSAFE_TEXT = /^\s*[=+@-]|^[\t\r']|^(0\d+|\d{12,}|\d+e\d+)$/i;

/** Unsafe text gets a leading apostrophe, which readCsv() takes off again. */
export function writeCsv(rows: readonly (readonly Cell[])[]): string {
  const text = `${Papa.unparse(rows as Cell[][], { escapeFormulae: UNSAFE_TEXT })}\r\n`;
  // Excel takes a file for UTF-8 only if it has a byte-order mark.
  return /[^\0-\x7f]/.test(text) ? `\uFEFF${text}` : text;
}

/** The rows that are not empty. The first line shows whether commas, semicolons or tabs part the cells. */
export function readCsv(text: string): CsvRow[] {
  const lines = text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
  const [hint = '', hinted] = /^"?sep=([,;\t|])"?(?=\n)/i.exec(lines) ?? [];
  const firstLine = /^.*\S.*/m.exec(lines)?.[0].replace(/"[^"]*"/g, '') ?? '';
  const delimiter = hinted ?? /[,;\t]/.exec(firstLine)?.[0] ?? ',';
  const rows: CsvRow[] = [];
  let line = 1;
  for (const cells of Papa.parse<string[]>(lines.slice(hint.length), { delimiter, newline: '\n' }).data) {
    const trimmed = cells.map((cell) => cell.trim().replace(/^'/, ''));
    if (trimmed.some((cell) => cell !== '')) rows.push({ line, cells: trimmed });
    line += cells.join('').split('\n').length;
  }
  return rows;
}
