import type { Choice } from './events';

export const ROOT = -1;

/** A drawable part of the tree. */
export interface TreeView {
  readonly label: string;
  readonly time: number | null;
  readonly state: 'current' | 'open' | 'dead';
  /** Decisions that this node stands for but does not show. */
  readonly folded: number;
  readonly children: readonly TreeView[];
}

const MOST_LEVELS = 12;
const MOST_DEAD_SHOWN = 10;
const MOST_SIBLINGS = 3;

/** Every decision of a search. Nodes are numbered as they were made, so a subtree is a run of numbers. */
export class DecisionTree<Made extends { readonly time: number } = Choice> {
  private readonly choices: Made[] = [];
  private readonly parents: number[] = [];
  private readonly elderSiblings: number[] = [];
  private readonly path: number[] = [];

  /** Returns the new node, which replaces whatever was at `depth` and below. */
  add(choice: Made, depth: number, isBacktrack: boolean): number {
    this.parents.push(depth > 0 ? this.path[depth - 1] : ROOT);
    this.elderSiblings.push(isBacktrack ? this.path[depth] : ROOT);
    this.path.length = depth;
    this.path.push(this.choices.length);
    return this.choices.push(choice) - 1;
  }

  choiceAt(node: number): Made {
    return this.choices[node];
  }

  parentOf(node: number): number {
    return this.parents[node];
  }

  pathTo(node: number): number[] {
    const path = [];
    for (let at = node; at !== ROOT; at = this.parents[at]) path.push(at);
    return path.reverse();
  }

  /** The last levels of the path to `node`, with the dead ends beside them. Its size is bounded. */
  view(node: number, isDeadEnd: boolean, labelOf: (choice: Made) => string): TreeView {
    const path = this.pathTo(node);
    const describe = (at: number): Pick<TreeView, 'label' | 'time'> => ({
      label: labelOf(this.choices[at]),
      time: this.choices[at].time,
    });
    let budget = MOST_DEAD_SHOWN;
    const dead = (at: number, end: number, unfold: boolean): TreeView => {
      const below = [];
      for (let other = at + 1; unfold && other < end; other++)
        if (this.parents[other] === at) below.push(other);
      const children = below.map((child, index, all) => dead(child, all[index + 1] ?? end, true));
      return { ...describe(at), state: 'dead', folded: unfold ? 0 : end - at - 1, children };
    };

    let children: TreeView[] = [];
    for (const at of path.slice(-MOST_LEVELS).reverse()) {
      const state = at !== node ? 'open' : isDeadEnd ? 'dead' : 'current';
      children = [{ ...describe(at), state, folded: 0, children }];
      for (let younger = at; this.elderSiblings[younger] !== ROOT && children.length <= MOST_SIBLINGS;) {
        const elder = this.elderSiblings[younger];
        const unfold = younger - elder <= budget;
        if (unfold) budget -= younger - elder;
        children.unshift(dead(elder, younger, unfold));
        younger = elder;
      }
    }
    return {
      label: 'start',
      time: null,
      state: 'open',
      folded: Math.max(0, path.length - MOST_LEVELS),
      children,
    };
  }
}
