// The expressions of gate-level Verilog: nets, constants, concatenations, and the bitwise and logical operators.

import { quoted } from '../../../circuit/problems';
import type { Expression, Range } from './syntax';
import type { Tokens } from './tokens';

const DEEPEST = 200;
const WIDEST_LITERAL = 9999;
const DIGIT_BITS: Readonly<Record<string, number>> = { b: 1, o: 3, h: 4 };

/** The lowest bit first. Null if it is no integer. */
export function bitsOfLiteral(literal: string): string | null {
  const [, width = '', base = 'd', digits] =
    /^(?:(\d*)'s?([bodh]))?([\da-fxz?]+)$/.exec(literal.toLowerCase().replaceAll('_', '')) ?? [];
  const [count, size] = [Number(width) || 32, DIGIT_BITS[base]];
  if (digits === undefined || count > WIDEST_LITERAL || digits.length > WIDEST_LITERAL) return null;
  if (!size && !/^(\d+|[xz?])$/.test(digits)) return null;
  const ofDigit = (digit: string): string =>
    /[xz?]/.test(digit)
      ? digit.replace('?', 'z').repeat(size ?? 1)
      : parseInt(digit, 16).toString(2).padStart(size, '0');
  const bits = size || !/\d/.test(digits) ? [...digits].map(ofDigit).join('') : BigInt(digits).toString(2);
  if (size && bits.length > size * digits.length) return null;
  return [...bits.padStart(count, bits[0] === '1' ? '0' : bits[0]).slice(-count)].reverse().join('');
}

/** 0 or 1 if the expression is that constant. */
export function constantBit(expression: Expression): number | null {
  return expression.kind === 'constant' && /^[01]0*$/.test(expression.bits)
    ? Number(expression.bits[0])
    : null;
}

export function negation(expression: Expression): Expression {
  return {
    kind: expression.kind === '!' ? 'any' : '!',
    operands: expression.kind === '!' ? expression.operands : [expression],
  };
}

export const truthOf = (expression: Expression): Expression => ({ kind: 'any', operands: [expression] });

export class ExpressionParser {
  /** A module that uses one of these in its logic has to be elaborated. */
  readonly parameters = new Set<string>();
  private depth = 0;

  constructor(private readonly tokens: Tokens) {}

  range(): Range | null {
    if (!this.tokens.accept('[')) return null;
    this.refuseParameter();
    const left = this.tokens.integer();
    const right = this.tokens.accept(':') ? this.tokens.integer() : left;
    this.tokens.expect(']');
    return [left, right];
  }

  expression(): Expression {
    return this.nested(() => {
      const test = this.logical('||', '|', () => this.logical('&&', '&', () => this.bitwise()));
      if (!this.tokens.accept('?')) return test;
      const whenTrue = this.expression();
      this.tokens.expect(':');
      return { kind: '?', operands: [test, whenTrue, this.expression()] };
    });
  }

  primary(): Expression {
    const { tokens } = this;
    const prefix = tokens.accept('~', '!') as '~' | '!' | null;
    if (prefix) return { kind: prefix, operands: [this.nested(() => this.primary())] };
    const bracket = tokens.accept('(', '{');
    if (bracket) {
      const inner: Expression =
        bracket === '('
          ? this.expression()
          : { kind: 'concatenation', operands: tokens.separated(() => this.expression()) };
      tokens.expect(bracket === '(' ? ')' : '}');
      return inner;
    }
    if (tokens.next.kind === 'number') {
      const bits = bitsOfLiteral(tokens.next.text.replace(/^'0$/, '0'));
      if (bits === null) throw tokens.refusal();
      tokens.take();
      return { kind: 'constant', bits };
    }
    this.refuseParameter();
    return { kind: 'net', name: tokens.name(), range: this.range() };
  }

  private refuseParameter(): void {
    const { text } = this.tokens.next;
    if (this.parameters.has(text)) throw this.tokens.refusal(`the parameter ${quoted(text)}`);
  }

  private nested(parse: () => Expression): Expression {
    if (this.depth++ > DEEPEST) throw this.tokens.refusal('a deeply nested expression');
    const result = parse();
    this.depth--;
    return result;
  }

  private chain(symbol: string, operand: () => Expression): Expression[] {
    const operands = [operand()];
    while (this.tokens.accept(symbol)) operands.push(operand());
    return operands;
  }

  private logical(symbol: string, kind: '&' | '|', operand: () => Expression): Expression {
    const operands = this.chain(symbol, operand);
    return operands.length > 1 ? truthOf({ kind, operands: operands.map(truthOf) }) : operands[0];
  }

  private bitwise(): Expression {
    const gate = (kind: '&' | '|' | '^', operand: () => Expression): Expression => {
      const operands = this.chain(kind, operand);
      return operands.length > 1 ? { kind, operands } : operands[0];
    };
    const parity = (): Expression => gate('^', () => gate('&', () => this.comparison()));
    return gate('|', () => {
      const left = parity();
      return this.tokens.accept('~^', '^~') ? { kind: '~^', operands: [left, parity()] } : left;
    });
  }

  /** Only of single bits, as conditions are often written. */
  private comparison(): Expression {
    const left = this.primary();
    const operator = this.tokens.accept('==', '!=', '===', '!==');
    if (!operator) return left;
    const right = this.primary();
    const [value, isEqual] = [constantBit(right), operator[0] === '='];
    const bits = [left, right].map((operand): Expression => ({ kind: 'bit', operands: [operand] }));
    if (value === null) return truthOf({ kind: isEqual ? '~^' : '^', operands: bits });
    return { kind: (value === 1) === isEqual ? 'any' : '!', operands: [bits[0]] };
  }
}
