import { expect, test } from 'vitest';
import { range } from '../../engine/support/lists';
import { stateGraph } from './state-graph';

/** A ring in which every state may also wait. */
const ring = (size) => ({
  reset: 0,
  stateNames: range(size).map((state) => `s${state}`),
  transitions: range(size).flatMap((from) => [
    { inputs: '0', from, to: from, outputs: '0' },
    { inputs: '1', from, to: (from + 1) % size, outputs: '0' },
  ]),
});

test('a small machine is drawn whole, and a large one around its usable self-loops', () => {
  expect(stateGraph(ring(4), [null, 0.5, null, null])).toMatchObject({ states: range(4), isLabelled: true });
  const usable = [40, 99];
  const shares = range(100).map((state) => (usable.includes(state) ? 0.1 : null));
  const { states, arrows } = stateGraph(ring(100), shares);
  expect(states).toEqual(expect.arrayContaining([0, 41, ...usable]));
  expect(states.length).toBeLessThan(10);
  expect(arrows).toContainEqual({ from: 99, to: 0, rows: ['1/0'] });
  expect(states).toEqual(expect.arrayContaining(arrows.flatMap(({ from, to }) => [from, to])));
});
