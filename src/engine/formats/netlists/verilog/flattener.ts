// From gate-level modules to a draft: one gate for each primitive and operator, with submodules written out.

import { MOST_NETS, TooManyNets } from '../../../circuit/builder';
import { Gate } from '../../../circuit/gates';
import { quoted } from '../../../circuit/problems';
import { range } from '../../../support/lists';
import { memo } from '../../../support/memo';
import { counted, listed } from '../../../support/words';
import { isSupply } from '../../cells/cell';
import type { CellFinder } from '../../cells/finder';
import { placeCell } from '../../cells/placing';
import type { Draft } from '../draft';
import { addMultiplexer } from '../lowering';
import type { Control } from '../wiring';
import {
  outputCountOf,
  PRIMITIVES,
  SWITCH,
  type Edge,
  type Expression,
  type Instance,
  type Module,
  type Range,
  type RegisterStatement,
} from './syntax';
import { NotGateLevel } from './tokens';

const OPERATORS = { '~': Gate.Not, '&': Gate.And, '|': Gate.Or, '^': Gate.Xor, '~^': Gate.Xnor };
const DEEPEST_MODULE = 500;

/** One instance of a module. Its ports stand for the nets that they are connected to. */
interface Scope {
  readonly module: Module;
  readonly prefix: string;
  readonly bound: ReadonlyMap<string, readonly string[]>;
  /** The modules that it lies in, and its own. */
  readonly path: readonly Module[];
  /** Where the instance is written, which says more than a line of a one-flip-flop module. */
  readonly line: number | null;
}

export interface Surroundings {
  /** Undefined for a cell. */
  readonly moduleNamed: (type: string, pinCount: number) => Module | undefined;
  readonly cells: CellFinder;
  /** Yosys writes each further name of a net as an `assign`, which is no gate unless something reads it. */
  readonly hasAliases: boolean;
}

/** From the rightmost index. */
function indexesOf([left, right]: Range): number[] {
  return range(Math.abs(left - right) + 1).map((offset) => right + Math.sign(left - right) * offset);
}

/** The escaped name `\q[0] ` is not bit 0 of a vector q, so beside one it keeps its backslash. */
function scalarName({ nets }: Module, name: string): string {
  return name.endsWith(']') && nets.get(name.slice(0, name.lastIndexOf('[')))?.range ? `\\${name}` : name;
}

const hasTriState = (expression: Expression): boolean =>
  expression.kind === 'constant' && expression.bits.includes('z');
const initialisedIn = memo(({ initialised }: Module) => new Set(initialised));

export class Flattener {
  private readonly initialised: string[] = [];
  private hasUnclocked = false;
  private made = 0;
  private work = 0;
  private line = 0;

  constructor(
    private readonly draft: Draft,
    private readonly surroundings: Surroundings,
  ) {}

  /** `ports` gives the order of the inputs and of the outputs. */
  flatten(module: Module, ports: readonly string[]): void {
    const { draft } = this;
    const scope = { module, prefix: '', bound: new Map(), path: [module], line: null };
    let hasOutputs = false;
    for (const name of ports) {
      const { direction, line = 1 } = module.nets.get(name) ?? {};
      for (const net of direction ? this.netsOf(scope, name, null).toReversed() : [])
        draft[direction === 'output' ? 'output' : 'input'](net, line);
      hasOutputs ||= direction === 'output';
    }
    this.addModule(scope);
    if (!hasOutputs) this.fail(`module ${quoted(module.name)} has no outputs`, module.line);
    if (this.hasUnclocked)
      draft.notes.push('An always block without a clock is read as flip-flops, as LGSynth’s files mean it.');
    if (this.initialised.length > 0)
      draft.notes.push(
        `Initial values are left out, since the start state is a setting of the design: ${listed(this.initialised)}.`,
      );
  }

  private fail(message: string, line = this.line): void {
    this.draft.problems.error(line, message);
  }

  private addModule(scope: Scope): void {
    for (const statement of scope.module.statements) {
      this.line = scope.line ?? statement.line;
      this.spend(1);
      if (statement.kind === 'instance') this.addInstance(scope, statement);
      else if (statement.kind === 'register') this.addRegister(scope, statement);
      else {
        const targets = this.bitsOf(scope, statement.target);
        this.bitsOf(scope, statement.value, targets);
        const isAlias =
          this.surroundings.hasAliases && /^(net|constant|concatenation)$/.test(statement.value.kind);
        for (const net of targets)
          if (isAlias || isSupply(net.slice(scope.prefix.length))) this.draft.spare(net);
      }
    }
  }

  /** Modules that use each other twice, or very wide vectors, can take long without making a gate. */
  private spend(work: number): void {
    if ((this.work += work) > 10 * MOST_NETS) throw new TooManyNets(Math.max(1, this.line));
  }

  private addRegister(scope: Scope, { target, value, clock, forces }: RegisterStatement): void {
    const control = ({ signal, level }: Edge): Control => ({ net: this.bitsOf(scope, signal)[0], level });
    const [net] = this.bitsOf(scope, target);
    this.draft.register({
      ...{ net, data: this.bitsOf(scope, value, null, 1)[0], line: this.line },
      clock: clock ? control(clock) : undefined,
      forces: forces.map((force) => ({ ...control(force), value: force.value })),
    });
    this.hasUnclocked ||= !clock && scope.module.name !== 'dff';
    if (target.kind === 'net' && initialisedIn(scope.module).has(target.name)) this.initialised.push(net);
  }

  private pinOf(scope: Scope, value: Expression | null): string | undefined {
    const nets = value ? this.bitsOf(scope, value, null, value.kind === 'constant' ? 1 : undefined) : [];
    return nets.length === 1 ? nets[0] : undefined;
  }

  private addInstance(scope: Scope, instance: Instance): void {
    const { type, name, connections } = instance;
    const primitive = PRIMITIVES.get(type);
    if (primitive !== undefined) {
      const pins = connections.flatMap(({ value }) => this.pinOf(scope, value) ?? []);
      if (pins.length < Math.max(2, connections.length))
        return this.fail(`${type} needs an output and inputs, of one bit each`);
      const outputCount = outputCountOf(primitive, pins.length);
      for (const output of pins.slice(0, outputCount)) this.gate(output, primitive, pins.slice(outputCount));
      return;
    }
    if (SWITCH.test(type))
      return this.fail(`${type} ${quoted(name)} is a tri-state or a switch; use a multiplexer`);
    const module = this.surroundings.moduleNamed(type, connections.length);
    if (module) this.addSubmodule(scope, instance, module);
    else this.addCell(scope, instance);
  }

  private addCell(scope: Scope, { type, name, connections }: Instance): void {
    const { draft, line } = this;
    const named = connections.flatMap(({ port }) => port ?? []);
    const cell = this.surroundings.cells.find(
      type,
      named.length < connections.length ? null : named,
      draft.problems,
      line,
    );
    if (!cell) return;
    const nets = new Map<string, string>();
    for (const [index, { port, value }] of connections.entries()) {
      const pin = port ?? cell.order?.[index];
      if (pin === undefined) return this.fail(`cell ${quoted(type)} has no pin number ${index + 1}`);
      if (!value || isSupply(pin)) continue;
      const net = this.pinOf(scope, value);
      if (net === undefined) return this.fail(`pin ${quoted(pin)} of ${quoted(name)} takes one bit`);
      nets.set(pin, value.kind === 'constant' ? draft.spare(net) : net);
    }
    placeCell(draft, cell, scope.prefix + name, nets, line);
  }

  private addSubmodule(scope: Scope, { type, name, connections }: Instance, module: Module): void {
    if (scope.path.includes(module)) return this.fail(`module ${quoted(type)} contains itself`);
    if (scope.path.length > DEEPEST_MODULE)
      return this.fail(`modules are nested more than ${DEEPEST_MODULE} deep`);
    const bound = new Map<string, string[]>();
    for (const [index, { port, value }] of connections.entries()) {
      const portName = port ?? module.ports.at(index);
      const declaration = module.nets.get(portName ?? '');
      if (!value) continue;
      if (portName === undefined || !declaration?.direction)
        return this.fail(`module ${quoted(type)} has no port ${port ? quoted(port) : `number ${index + 1}`}`);
      const width = declaration.range ? Math.abs(declaration.range[0] - declaration.range[1]) + 1 : 1;
      const nets = this.bitsOf(scope, value, null, declaration.direction === 'input' ? width : undefined);
      if (nets.length !== width)
        return this.fail(`port ${quoted(portName)} has ${counted(width, 'bit')}, but gets ${nets.length}`);
      bound.set(portName, nets);
    }
    const line = module.statements.length === 1 ? this.line : null;
    this.addModule({ module, prefix: `${scope.prefix}${name}.`, bound, path: [...scope.path, module], line });
  }

  private netsOf({ module, prefix, bound }: Scope, name: string, selected: Range | null): readonly string[] {
    const declared = module.nets.get(name)?.range;
    if (!declared) {
      if (selected) this.fail(`${quoted(name)} has no bit ${selected[0]}`);
      return bound.get(name) ?? [prefix + scalarName(module, name)];
    }
    return indexesOf(selected ?? declared).map((index) => {
      this.spend(1);
      if (index < Math.min(...declared) || index > Math.max(...declared))
        this.fail(`${quoted(name)} has no bit ${index}`);
      return bound.get(name)?.[Math.abs(index - declared[1])] ?? `${prefix}${name}[${index}]`;
    });
  }

  /** An expression's nets, the lowest first, cut or extended to `width`. Its last gates drive `targets`, if given. */
  private bitsOf(
    scope: Scope,
    expression: Expression,
    targets: readonly string[] | null = null,
    width = targets?.length,
  ): string[] {
    const place = (bit: number): string => targets?.[bit] ?? `${scope.prefix}$${this.made++}`;
    /** `isPlaced` says that the first net is where it belongs already. */
    const fitted = (nets: readonly string[], isPlaced = false): string[] =>
      range(width ?? nets.length).map((bit) => {
        if (bit >= nets.length) return this.gate(place(bit), Gate.Zero, []);
        return targets && !isPlaced ? this.gate(targets[bit], Gate.Buffer, [nets[bit]]) : nets[bit];
      });
    if (expression.kind === 'constant')
      return range(width ?? expression.bits.length).map((bit) =>
        this.constant(expression.bits[bit] ?? '0', place(bit), targets !== null),
      );
    if (expression.kind === 'net') return fitted(this.netsOf(scope, expression.name, expression.range));
    const { kind, operands } = expression;
    if (kind === 'concatenation')
      return fitted(operands.toReversed().flatMap((operand) => this.bitsOf(scope, operand)));
    if (kind === 'any' && operands[0].kind !== 'net' && isOneBit(operands[0]) && (width ?? 1) === 1)
      return this.bitsOf(scope, operands[0], targets, 1);
    if (kind === 'bit' || kind === 'any' || kind === '!') {
      const nets = this.bitsOf(scope, operands[0]);
      if (kind === 'bit' && (nets.length > 1 || operands[0].kind === 'constant'))
        throw new NotGateLevel(this.line, 'a comparison that is not of two bits');
      if (kind !== '!' && nets.length === 1) return fitted(nets);
      return fitted(
        [this.gate(place(0), kind === 'any' ? Gate.Or : nets.length > 1 ? Gate.Nor : Gate.Not, nets)],
        true,
      );
    }
    if (kind === '?' && operands.some(hasTriState))
      this.fail(`${targets ? quoted(targets[0]) : 'this'} is a tri-state; use a multiplexer`);
    const bits = operands.map((operand, index) =>
      this.bitsOf(scope, operand, null, kind === '?' && index === 0 ? undefined : width),
    );
    const [select, ...words] = kind === '?' ? bits : [[''], ...bits];
    if (select.length !== 1 || words.some(({ length }) => length !== words[0].length))
      throw new NotGateLevel(this.line, 'operands of different widths');
    return words[0].map((_, bit) => {
      const [net, inputs] = [place(bit), words.map((word) => word[bit])];
      if (kind !== '?') return this.gate(net, OPERATORS[kind], inputs);
      return addMultiplexer(this.draft, net, [select[0], inputs[1], inputs[0]], this.line, `$${this.made++}`);
    });
  }

  private constant(bit: string, net: string, isNamed: boolean): string {
    if (bit === '0' || bit === '1') return this.gate(net, bit === '1' ? Gate.One : Gate.Zero, []);
    return this.draft.unknown(
      net,
      this.line,
      isNamed ? `${quoted(net)} is assigned ${bit}` : `a constant here is ${bit}`,
    );
  }

  /** Each gate takes a number, so that the numbered names stay those that saved projects use. */
  private gate(net: string, type: Gate, inputs: readonly string[]): string {
    this.made++;
    return this.draft.gate(net, type, inputs, this.line);
  }
}

/** Whether an expression has one bit whatever its nets are. */
function isOneBit(expression: Expression): boolean {
  if (
    expression.kind === '&' ||
    expression.kind === '|' ||
    expression.kind === '^' ||
    expression.kind === '~^'
  )
    return expression.operands.every(isOneBit);
  return expression.kind === 'any' || expression.kind === '!' || expression.kind === 'bit';
}
