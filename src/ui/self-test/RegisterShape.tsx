import type { ReactElement } from 'react';
import { bitOf } from '../../engine/labs/self-test/polynomial';
import type { Register } from '../../engine/labs/self-test/register';
import { classes } from '../kit/text';
import { RAIL, STAGE_HEIGHT, type RegisterLayout } from './register-layout';

export function XorShape({ x, y }: { x: number; y: number }): ReactElement {
  return (
    <g className="xor" transform={`translate(${x},${y})`}>
      <circle r={6} />
      <path d="M-6,0 H6 M0,-6 V6" />
    </g>
  );
}

/** Its tip is at the point. */
export function Arrowhead({ x, y, angle }: { x: number; y: number; angle: number }): ReactElement {
  return (
    <path className="arrowhead" d="M0,0 l-6,-3 v6 z" transform={`translate(${x},${y}) rotate(${angle})`} />
  );
}

/** The good value, or D or D̄ where the faulty circuit has the other. */
export function bitText(value: number, isWrong: boolean): string {
  return isWrong ? (value ? 'D' : 'D̄') : '01X'[value];
}

interface Props {
  readonly name: string;
  readonly register: Register;
  readonly layout: RegisterLayout;
  readonly state: bigint;
  readonly error?: bigint;
  /** The feedback wire runs above the stages, or below. */
  readonly side: -1 | 1;
  readonly marked?: readonly number[];
}

/** The stages lie along y = 0. */
export function RegisterShape({
  name,
  register,
  layout,
  state,
  error = 0n,
  side,
  marked,
}: Props): ReactElement {
  const { stages, stageWidth, width, isRoomy } = layout;
  const { degree, isInternal } = register;
  const [rail, taps] = [side * RAIL, register.taps.filter((tap) => tap > 0)];
  const outputOf = (stage: number): number => stages[stage].left + stageWidth * (isRoomy ? 1.2 : 0.5);
  const numberEvery = stageWidth >= 20 ? 1 : 4;
  return (
    <g className="register" data-register={name} data-state={state.toString(2).padStart(degree, '0')}>
      <path className="line" d={`M0,0 H${width} V${rail} H0 Z`} />
      <Arrowhead x={isInternal ? width / 4 : 8} y={rail} angle={isInternal ? 0 : 180} />
      {taps.map((tap) =>
        isInternal ? (
          <g key={tap}>
            <path className="line" d={`M${stages[tap].gap},${rail} V0`} />
            <circle className="junction" cx={stages[tap].gap} cy={rail} r={2.4} />
            <Arrowhead x={stages[tap].gap} y={side * 6} angle={-90 * side} />
          </g>
        ) : (
          <g key={tap}>
            <path className="line" d={`M${outputOf(tap)},0 V${rail}`} />
            <circle className="junction" cx={outputOf(tap)} r={2.4} />
            <XorShape x={outputOf(tap)} y={rail} />
          </g>
        ),
      )}
      {stages.map(({ left, gap, hasXor }, stage) => {
        const [value, isWrong] = [bitOf(state, stage), bitOf(error, stage) === 1];
        const isCrossed = !isInternal && !isRoomy && taps.includes(stage);
        const isEnd = stage === (isInternal ? 0 : degree - 1);
        return (
          <g key={stage}>
            <g
              className={classes(
                'bit',
                value === 1 && 'one',
                isWrong && 'wrong',
                marked?.includes(stage) && 'marked',
              )}
            >
              <title>{`${name} stage ${stage}`}</title>
              <rect
                x={left}
                y={-STAGE_HEIGHT / 2}
                width={stageWidth}
                height={STAGE_HEIGHT}
                rx={isRoomy ? 3 : 0}
              />
              <text x={left + stageWidth / 2}>{bitText(value, isWrong)}</text>
            </g>
            {stage % numberEvery === 0 && !isCrossed && (
              <text className="stage-number" x={left + stageWidth / 2} y={side * 22}>
                {stage}
              </text>
            )}
            {hasXor && <XorShape x={gap} y={0} />}
            {(isRoomy || (isEnd && !hasXor)) && (
              <Arrowhead x={isInternal ? left + stageWidth : left} y={0} angle={isInternal ? 180 : 0} />
            )}
          </g>
        );
      })}
    </g>
  );
}
