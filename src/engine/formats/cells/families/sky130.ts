// SkyWater's 130 nm libraries: sky130_fd_sc_hd__nand2_1 (A, B, Y). An output that inverts is Y, and any other X.

import { CLOCK_GATE, LATCH, TRI_STATE, unfitCell } from '../cell';
import {
  andOr,
  flipFlop,
  gates,
  lettered,
  majority,
  mux,
  mux4,
  noLogic,
  numbered,
  simple,
  type Family,
} from './rules';

/** Each "b" in the name inverts a pin: the first ones of an AND, the last ones of an OR. */
function withBubbles(kind: string, count: string, bubbles: number): string[] {
  return lettered(count).map((pin, index) =>
    (kind.endsWith('and') ? index : Number(count) - 1 - index) < bubbles ? `!${pin}_N` : pin,
  );
}

const output = (inverts: string | boolean): string => (inverts ? 'Y' : 'X');

export const SKY130: Family = {
  name: 'sky130',
  naming: /^sky130_(?:fd|ef)_sc_[a-z]+__(\w+?)(?:_\d+)?$/,
  rules: [
    ['inv|clkinv|clkinvlp|bufinv', () => gates({ Y: '!A' })],
    ['buf|clkbuf|bufbuf|dlygate4sd\\d|dlymetal6s\\ds|clkdlybuf4s\\d+', () => gates({ X: 'A' })],
    [
      '(n?and|n?or)([2-4])(b{0,2})',
      (kind, count, bubbles) =>
        gates({ [output(kind[0] === 'n')]: simple(kind, withBubbles(kind, count, bubbles.length)) }),
    ],
    [
      '(xn?or)([23])',
      (kind, count) => gates({ [output(kind + count === 'xnor2')]: simple(kind, lettered(count)) }),
    ],
    [
      '(a(?=\\d+o)|o(?=\\d+a))([2-4][12]{1,3})[oa](i?)',
      (first, sizes, inverts) =>
        gates({ [output(inverts)]: andOr(first + inverts, sizes, (letter, size) => numbered(letter, size)) }),
    ],
    ['a21bo(i?)', (inverts) => gates({ [output(inverts)]: `${inverts && '!'}(A1&A2 | !B1_N)` })],
    ['o21ba(i?)', (inverts) => gates({ [output(inverts)]: `${inverts && '!'}((A1|A2) & !B1_N)` })],
    ['a2bb2o(i?)', (inverts) => gates({ [output(inverts)]: `${inverts && '!'}(!A1_N&!A2_N | B1&B2)` })],
    ['o2bb2a(i?)', (inverts) => gates({ [output(inverts)]: `${inverts && '!'}(!(A1_N&A2_N) & (B1|B2))` })],
    ['mux2(i?)', (inverts) => gates({ [output(inverts)]: `${inverts && '!'}${mux('S', 'A0', 'A1')}` })],
    ['mux4', () => gates({ X: mux4('S0', 'S1', numbered('A', 4, 0)) })],
    ['maj3', () => gates({ X: majority('A', 'B', 'C') })],
    ['ha', () => gates({ SUM: 'A^B', COUT: 'A&B' })],
    ['fa', () => gates({ SUM: 'A^B^CIN', COUT: majority('A', 'B', 'CIN') })],
    ['fah', () => gates({ SUM: 'A^B^CI', COUT: majority('A', 'B', 'CI') })],
    ['conb', () => gates({ HI: '1', LO: '0' })],
    [
      '(s?)(e?)df([xrsb])([tb])([pn])',
      (scan, enable, force, outputs, edge) =>
        flipFlop({
          ...{ clock: edge === 'p' ? 'CLK' : '!CLK_N', scan: scan && 'SCE SCD', enable: enable && 'DE' },
          ...{
            clear: 'rb'.includes(force) && '!RESET_B',
            set: 'sb'.includes(force) && '!SET_B',
            setWins: true,
          },
          inverse: outputs === 'b' && 'Q_N',
        }),
    ],
    ['fill|decap|tap\\w*', () => noLogic()],
    ['diode|fakediode', () => noLogic('DIODE')],
    ['s?dlclkp', () => unfitCell(CLOCK_GATE)],
    ['dl[xr][tb][pn]', () => unfitCell(LATCH)],
    ['ebufn|einv[np]', () => unfitCell(TRI_STATE)],
  ],
};
