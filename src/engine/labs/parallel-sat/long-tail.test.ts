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

test('the largest gap is that of a sweep over time-outs', () => {
  const samples = draw(0.5, 4, 30);
  const sweep = Array.from({ length: 8000 }, (_, index) => (index + 1) / 2000);
  const gaps = sweep.map((at) =>
    Math.abs(Model.predictedCoverage(1.5, at) - Model.measuredCoverage(samples, at)),
  );
  expect(Model.largestGap(1.5, samples)).toBeCloseTo(Math.max(...gaps), 2);
});

test('a forecast never sees the faults that it is judged on', () => {
  const [single, parallel] = [draw(0.5, 40, 40), draw(1, 40, 40)];
  const fitOf = ({ unit, sides }) => String([unit, sides.map(({ alpha }) => alpha)]);
  const before = Model.forecast(single, parallel, 2);
  const effects = parallel.map((_, fault) => {
    const after = Model.forecast(single, parallel.with(fault, { time: 7, censored: false }), 2);
    expect(after.independentAlpha).toBe(before.independentAlpha);
    const isJudged = after.sides[1].samples.some(({ time }) => time === 7 / after.unit);
    expect(fitOf(after) === fitOf(before)).toBe(isJudged);
    return isJudged;
  });
  expect(effects.filter(Boolean)).toHaveLength(20);
});

test('one processor alone predicts independent ones, and overrates those that gain nothing', () => {
  // These times have a median of 1, the model's unit.
  const single = draw(1, 40, 4000);
  const gapFor = (alpha) => Model.errorsOf(Model.forecast(single, draw(alpha, 40, 4000), 6)).gaps;
  expect(Math.max(...Object.values(gapFor(6)))).toBeLessThan(0.05);
  expect(gapFor(1).independent).toBeGreaterThan(0.4);
});
