// Oklahoma State University's libraries, which Qflow and FreePDK45 use: AOI21X1 (A, B, C, Y).

import { LATCH, TRI_STATE, unfitCell } from '../cell';
import { andOr, flipFlop, gates, lettered, majority, mux, noLogic, simple, type Family } from './rules';

export const OSU: Family = {
  name: 'OSU',
  naming: /^(\w+?)(?:X\d+)?$/,
  rules: [
    ['INV', () => gates({ Y: '!A' })],
    ['BUF|CLKBUF[123]', () => gates({ Y: 'A' })],
    ['(N?AND|N?OR|XN?OR)([23])', (kind, count) => gates({ Y: simple(kind, lettered(count)) })],
    [
      '(AOI|OAI)(21|22)',
      (kind, sizes) =>
        gates({ Y: andOr(kind, sizes, (_, size, before) => lettered(before + size).slice(before)) }),
    ],
    // It inverts, and 1 picks A.
    ['MUX2', () => gates({ Y: `!${mux('S', 'B', 'A')}` })],
    ['HA', () => gates({ YS: 'A^B', YC: 'A&B' })],
    ['FA', () => gates({ YS: 'A^B^C', YC: majority('A', 'B', 'C') })],
    ['DFF(POS|NEG)', (edge) => flipFlop({ clock: edge === 'POS' ? 'CLK' : '!CLK' })],
    ['DFFSR', () => flipFlop({ clock: 'CLK', clear: '!R', set: '!S' })],
    ['FILL', () => noLogic()],
    ['LATCH', () => unfitCell(LATCH)],
    ['TBUF', () => unfitCell(TRI_STATE)],
  ],
};
