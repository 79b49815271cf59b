// What can be told of any Verilog source without parsing it: its modules, their instances, and which is the top.

import { memo } from '../../../support/memo';
import { parseModule } from './parser';
import { PRIMITIVES, STRENGTH, type Module } from './syntax';
import { isName, markOf, NotGateLevel, pastBrackets, tokenize, Tokens, type Token } from './tokens';

/** A module or a user-defined primitive, from the token `from` to the one before `to`. */
export interface Unit {
  readonly name: string;
  readonly isTable: boolean;
  readonly hasPorts: boolean;
  readonly hasTiming: boolean;
  readonly tokens: readonly Token[];
  readonly from: number;
  readonly to: number;
}

export interface Outline {
  readonly text: string;
  /** Of two with one name, the later. */
  readonly units: ReadonlyMap<string, Unit>;
  /** The first token that belongs to no module, such as a package's. */
  readonly stray?: Token;
}

const STARTS = new Map([
  ['module', 'endmodule'],
  ['macromodule', 'endmodule'],
  ['primitive', 'endprimitive'],
]);

export function outlineOf(text: string): Outline {
  const [tokens, units] = [tokenize(text), new Map<string, Unit>()];
  const last = tokens.length - 1;
  let stray: Token | undefined;
  for (let from = 0, to = 1; from < last; from = to++) {
    const closing = STARTS.get(markOf(tokens[from]));
    if (!closing || !isName(tokens[from + 1])) {
      if (markOf(tokens[from]) !== ';') stray ??= tokens[from];
      continue;
    }
    let hasTiming = false;
    while (to < last && markOf(tokens[to - 1]) !== closing)
      hasTiming = markOf(tokens[to++]) === 'specify' || hasTiming;
    const { text: name } = tokens[from + 1];
    const hasPorts = !/^(;|\(\);)/.test(
      tokens
        .slice(from + 2, from + 5)
        .map(markOf)
        .join(''),
    );
    units.set(name, { name, isTable: closing === 'endprimitive', hasPorts, hasTiming, tokens, from, to });
  }
  return { text, units, stray };
}

export const tokensOf = ({ tokens, from, to }: Unit): Tokens => new Tokens(tokens, from, to);

/** The module, or why it is not gate-level. */
export const moduleOf = memo((unit: Unit): Module | NotGateLevel => {
  try {
    return parseModule(tokensOf(unit));
  } catch (error) {
    if (error instanceof NotGateLevel) return error;
    throw error;
  }
});

/** One statement's instances, by the places of their tokens. */
export interface InstanceStatement {
  readonly type: string;
  readonly at: number;
  /** `open` is the bracket before its connections, and `end` the token after them. */
  readonly instances: readonly { readonly start: number; readonly open: number; readonly end: number }[];
}

const NO_TYPE =
  /^(module|macromodule|function|task|automatic|begin|end\w*|else|if|for|while|case[xz]?|always\w*|initial|assign|generate|return|assert|unique|priority)$/;

/** Finds `type #(…) name [range] (…), …;` outside any bracket, in behavioural code too. */
export const instancesIn = memo(({ tokens, from, to }: Unit): InstanceStatement[] => {
  const statements: InstanceStatement[] = [];
  const mark = (at: number): string => (at < to ? markOf(tokens[at]) : ';');
  const past = (at: number): number => (at < to ? pastBrackets(tokens, at, to) : to);
  for (let at = from + 2; at < to;) {
    const [token, instances] = [tokens[at], []] as [Token, InstanceStatement['instances'][number][]];
    let next = at + 1;
    if (
      isName(token) &&
      !NO_TYPE.test(mark(at)) &&
      !NO_TYPE.test(mark(next)) &&
      !/^(function|automatic)$/.test(mark(at - 1))
    ) {
      if (mark(next) === '(' && STRENGTH.test(mark(next + 1))) next = past(next);
      if (mark(next) === '#') next = past(next + 1);
      do {
        const start = next;
        if (next < to && isName(tokens[next])) next++;
        if (next > start && mark(next) === '[') next = past(next);
        if (mark(next) !== '(') break;
        instances.push({ start, open: next, end: (next = past(next)) });
      } while (mark(next) === ',' && ++next);
    }
    // A call in an expression looks like an instance without a name.
    const mayLackName = PRIMITIVES.has(mark(at)) || /^(;|begin|end\w*|generate)$/.test(mark(at - 1));
    if (
      instances.length > 0 &&
      mark(next) === ';' &&
      (mayLackName || instances[0].start < instances[0].open)
    ) {
      statements.push({ type: token.text, at, instances });
      at = next;
    } else at = past(at);
  }
  return statements;
});

/** `root` and every unit that it uses, however deep. Units that `isLeaf` are listed but not looked into. */
export function unitsUnder({ units }: Outline, root: Unit, isLeaf: (unit: Unit) => boolean): Set<Unit> {
  const reached = new Set([root]);
  for (const unit of reached)
    for (const { type } of unit.isTable || (unit !== root && isLeaf(unit)) ? [] : instancesIn(unit))
      reached.add(units.get(type) ?? root);
  return reached;
}

/** The names of a module's ports, in the order in which their directions are declared. */
export function declaredPorts({ tokens, from, to }: Unit): string[] {
  const names = new Set<string>();
  let [isDeclaring, isInRoutine] = [false, false];
  for (let at = from; at < to; at = markOf(tokens[at]) === '[' ? pastBrackets(tokens, at, to) : at + 1) {
    const mark = markOf(tokens[at]);
    if (/^(end)?(function|task)$/.test(mark)) isInRoutine = !mark.startsWith('end');
    else if (/^(input|output|inout|;)$/.test(mark)) isDeclaring = mark !== ';' && !isInRoutine;
    else if (isDeclaring && isName(tokens[at])) names.add(tokens[at].text);
  }
  return [...names];
}
