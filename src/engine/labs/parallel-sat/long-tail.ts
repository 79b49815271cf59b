// The long-tail model of Venkatraman, Seth and Agrawal: a hard fault is settled within time t with probability
// 1 − (1 + t)^−α.

import { sum } from '../../support/lists';

export interface Sample {
  readonly time: number;
  /** The search was stopped at `time`, so its true time is longer. */
  readonly censored: boolean;
}

/** The maximum-likelihood α. */
export function fitAlpha(samples: readonly Sample[]): number {
  const settled = samples.filter(({ censored }) => !censored).length;
  return settled === 0 ? 0 : settled / Math.max(1e-9, sum(samples.map(({ time }) => Math.log1p(time))));
}

export function predictedCoverage(alpha: number, timeOut: number): number {
  return 1 - (1 + timeOut) ** -alpha;
}

/** The paper's equations 3 and 5, simplified. */
export function predictedMeanTime(alpha: number, timeOut: number): number {
  return alpha === 1 ? Math.log1p(timeOut) : Math.expm1((1 - alpha) * Math.log1p(timeOut)) / (1 - alpha);
}

export function timeOutForCoverage(alpha: number, coverage: number): number {
  return (1 - coverage) ** (-1 / alpha) - 1;
}

export function speedUpAtTimeOut(single: number, parallel: number, timeOut: number): number {
  return predictedMeanTime(single, timeOut) / predictedMeanTime(parallel, timeOut);
}

/** Each side gets the time-out that it needs for the coverage. */
export function speedUpAtCoverage(single: number, parallel: number, coverage: number): number {
  const meanTime = (alpha: number): number => predictedMeanTime(alpha, timeOutForCoverage(alpha, coverage));
  return meanTime(single) / meanTime(parallel);
}

export function measuredCoverage(samples: readonly Sample[], timeOut: number): number {
  return samples.filter(({ time, censored }) => !censored && time <= timeOut).length / samples.length;
}

export function measuredMeanTime(samples: readonly Sample[], timeOut: number): number {
  return sum(samples.map(({ time }) => Math.min(time, timeOut))) / samples.length;
}

export interface LongTail {
  /** The model's t = 1: the median time on one processor. The paper's is one second. */
  readonly unit: number;
  /** For one processor and for N, with times in that unit. */
  readonly sides: readonly { readonly alpha: number; readonly samples: readonly Sample[] }[];
}

/** Needs at least one sample on each side. */
export function fitLongTail(single: readonly Sample[], parallel: readonly Sample[]): LongTail {
  const unit = single.map(({ time }) => time).sort((a, b) => a - b)[single.length >> 1] || 1;
  const sides = [single, parallel].map((raw) => {
    const samples = raw.map(({ time, censored }) => ({ time: time / unit, censored }));
    return { samples, alpha: fitAlpha(samples) };
  });
  return { unit, sides };
}
