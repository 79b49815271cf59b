// Whether our figures bear out a table's claims. A verdict is worked out from the figures, never written down.

import { sum } from '../../support/lists';
import { listed } from '../../support/words';
import { UNKNOWN_CAUSE, type Comparison } from './comparison';
import { figuresOf } from './figures';
import type { Claim, Figures, Measurements, PaperTable, Trial } from './table';

export type Outcome = 'reproduced' | 'bettered' | 'partly reproduced' | 'not reproduced';

/** For circuits that are not the paper's, on which nothing can be reproduced. */
export const HOLDS: Readonly<Record<Outcome, string>> = {
  reproduced: 'holds',
  bettered: 'holds',
  'partly reproduced': 'holds in part',
  'not reproduced': 'does not hold',
};

/** A circuit with our figures. One that the paper does not have has no printed figures, and no cells. */
export interface JudgedRow {
  readonly label: string;
  readonly printed: Figures;
  readonly measurements: Measurements;
  readonly cells: readonly Comparison[];
  /** A relative of the paper's circuit says nothing about the paper's figures. */
  readonly isStandIn?: boolean;
}

export interface Finding {
  readonly claim: string;
  readonly outcome: Outcome;
  /** On how many circuits it holds, and why not on the others. */
  readonly evidence: string;
}

export interface Verdict {
  readonly outcome: Outcome;
  readonly findings: readonly Finding[];
}

/** Null while no circuit has a bearing on any claim. */
export function judge(table: PaperTable, all: readonly JudgedRow[]): Verdict | null {
  const rows = all.filter(({ isStandIn }) => !isStandIn);
  const findings = table.claims.flatMap((claim) => findingOn(claim, rows) ?? []);
  if (findings.length === 0) return null;
  for (const { text, untried } of table.claims)
    if (untried && !findings.some(({ claim }) => claim === text))
      findings.push({ claim: text, outcome: 'partly reproduced', evidence: untried });
  const allAre = (wanted: Outcome): boolean => findings.every(({ outcome }) => outcome === wanted);
  if (!allAre('reproduced'))
    return { outcome: allAre('not reproduced') ? 'not reproduced' : 'partly reproduced', findings };
  const bettered = rows.filter(isBettered);
  if (bettered.length === 0) return { outcome: 'reproduced', findings };
  const evidence = `On ${labels(bettered)}.`;
  return {
    outcome: 'bettered',
    findings: [
      ...findings,
      { claim: 'Our search needs fewer than are printed', outcome: 'bettered', evidence },
    ],
  };
}

export const labels = (rows: readonly { label: string }[]): string => listed(rows.map(({ label }) => label));
const isBettered = ({ cells }: JudgedRow): boolean => cells.some(({ mark }) => mark === 'better');

/**
 * A circuit counts against a claim unless the claim fails on it in print too, or fails because we did better.
 * The claim is reproduced if none counts against it, and not reproduced if more do than bear it out.
 */
function findingOn({ text, holds, why }: Claim, rows: readonly JudgedRow[]): Finding | null {
  const all = rows.map((row) => ({ ...row, ours: figuresOf(row.measurements) }));
  const trials = all.filter(({ ours, printed }) => holds(ours, printed) !== undefined);
  if (trials.length === 0) return null;
  const inPrint = ({ printed, cells }: JudgedRow): boolean | undefined =>
    cells.length > 0 ? holds(printed, printed) : undefined;
  const undecided = all.filter((row) => !trials.includes(row) && inPrint(row));
  const holding = trials.filter(({ ours, printed }) => holds(ours, printed));
  const unexpected = trials.filter((trial) => !holding.includes(trial) && inPrint(trial) !== false);
  const failing = unexpected.filter((trial) => !isBettered(trial));

  const printedCount = trials.some((trial) => inPrint(trial) === false)
    ? `; in print, on ${trials.filter(inPrint).length}`
    : '';
  const sentences = [
    `Holds on ${holding.length} of ${trials.length}${printedCount}.`,
    ...(undecided.length > 0 ? [`Our figures leave it open on ${labels(undecided)}.`] : []),
    ...(failing.length > 0 && holding.length > 0 ? [`Not on ${labels(failing)}.`] : []),
    ...(failing.length > 0 ? [why?.(failing, trials) ?? UNKNOWN_CAUSE] : []),
  ];
  return {
    claim: text,
    outcome:
      failing.length === 0
        ? 'reproduced'
        : failing.length > holding.length
          ? 'not reproduced'
          : 'partly reproduced',
    evidence: sentences.join(' '),
  };
}

/** "3 to 73", or "22", for the numbers that some circuits have under `key`. */
export function rangeText(trials: readonly Trial[], key: string): string {
  const values = trials.map(({ ours }) => ours[key]).filter((value) => typeof value === 'number');
  if (values.length === 0) return 'an unknown number';
  const ends = [...new Set([Math.min(...values), Math.max(...values)])];
  return ends.map((end) => String(end).replace('-', '−')).join(' to ');
}

export function totalOf(trials: readonly Trial[], key: string): number {
  return sum(trials.map(({ ours }) => Number(ours[key])));
}
