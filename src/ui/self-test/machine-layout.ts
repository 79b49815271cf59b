// The self-test from top to bottom: the LFSR, the phase shifter, the chains or the circuit, and the MISR.

import type { Register } from '../../engine/labs/self-test/register';
import { range } from '../../engine/support/lists';
import type { Size } from '../kit/hooks';
import { layOutRegister, RAIL, STAGE_HEIGHT, type RegisterLayout } from './register-layout';

export const CELL = 17;
/** The height of the phase shifter. */
export const BAND = 26;
/** The room at the left of the chains for the boxes' names. */
export const CAPTION = 96;

const [MARGIN, HEADING, LOWEST, CIRCUIT_HEIGHT] = [16, 24, 420, 170];
const [SHORTEST_LINK, LONGEST_LINK, NARROWEST_COLUMN, WIDEST_COLUMN] = [30, 64, 22, 110];

/** The places that are drawn of a list that has only `room`; −1 stands for those in the middle that are not. */
export function folded(count: number, room: number): number[] {
  if (count <= room) return range(count);
  const last = Math.floor((room - 1) / 2);
  return [...range(room - 1 - last), -1, ...range(last).map((place) => count - last + place)];
}

interface Columns {
  readonly pitch: number;
  readonly shown: readonly { readonly index: number; readonly x: number }[];
}

export interface MachineLayout extends Size {
  readonly lfsr: RegisterLayout & { readonly left: number; readonly y: number };
  readonly misr: MachineLayout['lfsr'];
  /** What the LFSR feeds, and what the MISR takes. Column 0 is at the right, as stage 0 is. */
  readonly fed: Columns;
  readonly taken: Columns;
  readonly shifterY: number;
  /** The box of the chains, or of the circuit. */
  readonly box: {
    readonly left: number;
    readonly width: number;
    readonly top: number;
    readonly bottom: number;
  };
  readonly rows: number;
}

interface Machine {
  readonly lfsr: Register;
  readonly misr: Register;
  readonly channels: number;
  readonly misrInputs: number;
  readonly shifts: number;
}

export function layOutMachine(
  { lfsr, misr, channels, misrInputs, shifts }: Machine,
  room: Size,
): MachineLayout {
  const upper = layOutRegister(lfsr, 0, room.width - 2 * MARGIN);
  const lower = layOutRegister(misr, misrInputs, room.width - 2 * MARGIN);
  const width = Math.max(room.width - 1, upper.width + MARGIN, lower.width + MARGIN);
  const caption = shifts > 0 ? CAPTION : 0;
  const columnsOf = (count: number): Columns => {
    const across = width - 2 * MARGIN - caption - 12;
    const places = folded(count, Math.max(3, Math.floor(across / NARROWEST_COLUMN)));
    const pitch = Math.min(WIDEST_COLUMN, across / Math.max(1, places.length));
    // A chain stands at the left of its column, and leaves the rest to its names.
    const first =
      (width + caption + pitch * (places.length - 1)) / 2 - (shifts > 0 ? (pitch - CELL) / 2 - 2 : 0);
    return { pitch, shown: places.map((index, place) => ({ index, x: first - pitch * place })) };
  };
  const [fed, taken] = [columnsOf(channels), columnsOf(misrInputs)];
  const span = Math.max(...[fed, taken].map(({ pitch, shown }) => pitch * shown.length), 280) + caption + 12;

  const register = HEADING + RAIL + STAGE_HEIGHT / 2;
  const free = Math.max(LOWEST, room.height - 8) - 2 * register - (shifts > 0 ? BAND + 14 : 0);
  const rows = Math.min(shifts, Math.max(3, Math.floor((free - 2 * SHORTEST_LINK - 28) / CELL)));
  const boxHeight = shifts > 0 ? Math.max(rows * CELL + 20, 96) : CIRCUIT_HEIGHT;
  const link = Math.max(SHORTEST_LINK, Math.min(LONGEST_LINK, (free - boxHeight - 8) / 2));
  const top = register + link + (shifts > 0 ? BAND + 14 : 0);
  const misrY = top + boxHeight + link + 8 + STAGE_HEIGHT / 2;
  return {
    ...{ width, height: misrY + RAIL + HEADING, fed, taken, rows, shifterY: register + link + BAND / 2 },
    lfsr: { ...upper, left: (width - upper.width) / 2, y: HEADING + RAIL },
    misr: { ...lower, left: (width - lower.width) / 2, y: misrY },
    box: { left: (width - span) / 2, width: span, top, bottom: top + boxHeight },
  };
}
