// What the views read off the rows of a search.

import { DecisionTree, ROOT, type TreeView } from '../../../atpg/podem/decision-tree';
import type { Circuit } from '../../../circuit/circuit';
import { sum } from '../../../support/lists';
import type { Row } from './log';
import { moveText } from './moves';

const LONGEST_LABEL = 16;

/** The value of every net once row `index` is done. */
export function valuesAfter(circuit: Circuit, rows: readonly Row[], index: number): Uint8Array {
  const values = new Uint8Array(circuit.netCount);
  for (const { changes } of rows.slice(0, index + 1)) for (const [net, value] of changes) values[net] = value;
  return values;
}

export function treeAfter(circuit: Circuit, rows: readonly Row[], index: number): TreeView {
  const tree = new DecisionTree<{ time: number; label: string }>();
  let [node, isDead] = [ROOT, false];
  for (const { kind, move, depth, deadEnd } of rows.slice(0, index + 1)) {
    if (kind === 'forced' || !move) continue;
    const [first, ...more] = move.assigned.filter(
      ({ net }) => net !== move.gate || move.assigned.length === 1,
    );
    const label = moveText(circuit, [first, ...more]);
    node = tree.add(
      {
        time: 0,
        label:
          label.length > LONGEST_LABEL && more.length > 0
            ? `${moveText(circuit, [first])} +${more.length}`
            : label,
      },
      depth,
      kind === 'backtrack',
    );
    isDead = deadEnd !== null;
  }
  return tree.view(node, isDead, ({ label }) => label);
}

export function effortOf(rows: readonly Row[]): {
  decisions: number;
  backtracks: number;
  implications: number;
} {
  const count = (wanted: Row['kind']): number => rows.filter(({ kind }) => kind === wanted).length;
  return {
    ...{ decisions: count('decision'), backtracks: count('backtrack') },
    implications: sum(rows.map(({ implied }) => implied.length)),
  };
}
