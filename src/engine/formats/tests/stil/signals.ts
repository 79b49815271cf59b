// STIL's signals, their groups, and what each waveform character does to them.

import { quoted } from '../../../circuit/problems';
import { range } from '../../../support/lists';
import { MOST_VALUES, StilError, unquoted, within, type Statement } from './syntax';

export interface Waveform {
  /** What is driven, at the height of the pulse if there is one, or what is expected: 0, 1 or X. */
  readonly value: string;
  readonly isPulse: boolean;
  /** When the pulse begins or the output is compared, where the file says. */
  readonly time?: number;
}

const VALUES: Readonly<Record<string, string>> = {
  ...{ D: '0', U: '1', L: '0', H: '1', l: '0', h: '1', 0: '0', 1: '1', P: '1' },
  ...{ ForceDown: '0', ForceUp: '1', CompareLow: '0', CompareHigh: '1' },
};
const UNITS: Readonly<Record<string, number>> = { fs: 1e-6, ps: 1e-3, ns: 1, us: 1e3, ms: 1e6 };
const WIDEST_RANGE = 100_000;

/** a[3..0] is four names. */
function expanded(name: string, line: number): string[] {
  const [, stem, from, to] = /^(.*)\[(\d+)\.\.(\d+)\]$/.exec(name) ?? [];
  if (stem === undefined) return [name];
  const step = Number(to) - Number(from);
  if (Math.abs(step) > WIDEST_RANGE) throw new StilError(line, `${quoted(name)} is too wide`);
  return range(Math.abs(step) + 1).map((offset) => `${stem}[${Number(from) + Math.sign(step) * offset}]`);
}

function timeOf(text: string): number | undefined {
  const [, number, unit] = /^'\s*([\d.]+)\s*([fpnum]s)\s*'$/.exec(text) ?? [];
  return number === undefined ? undefined : Number(number) * UNITS[unit];
}

export class Signals {
  /** The direction of each: In, Out, InOut, … */
  readonly directions = new Map<string, string>();
  private readonly groups = new Map<string, readonly string[]>();
  /** By table, character and signal. */
  private readonly waveforms = new Map<string, Waveform>();
  private listed = 0;

  constructor(file: readonly Statement[]) {
    for (const { words, line } of within(file, 'Signals'))
      for (const name of expanded(unquoted(words[0]), line)) this.directions.set(name, words[1]);
    for (const { words, line } of within(file, 'SignalGroups'))
      this.groups.set(unquoted(words[0]), this.named(words[2] ?? '', line));
    for (const { words: heading, block } of within(file, 'Timing'))
      for (const { words, line, block: shapes = [] } of within(block, 'Waveforms'))
        for (const shape of shapes)
          this.addWaveforms(unquoted(heading[1]), this.named(words[0] ?? '', line), shape);
  }

  /** The signals of a name, a group, or an expression such as '"a" + "b" - "c"'. */
  named(expression: string, line: number): readonly string[] {
    const known = this.groups.get(unquoted(expression));
    if (known) return known;
    let [signals, isTakenOut] = [[] as string[], false];
    for (const term of expression.match(/"[^"]*"(\[[^\]]*\])?|[^\s'"+()-]+|-/g) ?? []) {
      const own = term === '-' ? [] : (this.groups.get(unquoted(term)) ?? expanded(unquoted(term), line));
      const unknown = own.find((name) => !this.directions.has(name));
      if (unknown !== undefined) throw new StilError(line, `there is no signal ${quoted(unknown)}`);
      if ((this.listed += own.length - 1) > MOST_VALUES)
        throw new StilError(line, 'the groups are too large');
      if (isTakenOut) signals = signals.filter((name) => !own.includes(name));
      else for (const name of own) signals.push(name);
      isTakenOut = term === '-';
    }
    return signals;
  }

  /** A character that the table lacks has its usual meaning. */
  waveform(table: string, signal: string, character: string): Waveform {
    return (
      this.waveforms.get(`${table} ${character}${signal}`) ?? {
        value: VALUES[character] ?? 'X',
        isPulse: character === 'P',
      }
    );
  }

  /** `01 { '0ns' D/U; }` gives two characters at once. */
  private addWaveforms(
    table: string,
    signals: readonly string[],
    { words: [characters = ''], block = [] }: Statement,
  ): void {
    [...characters].forEach((character, index) => {
      const events = block.flatMap(({ words: [time = '', ...rest] }) => {
        const choices = rest.join('').split('/');
        const event = choices[index] ?? choices[0];
        return Object.hasOwn(VALUES, event) && event !== 'P'
          ? { value: VALUES[event], time: timeOf(time) }
          : [];
      });
      const isPulse =
        events.length > 2 && events[1].value !== events[0].value && events[2].value === events[0].value;
      const waveform = { value: 'X', ...(isPulse ? events[1] : events.at(-1)), isPulse };
      for (const signal of signals) this.waveforms.set(`${table} ${character}${signal}`, waveform);
    });
  }
}
