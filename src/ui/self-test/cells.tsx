// What lies between the LFSR and the MISR: scan chains, or the circuit's own pins.

import type { ReactElement } from 'react';
import { firstGate, type Circuit } from '../../engine/circuit/circuit';
import { isControl, type TestPoint } from '../../engine/circuit/test-point';
import type { Bit } from '../../engine/labs/self-test/moments';
import { sinkNets, type Cell } from '../../engine/labs/self-test/wiring';
import { range } from '../../engine/support/lists';
import { counted } from '../../engine/support/words';
import { selectLine, useSelection } from '../../state/workspace/selection';
import { classes, shortened } from '../kit/text';
import { CELL, folded } from './machine-layout';
import { bitText } from './RegisterShape';

const CHARACTER_WIDTH = 6.1;

interface Terminal {
  readonly net: number;
  readonly label: string;
}

type Terminals = Record<'sources' | 'sinks', readonly Terminal[]>;

/** The core's sources and sinks, as the user knows them. A dot marks a test point. */
export function terminalsOf(circuit: Circuit, points: readonly TestPoint[]): Terminals {
  const own = (net: number): Terminal => ({ net, label: circuit.names[net] });
  const added = (net: number): Terminal => ({ net, label: `•${circuit.names[net]}` });
  const ownSinks = circuit.outputs.length + circuit.flipFlopCount;
  return {
    sources: [
      ...range(firstGate(circuit)).map(own),
      ...points.filter(isControl).map(({ net }) => added(net)),
    ],
    sinks: sinkNets(circuit, points).map((net, sink) => (sink < ownSinks ? own(net) : added(net))),
  };
}

interface BitProps {
  readonly x: number;
  readonly y: number;
  readonly bit?: Bit;
  readonly net: number;
  readonly label: string;
}

/** Centred on its point. */
function BitShape({ x, y, bit, net, label }: BitProps): ReactElement {
  const isSelected = useSelection((selection) => selection.net === net);
  const kinds = [bit?.value === 1 && 'one', bit?.isResponse && 'response', bit?.isWrong && 'wrong'] as const;
  return (
    <g className={classes('bit cell', ...kinds, isSelected && 'chosen')} onClick={() => selectLine(net)}>
      <title>{label}</title>
      <rect x={x - CELL / 2} y={y - CELL / 2} width={CELL} height={CELL} />
      <text {...{ x, y }}>{bit && bitText(bit.value, bit.isWrong)}</text>
    </g>
  );
}

/** Its name is below it, or above, and is turned if it is wider than `pitch`. */
export function PinShape({
  pitch,
  side,
  ...props
}: BitProps & { pitch: number; side: -1 | 1 }): ReactElement {
  const { x, y, label } = props;
  const isLevel = label.length * CHARACTER_WIDTH < pitch - 4;
  return (
    <>
      <BitShape {...props} />
      <text
        className="cell-name"
        textAnchor={isLevel ? 'middle' : side > 0 ? 'end' : 'start'}
        transform={`translate(${x},${y + side * (isLevel ? 19 : 13)}) rotate(${isLevel ? 0 : -90})`}
      >
        {isLevel ? label : shortened(label, 8)}
      </text>
    </>
  );
}

interface ChainProps {
  readonly x: number;
  readonly top: number;
  readonly rows: number;
  readonly pitch: number;
  readonly cells: readonly Cell[];
  readonly bits: readonly Bit[];
  readonly terminals: Terminals;
}

/** A chain that is longer than `rows` loses its middle. */
export function ChainShape({ x, top, rows, pitch, cells, bits, terminals }: ChainProps): ReactElement[] {
  const characters = Math.floor((pitch - CELL - 5) / CHARACTER_WIDTH);
  return folded(cells.length, rows).map((place, row) => {
    const y = top + (row + 0.5) * CELL;
    if (place < 0) {
      const hidden = bits.slice(row, row + cells.length - rows + 1);
      return (
        <g key={row} className={classes('fold', hidden.some(({ isWrong }) => isWrong) && 'wrong')}>
          <title>{counted(hidden.length, 'more cell')}</title>
          <rect x={x - CELL / 2} y={y - CELL / 2 + 1} width={CELL} height={CELL - 2} />
          <text {...{ x, y }}>⋮</text>
        </g>
      );
    }
    const [driven, captured] = [terminals.sources[cells[place].source], terminals.sinks[cells[place].sink]];
    const duties = [driven && `drives ${driven.label}`, captured && `captures ${captured.label}`];
    const { net, label } = driven ?? captured;
    return (
      <g key={row}>
        <BitShape
          {...{ x, y, net }}
          bit={bits[place]}
          label={`This cell ${duties.filter(Boolean).join(' and ')}`}
        />
        {characters >= Math.min(4, label.length) && (
          <text className="cell-name" x={x + CELL / 2 + 3} y={y}>
            {label.length <= characters ? label : shortened(label, characters - (characters % 2))}
          </text>
        )}
      </g>
    );
  });
}
