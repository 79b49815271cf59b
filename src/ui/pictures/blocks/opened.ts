// A block opened into its gates.

import { faninOf, fanoutOf, type Circuit } from '../../../engine/circuit/circuit';
import { netsOf, SHEET_SIZE, WHOLE_CIRCUIT, type BlockTree } from '../../../engine/graph/blocks/block';
import { memo } from '../../../engine/support/memo';
import type { Size } from '../../kit/hooks';
import { LEGIBLE_SCALE } from '../../kit/text';
import type { SheetStyle } from '../sheet/contents';
import { fullestSheet } from '../sheet/fullest';
import { layOutSheet, type Sheet } from '../sheet/sheet';
import { feeders, readers } from '../sheet/surroundings';
import { capacityOf } from './grid';
import { levelOf } from './levels';

const MOST_AROUND = 18;
/** Gates from around a block are added only while it stays this large. */
const ROOMY_SCALE = 1.08;

/** No pane holds more nets than this legibly, short of a wall. */
const MOST_ON_A_SHEET = 64;

const remembered = memo<BlockTree, Map<string, boolean>>(() => new Map());

/** Whether a block opens into its gates, and not into smaller blocks. */
export function opensIntoGates(
  circuit: Circuit,
  tree: BlockTree,
  block: number,
  room: Size,
  style: SheetStyle,
): boolean {
  const nets = netsOf(tree, block);
  if (block === WHOLE_CIRCUIT || nets.length > MOST_ON_A_SHEET) return false;
  if (nets.length <= SHEET_SIZE) return true;
  const [known, key] = [
    remembered(tree),
    `${block} ${room.width} ${room.height} ${style.noteRoom} ${style.hasValues}`,
  ];
  // Two or three blocks make a poor level; their gates are better, even if some must be scrolled to.
  const least =
    LEGIBLE_SCALE * Math.min(1, 0.2 + 0.2 * levelOf(tree, block, capacityOf(circuit, room)).length);
  const fits = known.get(key) ?? layOutSheet(circuit, [...nets], room, style).scale >= least;
  known.set(key, fits);
  return fits;
}

/** A small block leaves room for the gates that are wired to it. `input` joins a block that reads it. */
export function sheetOf(
  circuit: Circuit,
  tree: BlockTree,
  block: number,
  room: Size,
  style: SheetStyle,
  input = -1,
): Sheet {
  const own = [...netsOf(tree, block)];
  if (!own.includes(input) && own.some((net) => faninOf(circuit, net).includes(input))) own.unshift(input);
  const isLocal = (net: number): boolean =>
    fanoutOf(circuit, net).length <= 3 || faninOf(circuit, net).length === 1;
  // Some of many readers would be an arbitrary few.
  const after = readers(circuit, own, 3).filter((net) => !own.includes(net));
  const around = [
    ...feeders(circuit, own, MOST_AROUND, isLocal),
    ...(after.length <= MOST_AROUND / 2 ? after : []),
  ];
  return fullestSheet(
    circuit,
    { needed: own, wanted: around.slice(0, MOST_AROUND) },
    room,
    style,
    ROOMY_SCALE,
  );
}
