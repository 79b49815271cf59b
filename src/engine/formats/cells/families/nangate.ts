// The Nangate 45 nm Open Cell Library: NAND2_X1 (A1, A2, ZN).

import { CLOCK_GATE, LATCH, TRI_STATE, unfitCell } from '../cell';
import { andOr, flipFlop, gates, majority, mux, noLogic, numbered, simple, type Family } from './rules';

export const NANGATE: Family = {
  name: 'Nangate 45',
  naming: /^(\w+)_X\d+$/,
  rules: [
    ['INV', () => gates({ ZN: '!A' })],
    ['BUF|CLKBUF', () => gates({ Z: 'A' })],
    ['(N?AND|N?OR)([2-4])', (kind, count) => gates({ ZN: simple(kind, numbered('A', count)) })],
    ['XOR2', () => gates({ Z: 'A^B' })],
    ['XNOR2', () => gates({ ZN: '!(A^B)' })],
    [
      '(AOI|OAI)(21|22|211|221|222|33)',
      // The single pins come first.
      (kind, sizes) =>
        gates({
          ZN: andOr(kind, [...sizes].reverse().join(''), (letter, size) =>
            size > 1 ? numbered(letter, size) : [letter],
          ),
        }),
    ],
    ['MUX2', () => gates({ Z: mux('S', 'A', 'B') })],
    ['HA', () => gates({ S: 'A^B', CO: 'A&B' })],
    ['FA', () => gates({ S: 'A^B^CI', CO: majority('A', 'B', 'CI') })],
    ['LOGIC([01])', (value) => gates({ Z: value })],
    [
      '(S?)DFF(R?)(S?)',
      (scan, clear, set) =>
        flipFlop({
          clock: 'CK',
          scan: scan && 'SE SI',
          clear: clear && '!RN',
          set: set && '!SN',
          inverse: 'QN',
        }),
    ],
    ['FILLCELL|TAPCELL', () => noLogic()],
    ['ANTENNA', () => noLogic('A')],
    ['DL[HL]|TLAT', () => unfitCell(LATCH)],
    ['TBUF|TINV', () => unfitCell(TRI_STATE)],
    ['CLKGATE(?:TST)?', () => unfitCell(CLOCK_GATE)],
  ],
};
