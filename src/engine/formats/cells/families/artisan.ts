// The names of Artisan's libraries, which Cadence's teaching libraries share: AOI21XL (A0, A1, B0, Y).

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

export const ARTISAN: Family = {
  name: 'Artisan-style',
  naming: /^(\w+?)(?:X(?:L|\d+))?(?:M|M?T[A-Z]|[RLH]VT)?$/,
  rules: [
    ['INV|CLKINV', () => gates({ Y: '!A' })],
    ['BUF|CLKBUF|DLY\\d', () => gates({ Y: 'A' })],
    [
      '(?:CLK)?(N?AND|N?OR|XN?OR)([2-8])(B{0,2})',
      (kind, count, bubbles) =>
        gates({
          Y: simple(
            kind,
            lettered(count).map((pin, index) => (index < bubbles.length ? `!${pin}N` : pin)),
          ),
        }),
    ],
    [
      '(AOI?|OAI?)([23][1-3]{1,2})',
      (kind, sizes) => gates({ Y: andOr(kind, sizes, (letter, size) => numbered(letter, size, 0)) }),
    ],
    [
      '(AOI|OAI)2BB([12])',
      (kind, size) =>
        gates({
          Y: andOr(kind, `2${size}`, (letter, count) =>
            letter === 'A' ? ['!A0N', '!A1N'] : numbered('B', count, 0),
          ),
        }),
    ],
    ['(?:CLK)?MX(I?)2', (inverts) => gates({ Y: `${inverts && '!'}${mux('S0', 'A', 'B')}` })],
    ['MX(I?)4', (inverts) => gates({ Y: `${inverts && '!'}${mux4('S0', 'S1', lettered(4))}` })],
    ['ADDH', () => gates({ S: 'A^B', CO: 'A&B' })],
    ['ADDFH?', () => gates({ S: 'A^B^CI', CO: majority('A', 'B', 'CI') })],
    ['TIE(HI|LO)', (level) => gates({ Y: level === 'HI' ? '1' : '0' })],
    [
      '(S?)(E?)DFF(N?)(S?)(R?)(H?Q)?',
      (scan, enable, falling, set, clear, qOnly) =>
        flipFlop({
          ...{ clock: falling ? '!CKN' : 'CK', scan: scan && 'SE SI', enable: enable && 'E' },
          ...{ clear: clear && '!RN', set: set && '!SN', setWins: true, inverse: !qOnly && 'QN' },
        }),
    ],
    ['DFFTR', () => flipFlop({ clock: 'CK', data: 'D & RN', inverse: 'QN' })],
    ['FILL\\d+', () => noLogic()],
    ['ANTENNA', () => noLogic('A')],
    ['TLATNT?S?CA', () => unfitCell(CLOCK_GATE)],
    ['TLATN?(?:SR)?', () => unfitCell(LATCH)],
    ['TBUFI?|TINV', () => unfitCell(TRI_STATE)],
  ],
};
