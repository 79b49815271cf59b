import { useMemo, type CSSProperties, type ReactElement } from 'react';
import type { Design } from '../../../engine/circuit/design';
import { boxOf, sizeOf } from '../../kit/elk-geometry';
import { LEGIBLE_SCALE } from '../../kit/text';
import { Viewport } from '../../kit/Viewport';
import type { Decor } from './decor';
import { Drawing } from './Drawing';
import { driverIndex, type LaidOut } from './graph';

interface Props {
  readonly design: Design;
  readonly picture: LaidOut;
  readonly decor?: Decor;
  /** The net to keep in view, or −1. */
  readonly follow: number;
  /** Whether a net is shown only as the surroundings of others. */
  readonly isOutside?: (net: number) => boolean;
  /** Enlarges the names, so that the picture is legible at a smaller scale. */
  readonly growth?: number;
}

/** Laid-out gates, never opened too small to read. */
export function GatesView({ design, picture, decor, follow, isOutside, growth = 1 }: Props): ReactElement {
  const { graph, layout } = picture;
  const outline = useMemo(() => graph.parts.map((_, index) => boxOf(layout, index)), [graph, layout]);
  const followed = driverIndex(graph, follow);
  const tag = graph.parts.findIndex(({ net }) => net === follow);
  return (
    <Viewport
      label="Schematic drawing"
      content={sizeOf(layout)}
      outline={outline}
      focus={outline[followed < 0 ? tag : followed] ?? null}
      legibleScale={LEGIBLE_SCALE / growth}
    >
      <g style={{ '--growth': growth } as CSSProperties}>
        <Drawing {...{ graph, layout, design, decor, isOutside }} />
      </g>
    </Viewport>
  );
}
