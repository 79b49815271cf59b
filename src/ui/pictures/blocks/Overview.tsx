import { useMemo, type ReactElement } from 'react';
import { isEffect, UNKNOWN, valueName } from '../../../engine/atpg/podem/values';
import { flipFlopNet, type Circuit } from '../../../engine/circuit/circuit';
import { rolesOf, type Design } from '../../../engine/circuit/design';
import { anchorNet } from '../../../engine/circuit/faults';
import { holds, netsOf, type BlockTree } from '../../../engine/graph/blocks/block';
import { counted } from '../../../engine/support/words';
import { useSelection } from '../../../state/workspace/selection';
import { pathAlong } from '../../kit/elk-geometry';
import { classes } from '../../kit/text';
import { useBrush } from '../painting';
import type { Decor, Summary } from '../schematic/decor';
import { Card } from './Card';
import type { Card as CardData, Diagram } from './diagram';

/** From this many nets on, a wire is drawn as a bus. */
const BUS = 4;

interface Props {
  readonly design: Design;
  readonly tree: BlockTree;
  readonly diagram: Diagram;
  readonly decor?: Decor;
  readonly pointed: CardData | null;
  readonly onOpen: (card: CardData) => void;
  readonly onPoint: (card: CardData | null) => void;
}

/** For a view that says nothing about blocks: what it paints on any flip-flop or on all gates, its marks and values. */
function plainSummary(circuit: Circuit, tree: BlockTree, card: CardData, decor: Decor): Summary {
  const { partClass, faults = [], values } = decor;
  const nets = netsOf(tree, card.block);
  const classOf = (kind: 'gate' | 'flip-flop', net: number): string =>
    partClass?.({ kind, net, label: '' }) || '';
  const common = classOf('gate', nets[0]);
  const ofStates = card.flipFlops.map((each) => classOf('flip-flop', flipFlopNet(circuit, each)));
  const marks = faults.filter((fault) => holds(tree, card.block, anchorNet(circuit, fault))).length;
  const hasEffect = values && nets.some((net) => isEffect(values[net]));
  const held = card.flipFlops.map((each) => valueName(values?.[flipFlopNet(circuit, each)] ?? UNKNOWN));
  return {
    className: classes(
      common !== '' && nets.every((net) => classOf('gate', net) === common) && common,
      ofStates.find((each) => each !== '' && each !== 'disabled'),
      (hasEffect || marks > 0) && 'faulty',
    ),
    remark:
      marks > 0
        ? `✕ ${counted(marks, 'fault')}`
        : values && held.length > 0 && held.length <= 6
          ? `holds ${held.join(' ')}`
          : hasEffect
            ? 'has the effect'
            : undefined,
  };
}

/** One level of blocks as an SVG group. */
export function Overview({ design, tree, diagram, decor, pointed, onOpen, onPoint }: Props): ReactElement {
  const { circuit } = design;
  const { cards, links, routes } = diagram;
  const shared = useSelection(({ net }) => net);
  const selected = decor?.selection?.net ?? shared;
  const brush = useBrush();
  const summaries = useMemo(
    () =>
      cards.map(
        (card) =>
          decor?.summary?.(netsOf(tree, card.block)) ?? plainSummary(circuit, tree, card, decor ?? {}),
      ),
    [cards, circuit, tree, decor],
  );
  const rolesIn = ({ flipFlops }: CardData): string => {
    const counts = new Map<number, number>();
    for (const each of flipFlops)
      counts.set(rolesOf(design)[each], 1 + (counts.get(rolesOf(design)[each]) ?? 0));
    return JSON.stringify([...counts].sort(([a], [b]) => (a >>> 0) - (b >>> 0)));
  };
  const centre = pointed && brush === null ? cards.indexOf(pointed) : -1;
  const own = links.filter(({ from, to }) => from === centre || to === centre);
  const isAside = (index: number): boolean =>
    centre >= 0 && index !== centre && !own.some(({ from, to }) => from === index || to === index);

  return (
    <g className="schematic overview">
      {routes.map(({ from, to, nets, points, dots }, index) => {
        const [before, end] = points.slice(-2);
        const [right, down] = [Math.sign(end.x - before.x), Math.sign(end.y - before.y)];
        const isLit = from === centre || to === centre;
        return (
          <g
            key={index}
            className={classes('route', nets >= BUS && 'bus', centre >= 0 && (isLit ? 'lit' : 'aside'))}
          >
            <path d={pathAlong([...points.slice(0, -1), { x: end.x - 5 * right, y: end.y - 5 * down }])} />
            <path
              className="arrowhead"
              d="M-0.5,0 l-7,-3.4 v6.8 z"
              transform={`translate(${end.x},${end.y}) rotate(${90 * down})`}
            />
            {dots.map(({ x, y }, dot) => (
              <circle key={dot} cx={x} cy={y} r={2.6} />
            ))}
          </g>
        );
      })}
      {cards.map((card, index) => (
        <Card
          key={card.block}
          {...{ card, cards, brush, onOpen, onPoint }}
          roles={rolesIn(card)}
          remark={summaries[index].remark}
          className={classes(
            summaries[index].className,
            selected >= 0 && holds(tree, card.block, selected) && 'selected',
            isAside(index) && 'aside',
          )}
        />
      ))}
    </g>
  );
}
