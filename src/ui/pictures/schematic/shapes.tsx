// One wire and one part. They are memoised, so that painting a flip-flop redraws only that flip-flop.

import type { ElkNode, ElkPoint } from 'elkjs/lib/elk-api';
import { memo, type ReactElement } from 'react';
import { D_BAR, isEffect, UNKNOWN } from '../../../engine/atpg/podem/values';
import { fanoutOf, type Circuit } from '../../../engine/circuit/circuit';
import { lineName, STEM } from '../../../engine/circuit/faults';
import { GATE_NAMES } from '../../../engine/circuit/gates';
import { listed } from '../../../engine/support/words';
import { selectLine } from '../../../state/workspace/selection';
import { boxOf, pathAlong } from '../../kit/elk-geometry';
import { flipFlopHandlers } from '../painting';
import { RoleBadge, roleClass } from '../roles';
import { classes, labelWidth } from '../../kit/text';
import { type Part, type Wire } from './graph';
import { FlipFlopSymbol, GateSymbol, TagSymbol } from './symbols';
import '../diagrams.css';
import './schematic.css';

interface ShapeProps {
  readonly circuit: Circuit;
  readonly layout: ElkNode;
  /** Among the layout's edges or children. */
  readonly index: number;
  readonly className: string;
}

interface WireProps extends ShapeProps {
  readonly wire: Wire;
  readonly route: readonly ElkPoint[];
  readonly onPick: (net: number, pin: number) => void;
}

export const WireShape = memo(function WireShape(props: WireProps): ReactElement {
  const { circuit, layout, index, className, wire, route, onPick } = props;
  const path = pathAlong(route);
  return (
    <g
      className={`wire ${className}`}
      data-wire={lineName(circuit, wire)}
      onClick={() => onPick(wire.net, wire.pin)}
    >
      <path className="hit" d={path} />
      <path d={path} />
      {layout.edges?.[index].junctionPoints?.map(({ x, y }, dot) => (
        <circle key={dot} cx={x} cy={y} r={2.4} />
      ))}
    </g>
  );
});

interface PartProps extends ShapeProps {
  readonly part: Part;
  /** The flip-flop that the part stands for, or −1. */
  readonly flipFlop: number;
  readonly role: number;
  readonly brush: number | null;
  /** Whether the net's value and note belong at this part. */
  readonly drives: boolean;
  readonly value: number;
  readonly note: string | undefined;
  /** Replaces selecting and painting. */
  readonly onPick?: (net: number, pin: number) => void;
}

export const PartShape = memo(function PartShape(props: PartProps): ReactElement {
  const { circuit, layout, index, className, onPick, part, flipFlop, role, brush, drives, value, note } =
    props;
  const { kind, net } = part;
  const { x, y, width, height } = boxOf(layout, index);
  const readers = kind === 'onward' ? Array.from(fanoutOf(circuit, net), (pin) => circuit.pinOwner[pin]) : [];
  const caption = layout.children?.[index].labels?.[0];
  const [left, right] = [
    Math.min(0, caption?.x ?? 0),
    Math.max(width + (drives ? 8 : 0), (caption?.x ?? 0) + (caption?.width ?? 0)),
  ];
  const top = caption ? -12 : 0;
  const hasBadge = kind === 'state' || kind === 'next-state';
  return (
    <g
      className={classes('part', kind, flipFlop >= 0 && roleClass(role), className)}
      transform={`translate(${x},${y})`}
      data-part={`${kind} ${circuit.names[net]}`}
      {...(flipFlop >= 0 && !onPick
        ? flipFlopHandlers([flipFlop], brush)
        : { onClick: () => (onPick ?? selectLine)(readers[0] ?? net, STEM) })}
    >
      <title>
        {kind === 'onward'
          ? `${circuit.names[net]} feeds ${listed(
              readers.map((reader) => circuit.names[reader]),
              12,
            )}`
          : `${circuit.names[net]}: ${GATE_NAMES[circuit.types[net]]}`}
      </title>
      {kind === 'tag' ? (
        <rect className="backdrop" x={-3} y={-2} width={width + 6} height={height + 4} rx={4} />
      ) : (
        <rect
          className="backdrop"
          x={left - 4}
          y={top - 4}
          width={right - left + 8}
          height={height - top + 8}
          rx={6}
        />
      )}
      {kind === 'gate' && (
        <>
          <GateSymbol
            {...{ width, height }}
            type={circuit.types[net]}
            pinYs={(layout.children?.[index].ports ?? []).slice(0, -1).map((port) => port.y ?? 0)}
          />
          <text
            className="caption"
            x={(caption?.x ?? 0) + (caption?.width ?? width) / 2}
            y={-7}
            textAnchor="middle"
          >
            {part.label}
          </text>
        </>
      )}
      {kind === 'flip-flop' && <FlipFlopSymbol {...{ width, height }} label={part.label} />}
      {kind === 'flip-flop' && <RoleBadge role={role} x={width / 2} y={height - 12} />}
      {kind !== 'gate' && kind !== 'flip-flop' && (
        <TagSymbol {...{ width, height }} label={part.label} indent={hasBadge ? 15 : 0} />
      )}
      {hasBadge && <RoleBadge role={role} x={10} y={height / 2} />}
      {note && (
        <g
          className={classes('value', isEffect(value) && 'effect', value === UNKNOWN && 'note')}
          transform={`translate(${width + (kind === 'tag' ? 1 : 2)},${height / 2 - (kind === 'tag' ? 0 : 12)})`}
        >
          <rect
            y={value === D_BAR ? -8.5 : -7}
            width={labelWidth(note.replace('\u0304', '')) + 7}
            height={value === D_BAR ? 15.5 : 14}
            rx={4}
          />
          <text x={3.5}>{note}</text>
          {/* The font's own bar is too slight to tell D̄ from D. */}
          {value === D_BAR && <path d="M3,-5.6 h8" />}
        </g>
      )}
    </g>
  );
});
