// Yosys's own one-bit cells: $_NAND_ (A, B, Y). In a flip-flop's name P and N give each pin's active level.

import { LATCH, STATE, TRI_STATE, unfitCell } from '../cell';
import { flipFlop, gates, lettered, mux, mux4, simple, type Family } from './rules';

const active = (level: string, pin: string): string => level && (level === 'P' ? pin : `!${pin}`);
const reset = (level: string, value: string, data: string): string => mux(active(level, 'R'), data, value);

export const YOSYS: Family = {
  name: 'Yosys’s own',
  naming: /^\$_(\w+)_$/,
  rules: [
    ['BUF', () => gates({ Y: 'A' })],
    ['NOT', () => gates({ Y: '!A' })],
    ['(N?AND|N?OR|XN?OR)', (kind) => gates({ Y: simple(kind, lettered(2)) })],
    ['(AND|OR)NOT', (kind) => gates({ Y: simple(kind, ['A', '!B']) })],
    ['(N?)MUX', (inverts) => gates({ Y: `${inverts && '!'}${mux('S', 'A', 'B')}` })],
    ['MUX4', () => gates({ Y: mux4('S', 'T', lettered(4)) })],
    ['AOI([34])', (count) => gates({ Y: count === '3' ? '!(A&B | C)' : '!(A&B | C&D)' })],
    ['OAI([34])', (count) => gates({ Y: count === '3' ? '!((A|B) & C)' : '!((A|B) & (C|D))' })],
    [
      'DFFE?_([PN])(?:([PN])([01]))?([PN]?)',
      (edge, level, value, enable) =>
        flipFlop({
          ...{ clock: active(edge, 'C'), enable: active(enable, 'E') },
          ...{ clear: value === '0' && active(level, 'R'), set: value === '1' && active(level, 'R') },
        }),
    ],
    [
      'DFFSRE?_([PN])([PN])([PN])([PN]?)',
      (edge, set, clear, enable) =>
        flipFlop({
          clock: active(edge, 'C'),
          set: active(set, 'S'),
          clear: active(clear, 'R'),
          enable: active(enable, 'E'),
        }),
    ],
    [
      'SDFFE?_([PN])([PN])([01])([PN]?)',
      (edge, level, value, enable) =>
        flipFlop({
          clock: active(edge, 'C'),
          data: reset(level, value, enable ? mux(active(enable, 'E'), STATE, 'D') : 'D'),
        }),
    ],
    [
      'SDFFCE_([PN])([PN])([01])([PN])',
      (edge, level, value, enable) =>
        flipFlop({ clock: active(edge, 'C'), data: reset(level, value, 'D'), enable: active(enable, 'E') }),
    ],
    ['DLATCH\\w+|SR_[PN]+', () => unfitCell(LATCH)],
    ['TBUF', () => unfitCell(TRI_STATE)],
    ['ALDFF\\w+', () => unfitCell('is loaded asynchronously; only a set or a clear is modelled')],
  ],
};
