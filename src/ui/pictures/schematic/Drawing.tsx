import type { ElkNode, ElkPoint } from 'elkjs/lib/elk-api';
import { memo, useMemo, type ReactElement } from 'react';
import { isEffect, UNKNOWN, valueName } from '../../../engine/atpg/podem/values';
import { flipFlopAt } from '../../../engine/circuit/circuit';
import { rolesOf, type Design } from '../../../engine/circuit/design';
import { lineName, siteOf, STEM, type Fault, type FaultSite } from '../../../engine/circuit/faults';
import { selectLine, useSelection, type Selection } from '../../../state/workspace/selection';
import { boxOf, pathAlong, routeOf } from '../../kit/elk-geometry';
import { valueOn } from '../frames/FrameTable';
import { useBrush } from '../painting';
import { classes } from '../../kit/text';
import type { Part, SchematicGraph, Wire } from './graph';
import { PartShape, WireShape } from './shapes';

/** What a view paints over the bare schematic. */
export interface Decor {
  /** Nine-valued, by net. */
  readonly values?: Uint8Array;
  readonly partClass?: (part: Part) => string | false | undefined;
  readonly wireClass?: (wire: Wire) => string | false | undefined;
  /** A short text at a net's driver, where it has no value to show. */
  readonly note?: (net: number) => string | undefined;
  /** Faults to mark with a cross, besides the selected one. */
  readonly faults?: readonly Fault[];
  /** Replaces the selection of a line on a click. */
  readonly onPick?: (net: number, pin: number, stuck?: number | null) => void;
  /** For a circuit that is not the document's. Clicks on faults then go to `onPick` too. */
  readonly selection?: Selection;
}

interface Props {
  readonly design: Design;
  readonly graph: SchematicGraph;
  readonly layout: ElkNode;
  readonly decor?: Decor;
}

/** The part that drives `net`, or −1. */
export function driverIndex({ parts }: SchematicGraph, net: number): number {
  return parts.findIndex(
    (part) => part.net === net && ['gate', 'input', 'state', 'flip-flop'].includes(part.kind),
  );
}

/** A laid-out schematic as an SVG group. */
export const Drawing = memo(function Drawing({ design, graph, layout, decor = {} }: Props): ReactElement {
  const { circuit } = design;
  const { values, onPick = selectLine } = decor;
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
    );
  };

  const crossAt = ({ net, pin }: FaultSite): ElkPoint | null => {
    const end =
      pin === STEM
        ? undefined
        : routes[graph.wires.findIndex((wire) => wire.net === net && wire.pin === pin)]?.at(-1);
    if (pin !== STEM) return end ? { x: end.x - 8, y: end.y } : null;
    const driver = driverIndex(graph, net);
    const { x, y, width, height } = boxOf(layout, driver);
    return driver < 0 ? null : { x: x + width + 7, y: y + height / 2 };
  };
  const shownNets = new Set(graph.wires.map(({ net }) => net));
  const marked = (decor.faults ?? [])
    .map((fault) => siteOf(circuit, fault))
    .filter(({ net }) => shownNets.has(net));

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
        const flipFlop = ['gate', 'input', 'output', 'elsewhere'].includes(kind)
          ? -1
          : flipFlopAt(circuit, net);
        const drives =
          ['gate', 'input', 'state', 'elsewhere'].includes(kind) ||
          (kind === 'flip-flop' && driverIndex(graph, net) === index);
        const value = drives && values ? values[net] : UNKNOWN;
        const note = value !== UNKNOWN ? valueName(value) : drives ? decor.note?.(net) : undefined;
        return (
          <PartShape
            key={index}
            {...{ circuit, layout, index, part, flipFlop, brush, drives, value, note }}
            role={rolesOf(design)[flipFlop]}
            className={classes(net === selection.net && 'selected', decor.partClass?.(part))}
            onPick={decor.onPick}
          />
        );
      })}
      {[...marked, ...(site ? [site] : [])].map((each, index) => {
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
              <title>{`${lineName(circuit, each)} stuck at ${each.stuck}`}</title>
              <circle r={each === site ? 6.5 : 5} />
              <path d="M-2.5,-2.5 l5,5 m0,-5 l-5,5" />
              {each === site && <text y={14}>/{each.stuck}</text>}
            </g>
          )
        );
      })}
    </g>
  );
});
