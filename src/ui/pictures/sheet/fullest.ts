import type { Circuit } from '../../../engine/circuit/circuit';
import type { Size } from '../../kit/hooks';
import { LEGIBLE_SCALE } from '../../kit/text';
import type { SchematicGraph } from '../schematic/graph';
import type { SheetStyle } from './contents';
import { layOutSheet, type Sheet } from './sheet';

export interface Wishes {
  readonly needed: readonly number[];
  /** Taken in from the first on, while there is room. */
  readonly wanted: readonly number[];
  /** Those of the wanted that are worth showing even with no wire to the needed. */
  readonly standalone?: readonly number[];
}

/** The nets that wires join to some of `nets`, and those themselves. */
export function attachedTo({ parts, wires }: SchematicGraph, nets: readonly number[]): Set<number> {
  const joints = wires
    .filter(({ from }) => parts[from].kind !== 'tag')
    .map(({ net, to }) => [net, parts[to].net]);
  const attached = new Set(nets);
  for (const net of attached) for (const [a, b] of joints) if (a === net || b === net) attached.add(a).add(b);
  return attached;
}

/** The sheet of what is needed, and of as much of what is wanted as fits at `scale`. */
export function fullestSheet(
  circuit: Circuit,
  { needed, wanted, standalone = [] }: Wishes,
  room: Size,
  style: SheetStyle,
  scale = LEGIBLE_SCALE,
): Sheet {
  const core = new Set(needed);
  const nets = [...new Set([...core, ...wanted])];
  const bare = layOutSheet(circuit, [...core], room, style);
  /** How many needed nets reach another by a wire. What is merely wanted must not cost one of those. */
  const wiredIn = ({ graph: { parts, wires } }: Sheet): number =>
    new Set(
      wires
        .filter(
          ({ net, from, to }) =>
            parts[from].kind !== 'tag' && parts[to].net !== net && core.has(parts[to].net),
        )
        .flatMap(({ net }) => (core.has(net) ? net : [])),
    ).size;
  const tried = (some: readonly number[]): Sheet | null => {
    const attempt = layOutSheet(circuit, some, room, style, bare.cuts);
    return attempt.scale >= scale && wiredIn(attempt) >= wiredIn(bare) ? attempt : null;
  };

  let [sheet, fitting] = [bare, core.size];
  for (let tooMany = bare.scale < scale ? 0 : nets.length + 1; fitting + 1 < tooMany;) {
    const count = (fitting + tooMany) >> 1;
    const attempt = tried(nets.slice(0, count));
    if (attempt) [sheet, fitting] = [attempt, count];
    else tooMany = count;
  }
  const attached = attachedTo(sheet.graph, [...core, ...standalone]);
  const kept = nets.slice(0, fitting).filter((net) => attached.has(net));
  return (kept.length < fitting && tried(kept)) || sheet;
}
