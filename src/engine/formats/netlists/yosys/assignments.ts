// What a module's assignments drive and which x and z they hold, told from its tokens alone.

import { bitsOfLiteral } from '../verilog/expressions';
import type { Unit } from '../verilog/outline';
import { isName, markOf, pastBrackets, type Token } from '../verilog/tokens';

export interface Assignments {
  /** For each signal, its line in each `assign` or `always` that drives it. */
  readonly lines: Map<string, number[]>;
  /** The signals that get a nonblocking assignment. */
  readonly registers: Set<string>;
  /** The literals with x or z that are used as values, and not as case labels, parameters or tri-states. */
  readonly unknowns: { readonly token: Token; readonly bits: string }[];
  /** An `always` that waits for nothing. */
  readonly unclocked?: Token;
}

const DECLARES_CONSTANT = /^(parameter|localparam|defparam|specparam|reg|logic|integer|typedef)$/;
const STARTS_ITEM = /^(assign|always\w*|initial|function|task|wire)$/;

export function assignmentsIn({ tokens, from, to }: Unit): Assignments {
  const [lines, registers, unknowns] = [
    new Map<string, number[]>(),
    new Set<string>(),
    [] as Assignments['unknowns'],
  ];
  let [item, target, isConstant, driven] = ['', null as Token | null, false, new Set<string>()];
  let unclocked: Token | undefined;
  const noteUnknowns = (start: number, end: number): void => {
    const marks = tokens.slice(start, end).map(markOf);
    const isTriState = marks.includes('?');
    marks.forEach((mark, at) => {
      const bits = /^\d*'\w*[xz]/i.test(mark) ? bitsOfLiteral(mark.replace(/^'(?=[xz])/i, "'b")) : null;
      const isCompared = /^[=!]==$/.test(marks[at - 1] ?? '') || /^[=!]==$/.test(marks[at + 1] ?? '');
      if (bits && !isCompared && !(isTriState && bits.includes('z')))
        unknowns.push({ token: tokens[start + at], bits });
    });
  };
  for (let at = from + 2; at < to;) {
    const [token, mark] = [tokens[at], markOf(tokens[at])];
    let next = pastBrackets(tokens, at, to);
    if (STARTS_ITEM.test(mark)) [item, driven] = [mark, new Set()];
    if (mark === 'always' && markOf(tokens[at + 1]) === 'begin' && !/^[@#]$/.test(tokens[at + 2]?.text ?? ''))
      unclocked ??= token;
    if (mark === '=' || mark === '<=') {
      while (next < to && !/^[;,]$/.test(markOf(tokens[next]))) next = pastBrackets(tokens, next, to);
      if (!isConstant && item !== 'initial') {
        noteUnknowns(at + 1, next);
        if (target && mark === '<=') registers.add(target.text);
        if (target && !driven.has(target.text))
          lines.set(target.text, [...(lines.get(target.text)?.slice(0, 2) ?? []), target.line]);
        if (target) driven.add(target.text);
      }
    } else if (mark === '(' && markOf(tokens[at + 1]) === '.' && markOf(tokens[at - 1]) !== '#')
      noteUnknowns(at, next);
    else if (mark === ';') isConstant = false;
    else if (mark === '{') target = null;
    else if (isName(token)) [target, isConstant] = [token, isConstant || DECLARES_CONSTANT.test(mark)];
    at = next;
  }
  return { lines, registers, unknowns, unclocked };
}
