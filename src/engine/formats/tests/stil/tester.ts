// Plays STIL's patterns as a tester would, and lists what happens: tester cycles, and whole scan loads.

import { quoted } from '../../../circuit/problems';
import type { Signals, Waveform } from './signals';
import { dataOf, StilError, unquoted, within, type Statement } from './syntax';

export interface Cycle {
  readonly line: number;
  readonly waveforms: ReadonlyMap<string, Waveform>;
  /** Whether its statement says what to expect of some output. */
  readonly compares: boolean;
}

export interface Load {
  readonly line: number;
  /** For each scan pin, its values in the order in which they are shifted. */
  readonly shifted: ReadonlyMap<string, string>;
}

export interface Listener {
  cycle(cycle: Cycle): void;
  load(load: Load): void;
}

/** In signals × cycles, since loops and calls multiply. */
const MOST_WORK = 2e8;
const DEEPEST_CALL = 20;

const shiftIn = (statements: readonly Statement[]): Statement | undefined =>
  statements.find(({ words }) => words[0] === 'Shift');

/** A call's data for each signal, and how much of it has been used. */
type Data = Map<string, { values: string; used: number }>;

export function play(file: readonly Statement[], signals: Signals, listener: Listener): void {
  const routines = new Map(
    [...within(file, 'MacroDefs'), ...within(file, 'Procedures')].map(({ words, block = [] }) => [
      unquoted(words[0]),
      block,
    ]),
  );
  const characters = new Map<string, string>();
  let [table, work] = ['', 0];
  const spend = (amount: number, line: number): void => {
    if ((work += amount) > MOST_WORK) throw new StilError(line, 'the patterns are too long');
  };

  const dataIn = (assignments: readonly Statement[] = []): Data => {
    const data: Data = new Map();
    for (const assignment of assignments) {
      const { words, line } = assignment;
      if (words[1] !== '=')
        throw new StilError(line, `expected signal = values, not ${quoted(words.join(' '))}`);
      const [own, all] = [signals.named(words[0], line), dataOf(assignment)];
      if (all.length === 0 || all.length % own.length !== 0)
        throw new StilError(line, `${words[0]} has ${own.length} signals, but gets ${all.length} values`);
      spend(all.length, line);
      own.forEach((signal, place) => {
        let values = own.length === 1 ? all : '';
        for (let at = place; own.length > 1 && at < all.length; at += own.length) values += all[at];
        data.set(signal, { values, used: 0 });
      });
    }
    return data;
  };

  /** Whether it gave an output a value. */
  const apply = ({ block }: Statement, data: Data): boolean => {
    let compares = false;
    for (const [signal, { values }] of dataIn(block)) {
      const given = data.get(signal);
      const character =
        values === '#' || values === '%' ? given?.values[values === '#' ? given.used++ : 0] : values[0];
      if (character !== undefined) characters.set(signal, character);
      compares ||= character !== undefined && signals.directions.get(signal) === 'Out';
    }
    return compares;
  };

  const run = (statements: readonly Statement[], data: Data, depth: number, callLine?: number): void => {
    for (const statement of statements) {
      const { words, block = [] } = statement;
      const [keyword, name, line] = [words[0] ?? '', unquoted(words[1]), callLine ?? statement.line];
      spend(100, line);
      if (keyword === 'W' || keyword === 'WaveformTable') table = name;
      else if (/^(C|Condition|F|Fixed)$/.test(keyword)) apply(statement, data);
      else if (keyword === 'V' || keyword === 'Vector') {
        const compares = apply(statement, data);
        spend(characters.size, line);
        const waveforms = new Map(
          Array.from(characters, ([signal, each]) => [signal, signals.waveform(table, signal, each)]),
        );
        listener.cycle({ line, waveforms, compares });
      } else if (keyword === 'Loop')
        for (let turn = 0; turn < Number(name); turn++) {
          spend(100, line);
          run(block, data, depth, callLine);
        }
      else if (keyword === 'Call' || keyword === 'Macro') call(statement, depth, line);
      else if (!/^(Stop|IddqTestPoint|ScanChain|BreakPoint|E|Equivalent)$/.test(keyword))
        throw new StilError(statement.line, `${quoted(keyword)} is not read in a pattern`);
    }
  };

  const call = ({ words, block }: Statement, depth: number, line: number): void => {
    const [body, data] = [routines.get(unquoted(words[1])), dataIn(block)];
    if (!body) throw new StilError(line, `there is no procedure or macro ${quoted(unquoted(words[1]))}`);
    if (depth > DEEPEST_CALL) throw new StilError(line, `${quoted(unquoted(words[1]))} calls itself`);
    const shift = shiftIn(body);
    if (shift) {
      const shifting = unquoted(body.find((each) => /^W/.test(each.words[0] ?? ''))?.words[1] ?? table);
      const valuesOf = (signal: string, values: string): string => {
        const meanings = new Map(
          [...new Set(values)].map((each) => [each, signals.waveform(shifting, signal, each).value]),
        );
        return Array.from(values, (each) => meanings.get(each)).join('');
      };
      return listener.load({
        line,
        shifted: new Map(Array.from(data, ([signal, { values }]) => [signal, valuesOf(signal, values)])),
      });
    }
    // After a procedure the signals are as they were before it. A macro leaves them changed.
    const [before, tableBefore] = [new Map(characters), table];
    spend(characters.size, line);
    run(body, data, depth + 1, line);
    if (words[0] === 'Macro') return;
    table = tableBefore;
    characters.clear();
    for (const [signal, character] of before) characters.set(signal, character);
  };

  run(within(file, 'Pattern'), new Map(), 0);
}
