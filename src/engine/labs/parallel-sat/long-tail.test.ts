import { expect, test } from 'vitest';
import { Random } from '../../support/random';
import * as Model from './long-tail';

function draw(alpha, timeOut, count = 20_000) {
  const random = new Random(5);
  const times = Array.from({ length: count }, () => (1 - random.fraction()) ** (-1 / alpha) - 1);
  return times.map((time) => ({ time: Math.min(time, timeOut), censored: time > timeOut }));
}

test.each([0.2, 1, 3])('the fit recovers α = %d from censored samples, and predicts them', (alpha) => {
  const samples = draw(alpha, 4);
  expect(samples.some(({ censored }) => censored)).toBe(true);
  expect(Model.fitAlpha(samples) / alpha).toBeCloseTo(1, 1);
  expect(Model.measuredCoverage(samples, 2)).toBeCloseTo(Model.predictedCoverage(alpha, 2), 1);
  expect(Model.measuredMeanTime(samples, 2) / Model.predictedMeanTime(alpha, 2)).toBeCloseTo(1, 1);
});

test('the mean time is the paper’s equation 3, and continuous at α = 1', () => {
  const printed = (alpha, x) => (1 - (1 + x) ** (alpha - 1)) / ((1 - alpha) * (1 + x) ** (alpha - 1));
  for (const alpha of [0.3, 2]) expect(Model.predictedMeanTime(alpha, 7)).toBeCloseTo(printed(alpha, 7), 10);
  expect(Model.predictedMeanTime(1 + 1e-9, 7)).toBeCloseTo(Model.predictedMeanTime(1, 7), 6);
});

test('speed-up for a coverage gives each side its own time-out', () => {
  expect(Model.predictedCoverage(0.5, Model.timeOutForCoverage(0.5, 0.75))).toBeCloseTo(0.75);
  // Time-outs of 15 and 1 give mean times of 6 and 0.5.
  expect(Model.speedUpAtCoverage(0.5, 2, 0.75)).toBeCloseTo(12);
});
