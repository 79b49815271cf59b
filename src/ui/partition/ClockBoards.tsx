// The circuit as each clock sees it, where the paper's figure would be too small to read.

import { useMemo, type ReactElement } from 'react';
import type { Design } from '../../engine/circuit/design';
import { useSelection } from '../../state/workspace/selection';
import { useRoom } from '../kit/Viewport';
import Folded from '../pictures/blocks/Folded';
import { RoleChip, roleClass } from '../pictures/roles';
import { followedFor } from '../pictures/schematic/decor';
import { isSmall } from '../pictures/schematic/laid-out';
import WholeSheet from '../pictures/sheet/WholeSheet';
import type { ClockView } from './clock-view';

function headingOf({ group }: ClockView): ReactElement {
  return (
    <h3 className="board-heading">
      <RoleChip role={group} /> Partition {group + 1}: clock {group + 1} is active
    </h3>
  );
}

export function ClockBoards({
  design,
  views,
}: {
  design: Design;
  views: readonly ClockView[];
}): ReactElement {
  const selection = useSelection();
  const followed = useMemo(() => followedFor(design.circuit, selection), [design.circuit, selection]);
  const boards = useMemo(
    () => views.map((view) => ({ ...view, heading: headingOf(view), className: roleClass(view.group) })),
    [views],
  );
  if (!isSmall(design.circuit)) return <Folded {...{ design, boards, followed }} />;
  return (
    <div className="boards">
      {views.map((view) => (
        <SmallBoard key={view.group} {...{ design, view }} follow={followed.net} />
      ))}
    </div>
  );
}

function SmallBoard({
  design,
  view,
  follow,
}: {
  design: Design;
  view: ClockView;
  follow: number;
}): ReactElement {
  const [frame, room] = useRoom();
  return (
    <div className={`folded-board ${roleClass(view.group)}`} data-partition={view.group + 1}>
      {headingOf(view)}
      <div className="room" ref={frame}>
        {room && <WholeSheet {...{ design, room, follow }} decor={view.decor} styleOf={view.styleOf} />}
      </div>
    </div>
  );
}
