import type { ElkNode } from 'elkjs/lib/elk-api';
import { useMemo, type ReactElement, type ReactNode } from 'react';
import type { Circuit } from '../../../engine/circuit/circuit';
import type { Design } from '../../../engine/circuit/design';
import { STEM } from '../../../engine/circuit/faults';
import { memo } from '../../../engine/support/memo';
import { useLayouts, type Computed } from '../../../state/workspace/computed';
import { useDesign } from '../../../state/project/document';
import { selectLine, useSelection } from '../../../state/workspace/selection';
import { boxOf, sizeOf } from '../../kit/elk-geometry';
import { useLastKnown } from '../../kit/hooks';
import { NetSearch } from '../NetSearch';
import { useBrush } from '../painting';
import { Awaiting, Pane } from '../../kit/panels';
import { Viewport } from '../../kit/Viewport';
import { Drawing, driverIndex, type Decor } from './Drawing';
import { schematicGraph, type SchematicGraph } from './graph';
import { ScopeNote, ScopeTools, useScope } from './scope';

/** With more flip-flops than this, feedback goes by labels: as wires it would bury the gates. */
const MOST_WIRED_FLIP_FLOPS = 6;

const LEGIBLE_SCALE = 0.62;

const graphsOf = memo((circuit: Circuit) =>
  memo((nets: readonly number[]) => {
    const byLabel = nets.length === circuit.netCount && circuit.flipFlopCount > MOST_WIRED_FLIP_FLOPS;
    return [schematicGraph(circuit, nets, () => (byLabel ? 'by-label' : 'whole'))];
  }),
);

export interface LaidOut {
  readonly graph: SchematicGraph;
  readonly layout: ElkNode;
}

/** While a new cone of the same circuit is being laid out, the last one stays up. */
export function useLaidOut(circuit: Circuit, graphs: readonly SchematicGraph[]): Computed<LaidOut[]> {
  const layouts = useLayouts(graphs);
  const laidOut = useMemo(
    () => layouts.value?.map((layout, index) => ({ graph: graphs[index], layout })),
    [graphs, layouts.value],
  );
  const lastKnown = useLastKnown(laidOut, circuit);
  return { ...layouts, value: layouts.error ? undefined : lastKnown };
}

interface Props {
  readonly title?: ReactNode;
  readonly decor?: Decor;
  /** Nets that a cone must take in. */
  readonly alsoShown?: readonly number[];
  /** The net to keep in view; the selected one by default. */
  readonly follow?: number;
  readonly children?: ReactNode;
}

export function SchematicPane({ title, decor, alsoShown, follow, children }: Props): ReactElement {
  const design = useDesign();
  const selected = useSelection(({ net }) => net);
  // The picture must hold still under a brush.
  const brush = useBrush();
  const nets = useScope(alsoShown);
  const laidOut = useLaidOut(design.circuit, graphsOf(design.circuit)(nets));
  const tools = (
    <>
      <ScopeTools />
      <NetSearch label="Find a net" onPick={(net) => (decor?.onPick ?? selectLine)(net, STEM)} />
    </>
  );
  return (
    <Pane label="Schematic" {...{ title, tools }}>
      <SchematicPicture {...{ laidOut, design, decor }} follow={brush === null ? (follow ?? selected) : -1} />
      {children ?? <ScopeNote nets={nets} />}
    </Pane>
  );
}

interface PictureProps {
  readonly laidOut: Computed<LaidOut[]>;
  readonly design: Design;
  readonly decor?: Decor;
  /** The net to keep in view, or −1. */
  readonly follow: number;
}

export function SchematicPicture({ laidOut, design, decor, follow }: PictureProps): ReactElement {
  const picture = laidOut.value?.[0];
  if (!picture) return <Awaiting computed={laidOut} doing="Drawing the schematic" />;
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
}
