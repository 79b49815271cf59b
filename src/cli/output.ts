import { largest } from '../engine/support/lists';

export type Row = readonly (string | number)[];

/** Prints `json`, or else the rows as aligned columns. */
export function print(options: { json?: boolean }, json: object, rows: readonly Row[]): void {
  if (options.json) return console.log(JSON.stringify(json));
  const widthOf = (column: number): number =>
    largest(rows.map((row) => (column < row.length - 1 ? String(row[column]).length : 0)));
  const widths = Array.from({ length: largest(rows.map((row) => row.length)) }, (_, column) =>
    widthOf(column),
  );
  for (const row of rows)
    console.log(
      row
        .map((cell, column) =>
          String(cell)
            .replace(/\p{Cc}/gu, ' ')
            .padEnd(widths[column]),
        )
        .join('  ')
        .trimEnd(),
    );
}

export const LOG_INTERVAL_MS = 5000;

/** One line on standard error that rewrites itself. A log file gets a line every few seconds instead. */
export class ProgressLine {
  private loggedAt = Date.now();

  show(text: string): void {
    if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text.slice(0, process.stderr.columns - 1)}`);
    else if (Date.now() >= this.loggedAt + LOG_INTERVAL_MS) {
      this.loggedAt = Date.now();
      console.error(text);
    }
  }

  clear(): void {
    if (process.stderr.isTTY) process.stderr.write('\r\x1b[K');
  }
}
