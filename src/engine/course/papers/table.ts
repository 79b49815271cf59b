// A table as a paper prints it, with what the paper claims from it. No figure of ours is written down anywhere.

import type { Design } from '../../circuit/design';

export type Figure = number | string;

/** One circuit's figures, by the keys of the columns. */
export type Figures = Readonly<Partial<Record<string, Figure>>>;

/** A figure of ours, with what was learnt in finding it. */
export interface Measured {
  readonly value: Figure;
  /** What the paper's own method gives, where `value` comes from a better one. */
  readonly heuristic?: number;
  /** Given only if `value` is not proved to be the fewest. */
  readonly lowerBound?: number;
  /** If `value` is a median: the range that holds eight samples in ten. */
  readonly spread?: readonly [number, number];
  /** It answers the paper's question on the paper's circuit, and answers it better. */
  readonly isBetter?: boolean;
  /** Why it is not the printed figure. Only what was checked on this very circuit. */
  readonly reason?: string;
}

export type Measurements = Readonly<Record<string, Measured>>;

/** Finds our figures for one circuit. `printed` serves only to explain differences, and is empty for our examples. */
export type Experiment = (design: Design, printed: Figures) => Measurements | Promise<Measurements>;

export interface PaperColumn {
  readonly key: string;
  readonly title: string;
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
}

export interface Claim {
  readonly text: string;
  /** Asked of our figures and of the printed ones alike. Undefined if the circuit has no bearing on the claim. */
  readonly holds: (figures: Figures, printed: Figures) => boolean | undefined;
  /** What to say if no circuit bears on it. The table's claim then holds in part at most. */
  readonly untried?: string;
  /** What our figures say about a claim that they do not bear out. */
  readonly why?: (failing: readonly Trial[], all: readonly Trial[]) => string;
}

/** A circuit on which a claim was tried. */
export interface Trial {
  readonly label: string;
  readonly ours: Figures;
  readonly printed: Figures;
}

/** One strip of a table's chart: a bar for the column `key`, or a slope to it from the column `from`. */
export interface Panel {
  readonly title: string;
  readonly key: string;
  readonly from?: string;
  /** A column of the evidence, whose bar stands beside ours. */
  readonly evidence?: string;
  /** A column that the axis must have room for too, so that two strips compare. */
  readonly scaledLike?: string;
  readonly isLogarithmic?: boolean;
  /** Values beyond these are drawn at the edge. */
  readonly limits?: readonly [number, number];
}

export interface PaperTable {
  readonly paper: string;
  readonly title: string;
  /** What the table is there to show, in one sentence. */
  readonly claim: string;
  /** That sentence, in parts that can be tried on one circuit. */
  readonly claims: readonly Claim[];
  /** How our figures are found. */
  readonly method: string;
  readonly circuits: 'netlists' | 'state tables' | 'examples';
  /** Its experiment needs no flip-flops. */
  readonly isCombinational?: boolean;
  readonly columns: readonly PaperColumn[];
  /** Figures that the paper does not print, from experiments that explain the others. */
  readonly evidence?: readonly PaperColumn[];
  readonly chart: readonly Panel[];
  readonly rows: readonly PrintedRow[];
  /** The files of our examples that take the place of the paper's circuits. */
  readonly examples: readonly string[];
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

export function columnsOf(titles: Readonly<Record<string, string>>): PaperColumn[] {
  return Object.entries(titles).map(([key, title]) => ({ key, title }));
}

export function printedFigures({ columns }: PaperTable, row?: PrintedRow): Figures {
  return Object.fromEntries(row?.printed.map((figure, column) => [columns[column].key, figure]) ?? []);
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
