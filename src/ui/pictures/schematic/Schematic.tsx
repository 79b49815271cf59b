// The picture of a circuit, for every view: a small one whole, and a larger one as blocks that open into gates.

import { lazy, Suspense, useMemo, useState, type ReactElement, type ReactNode } from 'react';
import type { Design } from '../../../engine/circuit/design';
import { STEM } from '../../../engine/circuit/faults';
import { useDesign } from '../../../state/project/document';
import { NOTHING, selectLine, useSelection } from '../../../state/workspace/selection';
import { Segmented } from '../../kit/controls';
import { boxOf, sizeOf } from '../../kit/elk-geometry';
import { Awaiting, Pane } from '../../kit/panels';
import { LEGIBLE_SCALE } from '../../kit/text';
import { useRoom, Viewport } from '../../kit/Viewport';
import { NetSearch } from '../NetSearch';
import { useBrush } from '../painting';
import { followedFor, type Decor } from './decor';
import { Drawing } from './Drawing';
import { GatesView } from './GatesView';
import { driverIndex } from './graph';
import { growthToFit, isSmall, useWholeSchematic } from './laid-out';

const Folded = lazy(() => import('../blocks/Folded'));
const WholeSheet = lazy(() => import('../sheet/WholeSheet'));

/** In nets. ELK takes too long over more. */
const MAY_BE_WHOLE = 1000;
const LOADING = <div className="empty" aria-busy />;

interface Props {
  readonly title?: ReactNode;
  readonly tools?: ReactNode;
  readonly decor?: Decor;
  /** By default the document's. Another circuit needs a `selection` in its decor. */
  readonly design?: Design;
  /** The net to keep in view, or −1 for none; the selected one by default. */
  readonly follow?: number;
  readonly children?: ReactNode;
}

export function SchematicPane({ title, tools, decor, design: given, follow, children }: Props): ReactElement {
  const own = useDesign();
  const design = given ?? own;
  const { circuit } = design;
  const shared = useSelection();
  const selection = follow === undefined ? (decor?.selection ?? shared) : NOTHING;
  const followed = useMemo(
    () => (follow === undefined ? followedFor(circuit, selection) : { net: follow, needsGates: true }),
    [circuit, follow, selection],
  );
  const boards = useMemo(() => [{ decor }], [decor]);
  const [wantsWhole, setWantsWhole] = useState(false);
  const hasChoice = !isSmall(circuit) && circuit.netCount <= MAY_BE_WHOLE;
  const allTools = (
    <>
      {tools}
      {hasChoice && (
        <Segmented
          label="Level of detail"
          value={wantsWhole}
          options={[
            [false, 'Blocks'],
            [true, 'Whole'],
          ]}
          onChange={setWantsWhole}
        />
      )}
      <NetSearch
        label="Find a net"
        circuit={circuit}
        onPick={(net) => (decor?.onPick ?? selectLine)(net, STEM)}
      />
    </>
  );
  return (
    <Pane label="Schematic" title={title} tools={allTools}>
      <Suspense fallback={LOADING}>
        {isSmall(circuit) || (hasChoice && wantsWhole) ? (
          <WholeSchematic {...{ design, decor }} follow={followed.net} />
        ) : (
          <Folded {...{ design, boards, followed }} />
        )}
      </Suspense>
      {children}
    </Pane>
  );
}

interface WholeProps {
  readonly design: Design;
  readonly decor?: Decor;
  readonly follow: number;
  /** Shown in place of a small circuit that does not fit. */
  readonly otherwise?: ReactNode;
}

export function WholeSchematic({ design, decor, follow: wanted, otherwise }: WholeProps): ReactElement {
  const [frame, room] = useRoom();
  const laidOut = useWholeSchematic(design.circuit, decor?.overlay !== undefined);
  // The picture must hold still under a brush.
  const follow = useBrush() === null ? wanted : -1;
  const picture = laidOut.value?.[0];
  const content = (): ReactNode => {
    if (!picture || !room) return <Awaiting computed={laidOut} doing="Drawing the schematic" />;
    for (const each of laidOut.value ?? []) {
      const growth = growthToFit(each, sizeOf(each.layout), room);
      if (growth !== null) return <GatesView {...{ design, decor, follow, growth }} picture={each} />;
    }
    if (isSmall(design.circuit)) return otherwise ?? <WholeSheet {...{ design, room, decor, follow }} />;
    // Whoever asks for the whole of a larger circuit wants to see its shape.
    const followed = driverIndex(picture.graph, follow);
    return (
      <Viewport
        label="Schematic drawing"
        content={sizeOf(picture.layout)}
        focus={followed < 0 ? null : boxOf(picture.layout, followed)}
        legibleScale={LEGIBLE_SCALE}
      >
        <Drawing {...picture} {...{ design, decor }} />
      </Viewport>
    );
  };
  return (
    <div className="room" ref={frame}>
      <Suspense fallback={LOADING}>{content()}</Suspense>
    </div>
  );
}
