import fc from 'fast-check';
import { expect, test } from 'vitest';
import { circuits } from '../../../../test/arbitraries';
import { benchmark } from '../../../../test/benchmarks';
import { flawsOf } from '../../../../test/plain-geometry';
import { describeBenchmarks } from '../../../../test/suites';
import { findBlocks } from '../../../engine/graph/blocks';
import { holds, netsOf, SHEET_SIZE } from '../../../engine/graph/blocks/block';
import { range } from '../../../engine/support/lists';
import { LEGIBLE_SCALE } from '../../kit/text';
import { diagramOf, LARGEST_SCALE } from './diagram';
import { capacityOf } from './grid';
import { trailTo } from './levels';
import { titleOf } from './naming';

const rooms = fc.record({
  width: fc.integer({ min: 300, max: 1200 }),
  height: fc.integer({ min: 150, max: 700 }),
});

function expectTrue(circuit, tree, room) {
  const diagram = diagramOf(circuit, tree, 0, room);
  const { cards, routes } = diagram;
  expect(cards.flatMap(({ block }) => [...netsOf(tree, block)]).sort((a, b) => a - b)).toEqual(
    range(circuit.netCount),
  );

  const cardOf = (net) => cards.findIndex(({ block }) => holds(tree, block, net));
  const real = Array.from(circuit.fanin, (net, pin) => [cardOf(net), cardOf(circuit.pinOwner[pin])]).filter(
    ([a, b]) => a !== b,
  );
  const shown = [
    ...routes.map(({ from, to }) => [from, to]),
    ...cards.flatMap(({ tags }, to) => tags.map((from) => [from, to])),
  ];
  expect(shown.map(String).sort()).toEqual([...new Set(real.map(String))].sort());

  expect(
    flawsOf(
      diagram,
      cards,
      routes.map(({ from, points }) => ({ signal: from, points })),
    ),
  ).toEqual([]);
  expect(Math.min(room.width / diagram.width, room.height / diagram.height)).toBeGreaterThanOrEqual(
    LEGIBLE_SCALE,
  );
  return diagram;
}

test('an overview has every net once and every link as a wire or a tag, without overlap, and fits its room', () => {
  fc.assert(
    fc.property(circuits({ inputs: 5, flipFlops: 14, gates: 80 }), rooms, (circuit, room) => {
      expectTrue(circuit, findBlocks(circuit), room);
    }),
    { numRuns: 30 },
  );
});

describeBenchmarks('on benchmarks', () => {
  const ROOM = { width: 550, height: 550 };

  test.each(['c432', 's298', 's1423', 's5378'])(
    '%s fills its room, and any gate is a few clicks away',
    (name) => {
      const circuit = benchmark(name);
      const tree = findBlocks(circuit);
      const { width, height, cards } = expectTrue(circuit, tree, ROOM);
      expect(Math.min(width / height, height / width)).toBeGreaterThan(0.9);
      expect(width * LARGEST_SCALE).toBeGreaterThan(0.95 * ROOM.width);
      expect(new Set(cards.map((card) => titleOf(card, 10))).size).toBe(cards.length);
      const opensIntoGates = (block) => netsOf(tree, block).length <= SHEET_SIZE;
      for (const net of range(circuit.netCount).filter((each) => each % 17 === 0)) {
        const trail = trailTo(tree, net, capacityOf(circuit, ROOM), opensIntoGates);
        expect(holds(tree, trail.at(-1), net) && opensIntoGates(trail.at(-1)) && trail.length <= 5).toBe(
          true,
        );
      }
    },
  );
});
