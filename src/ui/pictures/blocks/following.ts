import { faninOf, fanoutOf, flipFlopAt, type Circuit } from '../../../engine/circuit/circuit';
import { holds, type BlockTree } from '../../../engine/graph/blocks/block';
import type { Followed } from '../schematic/decor';
import { isDrawn, type SchematicGraph } from '../schematic/graph';
import type { Diagram } from './diagram';
import { trailTo } from './levels';

/** What a folded picture shows now, either blocks or gates, and how it would open others. */
export interface Sight {
  readonly diagram?: Diagram;
  readonly graph?: SchematicGraph;
  readonly capacity: number;
  readonly opensIntoGates: (block: number) => boolean;
}

/** The input whose fault is followed, or −1. It is drawn with the gates that read it, and not among the other inputs. */
export function faultyInput(circuit: Circuit, { net, needsGates }: Followed): number {
  return needsGates && net < circuit.inputCount ? net : -1;
}

/** The blocks to open so that a net comes into view; null if it is in view already. */
export function trailToShow(
  circuit: Circuit,
  tree: BlockTree,
  followed: Followed,
  { diagram, graph, capacity, opensIntoGates }: Sight,
): readonly number[] | null {
  const { net, needsGates } = followed;
  const isInputTag = !needsGates && net < circuit.inputCount && graph?.parts.some((part) => part.net === net);
  if (net < 0 || (graph && (isDrawn(graph, net) || isInputTag))) return null;
  if (faultyInput(circuit, followed) >= 0) {
    const readers = Array.from(fanoutOf(circuit, net), (pin) => circuit.pinOwner[pin]);
    // An inverter that only hands the input on lies among the inputs too.
    const reader = readers.find((each) => faninOf(circuit, each).length > 1) ?? readers[0] ?? net;
    return trailTo(tree, reader, capacity, opensIntoGates);
  }
  if (needsGates || graph || flipFlopAt(circuit, net) < 0)
    return trailTo(tree, net, capacity, opensIntoGates);
  const isAlone = (block: number): boolean => holds(tree, block, net) && tree.blocks[block].flipFlops === 1;
  return diagram?.cards.some(({ block }) => isAlone(block))
    ? null
    : trailTo(tree, net, capacity, opensIntoGates, isAlone);
}
