// A circuit folded into a tree of blocks, and the look-ups that a picture needs.

export type BlockKind =
  | 'circuit'
  | 'module'
  | 'register'
  | 'submachine'
  | 'inputs'
  /** A flip-flop with the logic that serves it alone. */
  | 'flip-flop'
  /** The logic that serves one output alone. */
  | 'output'
  /** Gates that serve the same several flip-flops and outputs. */
  | 'shared'
  /** Gates that serve none. */
  | 'unused'
  /** Blocks that are closely wired. */
  | 'group'
  /** A piece of a block that is too large for one sheet. */
  | 'part';

/** The most nets in a block that has no children. */
export const SHEET_SIZE = 26;

export interface Block {
  readonly kind: BlockKind;
  /** Of a module, a register or a submachine; otherwise empty. */
  readonly name: string;
  /** −1 for the root. */
  readonly parent: number;
  readonly children: readonly number[];
  /** Its nets are order[start] … order[end − 1]. */
  readonly start: number;
  readonly end: number;
  readonly gates: number;
  readonly flipFlops: number;
}

export interface BlockTree {
  /** The whole circuit comes first, and a parent before its children. */
  readonly blocks: readonly Block[];
  readonly order: Int32Array;
  /** The place of each net in `order`. */
  readonly position: Int32Array;
}

export const WHOLE_CIRCUIT = 0;

/** @cheap */
export function netsOf({ blocks, order }: BlockTree, block: number): Int32Array {
  return order.subarray(blocks[block].start, blocks[block].end);
}

/** @cheap */
export function holds({ blocks, position }: BlockTree, block: number, net: number): boolean {
  return position[net] >= blocks[block].start && position[net] < blocks[block].end;
}

/** A block while the tree is being built. Only one without children has nets. */
export interface Draft {
  readonly kind: BlockKind;
  readonly name?: string;
  readonly nets: readonly number[];
  readonly children: readonly Draft[];
  readonly size: number;
}

export function leaf(kind: BlockKind, nets: readonly number[]): Draft {
  return { kind, nets, children: [], size: nets.length };
}

export function netsUnder(draft: Draft): readonly number[] {
  return draft.children.length === 0 ? draft.nets : draft.children.flatMap(netsUnder);
}
