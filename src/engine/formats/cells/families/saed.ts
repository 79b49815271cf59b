// Synopsys's teaching libraries. At 32 nm: NAND2X0_RVT (A1, A2, Y). At 90 nm: NAND2X0 (IN1, IN2, QN).

import { CLOCK_GATE, LATCH, TRI_STATE, unfitCell } from '../cell';
import {
  andOr,
  flipFlop,
  gates,
  majority,
  mux,
  mux4,
  numbered,
  simple,
  type Family,
  type Rule,
} from './rules';

const naming = /^(\w+?)(?:X\d+)?(?:_[RLH]VT)?$/;

/** `output` names a gate's output, from whether it inverts. */
const sharedRules = (stem: string, output: (inverts: boolean) => string): Rule[] => [
  [
    '(N?AND|N?OR|XN?OR)([2-4])',
    (kind, count) => gates({ [output(kind[0] === 'N')]: simple(kind, numbered(stem, count)) }),
  ],
  [
    '(AOI?|OAI?)(21|22|221|222)',
    (kind, sizes) =>
      gates({
        [output(kind.endsWith('I'))]: andOr(kind, sizes, (_, size, before) =>
          numbered(stem, size, before + 1),
        ),
      }),
  ],
  ['HADD', () => gates({ SO: 'A0^B0', C1: 'A0&B0' })],
  ['FADD', () => gates({ S: 'A^B^CI', CO: majority('A', 'B', 'CI') })],
  [
    '(S?)DFF(N?)(|AR|AS|ASR|SSR)',
    (scan, falling, kind) =>
      flipFlop({
        ...{ clock: falling ? '!CLK' : 'CLK', scan: scan && 'SE SI', inverse: 'QN' },
        data: kind === 'SSR' ? 'RSTB & (D | !SETB)' : 'D',
        clear: /^A.?R/.test(kind) && '!RSTB',
        set: kind.startsWith('AS') && '!SETB',
      }),
  ],
  ['LATCH|LA(?:R|S|SR[NQ]?)', () => unfitCell(LATCH)],
  ['TNBUFF', () => unfitCell(TRI_STATE)],
  ['CGL[NP]P[RS]', () => unfitCell(CLOCK_GATE)],
];

export const SAED_32: Family = {
  name: 'SAED 32',
  naming,
  rules: [
    ['INV|IBUFF', () => gates({ Y: '!A' })],
    ['NBUFF|DELLN\\d', () => gates({ Y: 'A' })],
    ['MUX21', () => gates({ Y: mux('S0', 'A1', 'A2') })],
    // S0 alone picks A3, and not A2.
    ['MUX41', () => gates({ Y: mux4('S0', 'S1', ['A1', 'A3', 'A2', 'A4']) })],
    ['TIE([HL])', (level) => gates({ Y: level === 'H' ? '1' : '0' })],
    ...sharedRules('A', () => 'Y'),
  ],
};

export const SAED_90: Family = {
  name: 'SAED 90',
  naming,
  rules: [
    ['INV|IBUFF', () => gates({ ZN: '!INP' })],
    ['INV|IBUFF', () => gates({ QN: '!IN' })],
    ['NBUFF|DELLN\\d', () => gates({ Z: 'INP' })],
    ['NBUFF|DELLN\\d', () => gates({ Q: 'IN' })],
    ['MUX21', () => gates({ Q: mux('S', 'IN1', 'IN2') })],
    ['TIEH', () => gates({ Z: '1' })],
    ['TIEL', () => gates({ ZN: '0' })],
    ...sharedRules('IN', (inverts) => (inverts ? 'QN' : 'Q')),
  ],
};
