// The structural subset of Verilog: declarations, primitives, instances, `assign`, and one-bit registers.
// Delays, strengths and specify blocks are passed over. Anything else throws NotGateLevel.

import { isSupply } from '../../cells/cell';
import { AlwaysParser } from './always';
import { ExpressionParser } from './expressions';
import {
  PRIMITIVES,
  STRENGTH,
  SWITCH,
  type Connection,
  type Declaration,
  type Expression,
  type Module,
} from './syntax';
import { isName, markOf, type Token, type Tokens } from './tokens';

const DIRECTIONS = ['input', 'output', 'inout'];
const NET_TYPES = ['wire', 'reg', 'logic', 'tri', 'uwire', 'trireg', 'supply0', 'supply1'];
const BEHAVIOURAL =
  /^(always_comb|always_latch|assert|case|for|function|generate|genvar|if|int|integer|real|signed|task|tri[01]|triand|trior|typedef|wand|wor)$/;

/** `tokens` start at the word `module`. */
export function parseModule(tokens: Tokens): Module {
  return new ModuleParser(tokens).parse();
}

class ModuleParser {
  private readonly module: Module;
  private readonly expressions: ExpressionParser;

  constructor(private readonly tokens: Tokens) {
    const { line } = tokens.take();
    this.expressions = new ExpressionParser(tokens);
    this.module = {
      name: tokens.name(),
      line,
      ports: [],
      nets: new Map(),
      statements: [],
      initialised: [],
      delayed: new Map(),
    };
  }

  parse(): Module {
    const { tokens } = this;
    if (tokens.accept('#')) this.noteParameters(tokens.takeGroup());
    if (tokens.accept('(') && !tokens.accept(')')) {
      let declaration: Declaration | null = null;
      tokens.separated(() => {
        if (DIRECTIONS.includes(markOf(tokens.next))) declaration = this.declaration();
        this.module.ports.push(declaration ? this.declare('reg', declaration) : tokens.name());
      });
      tokens.expect(')');
    }
    tokens.expect(';');
    while (!tokens.accept('endmodule')) if (!tokens.accept(';')) this.item();
    return this.module;
  }

  private item(): void {
    const { tokens, module } = this;
    const keyword = markOf(tokens.next);
    if (tokens.accept('always', 'always_ff')) {
      for (const register of new AlwaysParser(tokens, this.expressions, module).parse())
        module.statements.push(register);
      return;
    }
    if (tokens.accept('specify')) return this.specify();
    if (tokens.accept('initial')) return this.initial();
    if (tokens.accept('parameter', 'localparam', 'specparam', 'defparam')) {
      const rest: Token[] = [];
      while (markOf(tokens.next) !== ';') rest.push(tokens.take());
      this.noteParameters(rest);
    } else if (DIRECTIONS.includes(keyword) || NET_TYPES.includes(keyword)) {
      const declaration = this.declaration();
      tokens.separated(() => this.declare(keyword, declaration));
    } else if (tokens.accept('assign')) {
      this.skipTiming();
      tokens.separated(() => this.assignment());
    } else {
      if (BEHAVIOURAL.test(keyword)) throw tokens.refusal();
      const type = tokens.name();
      this.skipTiming();
      tokens.separated(() => this.instance(type));
    }
    tokens.expect(';');
  }

  private noteParameters(tokens: readonly Token[]): void {
    tokens.forEach(({ text }, at) => tokens[at + 1]?.text === '=' && this.expressions.parameters.add(text));
  }

  private declaration(): Declaration {
    const { line } = this.tokens.next;
    const direction = this.tokens.accept(...DIRECTIONS);
    this.tokens.accept(...NET_TYPES);
    if (markOf(this.tokens.next) === 'signed') throw this.tokens.refusal();
    const range = this.expressions.range();
    this.skipTiming();
    return { direction, range, line };
  }

  private declare(keyword: string, declaration: Declaration): string {
    const { tokens, module } = this;
    const { line } = tokens.next;
    if (declaration.direction === 'inout' && !isSupply(tokens.next.text))
      throw tokens.refusal('an inout port');
    const name = tokens.name();
    if (!module.nets.get(name)?.direction) module.nets.set(name, declaration);
    const drive = (value: Expression): void =>
      void module.statements.push({
        kind: 'assign',
        target: { kind: 'net', name, range: null },
        value,
        line,
      });
    if (keyword.startsWith('supply')) drive({ kind: 'constant', bits: keyword.slice(-1) });
    if (!tokens.accept('=')) return name;
    const value = this.expressions.expression();
    if (['wire', 'tri', 'uwire'].includes(keyword)) drive(value);
    else this.initialise(name, value);
    return name;
  }

  private initialise(name: string, value: Expression): void {
    if (value.kind !== 'constant') throw this.tokens.refusal('an initial value that is no constant');
    this.module.initialised.push(name);
  }

  private initial(): void {
    const { tokens } = this;
    const isBlock = tokens.accept('begin');
    while (!isBlock || !tokens.accept('end')) {
      const name = tokens.name();
      if (!tokens.accept('=', '<=')) throw tokens.refusal('an initial block');
      this.initialise(name, this.expressions.expression());
      tokens.expect(';');
      if (!isBlock) return;
    }
  }

  /** The last two of nine arguments of $setuphold and $recrem are driven with the first two. */
  private specify(): void {
    const { tokens } = this;
    while (!tokens.accept('endspecify')) {
      if (!/^\$(setuphold|recrem)$/.test(tokens.take().text)) continue;
      const names: string[][] = [[]];
      for (const token of tokens.takeGroup()) {
        if (markOf(token) === ',') names.push([]);
        else if (isName(token) && !/^(pos|neg)edge$/.test(token.text))
          names[names.length - 1].push(token.text);
      }
      for (const at of [0, 1])
        if (names[at + 7]?.[0] && names[at][0]) this.module.delayed.set(names[at + 7][0], names[at][0]);
    }
  }

  /** A strength, then a delay or a module's parameters. */
  private skipTiming(): void {
    const { tokens } = this;
    if (markOf(tokens.next) === '(' && STRENGTH.test(markOf(tokens.peek(1)))) tokens.takeGroup();
    if (tokens.accept('#')) tokens.takeGroup();
  }

  private instance(type: string): void {
    const { tokens, module } = this;
    const { line } = tokens.next;
    const name = markOf(tokens.next) === '(' ? `${type}${module.statements.length}` : tokens.name();
    const value = (): Expression | null =>
      [',', ')'].includes(markOf(tokens.next)) ? null : this.expressions.expression();
    if (markOf(tokens.next) === '[') throw tokens.refusal('an array of instances');
    tokens.expect('(');
    const isEmpty = markOf(tokens.next) === ')' && !PRIMITIVES.has(type) && !SWITCH.test(type);
    const connections = isEmpty
      ? []
      : tokens.separated((): Connection => {
          if (!tokens.accept('.')) return { port: null, value: value() };
          const port = tokens.name();
          tokens.expect('(');
          const connection = { port, value: value() };
          tokens.expect(')');
          return connection;
        });
    tokens.expect(')');
    module.statements.push({ kind: 'instance', type, name, connections, line });
  }

  private assignment(): void {
    const { line } = this.tokens.next;
    const target = this.expressions.primary();
    this.tokens.expect('=');
    this.module.statements.push({ kind: 'assign', target, value: this.expressions.expression(), line });
  }
}
