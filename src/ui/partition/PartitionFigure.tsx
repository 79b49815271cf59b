// The paper's Figures 2 and 3: a schematic for each clock, and a dashed tie from each pseudo output to its pseudo inputs.

import type { ElkPoint } from 'elkjs/lib/elk-api';
import type { CSSProperties, ReactElement } from 'react';
import { flipFlopAt } from '../../engine/circuit/circuit';
import { rolesOf, type Design } from '../../engine/circuit/design';
import { cheapest, largest } from '../../engine/support/lists';
import { useSelection } from '../../state/workspace/selection';
import { boxOf, sizeOf } from '../kit/elk-geometry';
import type { Size } from '../kit/hooks';
import { classes } from '../kit/text';
import { Viewport, type Box } from '../kit/Viewport';
import { RoleBadge, roleClass } from '../pictures/roles';
import { Drawing } from '../pictures/schematic/Drawing';
import type { LaidOut, PartKind } from '../pictures/schematic/graph';
import { growthToFit } from '../pictures/schematic/laid-out';
import type { ClockView } from './clock-view';
import { ClockBoards } from './ClockBoards';

const HEADING = 28;
const LANE = 6;
/** Room for a board's heading. */
const LEAST_WIDTH = 260;

interface End {
  readonly picture: number;
  readonly net: number;
  readonly part: number;
}

interface Arrangement extends Size {
  readonly boards: readonly Box[];
  /** The path of a tie between two points. Each flip-flop has a lane of its own in every gutter. */
  readonly tie: (from: End, start: ElkPoint, to: End, end: ElkPoint, lane: number) => string;
}

function sideBySide(sizes: readonly Size[], gutter: number): Arrangement {
  const height = largest(sizes.map((size) => size.height));
  const lefts = [gutter];
  for (const { width } of sizes) lefts.push(lefts[lefts.length - 1] + width + gutter);
  return {
    ...{ width: lefts[sizes.length], height: height + gutter },
    boards: sizes.map(({ width }, index) => ({ x: lefts[index], y: 0, width, height })),
    tie(from, start, to, end, lane) {
      const leftOf = (picture: number): number => lefts[picture] - gutter + 10 + LANE * lane;
      const detour =
        to.picture === from.picture + 1 ? '' : `V${height + 10 + LANE * lane} H${leftOf(to.picture)}`;
      return `M${start.x},${start.y} H${leftOf(from.picture + 1)} ${detour} V${end.y} H${end.x}`;
    },
  };
}

function stacked(sizes: readonly Size[], gutter: number): Arrangement {
  const width = largest(sizes.map((size) => size.width));
  const tops = [0];
  for (const { height } of sizes) tops.push(tops[tops.length - 1] + height + gutter);
  return {
    ...{ width: width + 2 * gutter, height: tops[sizes.length] - gutter },
    boards: sizes.map(({ height }, index) => ({ x: gutter, y: tops[index], width, height })),
    tie(_, start, __, end, lane) {
      const inset = 10 + LANE * lane;
      return `M${start.x},${start.y} H${gutter + width + inset} V${tops[1] - gutter + inset} H${inset} V${end.y} H${end.x}`;
    },
  };
}

interface Props {
  readonly design: Design;
  readonly pictures: readonly LaidOut[];
  readonly views: readonly ClockView[];
  readonly room: Size;
}

export function PartitionFigure({ design, pictures, views, room }: Props): ReactElement {
  const selected = useSelection(({ net }) => net);
  const ends = (kind: PartKind): End[] =>
    pictures.flatMap(({ graph }, picture) =>
      graph.parts.flatMap(({ kind: own, net }, part) => (own === kind ? { picture, net, part } : [])),
    );
  const inputs = ends('state');
  const outputs = ends('pseudo-output').filter(({ net }) => inputs.some((input) => input.net === net));
  const sizes = pictures
    .map(({ layout }) => sizeOf(layout))
    .map(({ width, height }) => ({ width: Math.max(LEAST_WIDTH, width), height: HEADING + height + 2 }));
  const arrangements = [sideBySide, stacked].map((arrange) => arrange(sizes, 14 + LANE * outputs.length));
  const figure =
    cheapest(arrangements, ({ width, height }) => Math.max(width / room.width, height / room.height)) ??
    arrangements[0];
  const growth = growthToFit(pictures[0], figure, room);
  if (growth === null) return <ClockBoards {...{ design, views }} />;

  const pointOf = ({ picture, part }: End, side: number): ElkPoint => {
    const [board, { x, y, width, height }] = [figure.boards[picture], boxOf(pictures[picture].layout, part)];
    return { x: board.x + x + side * width, y: board.y + HEADING + y + height / 2 };
  };
  return (
    <Viewport label="Partitions" content={figure}>
      {views.map(({ group, decor }, index) => {
        const { x, y, width, height } = figure.boards[index];
        return (
          <g
            key={group}
            className={`board ${roleClass(group)}`}
            transform={`translate(${x},${y})`}
            data-partition={group + 1}
          >
            <rect {...{ width, height }} rx={8} />
            <RoleBadge role={group} x={18} y={17} />
            <text className="heading" x={32} y={17}>
              Partition {group + 1}: clock {group + 1} is active
            </text>
            <g transform={`translate(0,${HEADING})`} style={{ '--growth': growth } as CSSProperties}>
              <Drawing {...pictures[index]} {...{ design, decor }} />
            </g>
          </g>
        );
      })}
      {outputs.flatMap((output, lane) =>
        inputs
          .filter(({ net }) => net === output.net)
          .map((input) => (
            <path
              key={`${lane} ${input.picture}`}
              d={figure.tie(output, pointOf(output, 1), input, pointOf(input, 0), lane)}
              className={classes(
                'tie',
                roleClass(rolesOf(design)[flipFlopAt(design.circuit, output.net)]),
                output.net === selected && 'selected',
              )}
            />
          )),
      )}
    </Viewport>
  );
}
