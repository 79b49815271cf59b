// A table as a paper prints it, and how our figures are held against it. No figure of ours is written down anywhere.

export type Figure = number | string;

export interface PaperColumn {
  readonly title: string;
  /** For counts that answer the same question as the paper's. */
  readonly fewerIsBetter?: boolean;
  /** Why the figures of this column differ, unless the row knows better. */
  readonly reason?: string;
}

export interface PrintedRow {
  /** As the paper calls it. */
  readonly label: string;
  readonly printed: readonly Figure[];
  /** The distributed circuit's name, if that is another. */
  readonly circuit?: string;
  /** A relative to use when that circuit is not at hand. */
  readonly standIn?: string;
  readonly start?: 'reset';
  readonly reason?: string;
}

export interface PaperTable {
  readonly paper: string;
  readonly title: string;
  /** How our figures are found. */
  readonly method: string;
  readonly circuits: 'netlists' | 'state tables' | 'examples';
  readonly columns: readonly PaperColumn[];
  /** The column that counts flip-flops. Where it differs, the paper's circuit is not quite ours. */
  readonly sizeColumn?: number;
  readonly rows: readonly PrintedRow[];
}

export type Mark = 'same' | 'better' | 'different';

export interface Comparison {
  readonly printed: Figure;
  readonly ours: Figure;
  readonly mark: Mark;
  readonly reason?: string;
}

/** Rows from lines such as "s27 3 3 2". */
export function printedRows(
  text: string,
  notes: Readonly<Record<string, Partial<PrintedRow>>> = {},
): PrintedRow[] {
  return text
    .trim()
    .split(/\s*[|\n]\s*/)
    .map((line) => {
      const [label, ...words] = line.split(' ');
      return {
        label,
        printed: words.map((word) => (/^[\d.]+$/.test(word) ? Number(word) : word)),
        ...notes[label],
      };
    });
}

const EXTENSIONS = {
  netlists: ['.bench', '.blif', '.v', '.sv'],
  'state tables': ['.kiss2', '.kiss'],
  examples: ['.v'],
};

/** The best of `paths` for a row: its own circuit before a stand-in, and .bench before other formats. */
export function fileFor(
  table: PaperTable,
  row: PrintedRow,
  paths: readonly string[],
): { path: string; isStandIn: boolean } | null {
  const byName = new Map(paths.map((path) => [path.replace(/^.*[\\/]|\.gz$/gi, '').toLowerCase(), path]));
  for (const name of [row.circuit ?? row.label, row.standIn ?? []].flat()) {
    for (const extension of EXTENSIONS[table.circuits]) {
      const path = byName.get(name.toLowerCase() + extension);
      if (path !== undefined) return { path, isStandIn: name === row.standIn };
    }
  }
  return null;
}

export function compare(
  table: PaperTable,
  row: PrintedRow,
  figures: readonly Figure[],
  isStandIn: boolean,
): Comparison[] {
  const { columns, sizeColumn } = table;
  const hasOtherSize = sizeColumn !== undefined && figures[sizeColumn] !== row.printed[sizeColumn];
  const otherCircuit = isStandIn
    ? 'The 1989 original is not at hand, so this is its “.1” revision, which has no Clear input.'
    : hasOtherSize
      ? 'The paper counts other flip-flops than the distributed circuit has.'
      : undefined;
  return columns.map(({ fewerIsBetter, reason: usual }, column) => {
    const [printed, ours] = [row.printed[column], figures[column]];
    if (printed === ours) return { printed, ours, mark: 'same' };
    const isBetter = fewerIsBetter && !otherCircuit && ours < printed;
    const reason =
      row.reason ?? otherCircuit ?? usual ?? 'No reason is known. Is this file the distributed circuit?';
    return { printed, ours, mark: isBetter ? 'better' : 'different', reason };
  });
}

export function figureText(figure: Figure): string {
  return figure.toLocaleString('en');
}

/** Each reason once, in order, to be numbered as footnotes. */
export function reasonsIn(cells: readonly Comparison[]): string[] {
  return [...new Set(cells.flatMap(({ reason }) => reason ?? []))];
}

export const SIGNS: Readonly<Record<Mark, string>> = { same: '=', better: '★', different: '≠' };
