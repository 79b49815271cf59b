import type { FrameView } from '../../../engine/atpg/podem/replay';
import { isEffect, UNKNOWN } from '../../../engine/atpg/podem/values';
import { firstGate } from '../../../engine/circuit/circuit';
import type { Design } from '../../../engine/circuit/design';
import { STEM, type FaultSite } from '../../../engine/circuit/faults';
import { observedNets } from '../../../engine/circuit/observed';
import { range } from '../../../engine/support/lists';
import type { Line } from './FrameTable';

/** A kind of line is listed whole up to this many; beyond that, only those that say something. */
const MOST_OF_A_KIND = 8;
const MOST_ROWS_OF_A_KIND = 24;

/** The rows of a table of vectors: inputs, flip-flops, other `nets`, then outputs. */
export function linesToShow(
  design: Design,
  site: FaultSite,
  frames: readonly FrameView[],
  nets: Iterable<number>,
): Line[] {
  const { circuit } = design;
  const wanted = new Set(nets);
  const someFrame = (net: number, test: (value: number) => boolean): boolean =>
    frames.some(({ values }) => test(values[net]));
  const hasEffect = (net: number): boolean => someFrame(net, isEffect);
  const worthShowing = (all: number[], speaks: (net: number) => boolean): number[] => {
    if (all.length <= MOST_OF_A_KIND) return all;
    const always = all.filter((net) => wanted.has(net) || hasEffect(net));
    const chosen = new Set(
      [...always, ...all.filter(speaks)].slice(
        0,
        Math.max(MOST_ROWS_OF_A_KIND, Math.min(always.length, 100)),
      ),
    );
    return all.filter((net) => chosen.has(net));
  };
  const isSet = (net: number): boolean => someFrame(net, (value) => value !== UNKNOWN);
  const isGate = (net: number): boolean => net >= firstGate(circuit);
  const observed = [...new Set(observedNets(design))].filter(isGate);
  const isObserved = new Set(observed);
  return [
    ...worthShowing(range(circuit.inputCount), isSet),
    ...worthShowing(range(firstGate(circuit)).slice(circuit.inputCount), isSet),
    ...[...wanted]
      .filter((net) => isGate(net) && !isObserved.has(net))
      .sort((a, b) => circuit.level[a] - circuit.level[b] || a - b),
    ...worthShowing(observed, () => false),
  ].flatMap((net) => [
    { net, pin: STEM },
    ...(net === site.net && site.pin !== STEM ? [{ net, pin: site.pin }] : []),
  ]);
}

/** A pane shows about this many rows. */
const ROWS_IN_VIEW = 12;

/** In a long table the fault's way comes first: its own line, the outputs that it reaches, the flip-flops that hold it. */
export function withEffectsFirst(
  { circuit }: Design,
  site: FaultSite,
  frames: readonly FrameView[],
  lines: readonly Line[],
): readonly Line[] {
  if (lines.length <= ROWS_IN_VIEW) return lines;
  const rank = ({ net }: Line): number => {
    if (net === site.net) return 0;
    if (!frames.some(({ values }) => isEffect(values[net]))) return 3;
    return net >= firstGate(circuit) || circuit.outputIndex[net] >= 0 ? 1 : 2;
  };
  return lines.toSorted((a, b) => rank(a) - rank(b));
}
