// Value change dump (IEEE 1364), which waveform viewers such as GTKWave read.
//
//   const text = writeVcd('s27', { inputs: ['a', 'b'] }, ['00', '01', '1X']);

import { NameSpeller } from '../netlists/names';

/** Spaces end a word, and a dollar sign starts a keyword. */
const UNFIT = /\s|\$/g;
const [FIRST_CODE, CODE_COUNT] = [65, 58];

function codeOf(signal: number): string {
  const last = String.fromCharCode(FIRST_CODE + (signal % CODE_COUNT));
  return signal < CODE_COUNT ? last : codeOf(Math.floor(signal / CODE_COUNT) - 1) + last;
}

/** Each moment has a 0, 1 or X for every signal of `scopes`, in their order, and lasts 5 ns. */
export function writeVcd(
  name: string,
  scopes: Readonly<Record<string, readonly string[]>>,
  moments: Iterable<string>,
): string {
  const lines = [
    '$version Faultlens $end',
    '$timescale 1 ns $end',
    `$scope module ${name.replace(UNFIT, '_')} $end`,
  ];
  const codes: string[] = [];
  for (const [scope, signals] of Object.entries(scopes).filter(([, { length }]) => length > 0)) {
    lines.push(`$scope module ${scope} $end`);
    for (const signal of new NameSpeller(signals, UNFIT).names) {
      codes.push(codeOf(codes.length));
      lines.push(`$var wire 1 ${codes.at(-1)} ${signal} $end`);
    }
    lines.push('$upscope $end');
  }
  lines.push('$upscope $end', '$enddefinitions $end');
  let [time, before] = [0, ''];
  for (const values of moments) {
    const changes = codes.flatMap((code, at) =>
      values[at] === before[at] ? [] : values[at].toLowerCase() + code,
    );
    lines.push([`#${time}`, ...changes].join('\n'));
    [time, before] = [time + 5, values];
  }
  return `${lines.join('\n')}\n#${time}\n`;
}
