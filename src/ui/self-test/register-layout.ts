// Where the stages and XOR gates of a register go. The top stage is at the left, so the bits read as a number.

import type { Register } from '../../engine/labs/self-test/register';
import { range } from '../../engine/support/lists';

export const STAGE_HEIGHT = 26;
/** From the stages' middle to the feedback wire. */
export const RAIL = 38;

const [NARROWEST, WIDEST, XOR_GAP, PLAIN_GAP, END] = [14, 44, 16, 0, 12];

export interface StagePlace {
  readonly left: number;
  readonly hasXor: boolean;
  /** The middle of the gap on the side where the stage is fed. */
  readonly gap: number;
}

export interface RegisterLayout {
  readonly stages: readonly StagePlace[];
  readonly stageWidth: number;
  readonly width: number;
  /** Whether the gaps have room for arrows. */
  readonly isRoomy: boolean;
}

/** A register too long for even gaps keeps only those that hold a gate. It may still be wider than `room`. */
export function layOutRegister(register: Register, inputCount: number, room: number): RegisterLayout {
  const { degree, isInternal, taps } = register;
  const xors = range(degree).map(
    (stage) => stage < inputCount || (isInternal && stage > 0 && taps.includes(stage)),
  );
  const pitch = Math.min(2 * WIDEST, (room - 2 * END) / degree);
  const isRoomy = pitch >= 44;
  const gaps = xors.map((hasXor) => (isRoomy ? pitch / 2 : hasXor ? XOR_GAP + 2 : PLAIN_GAP));
  const left = room - 2 * END - gaps.reduce((total, gap) => total + gap, 0);
  const stageWidth = Math.max(NARROWEST, Math.min(isRoomy ? WIDEST : STAGE_HEIGHT, left / degree));
  const stages: StagePlace[] = [];
  let x = END;
  for (let stage = degree - 1; stage >= 0; stage--) {
    const [gap, hasXor] = [gaps[stage], xors[stage]];
    stages[stage] = isInternal
      ? { left: x, gap: x + stageWidth + gap / 2, hasXor }
      : { left: x + gap, gap: x + gap / 2, hasXor };
    x += stageWidth + gap;
  }
  return { stages, stageWidth, width: x + END, isRoomy };
}
