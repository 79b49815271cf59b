// Gate-level Verilog, read gate for gate, so that the faults are those of the user's own netlist.
//
//   const reading = readGateVerilog(text, 's27'); // null if it takes Yosys to read

import { CircuitBuilder, MOST_NETS, refusalOfSize, TooManyNets } from '../../../circuit/builder';
import { Gate } from '../../../circuit/gates';
import { quoted, refusal, type Reading } from '../../../circuit/problems';
import type { VerilogCircuit } from '../../../rtl/datapath';
import { range } from '../../../support/lists';
import { counted, listed } from '../../../support/words';
import { addMultiplexer } from '../lowering';
import { parseModules, type Expression, type Module, type Range, type Statement } from './parser';
import { NotGateLevel } from './tokens';

const PRIMITIVES = new Map<string, Gate>(
  Object.entries({
    and: Gate.And,
    nand: Gate.Nand,
    or: Gate.Or,
    nor: Gate.Nor,
    xor: Gate.Xor,
    xnor: Gate.Xnor,
    buf: Gate.Buffer,
    not: Gate.Not,
  }),
);
const OPERATORS = { '~': Gate.Not, '&': Gate.And, '|': Gate.Or, '^': Gate.Xor };
const CONSTANTS = { 0: Gate.Zero, 1: Gate.One };
const SWITCH = /^(bufif[01]|notif[01]|r?[npc]mos|r?tran(if[01])?|pullup|pulldown)$/;
const SUPPLY = /^(gnd|vdd|vcc|vss)$/i;
/** The ISCAS files' flip-flop, which some of them spell out in transistors and some leave undefined. */
const [ISCAS_FLIP_FLOP] = parseModules(
  'module dff(CK, Q, D); input CK, D; output Q; always @(posedge CK) Q <= D; endmodule',
);

export function readGateVerilog(text: string, name: string, top?: string): Reading<VerilogCircuit> | null {
  try {
    const modules = parseModules(text);
    const byName = new Map(modules.map((module) => [module.name, module]));
    const dff = byName.get('dff');
    if (
      !dff ||
      (dff.ports.length === 3 &&
        dff.statements.some((each) => each.kind === 'instance' && SWITCH.test(each.type)))
    )
      byName.set('dff', ISCAS_FLIP_FLOP);
    const used = new Set(
      modules.flatMap(({ statements }) =>
        statements.map((each) => (each.kind === 'instance' ? each.type : '')),
      ),
    );
    const root =
      top === undefined
        ? (modules.findLast((module) => !used.has(module.name) && module !== dff) ?? modules.at(-1))
        : byName.get(top);
    if (!root)
      return refusal(1, top === undefined ? 'the file has no module' : `there is no module ${quoted(top)}`);
    const { value, problems } = new Flattener(byName, name).flatten(root);
    return {
      problems,
      value: value && { ...value, top: root.name, modules: modules.map((module) => module.name), notes: [] },
    };
  } catch (error) {
    return error instanceof NotGateLevel ? null : refusalOfSize(error);
  }
}

/** One instance of a module. Its ports stand for the nets that they are connected to. */
interface Scope {
  readonly module: Module;
  readonly prefix: string;
  readonly bound: ReadonlyMap<string, readonly string[]>;
  readonly parent: Scope | null;
  /** Where the instance is written, which says more than a line of a one-flip-flop module. */
  readonly line: number | null;
}

/** From the rightmost index. */
function indexesOf([left, right]: Range): number[] {
  return range(Math.abs(left - right) + 1).map((offset) => right + Math.sign(left - right) * offset);
}

class Flattener {
  private readonly builder: CircuitBuilder;
  private readonly read = new Set<string>();
  private readonly clocks = new Map<string, number>();
  private made = 0;
  private line = 0;

  constructor(
    private readonly modules: ReadonlyMap<string, Module>,
    name: string,
  ) {
    this.builder = new CircuitBuilder(name);
  }

  flatten(module: Module): ReturnType<CircuitBuilder['build']> {
    const { builder, clocks } = this;
    const scope = { module, prefix: '', bound: new Map(), parent: null, line: null };
    this.addModule(scope);
    const ports = [...module.nets].flatMap(([name, { direction, line }]) =>
      direction
        ? this.netsOf(scope, name, null)
            .toReversed()
            .map((net) => ({ net, direction, line }))
        : [],
    );
    for (const { net, direction, line } of ports) {
      if (direction === 'output') builder.output(net, line);
      else if (this.read.has(net) || !(clocks.has(net) || SUPPLY.test(net))) builder.input(net, line);
    }
    const [first, second] = clocks;
    if (second)
      this.fail(
        `there are several clock domains, ${listed([...clocks.keys()].map(quoted))}; use one clock`,
        second[1],
      );
    else if (first && !ports.some(({ net, direction }) => net === first[0] && direction === 'input'))
      this.fail(`the clock ${quoted(first[0])} is no input; use an enable instead of gating it`, first[1]);
    if (!ports.some(({ direction }) => direction === 'output'))
      this.fail(`module ${quoted(module.name)} has no outputs`, module.line);
    return builder.build();
  }

  private fail(message: string, line = this.line): void {
    this.builder.problems.error(line, message);
  }

  private addModule(scope: Scope): void {
    for (const statement of scope.module.statements) {
      this.line = scope.line ?? statement.line;
      if (statement.kind === 'instance') this.addInstance(scope, statement);
      else this.addAssignment(scope, statement);
    }
  }

  private addAssignment(scope: Scope, { target, value, clock }: Statement & { kind: 'assign' }): void {
    const targets = this.bitsOf(scope, target);
    if (!clock) return void this.bitsOf(scope, value, targets);
    const [clockNet] = this.bitsOf(scope, clock);
    if (!this.clocks.has(clockNet)) this.clocks.set(clockNet, this.line);
    const data = this.bitsOf(scope, value, null, targets.length);
    targets.forEach((net, bit) => this.gate(net, Gate.FlipFlop, [data[bit]]));
  }

  private addInstance(scope: Scope, { type, name, connections }: Statement & { kind: 'instance' }): void {
    const primitive = PRIMITIVES.get(type);
    if (primitive !== undefined) {
      const pins = connections.map(({ value }) =>
        value ? this.bitsOf(scope, value, null, value.kind === 'constant' ? 1 : undefined) : [],
      );
      if (pins.length < 2 || pins.some(({ length }) => length !== 1))
        return this.fail(`${type} needs an output and inputs, of one bit each`);
      const outputCount = primitive === Gate.Buffer || primitive === Gate.Not ? pins.length - 1 : 1;
      for (const [output] of pins.slice(0, outputCount))
        this.gate(output, primitive, pins.slice(outputCount).flat());
      return;
    }
    const module = this.modules.get(type);
    if (SWITCH.test(type))
      return this.fail(`${type} ${quoted(name)} is a tri-state or a switch; use a multiplexer`);
    if (!module) return this.fail(`unknown cell ${quoted(type)}; add the file that defines it`);
    for (let outer: Scope | null = scope; outer; outer = outer.parent)
      if (outer.module === module) return this.fail(`module ${quoted(type)} contains itself`);
    const bound = new Map<string, string[]>();
    for (const [index, { port, value }] of connections.entries()) {
      const portName = port ?? module.ports.at(index);
      const declaration = module.nets.get(portName ?? '');
      if (!value) continue;
      if (portName === undefined || !declaration?.direction)
        return this.fail(`module ${quoted(type)} has no port ${port ? quoted(port) : `number ${index + 1}`}`);
      const width = declaration.range ? indexesOf(declaration.range).length : 1;
      const nets = this.bitsOf(scope, value, null, declaration.direction === 'input' ? width : undefined);
      if (nets.length !== width)
        return this.fail(`port ${quoted(portName)} has ${counted(width, 'bit')}, but gets ${nets.length}`);
      bound.set(portName, nets);
    }
    this.addModule({
      module,
      prefix: `${scope.prefix}${name}.`,
      bound,
      parent: scope,
      line: module.statements.length === 1 ? this.line : null,
    });
  }

  private netsOf({ module, prefix, bound }: Scope, name: string, selected: Range | null): readonly string[] {
    const declared = module.nets.get(name)?.range;
    if (!declared) {
      if (selected) this.fail(`${quoted(name)} has no bit ${selected[0]}`);
      return bound.get(name) ?? [prefix + name];
    }
    return indexesOf(selected ?? declared).map((index) => {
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
    if (expression.kind === 'constant') {
      return range(width ?? expression.bits.length).map((bit) => {
        const [net, value] = [place(bit), expression.bits[bit] ?? '0'];
        return value === 'x' ? net : this.gate(net, CONSTANTS[value === '1' ? 1 : 0], []);
      });
    }
    if (expression.kind === 'net' || expression.kind === 'concatenation') {
      const nets =
        expression.kind === 'net'
          ? this.netsOf(scope, expression.name, expression.range)
          : expression.operands.toReversed().flatMap((operand) => this.bitsOf(scope, operand));
      return range(width ?? nets.length).map((bit) =>
        bit >= nets.length
          ? this.gate(place(bit), Gate.Zero, [])
          : targets
            ? this.gate(targets[bit], Gate.Buffer, [nets[bit]])
            : nets[bit],
      );
    }
    const { kind } = expression;
    const operands = expression.operands.map((operand, index) =>
      this.bitsOf(scope, operand, null, kind === '?' && index === 0 ? undefined : width),
    );
    const [select, ...words] = kind === '?' ? operands : [[''], ...operands];
    if (select.length !== 1 || words.some(({ length }) => length !== words[0].length))
      throw new NotGateLevel();
    return words[0].map((_, bit) => {
      const [net, inputs] = [place(bit), words.map((word) => word[bit])];
      if (kind !== '?') return this.gate(net, OPERATORS[kind], inputs);
      for (const input of [select[0], ...inputs]) this.read.add(input);
      addMultiplexer(this.builder, net, [select[0], inputs[1], inputs[0]], this.line, `$${this.made++}`);
      return net;
    });
  }

  private gate(net: string, type: Gate, inputs: readonly string[]): string {
    if (this.made++ > MOST_NETS) throw new TooManyNets(Math.max(1, this.line));
    for (const input of inputs) this.read.add(input);
    return this.builder.gate(net, type, inputs, this.line);
  }
}
