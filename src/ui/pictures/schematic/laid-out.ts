// Schematics that ELK lays out.

import { useMemo } from 'react';
import type { Circuit } from '../../../engine/circuit/circuit';
import { largest, range } from '../../../engine/support/lists';
import { memo } from '../../../engine/support/memo';
import { useLayouts, type Computed } from '../../../state/workspace/computed';
import { useLastKnown, type Size } from '../../kit/hooks';
import { labelWidth, LEGIBLE_SCALE } from '../../kit/text';
import { schematicGraph, type ElkGraph, type LaidOut, type Spacing } from './graph';

/** With more flip-flops than this, feedback goes by labels: as wires it would bury the gates. */
const MOST_WIRED_FLIP_FLOPS = 6;
/** In nets. Up to this a circuit is always drawn whole. */
const SMALL = 40;
/** Names can be enlarged by this factor, or by this many pixels, before they run into something. */
const MOST_GROWTH = { factor: 1.25, pixels: 12 };

export const isSmall = ({ netCount }: Circuit): boolean => netCount <= SMALL;
export const allNets = memo((circuit: Circuit) => range(circuit.netCount));

function wholeGraphs(...spacings: Spacing[]): (circuit: Circuit) => ElkGraph[] {
  return memo((circuit: Circuit) => {
    const style = circuit.flipFlopCount > MOST_WIRED_FLIP_FLOPS ? 'by-label' : 'whole';
    return spacings
      .slice(0, isSmall(circuit) ? 2 : 1)
      .map((spacing) => schematicGraph(circuit, () => style, spacing));
  });
}
const [usualGraphs, wideGraphs] = [wholeGraphs('usual', 'tight'), wholeGraphs('wide', 'usual')];

/** While new graphs of the same circuit are being laid out, the last ones stay up. */
export function useLaidOut(circuit: Circuit, graphs: readonly ElkGraph[] | null): Computed<LaidOut[]> {
  const layouts = useLayouts(graphs);
  const laidOut = useMemo(
    () => (graphs ? layouts.value?.map((layout, index) => ({ graph: graphs[index], layout })) : undefined),
    [graphs, layouts.value],
  );
  const lastKnown = useLastKnown(laidOut, circuit);
  return { ...layouts, value: layouts.error ? undefined : lastKnown };
}

/** The roomiest first. */
export function useWholeSchematic(circuit: Circuit, isWide = false): Computed<LaidOut[]> {
  return useLaidOut(circuit, (isWide ? wideGraphs : usualGraphs)(circuit));
}

/** How much to enlarge the names so that they are legible when `content` fits `room`; null if that is too much. */
export function growthToFit({ graph }: LaidOut, content: Size, room: Size): number | null {
  const growth = LEGIBLE_SCALE / Math.min(room.width / content.width, room.height / content.height);
  const widest = largest(graph.parts.map(({ label }) => labelWidth(label)));
  return growth <= Math.min(MOST_GROWTH.factor, 1 + MOST_GROWTH.pixels / widest) ? Math.max(1, growth) : null;
}
