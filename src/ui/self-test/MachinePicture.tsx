// The whole self-test at one moment.

import { useMemo, useState, type ReactElement } from 'react';
import type { SelfTestSetup } from '../../engine/formats/documents/self-test-setup';
import type { Moment, Moments } from '../../engine/labs/self-test/moments';
import { polynomialText, stateText } from '../../engine/labs/self-test/notation';
import { Register } from '../../engine/labs/self-test/register';
import { pointsOf } from '../../engine/labs/self-test/wiring';
import { counted } from '../../engine/support/words';
import { useCircuit } from '../../state/project/document';
import { useSize } from '../kit/hooks';
import { SavePicture } from '../kit/saving';
import { classes, shortened } from '../kit/text';
import { ChainShape, PinShape, terminalsOf } from './cells';
import { BAND, CAPTION, layOutMachine } from './machine-layout';
import { RAIL, STAGE_HEIGHT } from './register-layout';
import { Arrowhead, RegisterShape, XorShape } from './RegisterShape';

interface Props {
  readonly setup: SelfTestSetup;
  readonly wiring: Moments;
  readonly moment: Moment;
}

function link(fromX: number, fromY: number, toX: number, toY: number): string {
  const middle = (fromY + toY) / 2;
  return `M${fromX},${fromY} C${fromX},${middle} ${toX},${middle} ${toX},${toY}`;
}

export function MachinePicture({ setup, wiring: { channels, chains, shifts }, moment }: Props): ReactElement {
  const circuit = useCircuit();
  const [[frame, room], [pointed, setPointed]] = [useSize<HTMLDivElement>(), useState(0)];
  const terminals = useMemo(() => terminalsOf(circuit, pointsOf(circuit, setup.points)), [circuit, setup]);
  const [lfsr, misr, hasChains] = [new Register(setup.lfsr), new Register(setup.misr), shifts > 0];
  const misrInputs = hasChains ? chains.length : terminals.sinks.length;
  const layout = layOutMachine({ lfsr, misr, channels: channels.length, misrInputs, shifts }, room);
  const { width, height, box, fed, taken, shifterY, rows } = layout;
  // All the phase shifter's wires at once would be a tangle, so one chain's are drawn.
  const focus = Math.min(pointed, channels.length - 1);

  const tapsOf = (channel: number, x: number, y: number): ReactElement[] =>
    channels[channel].map((stage) => {
      const from = layout.lfsr.left + layout.lfsr.stages[stage].left + layout.lfsr.stageWidth / 2;
      const className = classes('line', hasChains && 'traced');
      return (
        <path key={stage} className={className} d={link(from, layout.lfsr.y + STAGE_HEIGHT / 2, x, y)} />
      );
    });
  const chain = (index: number, x: number): ReactElement => (
    <g key={index} onPointerEnter={() => setPointed(index)}>
      <rect
        className="hit"
        x={x - BAND / 2}
        y={shifterY - BAND / 2}
        width={fed.pitch}
        height={box.bottom - shifterY}
      />
      {index === focus && tapsOf(index, x, shifterY - 6)}
      <path className="line" d={`M${x},${shifterY} V${box.bottom}`} />
      <Arrowhead x={x} y={box.top + 10} angle={90} />
      <XorShape x={x} y={shifterY} />
      {fed.pitch >= 30 && (
        <text className="cell-name" x={x + 9} y={shifterY}>
          {moment.fed[index]}
        </text>
      )}
      <ChainShape
        {...{ x, rows, terminals }}
        top={box.top + 10}
        pitch={fed.pitch}
        cells={chains[index]}
        bits={moment.cells[index]}
      />
    </g>
  );
  const input = (index: number, x: number): ReactElement => (
    <g key={index}>
      {tapsOf(index, x, box.top - (channels[index].length > 1 ? 20 : 6))}
      {channels[index].length > 1 && <XorShape x={x} y={box.top - 15} />}
      <PinShape
        {...terminals.sources[index]}
        x={x}
        y={box.top}
        pitch={fed.pitch}
        side={1}
        bit={{ value: moment.fed[index], isResponse: false, isWrong: false }}
      />
    </g>
  );
  const output = (index: number, x: number): ReactElement => {
    const [to, bit] = [
      layout.misr.left + layout.misr.stages[index % misr.degree].gap,
      moment.taken.at(index),
    ];
    return (
      <g key={index}>
        <path
          className={classes('line', !bit && 'idle', bit?.isWrong && 'wrong')}
          d={`${link(x, box.bottom, to, layout.misr.y - 16)} v10`}
        />
        {!hasChains && (
          <PinShape
            {...terminals.sinks[index]}
            x={x}
            y={box.bottom}
            pitch={taken.pitch}
            side={-1}
            bit={bit}
          />
        )}
      </g>
    );
  };
  const fold = (x: number, y: number): ReactElement => (
    <text key="fold" className="fold-mark" {...{ x, y }}>
      …
    </text>
  );
  const middle = (box.top + box.bottom) / 2;

  return (
    <div className="machine">
      <div className="machine-frame" ref={frame} role="group" aria-label="Self-test" tabIndex={0}>
        {room.width > 0 && (
          <svg
            data-picture="self-test"
            role="img"
            aria-label={`The self-test after ${counted(moment.cycle, 'clock')}`}
            {...{ width, height }}
          >
            <rect
              className={classes('block', moment.action === 'capture' && 'active')}
              x={box.left}
              y={box.top}
              width={box.width}
              height={box.bottom - box.top}
              rx={8}
            />
            {hasChains && (
              <rect
                className="block"
                x={box.left}
                y={shifterY - BAND / 2}
                width={box.width}
                height={BAND}
                rx={8}
              />
            )}
            <text className="block-name" x={hasChains ? box.left + CAPTION / 2 + 2 : width / 2} y={middle}>
              {shortened(circuit.name, hasChains ? 10 : 30)}
            </text>
            {hasChains && (
              <text className="block-name" x={box.left + CAPTION / 2 + 2} y={shifterY}>
                Phase shifter
              </text>
            )}
            {fed.shown.map(({ index, x }) =>
              index < 0 ? fold(x, box.top + 16) : (hasChains ? chain : input)(index, x),
            )}
            {taken.shown.map(({ index, x }) => (index < 0 ? fold(x, box.bottom - 14) : output(index, x)))}
            <g transform={`translate(${layout.lfsr.left},${layout.lfsr.y})`}>
              <RegisterShape
                name="LFSR"
                register={lfsr}
                layout={layout.lfsr}
                state={moment.lfsr}
                side={-1}
                marked={hasChains ? channels[focus] : []}
              />
            </g>
            <g transform={`translate(${layout.misr.left},${layout.misr.y})`}>
              <RegisterShape
                name="MISR"
                register={misr}
                layout={layout.misr}
                state={moment.misr}
                error={moment.error}
                side={1}
              />
            </g>
            <text className="heading" x={12} y={9}>
              LFSR <tspan>{stateText(moment.lfsr, lfsr.degree)}</tspan>
              {lfsr.taps.length < 8 && <tspan>, by {polynomialText(setup.lfsr.exponents)}</tspan>}
            </text>
            {hasChains && (
              <text className="heading" x={room.width - 12} y={9} textAnchor="end">
                <tspan>
                  chain {focus + 1} takes {channels[focus].length > 1 ? 'stages' : 'stage'}{' '}
                  {channels[focus].join(' ⊕ ')}
                </tspan>
              </text>
            )}
            <text className="heading" x={12} y={layout.misr.y + RAIL + 15}>
              MISR <tspan>{stateText(moment.misr, misr.degree)}</tspan>
              {misr.taps.length < 8 && <tspan>, by {polynomialText(setup.misr.exponents)}</tspan>}
              {moment.error !== 0n && (
                <tspan className="wrong">
                  ; with the fault {stateText(moment.misr ^ moment.error, misr.degree)}
                </tspan>
              )}
            </text>
          </svg>
        )}
      </div>
      <SavePicture />
    </div>
  );
}
