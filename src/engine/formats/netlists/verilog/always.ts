// The `always` blocks that describe flip-flops one bit at a time, with their enables, clears and sets.

import { constantBit, negation, truthOf, type ExpressionParser } from './expressions';
import type { Edge, Expression, Module, RegisterStatement } from './syntax';
import type { Tokens } from './tokens';

/** What a statement gives each register that it assigns, by the register's key. */
type Updates = Map<
  string,
  { readonly target: Expression; readonly value: Expression; readonly line: number }
>;

const DEEPEST = 100;
const keyOf = (expression: Expression): string => JSON.stringify(expression);

/** The signal that a condition tests, and the value that meets it. */
function edgeOf(condition: Expression, level = 1): Edge {
  const { kind } = condition;
  if (kind !== '!' && kind !== '~' && kind !== 'any' && kind !== 'bit') return { signal: condition, level };
  return edgeOf(condition.operands[0], kind === '!' || kind === '~' ? level ^ 1 : level);
}

/** A branch with a constant is one gate. A multiplexer there would have faults that no test can detect. */
function chosen(condition: Expression, whenTrue: Expression, whenFalse: Expression): Expression {
  if (condition.kind === '!') return chosen(negation(condition), whenFalse, whenTrue);
  const [one, other] = [constantBit(whenTrue), constantBit(whenFalse)];
  const constant = one ?? other;
  if (constant === null) return { kind: '?', operands: [truthOf(condition), whenTrue, whenFalse] };
  const control = (one !== null) === (constant === 1) ? truthOf(condition) : negation(condition);
  if (one !== null && other === (one ^ 1)) return one ? truthOf(condition) : negation(condition);
  return { kind: constant ? '|' : '&', operands: [one === null ? whenTrue : whenFalse, control] };
}

export class AlwaysParser {
  private depth = 0;
  private isBlocking = false;
  /** The edges of the sensitivity list that no `if` has tested yet. The last one left is the clock. */
  private edges: Edge[] = [];

  constructor(
    private readonly tokens: Tokens,
    private readonly expressions: ExpressionParser,
    private readonly module: Module,
  ) {}

  parse(): RegisterStatement[] {
    const { tokens } = this;
    const start = tokens.next;
    if (!tokens.accept('@')) return this.unclocked();
    if (!tokens.accept('(') || !/^(pos|neg)edge$/.test(tokens.next.text))
      throw tokens.refusal('an always block without a clock', start);
    do {
      const edge = tokens.accept('posedge', 'negedge');
      if (!edge) throw tokens.refusal();
      this.edges.push({ signal: this.expressions.primary(), level: Number(edge === 'posedge') });
    } while (tokens.accept('or', ','));
    tokens.expect(')');
    const forcing: [Edge, Updates][] = [];
    const updates = this.afterForces(forcing);
    // Blocking assignments to several registers depend on their order.
    if (this.isBlocking && updates.size > 1)
      throw tokens.refusal('blocking assignments to several registers', start);
    const unfit = (): Error =>
      tokens.refusal('an asynchronous branch that does not give each register 0 or 1', start);
    if (forcing.some(([, forced]) => forced.size !== updates.size)) throw unfit();
    return Array.from(updates, ([key, update]) => {
      const forces = forcing.map(([edge, forced]) => {
        const value = constantBit(forced.get(key)?.value ?? update.target);
        if (value === null) throw unfit();
        return { ...edge, value };
      });
      return { kind: 'register', ...update, clock: this.edges[0], forces };
    });
  }

  /** LGSynth's files leave the clock unsaid: `always begin q = d; end`. */
  private unclocked(): RegisterStatement[] {
    const start = this.tokens.next;
    const updates = [...this.statement().values()];
    if (
      start.text !== 'begin' ||
      updates.some(({ value }) => value.kind !== 'net' && value.kind !== 'constant')
    )
      throw this.tokens.refusal('an always block without a clock', start);
    return updates.map((update) => ({ kind: 'register', ...update, clock: null, forces: [] }));
  }

  /** Takes an `if … else` for each edge besides the clock's. */
  private afterForces(forcing: [Edge, Updates][]): Updates {
    const { tokens } = this;
    if (this.edges.length === 1) return this.statement();
    if (this.depth++ > DEEPEST) throw tokens.refusal();
    const isBlock = this.acceptBegin();
    if (!isBlock) {
      const start = tokens.next;
      tokens.expect('if');
      const edge = edgeOf(this.expressions.primary());
      const at = this.edges.findIndex(
        ({ signal, level }) => level === edge.level && keyOf(signal) === keyOf(edge.signal),
      );
      if (at < 0) throw tokens.refusal('a condition that matches no edge of its block', start);
      forcing.push([this.edges.splice(at, 1)[0], this.statement()]);
      tokens.expect('else');
    }
    const updates = this.afterForces(forcing);
    if (isBlock) tokens.expect('end');
    return updates;
  }

  private acceptBegin(): boolean {
    if (!this.tokens.accept('begin')) return false;
    if (this.tokens.accept(':')) this.tokens.name();
    return true;
  }

  private statement(): Updates {
    if (this.depth++ > DEEPEST) throw this.tokens.refusal('deeply nested statements');
    const updates = this.acceptBegin()
      ? this.block()
      : this.tokens.accept('if')
        ? this.branches()
        : this.assignment();
    this.depth--;
    return updates;
  }

  private block(): Updates {
    const updates: Updates = new Map();
    while (!this.tokens.accept('end')) {
      const start = this.tokens.next;
      for (const [key, update] of this.statement()) {
        if (updates.has(key)) throw this.tokens.refusal('a second assignment to one register', start);
        updates.set(key, update);
      }
    }
    return updates;
  }

  private branches(): Updates {
    const condition = this.expressions.primary();
    const whenTrue = this.statement();
    const whenFalse: Updates = this.tokens.accept('else') ? this.statement() : new Map();
    const updates = new Map([...whenFalse, ...whenTrue]);
    for (const [key, { target, line }] of updates) {
      const value = chosen(
        condition,
        whenTrue.get(key)?.value ?? target,
        whenFalse.get(key)?.value ?? target,
      );
      updates.set(key, { target, value, line });
    }
    return new Map([...whenTrue, ...updates]);
  }

  /** A whole vector is a register to keep whole, and so Yosys's. */
  private assignment(): Updates {
    const { tokens } = this;
    const start = tokens.next;
    if (!this.module.nets.has(start.text)) throw tokens.refusal();
    const target = this.expressions.primary();
    const range = target.kind === 'net' ? (target.range ?? this.module.nets.get(target.name)?.range) : null;
    if (range && range[0] !== range[1]) throw tokens.refusal('a register of several bits', start);
    if (tokens.accept('=')) this.isBlocking = true;
    else tokens.expect('<=');
    if (tokens.accept('#')) tokens.takeGroup();
    const value = this.expressions.expression();
    tokens.expect(';');
    return new Map([[keyOf(target), { target, value, line: start.line }]]);
  }
}
