import type { ElkNode, ElkPoint } from 'elkjs/lib/elk-api';
import { memo, useMemo, type ReactElement } from 'react';
import { isEffect, UNKNOWN, valueName } from '../../../engine/atpg/podem/values';
import { flipFlopAt } from '../../../engine/circuit/circuit';
import { rolesOf, type Design } from '../../../engine/circuit/design';
import { lineName, siteOf, STEM, type FaultSite } from '../../../engine/circuit/faults';
import { selectLine, useSelection } from '../../../state/workspace/selection';
import { boxOf, pathAlong, routeOf } from '../../kit/elk-geometry';
import { valueOn } from '../frames/FrameTable';
import { useBrush } from '../painting';
import { classes } from '../../kit/text';
import { BranchNames } from './BranchNames';
import type { Decor, FaultMarks } from './decor';
import { driverIndex, type SchematicGraph, type Wire } from './graph';
import { PartShape, WireShape } from './shapes';

export type { Decor };

const STUCK_MARKS: FaultMarks = { signs: ['/0', '/1'], words: ['stuck at 0', 'stuck at 1'] };

interface Props {
  readonly design: Design;
  readonly graph: SchematicGraph;
  readonly layout: ElkNode;
  readonly decor?: Decor;
  /** Whether a net is shown only as the surroundings of others. */
  readonly isOutside?: (net: number) => boolean;
}

/** A laid-out schematic as an SVG group. */
export const Drawing = memo(function Drawing({
  design,
  graph,
  layout,
  decor = {},
  isOutside,
}: Props): ReactElement {
  const { circuit } = design;
  const { values, onPick = selectLine, faultMarks = STUCK_MARKS } = decor;
  const shared = useSelection();
  const selection = decor.selection ?? shared;
  const pickFault = decor.selection ? onPick : selectLine;
  const brush = useBrush();
  const site = selection.stuck === null ? null : { ...selection, stuck: selection.stuck };
  const routes = useMemo(
    () =>
      graph.wires.map((_, index) => {
        const edge = layout.edges?.[index];
        return edge?.targets[0] === `in${index}` ? routeOf(edge) : routeOf(edge).reverse();
      }),
    [graph, layout],
  );
  const isSelected = ({ net, pin }: Wire): boolean =>
    net === selection.net && (selection.pin === STEM || pin === selection.pin);
  const wireClass = (wire: Wire): string => {
    const value = values && valueOn(values, wire, site);
    return classes(
      value !== undefined && (isEffect(value) ? 'effect' : value === UNKNOWN ? 'unknown' : 'known'),
      decor.wireClass?.(wire),
      isOutside?.(graph.parts[wire.to].net) && 'outside',
    );
  };

  const crossAt = ({ net, pin }: FaultSite): ElkPoint | null => {
    const end =
      pin === STEM
        ? undefined
        : routes[graph.wires.findIndex((wire) => wire.net === net && wire.pin === pin)]?.at(-1);
    if (pin !== STEM) return end ? { x: end.x - 8, y: end.y } : null;
    const driver = driverIndex(graph, net);
    // Without its driver, a stem is marked only if it is the fault in hand: at its first tag.
    const stand =
      driver < 0 && net === site?.net ? graph.wires.find((wire) => wire.net === net)?.from : driver;
    const { x, y, width, height } = boxOf(layout, stand ?? -1);
    if (stand === undefined || stand < 0) return null;
    return { x: x + width + (driver < 0 && values ? 22 : 7), y: y + height / 2 };
  };
  const shownNets = new Set(graph.wires.map(({ net }) => net));
  const marked = (decor.faults ?? [])
    .map((fault) => siteOf(circuit, fault))
    .filter(({ net }) => shownNets.has(net));
  const wireFrom = new Map(graph.wires.map((wire) => [wire.from, wire]));

  return (
    <g className="schematic">
      {graph.wires.map(
        (wire, index) =>
          isSelected(wire) && <path key={index} className="halo" d={pathAlong(routes[index])} />,
      )}
      {graph.wires.map((wire, index) => (
        <WireShape
          key={index}
          {...{ circuit, layout, index, wire, onPick }}
          route={routes[index]}
          className={wireClass(wire)}
        />
      ))}
      {graph.parts.map((part, index) => {
        const { kind, net } = part;
        const flipFlop = ['gate', 'input', 'output', 'onward'].includes(kind) ? -1 : flipFlopAt(circuit, net);
        const drives =
          ['gate', 'input', 'state', 'tag'].includes(kind) ||
          (kind === 'flip-flop' && driverIndex(graph, net) === index);
        const value = drives && values ? values[net] : UNKNOWN;
        const hasNote = drives && (kind !== 'tag' || values);
        const note = value !== UNKNOWN ? valueName(value) : hasNote ? decor.note?.(net) : undefined;
        // A tag is as pale as its reader.
        const wire = kind === 'tag' ? wireFrom.get(index) : undefined;
        const owner = wire ? graph.parts[wire.to].net : net;
        return (
          <PartShape
            key={index}
            {...{ circuit, layout, index, part, flipFlop, brush, drives, value, note }}
            role={rolesOf(design)[flipFlop]}
            className={classes(
              kind !== 'onward' && net === selection.net && 'selected',
              kind !== 'onward' && decor.partClass?.(part),
              wire && decor.wireClass?.(wire) === 'disabled' && 'disabled',
              isOutside?.(owner) && 'outside',
            )}
            onPick={decor.onPick}
          />
        );
      })}
      {circuit.branchNames && <BranchNames names={circuit.branchNames} {...{ graph, layout, routes }} />}
      {decor.overlay?.(shownNets, crossAt)}
      {[...marked, ...(site && !decor.overlay ? [site] : [])].map((each, index) => {
        const at = crossAt(each);
        return (
          at && (
            <g
              key={index}
              className={classes('fault-mark', each === site && 'selected')}
              transform={`translate(${at.x},${at.y})`}
              onClick={() =>
                each === site ? onPick(each.net, each.pin) : pickFault(each.net, each.pin, each.stuck)
              }
            >
              <title>{`${lineName(circuit, each)} ${faultMarks.words[each.stuck]}`}</title>
              <circle r={each === site ? 6.5 : 5} />
              <path d="M-2.5,-2.5 l5,5 m0,-5 l-5,5" />
              {each === site && <text y={14}>{faultMarks.signs[each.stuck]}</text>}
            </g>
          )
        );
      })}
    </g>
  );
});
