// The paper's Figures 2 and 3: the circuit as each clock sees it.

import { useMemo, useState, type ReactElement, type ReactNode } from 'react';
import { flipFlopAt } from '../../engine/circuit/circuit';
import { rolesOf, SCANNED } from '../../engine/circuit/design';
import { isClocked } from '../../engine/circuit/steps';
import { enabledNets } from '../../engine/dft/partition-view';
import { largest, range } from '../../engine/support/lists';
import { useDesign } from '../../state/project/document';
import { useSelection } from '../../state/workspace/selection';
import { Drawing, type Decor } from '../pictures/schematic/Drawing';
import { schematicGraph } from '../pictures/schematic/graph';
import { useLaidOut, type LaidOut } from '../pictures/schematic/Schematic';
import { ScopeTools, useScope } from '../pictures/schematic/scope';
import { Select } from '../kit/controls';
import { boxOf, sizeOf } from '../kit/elk-geometry';
import { Awaiting, Empty, Pane } from '../kit/panels';
import { RoleBadge, roleClass } from '../pictures/roles';
import { classes } from '../kit/text';
import { Term } from '../kit/Tip';
import { Viewport } from '../kit/Viewport';

const SHOWN_AT_ONCE = 3;
const HEADING = 34;
const LANE = 6;

export function ClockViews({ title }: { title: ReactNode }): ReactElement {
  const design = useDesign();
  const { circuit } = design;
  const nets = useScope();
  const [page, setPage] = useState(0);
  const pages = range(Math.ceil(design.groups.length / SHOWN_AT_ONCE));
  const first = page < pages.length ? page * SHOWN_AT_ONCE : 0;
  const { graphs, decors } = useMemo(() => {
    const groups =
      design.groups.length < 2 ? [] : range(design.groups.length).slice(first, first + SHOWN_AT_ONCE);
    const styleIn = (group: number) => (flipFlop: number) => {
      const role = rolesOf(design)[flipFlop];
      return role === SCANNED ? 'cut' : isClocked(role, [group]) ? 'with-pseudo-output' : 'external';
    };
    const decors = groups.map((group): Decor => {
      const enabled = enabledNets(design, group);
      const isDummy = (net: number): boolean =>
        flipFlopAt(circuit, net) >= 0 && styleIn(group)(flipFlopAt(circuit, net)) === 'external';
      return {
        partClass: ({ kind, net }) =>
          (kind === 'next-state' ? isDummy(net) : kind === 'gate' && !enabled[net]) && 'disabled',
        wireClass: ({ pin }) =>
          pin >= 0 && (!enabled[circuit.pinOwner[pin]] || isDummy(circuit.pinOwner[pin])) && 'disabled',
      };
    });
    return { graphs: groups.map((group) => schematicGraph(circuit, nets, styleIn(group))), decors };
  }, [design, circuit, nets, first]);
  const laidOut = useLaidOut(circuit, graphs);

  const pageName = (each: number): string =>
    `Clocks ${each * SHOWN_AT_ONCE + 1} to ${Math.min(design.groups.length, (each + 1) * SHOWN_AT_ONCE)}`;
  const tools = (
    <>
      {pages.length > 1 && (
        <Select
          label="Clocks shown"
          value={first / SHOWN_AT_ONCE}
          options={pages.map((each) => [each, pageName(each)])}
          onChange={setPage}
        />
      )}
      <ScopeTools />
    </>
  );
  return (
    <Pane label="As each clock sees it" {...{ title, tools }}>
      {graphs.length === 0 ? (
        <Empty>With one clock there is only one partition. Press Partition, or paint a second clock.</Empty>
      ) : laidOut.value?.[0]?.graph === graphs[0] ? (
        <SideBySide pictures={laidOut.value} {...{ decors, first }} />
      ) : (
        <Awaiting computed={laidOut} doing="Drawing the partitions" />
      )}
      {graphs.length > 0 && (
        <p className="picture-note">
          Dashed lines tie each <Term name="pseudo">pseudo output (SO) to its pseudo input (SI)</Term>. Grey
          logic serves only dummy outputs (DO).
        </p>
      )}
    </Pane>
  );
}

function SideBySide({
  pictures,
  decors,
  first,
}: {
  pictures: LaidOut[];
  decors: Decor[];
  first: number;
}): ReactElement {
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

  return (
    <Viewport label="Partitions" content={{ width: lefts[pictures.length], height: height + gutter }}>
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
          <g transform={`translate(0,${HEADING})`}>
            <Drawing {...picture} design={design} decor={decors[index]} />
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
