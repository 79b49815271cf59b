// The paper's Figures 2 and 3: the circuit as each clock sees it.

import { useMemo, useState, type CSSProperties, type ReactElement, type ReactNode } from 'react';
import { flipFlopAt } from '../../engine/circuit/circuit';
import { rolesOf } from '../../engine/circuit/design';
import { largest, range } from '../../engine/support/lists';
import { useDesign } from '../../state/project/document';
import { selectLine, useSelection } from '../../state/workspace/selection';
import { Drawing } from '../pictures/schematic/Drawing';
import { schematicGraph, type LaidOut } from '../pictures/schematic/graph';
import { growthToFit, isSmall, useLaidOut } from '../pictures/schematic/laid-out';
import { Select } from '../kit/controls';
import { boxOf, sizeOf } from '../kit/elk-geometry';
import type { Size } from '../kit/hooks';
import { NetSearch } from '../pictures/NetSearch';
import { Awaiting, Empty, Pane } from '../kit/panels';
import { RoleBadge, roleClass } from '../pictures/roles';
import { classes } from '../kit/text';
import { Term } from '../kit/Tip';
import { useRoom, Viewport } from '../kit/Viewport';
import { clockView, type ClockView } from './clock-view';
import { ClockBoards } from './ClockBoards';

/** The least width for one partition. */
const BOARD_WIDTH = 400;
const HEADING = 34;
const LANE = 6;

export function ClockViews({ title }: { title: ReactNode }): ReactElement {
  const design = useDesign();
  const { circuit, groups } = design;
  const [frame, room] = useRoom();
  const atOnce = Math.max(1, Math.min(3, Math.floor((room?.width ?? 0) / BOARD_WIDTH)));
  const [page, setPage] = useState(0);
  const pages = range(Math.ceil(groups.length / atOnce));
  const first = page < pages.length ? page * atOnce : 0;
  const { views, graphs } = useMemo(() => {
    const shown = design.groups.length < 2 ? [] : range(design.groups.length).slice(first, first + atOnce);
    const views = shown.map((group) => clockView(design, group));
    const graphs = isSmall(design.circuit)
      ? views.map(({ styleOf }) => schematicGraph(design.circuit, styleOf))
      : null;
    return { views, graphs };
  }, [design, first, atOnce]);
  const laidOut = useLaidOut(circuit, graphs);

  const pageName = (each: number): string => {
    const [from, to] = [each * atOnce + 1, Math.min(groups.length, (each + 1) * atOnce)];
    return from === to ? `Clock ${from}` : `Clocks ${from} to ${to}`;
  };
  const tools = (
    <>
      {pages.length > 1 && (
        <Select
          label="Clocks shown"
          value={first / atOnce}
          options={pages.map((each) => [each, pageName(each)])}
          onChange={setPage}
        />
      )}
      <NetSearch label="Find a net" onPick={selectLine} />
    </>
  );
  const content = (): ReactNode => {
    if (views.length === 0)
      return (
        <Empty>With one clock there is only one partition. Press Partition, or paint a second clock.</Empty>
      );
    if (!graphs) return <ClockBoards {...{ design, views }} />;
    if (!room || laidOut.value?.[0]?.graph !== graphs[0])
      return <Awaiting computed={laidOut} doing="Drawing the partitions" />;
    return <SideBySide pictures={laidOut.value} {...{ views, room }} />;
  };
  return (
    <Pane label="As each clock sees it" {...{ title, tools }}>
      <div className="room" ref={frame}>
        {content()}
      </div>
      {views.length > 0 && (
        <p className="picture-note">
          A flip-flop on another clock holds, and is cut open: each{' '}
          <Term name="pseudo">pseudo output (SO) is another partition’s pseudo input (SI)</Term>. Grey logic
          serves only dummy outputs (DO).
        </p>
      )}
    </Pane>
  );
}

interface FigureProps {
  readonly pictures: readonly LaidOut[];
  readonly views: readonly ClockView[];
  readonly room: Size;
}

/** As in the paper, with a dashed line from each pseudo output to its pseudo inputs. */
function SideBySide({ pictures, views, room }: FigureProps): ReactElement {
  const first = views[0].group;
  const design = useDesign();
  const selected = useSelection(({ net }) => net);
  const ends = (kind: string): { picture: number; net: number; part: number }[] =>
    pictures.flatMap(({ graph }, picture) =>
      graph.parts.flatMap(({ kind: own, net }, part) => (own === kind ? { picture, net, part } : [])),
    );
  const inputs = ends('state');
  const outputs = ends('pseudo-output').filter(({ net }) => inputs.some((input) => input.net === net));
  const gutter = 16 + LANE * outputs.length;
  const height = HEADING + largest(pictures.map(({ layout }) => sizeOf(layout).height)) + 8;
  const lefts = [gutter];
  for (const { layout } of pictures) lefts.push(lefts[lefts.length - 1] + sizeOf(layout).width + gutter);

  // Each flip-flop has a lane of its own, in the gutters and underneath.
  const ties = outputs.flatMap((output, lane) =>
    inputs
      .filter(({ net }) => net === output.net)
      .map((input) => {
        const [from, to] = [output, input].map(({ picture, part }) => boxOf(pictures[picture].layout, part));
        const laneLeftOf = (picture: number): number => lefts[picture] - gutter + 10 + LANE * lane;
        const detour =
          input.picture === output.picture + 1
            ? ''
            : `V${height + 10 + LANE * lane} H${laneLeftOf(input.picture)}`;
        const start = `M${lefts[output.picture] + from.x + from.width},${HEADING + from.y + from.height / 2}`;
        return {
          net: output.net,
          path: `${start} H${laneLeftOf(output.picture + 1)} ${detour} V${HEADING + to.y + to.height / 2} H${lefts[input.picture] + to.x}`,
        };
      }),
  );

  const content = { width: lefts[pictures.length], height: height + gutter };
  const growth = growthToFit(pictures[0], content, room);
  if (growth === null) return <ClockBoards {...{ design, views }} />;
  return (
    <Viewport label="Partitions" content={content}>
      {pictures.map((picture, index) => (
        <g
          key={index}
          className={`board ${roleClass(first + index)}`}
          transform={`translate(${lefts[index]},0)`}
          data-partition={first + index + 1}
        >
          <rect width={sizeOf(picture.layout).width} height={height} rx={8} />
          <RoleBadge role={first + index} x={18} y={17} />
          <text className="heading" x={32} y={17}>
            Partition {first + index + 1}: clock {first + index + 1} is active
          </text>
          <g transform={`translate(0,${HEADING})`} style={{ '--growth': growth } as CSSProperties}>
            <Drawing {...picture} design={design} decor={views[index].decor} />
          </g>
        </g>
      ))}
      {ties.map(({ net, path }, index) => (
        <path
          key={index}
          d={path}
          className={classes(
            'tie',
            roleClass(rolesOf(design)[flipFlopAt(design.circuit, net)]),
            net === selected && 'selected',
          )}
        />
      ))}
    </Viewport>
  );
}
