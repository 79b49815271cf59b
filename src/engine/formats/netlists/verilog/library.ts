// A vendor's Verilog library: each module's function is traced back from its outputs, which leaves out the gates
// that serve only timing checks. Supply pins count as on.
//
//   const cell = libraryOf(outlineOf(text)).get('NAND2_X1')?.();

import { Gate, inversion } from '../../../circuit/gates';
import { quoted } from '../../../circuit/problems';
import { sum } from '../../../support/lists';
import {
  isSupply,
  STATE,
  supplyValue,
  TRI_STATE,
  unfitCell,
  whileNotForced,
  type Cell,
  type CellLibrary,
  type CellRegister,
} from '../../cells/cell';
import { gateTreeOf } from '../../cells/gate-tree';
import { choice, not, or, pinsOf, substituted, type Logic } from '../../cells/logic';
import { moduleOf, type Outline, type Unit } from './outline';
import {
  outputCountOf,
  PRIMITIVES,
  SWITCH,
  type Edge,
  type Expression,
  type Instance,
  type Module,
  type Statement,
} from './syntax';
import { NotGateLevel } from './tokens';
import { cellOfTable } from './udp';

/** Its message is a cell's `unfit`. */
class Unfit extends Error {}

class Composite extends Unfit {
  constructor(cause: string) {
    super(`${cause}, so it is no cell; give its file as a further source`);
  }
}

const MOST_TERMS = 20_000;
const DEEPEST = 100;
const OPERATORS = { '&': 'and', '|': 'or', '^': 'xor', '~^': 'xor' } as const;

const termsIn = (logic: Logic): number => (typeof logic === 'object' ? 1 + sum(logic.of.map(termsIn)) : 1);

/** The units that are `wanted`, which may be built from any of the others. */
export function libraryOf(
  { units }: Pick<Outline, 'units'>,
  wanted: (unit: Unit) => boolean = () => true,
): CellLibrary {
  const cells = new Map<string, Cell>();
  let depth = 0;
  const cellNamed = (name: string): Cell => {
    const [known, unit] = [cells.get(name), units.get(name)];
    if (known) return known;
    if (!unit) return unfitCell(`uses ${quoted(name)}, which the library lacks`);
    cells.set(name, unfitCell('contains itself'));
    const module = unit.isTable ? null : moduleOf(unit);
    try {
      if (depth++ > DEEPEST / 10) throw new Composite('is deeply nested');
      if (module instanceof NotGateLevel)
        throw new Composite(`is not gate-level, since its library’s ${module.message}`);
      cells.set(name, module ? new Tracer(module, cellNamed).cell() : cellOfTable(unit));
    } catch (error) {
      if (!(error instanceof Unfit)) throw error;
      cells.set(name, { ...unfitCell(error.message), isComposite: error instanceof Composite });
    }
    depth--;
    return cellNamed(name);
  };
  return new Map([...units.values()].filter(wanted).map(({ name }) => [name, () => cellNamed(name)]));
}

/** Some libraries give Q and QN a table each. What the `twin` holds, in terms of the other; null if it is no twin. */
function stateOfTwin(twin: CellRegister, register: CellRegister): Logic | null {
  const isSame = (a: Logic, b: Logic): boolean =>
    JSON.stringify(gateTreeOf(a)) === JSON.stringify(gateTreeOf(b));
  const [next, twinNext] = [register, twin].map((each) => whileNotForced(each.next, each));
  const fits = (state: Logic): boolean =>
    isSame(
      substituted(twinNext, (pin) => (pin === STATE ? state : undefined)),
      state === STATE ? next : not(next),
    );
  const controls = ({ clock, forces }: CellRegister): string =>
    String([...pinsOf(or(clock, ...forces.map(({ when }) => when)))].sort());
  return controls(twin) === controls(register) && isSame(twin.clock, register.clock)
    ? ([STATE, not(STATE)].find(fits) ?? null)
    : null;
}

class Tracer {
  private readonly drivers = new Map<string, () => Logic>();
  /** The flip-flops that one output depends on. */
  private readonly registers = new Map<Statement, () => CellRegister>();
  private terms = 0;
  private depth = 0;

  constructor(
    private readonly module: Module,
    private readonly cellNamed: (name: string) => Cell,
  ) {}

  cell(): Cell {
    const { ports, nets, statements, delayed } = this.module;
    if ([...nets.values()].some(({ range }) => range)) throw new Composite('has vectors');
    for (const [copy, pin] of delayed) this.drivers.set(copy, () => this.net(pin));
    for (const statement of statements) this.addDriver(statement);
    const directed = (direction: string): string[] =>
      ports.filter((port) => nets.get(port)?.direction === direction && !isSupply(port));
    let register: CellRegister | undefined;
    const outputs = new Map<string, Logic>();
    for (const pin of directed('output')) {
      this.registers.clear();
      const [logic, own] = [this.net(pin), [...this.registers.values()].at(0)?.()];
      register ??= own;
      const state = own && register && this.registers.size === 1 ? stateOfTwin(own, register) : null;
      if (own && state === null) throw new Composite('has several flip-flops');
      outputs.set(
        pin,
        substituted(logic, (each) => (each === STATE ? (state ?? undefined) : undefined)),
      );
    }
    return { inputs: directed('input'), outputs, register, order: ports };
  }

  private drive(target: Expression | null | undefined, logic: () => Logic): void {
    if (target?.kind === 'net') this.drivers.set(target.name, logic);
  }

  private addDriver(statement: Statement): void {
    if (statement.kind === 'instance') return this.addInstance(statement);
    if (statement.kind === 'assign') return this.drive(statement.target, () => this.logicOf(statement.value));
    const active = ({ signal, level }: Edge): Logic =>
      level ? this.logicOf(signal) : not(this.logicOf(signal));
    const { clock, forces, value } = statement;
    this.drive(statement.target, () => {
      if (!clock) throw new Composite('has no clock');
      this.registers.set(statement, () => ({
        clock: active(clock),
        next: this.logicOf(value),
        forces: forces.map((force) => ({ when: active(force), value: force.value })),
      }));
      return STATE;
    });
  }

  private addInstance(instance: Instance): void {
    const { type, connections } = instance;
    const [primitive, pins] = [PRIMITIVES.get(type), connections.map(({ value }) => value)];
    if (primitive !== undefined) {
      const count = outputCountOf(primitive, pins.length);
      const op = primitive >= Gate.Xor ? 'xor' : primitive >= Gate.Or ? 'or' : 'and';
      const logic = (): Logic => ({ op, of: pins.slice(count).map((pin) => this.logicOf(pin)) });
      for (const output of pins.slice(0, count))
        this.drive(output, () => (inversion(primitive) ? not(logic()) : logic()));
      return;
    }
    if (/^pull(up|down)$/.test(type)) return this.drive(pins[0], () => type === 'pullup');
    const cell = SWITCH.test(type) ? unfitCell(TRI_STATE) : this.cellNamed(type);
    const { register, unfit } = cell;
    // A primitive's output is its first pin. It does no harm unless an output depends on it.
    if (unfit)
      return this.drive(pins[0], () => {
        throw new Unfit(unfit);
      });
    const connected = new Map(connections.map(({ port, value }, at) => [port ?? cell.order?.[at], value]));
    const bound = (logic: Logic): Logic => {
      this.terms += termsIn(logic);
      return substituted(logic, (pin) => (pin === STATE ? pin : this.logicOf(connected.get(pin))));
    };
    for (const [pin, logic] of cell.outputs)
      this.drive(connected.get(pin), () => {
        if (register)
          this.registers.set(instance, () => ({
            clock: bound(register.clock),
            next: bound(register.next),
            forces: register.forces.map(({ when, value }) => ({ when: bound(when), value })),
          }));
        return bound(logic);
      });
  }

  private net(name: string): Logic {
    const direction = this.module.nets.get(name)?.direction;
    if (direction === 'input' || direction === 'inout') return supplyValue(name) ?? name;
    if (this.terms++ > MOST_TERMS || this.depth++ > DEEPEST) throw new Composite('is large or has a loop');
    // A timing check drives these, and some copies of a library lack their specify blocks.
    const undelayed = this.module.ports.find((port) => name === `${port}_delayed`);
    const logic = this.drivers.get(name)?.() ?? (undelayed ? this.net(undelayed) : supplyValue(name));
    if (logic === undefined) throw new Unfit(`has no function, since nothing in it drives ${quoted(name)}`);
    this.depth--;
    return logic;
  }

  private logicOf(expression: Expression | null | undefined): Logic {
    if (!expression) throw new Unfit('has a gate with an open input');
    if (expression.kind === 'net') return this.net(expression.name);
    if (expression.kind === 'constant') {
      if (expression.bits[0] === 'z') throw new Unfit(TRI_STATE);
      return expression.bits[0] === '1';
    }
    const [{ kind }, of] = [expression, expression.operands.map((operand) => this.logicOf(operand))];
    if (kind === '?') this.terms += termsIn(of[0]);
    if (this.terms > MOST_TERMS) throw new Composite('is large');
    if (kind === '?') return choice(of[0], of[2], of[1]);
    if (kind === '~' || kind === '!') return not(of[0]);
    if (kind === 'any' || kind === 'bit' || kind === 'concatenation') return of[of.length - 1];
    return kind === '~^' ? not({ op: 'xor', of }) : { op: OPERATORS[kind], of };
  }
}
