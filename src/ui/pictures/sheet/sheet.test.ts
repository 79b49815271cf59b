import fc from 'fast-check';
import { expect, test } from 'vitest';
import { circuits } from '../../../../test/arbitraries';
import { circuitFrom } from '../../../../test/benchmarks';
import { flawsOf } from '../../../../test/plain-geometry';
import { faninOf } from '../../../engine/circuit/circuit';
import { range } from '../../../engine/support/lists';
import { boxOf, routeOf, sizeOf } from '../../kit/elk-geometry';
import { LEGIBLE_SCALE } from '../../kit/text';
import { fullestSheet } from './fullest';
import { layOutSheet } from './sheet';

const rooms = fc.record({
  width: fc.integer({ min: 250, max: 1000 }),
  height: fc.integer({ min: 150, max: 600 }),
});
const sheets = circuits({ inputs: 4, flipFlops: 4, gates: 22 }).chain((circuit) =>
  fc.record({
    circuit: fc.constant(circuit),
    nets: fc.oneof(
      fc.constant(range(circuit.netCount)),
      fc.shuffledSubarray(range(circuit.netCount), { minLength: 1 }),
    ),
    room: rooms,
    hasValues: fc.boolean(),
    style: fc.constantFrom('whole', 'with-pseudo-output', 'external'),
  }),
);

test('a sheet joins every pin to its own net, and nothing on it covers anything else', () => {
  fc.assert(
    fc.property(sheets, ({ circuit, nets, room, hasValues, style }) => {
      const { graph, layout } = layOutSheet(circuit, nets, room, { hasValues, styleOf: () => style });
      const { parts, wires } = graph;
      const drawn = wires
        .filter(({ pin }) => pin >= 0)
        .map(({ pin, from, to }) => `${pin} ${parts[from].net} ${parts[to].net}`);
      const real = nets.flatMap((net) =>
        Array.from(faninOf(circuit, net), (input, at) => `${circuit.faninStart[net] + at} ${input} ${net}`),
      );
      expect(drawn.sort()).toEqual(real.sort());

      const boxes = parts.map((_, index) => boxOf(layout, index));
      const routes = wires.map(({ from }, index) => ({ signal: from, points: routeOf(layout.edges[index]) }));
      const isLoose = ({ from, to }, index) => {
        const [start, end] = [routes[index].points[0], routes[index].points.at(-1)];
        const isAtOutput =
          start.x === boxes[from].x + boxes[from].width && start.y === boxes[from].y + boxes[from].height / 2;
        return (
          !isAtOutput ||
          end.x !== boxes[to].x ||
          end.y < boxes[to].y ||
          end.y > boxes[to].y + boxes[to].height
        );
      };
      expect(wires.filter(isLoose)).toEqual([]);
      const captions = layout.children.flatMap(({ x, y, labels = [] }) =>
        labels.map((label) => ({ x: x + label.x, y: y - 12, width: label.width, height: 10 })),
      );
      expect(flawsOf(sizeOf(layout), [...boxes, ...captions], routes)).toEqual([]);
    }),
    { numRuns: 80 },
  );
});

const chain = circuitFrom(
  ['INPUT(n0)', 'OUTPUT(n60)', ...range(60).map((at) => `n${at + 1} = NOT(n${at})`)].join('\n'),
);

test.each([
  { width: 300, height: 500 },
  { width: 900, height: 170 },
])('a long chain wraps to a room of $width by $height', (room) => {
  expect(layOutSheet(chain, range(21).slice(1), room).scale).toBeGreaterThan(LEGIBLE_SCALE);
});

test('a sheet takes in more gates only while they stay legible', () => {
  const gatesIn = (width) => {
    const sheet = fullestSheet(chain, { needed: [1], wanted: range(60).slice(2) }, { width, height: 60 }, {});
    expect(sheet.scale).toBeGreaterThanOrEqual(LEGIBLE_SCALE);
    return sheet.graph.parts.filter(({ kind }) => kind === 'gate').length;
  };
  expect(gatesIn(300)).toBeGreaterThan(1);
  expect(gatesIn(600)).toBeGreaterThan(gatesIn(300));
});

test('a net with many readers is a tag at each, and one with two is a wire', () => {
  const tagsFor = (count) => {
    const readers = range(count).flatMap((at) => [`z${at} = NAND(shared, a)`, `OUTPUT(z${at})`]);
    const circuit = circuitFrom(['INPUT(a)', 'shared = NOT(a)', ...readers].join('\n'));
    const { parts } = layOutSheet(circuit, range(circuit.netCount).slice(1), {
      width: 600,
      height: 500,
    }).graph;
    return parts.filter(({ kind, label }) => kind === 'tag' && label === 'shared').length;
  };
  expect([tagsFor(2), tagsFor(6)]).toEqual([0, 6]);
});
