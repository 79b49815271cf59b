// What a block is called.

import { flipFlopAt, type Circuit } from '../../../engine/circuit/circuit';
import { holds, netsOf, type BlockTree } from '../../../engine/graph/blocks/block';
import { cheapest } from '../../../engine/support/lists';
import { counted, listed } from '../../../engine/support/words';
import { shortened } from '../../kit/text';

export type Shape = 'state' | 'inputs' | 'outputs' | 'logic';

export interface Named {
  readonly block: number;
  readonly shape: Shape;
  /** The nets that it is called after, or the name of a module or register. */
  readonly names: readonly string[];
  /** Whether those nets were declared one after the other. */
  readonly isRun: boolean;
  readonly isAllInputs: boolean;
  /** "flip-flop", "shared logic". */
  readonly what: string;
  readonly gates: number;
  readonly flipFlops: readonly number[];
  /** The named block that it is a piece of, such as "submachine 2". */
  readonly within?: string;
  /** The innermost module that it lies in. Titles leave that part of a name out. */
  readonly module?: string;
}

/** The net that most gates outside the block read; of equals, the deepest. */
function mainNet(circuit: Circuit, tree: BlockTree, block: number): number {
  const outside = (net: number): number => {
    let count = 0;
    for (let at = circuit.fanoutStart[net]; at < circuit.fanoutStart[net + 1]; at++)
      count += Number(!holds(tree, block, circuit.pinOwner[circuit.fanout[at]]));
    return count;
  };
  return cheapest(netsOf(tree, block), (net) => -outside(net) - circuit.level[net] / 1e6) ?? 0;
}

/** The innermost module that is or holds a block. */
export function moduleOf({ blocks }: BlockTree, block: number): string | undefined {
  let at = block;
  while (at >= 0 && blocks[at].kind !== 'module') at = blocks[at].parent;
  return blocks[at]?.name;
}

export function named(circuit: Circuit, tree: BlockTree, block: number): Named {
  const { kind, name, gates, parent } = tree.blocks[block];
  const nets = netsOf(tree, block).toSorted();
  const states = nets.filter((net) => flipFlopAt(circuit, net) >= 0);
  const inputs = nets.filter((net) => net < circuit.inputCount);
  const outputs = nets.filter((net) => circuit.outputIndex[net] >= 0);
  let owner = parent;
  while (owner >= 0 && tree.blocks[owner].name === '') owner = tree.blocks[owner].parent;
  let whole = block;
  while (tree.blocks[whole].kind === 'part') whole = tree.blocks[whole].parent;

  const describe = (): [Shape, Int32Array, string] => {
    const plural = (count: number, word: string): string => (count === 1 ? word : counted(count, word));
    if (kind === 'submachine') return ['state', states, `submachine of ${states.length}`];
    if (kind === 'register') return ['state', states, `${states.length}-bit register`];
    if (states.length > 0) return ['state', states, plural(states.length, 'flip-flop')];
    if (inputs.length > 0) return ['inputs', inputs, plural(inputs.length, 'input')];
    if (outputs.length > 0) return ['outputs', outputs, plural(outputs.length, 'output cone')];
    if (gates === 0) return ['logic', nets, plural(nets.length, 'constant')];
    const piece = { 'flip-flop': 'next-state logic', output: 'output logic', unused: 'unused logic' };
    const wholeKind = tree.blocks[whole].kind;
    const what = wholeKind in piece ? piece[wholeKind as keyof typeof piece] : 'shared logic';
    return ['logic', Int32Array.of(mainNet(circuit, tree, block)), what];
  };
  const [shape, namesakes, what] = describe();
  const hasName = kind === 'module' || kind === 'register' || kind === 'circuit';
  return {
    ...{ block, gates, shape: kind === 'module' && shape !== 'state' ? 'logic' : shape },
    what: kind === 'module' ? 'module' : what,
    names: hasName ? [name || circuit.name] : Array.from(namesakes, (net) => circuit.names[net]),
    isAllInputs: kind === 'inputs',
    isRun: !hasName && namesakes[namesakes.length - 1] - namesakes[0] === namesakes.length - 1,
    flipFlops: Array.from(states, (net) => flipFlopAt(circuit, net)),
    module: moduleOf(tree, parent),
    within: owner < 0 ? undefined : `${tree.blocks[owner].kind} ${tree.blocks[owner].name}`,
  };
}

/** The fullest title within `room` characters: "G11 G12 G13", "G11…G13" or "G11 +2". */
export function titleOf({ names, isRun }: Named, room: number): string {
  const own = names
    .slice(0, 3)
    .concat(names.slice(3).slice(-1))
    .map((name) => name.replace(/^.*\.(?=.)/, ''));
  const more = names.length > 1 ? ` +${names.length - 1}` : '';
  const titles = [
    ...(names.length <= 3 ? [own.join(' ')] : []),
    ...(isRun && names.length > 2 ? [`${own[0]}…${own.at(-1)}`] : []),
    own[0] + more,
    // The block says elsewhere how many it holds.
    ...(more ? [`${own[0]}…`] : []),
  ];
  return (
    titles.find((title) => title.length <= room) ?? shortened(own[0], Math.max(4, 2 * Math.floor(room / 2)))
  );
}

/** "G11 and G12: 2 flip-flops, 9 gates, in submachine 1". */
export function sentenceOf(block: Named): string {
  return `${listed(block.names, 8)}: ${contentsOf(block)}`;
}

export function contentsOf({ what, gates, within }: Named): string {
  return [what, gates > 0 && counted(gates, 'gate'), within && `in ${within}`].filter(Boolean).join(', ');
}
