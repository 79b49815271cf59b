// The circuit as each clock sees it.

import { useMemo, useState, type ReactElement, type ReactNode } from 'react';
import { range } from '../../engine/support/lists';
import { useDesign } from '../../state/project/document';
import { selectLine } from '../../state/workspace/selection';
import { Select } from '../kit/controls';
import { Awaiting, Empty, Pane } from '../kit/panels';
import { Term } from '../kit/Tip';
import { useRoom } from '../kit/Viewport';
import { NetSearch } from '../pictures/NetSearch';
import { schematicGraph } from '../pictures/schematic/graph';
import { isSmall, useLaidOut } from '../pictures/schematic/laid-out';
import { clockView } from './clock-view';
import { ClockBoards } from './ClockBoards';
import { PartitionFigure } from './PartitionFigure';

/** The least width for one partition. */
const BOARD_WIDTH = 400;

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
      ? views.map(({ styleOf }) => schematicGraph(design.circuit, styleOf, 'tight'))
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
        <Empty>
          With one clock there is only one partition. Press Partition, or paint a second clock under
          Schematic.
        </Empty>
      );
    if (!graphs) return <ClockBoards {...{ design, views }} />;
    if (!room || laidOut.value?.[0]?.graph !== graphs[0])
      return <Awaiting computed={laidOut} doing="Drawing the partitions" />;
    return <PartitionFigure pictures={laidOut.value} {...{ design, views, room }} />;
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
