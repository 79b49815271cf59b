// The textbook shapes, each drawn from the origin into a given width and height.

import type { ReactElement } from 'react';
import { Gate, inversion, isLogic, isParity } from '../../../engine/circuit/gates';
import type { Size } from '../../kit/hooks';

const BUBBLE = 3.5;

export function GateSymbol({
  type,
  width,
  height,
  pinYs,
}: Size & { type: number; pinYs: readonly number[] }): ReactElement {
  const middle = height / 2;
  if (!isLogic(type)) {
    return (
      <>
        <rect className="body" width={width} height={height} rx={3} />
        <text x={width / 2} y={middle} textAnchor="middle">
          {type === Gate.Undriven ? 'X' : type === Gate.One ? '1' : '0'}
        </text>
      </>
    );
  }
  const tip = width - 2 * BUBBLE;
  const back = isParity(type) ? 5 : 0;
  const isRounded = type === Gate.And || type === Gate.Nand;
  const isTriangle = type === Gate.Not || type === Gate.Buffer;
  const hollow = (x: number): string => `Q${x + 14},${middle} ${x},0`;
  const body = isTriangle
    ? `M0,0 L${tip},${middle} L0,${height} Z`
    : isRounded
      ? `M0,0 H${tip - 16} A16,${middle} 0 0 1 ${tip - 16},${height} H0 Z`
      : `M${back},0 Q${tip - 10},0 ${tip},${middle} Q${tip - 10},${height} ${back},${height} ${hollow(back)} Z`;
  // A pin runs on until it meets the hollow back of an OR.
  const pins =
    isRounded || isTriangle
      ? ''
      : pinYs.map((y) => `M0,${y} h${28 * (y / height) * (1 - y / height)}`).join('');
  return (
    <>
      <path
        className="lead"
        d={`${pins} M${tip},${middle} H${width}${isParity(type) ? ` M0,${height} ${hollow(0)}` : ''}`}
      />
      <path className="body" d={body} />
      {inversion(type) === 1 && <circle className="body" cx={tip + BUBBLE} cy={middle} r={BUBBLE} />}
    </>
  );
}

export function FlipFlopSymbol({ width, height, label }: Size & { label: string }): ReactElement {
  return (
    <>
      <rect className="body" width={width} height={height} rx={3} />
      <path className="lead" d={`M0,${height - 14} l7,4.5 l-7,4.5`} />
      <text className="pin-name" x={3} y={height / 2}>
        D
      </text>
      <text className="pin-name" x={width - 3} y={height / 2} textAnchor="end">
        Q
      </text>
      <text className="strong" x={width / 2} y={10} textAnchor="middle">
        {label}
      </text>
    </>
  );
}

/** A label in the shape of an arrow, with room at its left for `indent` of something else. */
export function TagSymbol({
  width,
  height,
  label,
  indent = 0,
}: Size & { label: string; indent?: number }): ReactElement {
  const point = height < 16 ? 5 : 8;
  return (
    <>
      <path
        className="body"
        d={`M0,0 H${width - point} L${width},${height / 2} L${width - point},${height} H0 Z`}
      />
      <text x={(width - point + indent) / 2 + 1} y={height / 2} textAnchor="middle">
        {label}
      </text>
    </>
  );
}
