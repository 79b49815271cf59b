// The structural subset of Verilog: primitives, instances, bitwise `assign`, and plain clocked assignments.

import { NotGateLevel, Tokens } from './tokens';

export type Range = readonly [left: number, right: number];

export type Expression =
  | { readonly kind: 'net'; readonly name: string; readonly range: Range | null }
  /** "0", "1" or "x" for each bit, the lowest first. */
  | { readonly kind: 'constant'; readonly bits: string }
  | {
      readonly kind: 'concatenation' | '~' | '&' | '|' | '^' | '?';
      readonly operands: readonly Expression[];
    };

export interface Connection {
  readonly port: string | null;
  readonly value: Expression | null;
}

export type Statement = { readonly line: number } & (
  | {
      readonly kind: 'instance';
      readonly type: string;
      readonly name: string;
      readonly connections: readonly Connection[];
    }
  | {
      readonly kind: 'assign';
      readonly target: Expression;
      readonly value: Expression;
      readonly clock: Expression | null;
    }
);

export interface Declaration {
  readonly direction: string | null;
  readonly range: Range | null;
  readonly line: number;
}

export interface Module {
  readonly name: string;
  readonly line: number;
  readonly ports: string[];
  readonly nets: Map<string, Declaration>;
  readonly statements: Statement[];
}

const DIRECTIONS = ['input', 'output'];
const NET_TYPES = ['wire', 'reg', 'trireg', 'supply0', 'supply1'];
const DEEPEST = 200;

export function parseModules(text: string): Module[] {
  const tokens = new Tokens(text);
  const modules: Module[] = [];
  while (tokens.next.kind !== 'end') modules.push(new ModuleParser(tokens).parse());
  return modules;
}

class ModuleParser {
  private readonly module: Module;
  private depth = 0;

  constructor(private readonly tokens: Tokens) {
    const { line } = tokens.next;
    tokens.expect('module');
    this.module = { name: tokens.name(), line, ports: [], nets: new Map(), statements: [] };
  }

  parse(): Module {
    const { tokens } = this;
    if (tokens.accept('(') && !tokens.accept(')')) {
      let declaration: Declaration | null = null;
      tokens.separated(() => {
        if (DIRECTIONS.includes(tokens.next.text)) declaration = this.declaration();
        const name = tokens.name();
        this.module.ports.push(name);
        if (declaration) this.module.nets.set(name, declaration);
      });
      tokens.expect(')');
    }
    tokens.expect(';');
    while (!tokens.accept('endmodule')) this.item();
    return this.module;
  }

  private declaration(): Declaration {
    const { line } = this.tokens.next;
    const direction = this.tokens.accept(...DIRECTIONS);
    this.tokens.accept(...NET_TYPES);
    return { direction, range: this.range(), line };
  }

  private range(): Range | null {
    if (!this.tokens.accept('[')) return null;
    const left = this.tokens.integer();
    const right = this.tokens.accept(':') ? this.tokens.integer() : left;
    this.tokens.expect(']');
    return [left, right];
  }

  private item(): void {
    const { tokens } = this;
    const { text, kind } = tokens.next;
    if (tokens.accept('always')) return this.always();
    if (kind === 'word' && [...DIRECTIONS, ...NET_TYPES].includes(text)) {
      const declaration = this.declaration();
      tokens.separated(() => this.declare(text, declaration));
    } else if (tokens.accept('assign')) {
      this.skipDelay();
      tokens.separated(() => this.assignment('=', null, null));
    } else {
      const type = tokens.name();
      this.skipDelay();
      tokens.separated(() => this.instance(type));
    }
    tokens.expect(';');
  }

  private declare(keyword: string, declaration: Declaration): void {
    const { line } = this.tokens.next;
    const name = this.tokens.name();
    if (!this.module.nets.get(name)?.direction) this.module.nets.set(name, declaration);
    const drive = (value: Expression): void =>
      void this.module.statements.push({
        kind: 'assign',
        target: { kind: 'net', name, range: null },
        value,
        clock: null,
        line,
      });
    if (keyword.startsWith('supply')) drive({ kind: 'constant', bits: keyword.slice(-1) });
    if (!this.tokens.accept('=')) return;
    const value = this.expression();
    // The start state is a setting of the design, which can only be all X or all 0.
    if (keyword === 'wire') drive(value);
    else if (value.kind !== 'constant' || value.bits.includes('1')) throw new NotGateLevel();
  }

  private skipDelay(): void {
    if (this.tokens.accept('#') && this.tokens.take().kind !== 'number') throw new NotGateLevel();
  }

  private instance(type: string): void {
    const { tokens } = this;
    const { line } = tokens.next;
    const name = tokens.next.text === '(' ? `${type}${this.module.statements.length}` : tokens.name();
    const value = (): Expression | null => ([',', ')'].includes(tokens.next.text) ? null : this.expression());
    tokens.expect('(');
    const connections = tokens.separated((): Connection => {
      if (!tokens.accept('.')) return { port: null, value: value() };
      const port = tokens.name();
      tokens.expect('(');
      const connection = { port, value: value() };
      tokens.expect(')');
      return connection;
    });
    tokens.expect(')');
    this.module.statements.push({ kind: 'instance', type, name, connections, line });
  }

  /** Only one-bit registers: a vector is a register to keep whole, and so Yosys's. */
  private always(): void {
    const { tokens } = this;
    for (const text of ['@', '(', 'posedge']) tokens.expect(text);
    const clock = this.primary();
    tokens.expect(')');
    const isBlock = tokens.accept('begin');
    do {
      const enable = tokens.accept('if') ? this.primary() : null;
      if (this.module.nets.get(tokens.next.text)?.range) throw new NotGateLevel();
      this.assignment('<=', clock, enable);
      tokens.expect(';');
    } while (isBlock && !tokens.accept('end'));
  }

  private assignment(operator: string, clock: Expression | null, enable: Expression | null): void {
    const { line } = this.tokens.next;
    const target = this.primary();
    // A later assignment to a register overrides an earlier one.
    const isRepeated = (other: Statement): boolean =>
      other.kind === 'assign' &&
      other.clock === clock &&
      JSON.stringify(other.target) === JSON.stringify(target);
    if (clock && this.module.statements.slice(-200).some(isRepeated)) throw new NotGateLevel();
    this.tokens.expect(operator);
    this.skipDelay();
    const given = this.expression();
    this.module.statements.push({
      kind: 'assign',
      target,
      value: enable ? { kind: '?', operands: [enable, given, target] } : given,
      clock,
      line,
    });
  }

  private expression(): Expression {
    const chain = (kind: '&' | '|' | '^', operand: () => Expression): Expression => {
      const operands = [operand()];
      while (this.tokens.accept(kind)) operands.push(operand());
      return operands.length > 1 ? { kind, operands } : operands[0];
    };
    if (this.depth++ > DEEPEST) throw new NotGateLevel();
    let result = chain('|', () => chain('^', () => chain('&', () => this.primary())));
    if (this.tokens.accept('?')) {
      const whenTrue = this.expression();
      this.tokens.expect(':');
      result = { kind: '?', operands: [result, whenTrue, this.expression()] };
    }
    this.depth--;
    return result;
  }

  private primary(): Expression {
    const { tokens } = this;
    if (tokens.accept('~')) {
      if (tokens.next.text === '~') throw new NotGateLevel();
      return { kind: '~', operands: [this.primary()] };
    }
    const bracket = tokens.accept('(', '{');
    if (bracket) {
      const inner: Expression =
        bracket === '('
          ? this.expression()
          : { kind: 'concatenation', operands: tokens.separated(() => this.expression()) };
      tokens.expect(bracket === '(' ? ')' : '}');
      return inner;
    }
    if (tokens.next.kind === 'number') return { kind: 'constant', bits: bitsOf(tokens.take().text) };
    return { kind: 'net', name: tokens.name(), range: this.range() };
  }
}

function bitsOf(literal: string): string {
  if (/^1'[bh]x$/i.test(literal)) return 'x';
  const [, width = '', base = 'd', digits] =
    /^(?:(\d{0,4})'([bodh]))?([\da-f_]+)$/.exec(literal.toLowerCase()) ?? [];
  try {
    const value = BigInt({ b: '0b', o: '0o', d: '', h: '0x' }[base] + digits.replaceAll('_', ''));
    const count = Number(width) || 32;
    return [...value.toString(2).padStart(count, '0').slice(-count)].reverse().join('');
  } catch {
    throw new NotGateLevel();
  }
}
