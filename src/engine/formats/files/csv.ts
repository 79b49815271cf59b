// CSV as a spreadsheet saves and opens it.
//
//   const text = writeCsv([['fault', 'step'], ['G8 /0', 3]]);

import Papa from 'papaparse';
import { refusal, type Reading } from '../../circuit/problems';
import { cheapest } from '../../support/lists';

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

/** The rows that are not empty. Whichever is most frequent of commas, semicolons and tabs parts the cells. */
export function readCsv(text: string): Reading<CsvRow[]> {
  const lines = text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
  const [hint = '', hinted] = /^"?sep=([,;\t|])"?(?=\n)/i.exec(lines) ?? [];
  const start = lines.slice(0, 10_000).replace(/"[^"]*"|^#[^,;\t].*/gm, '');
  const countOf = (mark: string): number => start.split(mark).length;
  const delimiter = hinted ?? cheapest([';', '\t', ','], (mark) => -countOf(mark));
  const rows: CsvRow[] = [];
  let line = 1;
  const { data, errors } = Papa.parse<string[]>(lines.slice(hint.length), { delimiter, newline: '\n' });
  const unclosed = errors.find(({ code }) => code === 'MissingQuotes')?.row;
  for (const [index, cells] of data.entries()) {
    if (index === unclosed) return refusal(line, 'a quotation mark is never closed; add one, or take it out');
    const trimmed = cells.map((cell) => cell.trim().replace(/^'/, ''));
    if (trimmed.some((cell) => cell !== '')) rows.push({ line, cells: trimmed });
    line += cells.join('').split('\n').length;
  }
  return { value: rows, problems: [] };
}
