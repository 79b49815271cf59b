import { hierarchy, tree } from 'd3-hierarchy';
import { useLayoutEffect, useRef, type ReactElement } from 'react';
import type { TreeView } from '../../engine/atpg/podem/decision-tree';
import { timeName } from '../../engine/atpg/podem/narration';
import { largest } from '../../engine/support/lists';
import { counted } from '../../engine/support/words';
import { SavePicture } from '../kit/saving';
import { labelWidth, shortened } from '../kit/text';

const LEVEL = 27;
const NODE_HEIGHT = 18;

/** Under a dead leaf, as a node of its own so that the layout leaves room for it. */
const END = 'end';

const isEnd = ({ label }: TreeView): boolean => label === END;

function childrenOf(node: TreeView): readonly TreeView[] {
  const isDeadLeaf = node.state === 'dead' && node.children.length === 0 && !isEnd(node);
  return isDeadLeaf ? [{ ...node, label: END }] : node.children;
}

function textOf({ label, time, folded }: TreeView, showsFrames: boolean): string {
  if (label === END) return folded > 0 ? `✕ ${folded.toLocaleString('en')} below` : '✕';
  if (time === null) return folded > 0 ? counted(folded, 'earlier decision') : label;
  const choice = shortened(
    label.replace(' = ', '=').replace('all clocks', 'all').replace('clock', 'clk'),
    16,
  );
  if (label === 'frame') return `frame ${timeName(time)}`;
  return showsFrames ? `${choice} @${timeName(time)}` : choice;
}

/** The path of decisions in force, with the dead ends to its left. */
export function DecisionTree({
  root,
  showsFrames = true,
}: {
  root: TreeView;
  showsFrames?: boolean;
}): ReactElement {
  const widthOf = (node: TreeView): number => labelWidth(textOf(node, showsFrames)) + 10;
  const nodes = tree<TreeView>()
    .nodeSize([1, LEVEL])
    .separation((a, b) => (widthOf(a.data) + widthOf(b.data)) / 2 + 8)(hierarchy(root, childrenOf))
    .descendants();
  const left = largest(nodes.map(({ x, data }) => widthOf(data) / 2 - x)) + 2;
  const width = left + largest(nodes.map(({ x, data }) => x + widthOf(data) / 2)) + 2;
  const height = largest(nodes.map(({ y }) => y)) + NODE_HEIGHT + 4;
  const scroller = useRef<HTMLDivElement>(null);
  const tip = nodes.findLast(({ data }) => data.state !== 'dead') ?? nodes[0];
  useLayoutEffect(() => {
    const element = scroller.current;
    element?.scrollTo({
      left: left + tip.x - element.clientWidth / 2,
      top: tip.y + 3 * LEVEL - element.clientHeight,
    });
  }, [left, tip]);

  return (
    <div className="savable">
      <div
        className="scroller decision-tree"
        ref={scroller}
        tabIndex={0}
        role="group"
        aria-label="Decision tree"
      >
        <svg
          data-picture="decisions"
          {...{ width, height }}
          viewBox={`${-left} ${-NODE_HEIGHT / 2 - 1} ${width} ${height}`}
        >
          {nodes.map(
            ({ x, y, parent, data }, index) =>
              parent &&
              !isEnd(data) && (
                <path
                  key={index}
                  className={`branch ${data.state}`}
                  d={`M${parent.x},${parent.y + NODE_HEIGHT / 2} V${y - LEVEL / 2} H${x} V${y}`}
                />
              ),
          )}
          {nodes.map(({ x, y, data }, index) => (
            <g
              key={index}
              className={isEnd(data) ? 'dead-end' : `decision ${data.state}`}
              transform={`translate(${x},${y})`}
            >
              {!isEnd(data) && (
                <rect
                  x={-widthOf(data) / 2}
                  y={-NODE_HEIGHT / 2}
                  width={widthOf(data)}
                  height={NODE_HEIGHT}
                  rx={5}
                />
              )}
              <text y={isEnd(data) ? NODE_HEIGHT - LEVEL : 0}>{textOf(data, showsFrames)}</text>
            </g>
          ))}
        </svg>
      </div>
      <SavePicture />
    </div>
  );
}
