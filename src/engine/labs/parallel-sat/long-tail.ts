// The long-tail model of Venkatraman, Seth and Agrawal: a hard fault is settled within time t with probability
// 1 − (1 + t)^−α.

import { largest, range, sum } from '../../support/lists';
import { Random } from '../../support/random';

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

function inUnit(samples: readonly Sample[], unit: number): Sample[] {
  return samples.map(({ time, censored }) => ({ time: time / unit, censored }));
}

/** Needs at least one sample on each side. */
export function fitLongTail(single: readonly Sample[], parallel: readonly Sample[]): LongTail {
  const unit = single.map(({ time }) => time).sort((a, b) => a - b)[single.length >> 1] || 1;
  const sides = [single, parallel].map((raw) => {
    const samples = inUnit(raw, unit);
    return { samples, alpha: fitAlpha(samples) };
  });
  return { unit, sides };
}

/** Beyond the first search that was cut off, the coverage is not known. */
export function measuredUpTo(samples: readonly Sample[]): number {
  return samples.reduce((first, { time, censored }) => (censored ? Math.min(first, time) : first), Infinity);
}

/** The widest gap between the model's coverage and the samples', over all time-outs that were measured. */
export function largestGap(alpha: number, samples: readonly Sample[]): number {
  const end = measuredUpTo(samples);
  const times = samples.filter(({ time, censored }) => !censored && time <= end).map(({ time }) => time);
  const gap = (time: number, settled: number): number =>
    Math.abs(predictedCoverage(alpha, time) - settled / samples.length);
  return largest([
    ...times.sort((a, b) => a - b).flatMap((time, before) => [gap(time, before), gap(time, before + 1)]),
    end < Infinity ? gap(end, times.length) : 0,
  ]);
}

/** The model, fitted on half of the faults. Its `samples` are the other half, which the fit has not seen. */
export interface Forecast extends LongTail {
  readonly fittedOn: number;
  /** What one processor alone says of N: the paper's α for independent processors, N times that of one. */
  readonly independentAlpha: number;
}

/** Needs two faults, with a sample on each side for each. */
export function forecast(
  single: readonly Sample[],
  parallel: readonly Sample[],
  processors: number,
): Forecast {
  // Neighbouring faults are alike, so the halves are drawn and not cut.
  const drawn = new Random(1).shuffled(range(single.length));
  const fittedOn = Math.ceil(drawn.length / 2);
  const [seen, unseen] = [drawn.slice(0, fittedOn), drawn.slice(fittedOn)].map((half) =>
    [single, parallel].map((samples) => half.map((fault) => samples[fault])),
  );
  const { unit, sides } = fitLongTail(seen[0], seen[1]);
  return {
    unit,
    sides: sides.map(({ alpha }, side) => ({ alpha, samples: inUnit(unseen[side], unit) })),
    fittedOn,
    independentAlpha: processors * sides[0].alpha,
  };
}

export interface ForecastErrors {
  /** Largest gaps in coverage: on one, on N by its own α, and on N by the α of one. */
  readonly gaps: { readonly single: number; readonly parallel: number; readonly independent: number };
  /** At the longest time-out that was measured. */
  readonly speedUps: { readonly measured: number; readonly fitted: number; readonly independent: number };
}

export function errorsOf({ sides: [single, parallel], independentAlpha }: Forecast): ForecastErrors {
  const samples = [...single.samples, ...parallel.samples];
  const timeOut = Math.min(measuredUpTo(samples), largest(samples.map(({ time }) => time)));
  return {
    gaps: {
      single: largestGap(single.alpha, single.samples),
      parallel: largestGap(parallel.alpha, parallel.samples),
      independent: largestGap(independentAlpha, parallel.samples),
    },
    speedUps: {
      measured: measuredMeanTime(single.samples, timeOut) / measuredMeanTime(parallel.samples, timeOut),
      fitted: speedUpAtTimeOut(single.alpha, parallel.alpha, timeOut),
      independent: speedUpAtTimeOut(single.alpha, independentAlpha, timeOut),
    },
  };
}
