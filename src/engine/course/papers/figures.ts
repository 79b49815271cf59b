// A figure is a number, a range such as "6–8", a large number such as "1.4×10¹⁶", a word, or a dash for none.

import type { Figure, Figures, Measured, Measurements } from './table';

export const NO_FIGURE = '–';

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

/** The lowest and the highest number that a figure stands for. */
export function spanOf(figure: Figure | undefined): readonly [number, number] | undefined {
  if (typeof figure === 'number') return [figure, figure];
  const [range, large] = [figure?.match(/^(\d+)–(\d+)$/), figure?.match(/^([\d.]+)×10(.+)$/)];
  if (range) return [Number(range[1]), Number(range[2])];
  if (!large) return undefined;
  const value = Number(`${large[1]}e${[...large[2]].map((digit) => SUPERSCRIPTS.indexOf(digit)).join('')}`);
  return [value, value];
}

/** Whether one figure is below another, or undefined if either is missing or their ranges leave that open. */
export function isBelow(figure: Figure | undefined, other: Figure | undefined): boolean | undefined {
  const [own, others] = [spanOf(figure), spanOf(other)];
  if (!own || !others) return undefined;
  return own[1] < others[0] ? true : own[0] >= others[1] ? false : undefined;
}

export function isAtMost(figure: Figure | undefined, other: Figure | undefined): boolean | undefined {
  const isAbove = isBelow(other, figure);
  return isAbove === undefined ? undefined : !isAbove;
}

export function figuresOf(measurements: Measurements): Figures {
  return Object.fromEntries(Object.entries(measurements).map(([key, { value }]) => [key, value]));
}

export const yesIf = (holds: boolean): Figure => (holds ? 'yes' : 'no');

export function figureText(figure: Figure): string {
  return figure.toLocaleString('en').replace(/^-/, '−');
}

/** "at least 120", "38 to 46", or nothing if the figure stands by itself. */
export function doubtText({ lowerBound, spread }: Pick<Measured, 'lowerBound' | 'spread'>): string {
  if (lowerBound !== undefined) return `at least ${figureText(lowerBound)}`;
  return spread && spread[0] < spread[1] ? spread.map(figureText).join(' to ') : '';
}

export function quantile(values: readonly number[], share: number): number {
  const [sorted, place] = [values.toSorted((a, b) => a - b), share * (values.length - 1)];
  const [below, above] = [sorted[Math.floor(place)], sorted[Math.ceil(place)]];
  return below + (above - below) * (place % 1);
}

/** The median of some samples and their spread, in whole numbers. */
export function sampled(values: readonly number[]): Measured {
  if (values.length === 0) return { value: NO_FIGURE };
  // Adding 0 turns −0 into 0.
  const at = (share: number): number => Math.round(quantile(values, share)) + 0;
  return { value: at(0.5), spread: [at(0.1), at(0.9)] };
}
