// The gated machine as it is built, and the multiplexed model that is tested in its place.

import type { ReactElement } from 'react';
import { Gate } from '../../engine/circuit/gates';
import type { VariantName } from '../../engine/labs/gated-clock/words';
import { GateSymbol } from '../pictures/schematic/symbols';
import { Pane } from '../kit/panels';
import { Viewport } from '../kit/Viewport';

const FIGURE = { width: 470, height: 188 };

export function BlockDiagrams({ variant }: { variant: VariantName }): ReactElement {
  const isGated = variant !== 'original';
  return (
    <Pane label={isGated ? 'The circuit and its model' : 'The circuit'}>
      <Viewport
        label="Block diagrams"
        content={{ ...FIGURE, height: FIGURE.height * (isGated ? 2 : 1) }}
        largestScale={1.3}
      >
        <g className="blocks">
          <Figure variant={variant} isModel={false} />
          {isGated && (
            <g transform={`translate(0,${FIGURE.height + 6})`}>
              <Figure variant={variant} isModel />
            </g>
          )}
        </g>
      </Viewport>
    </Pane>
  );
}

function Figure({ variant, isModel }: { variant: VariantName; isModel: boolean }): ReactElement {
  const isGated = variant !== 'original';
  return (
    <>
      <text className="heading" y={6}>
        {isModel ? 'Multiplexed model' : isGated ? 'Real circuit' : 'Without gating'}
      </text>
      <text y={72}>in</text>
      <path d="M18,72 H176 M60,52 H176 M60,52 V22 H416 V52 H396 M296,52 H326 M296,72 H326 M396,72 H440" />
      <text x={444} y={72}>
        out
      </text>
      <text className="note" x={416} y={13} textAnchor="end">
        next state
      </text>
      <Block x={226} y={40} width={70} height={48} label="Registers" />
      <path d="M254,88 l7,-8 l7,8" />
      <Block x={326} y={40} width={70} height={48} label="Logic" />
      {isModel ? <Multiplexers /> : <path d="M176,52 H226 M176,72 H226" />}
      {isGated && <ActivationFunction variant={variant} />}
      {isGated && !isModel ? (
        <ClockGate />
      ) : (
        <>
          <path d="M261,88 V108" />
          <text x={261} y={117} textAnchor="middle">
            clock
          </text>
        </>
      )}
    </>
  );
}

function Block({
  x,
  y,
  width,
  height,
  label,
}: Record<'x' | 'y' | 'width' | 'height', number> & { label: string }): ReactElement {
  return (
    <>
      <rect className="body" {...{ x, y, width, height }} rx={3} />
      <text x={x + width / 2} y={y + height / 2} textAnchor="middle">
        {label}
      </text>
    </>
  );
}

/** An AND whose upper or lower input is inverted. */
function Inhibitor({ x, y, inverted }: { x: number; y: number; inverted: number }): ReactElement {
  return (
    <g transform={`translate(${x},${y})`}>
      <GateSymbol type={Gate.And} width={34} height={28} pinYs={[]} />
      <circle className="body" cx={-3} cy={inverted} r={3} />
    </g>
  );
}

function ActivationFunction({ variant }: { variant: VariantName }): ReactElement {
  return (
    <g className="added">
      <path d="M60,52 V118 H72 M40,72 V132 H72 M104,125 H164" />
      <circle cx={60} cy={52} r={2.4} />
      <circle cx={40} cy={72} r={2.4} />
      <Block x={72} y={109} width={32} height={32} label="fa" />
      {variant === 'controllable' && (
        <>
          <text y={152}>CT</text>
          <path d="M18,152 H110 V134 H122" />
          <Inhibitor x={124} y={111} inverted={23} />
        </>
      )}
      <text className="note" x={152} y={114}>
        stop
      </text>
      {variant !== 'gated' && (
        <>
          <circle cx={164} cy={125} r={2.4} />
          <path d="M164,125 V176 H436" />
          <text x={440} y={176}>
            stop
          </text>
        </>
      )}
    </g>
  );
}

/** The latch is open while the clock is low, so a glitch of fa cannot reach the registers' clock. */
function ClockGate(): ReactElement {
  return (
    <g className="added">
      <path d="M164,125 H182 M224,125 H236 M203,160 V139 M203,152 H230 V139 H242 M276,132 H286 V102 H261 V88" />
      <Block x={182} y={111} width={42} height={26} label="Latch" />
      <circle className="body" cx={203} cy={140} r={3} />
      <circle cx={203} cy={152} r={2.4} />
      <Inhibitor x={242} y={118} inverted={7} />
      <text x={203} y={167} textAnchor="middle">
        clock
      </text>
      <text className="note" x={292} y={122}>
        gated clock
      </text>
    </g>
  );
}

function Multiplexers(): ReactElement {
  return (
    <g className="external">
      <title>These wires exist only in the model, so their faults are external.</title>
      <path d="M164,125 H188 V82 M200,60 H226 M310,52 V31 H166 V41 H176" />
      <circle cx={310} cy={52} r={2.4} />
      <path className="body" d="M176,33 L200,42 V78 L176,87 Z" />
      <text className="note" x={180} y={44}>
        1
      </text>
      <text className="note" x={180} y={63}>
        0
      </text>
    </g>
  );
}
