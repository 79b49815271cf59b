// From a flat module of one-bit cells to a Circuit.

import type { Circuit } from '../../../circuit/circuit';
import { Gate } from '../../../circuit/gates';
import { quoted, type Reading } from '../../../circuit/problems';
import { isSupply, type Cell as LibraryCell } from '../../cells/cell';
import { CellFinder } from '../../cells/finder';
import { placeCell } from '../../cells/placing';
import { Draft } from '../draft';
import {
  aliasesOf,
  bitName,
  lineOf,
  logicCellsOf,
  outputOf,
  type Alias,
  type Bit,
  type Cell,
  type Module,
} from './netlist';

/** The black box that gives X. Its net's name ends with the line of the x. */
export const UNKNOWN_BOX = 'faultlens_unknown';

const GATES = new Map<string, Gate>(
  Object.entries({
    ...{ $_BUF_: Gate.Buffer, $_NOT_: Gate.Not, $_AND_: Gate.And, $_NAND_: Gate.Nand },
    ...{ $_OR_: Gate.Or, $_NOR_: Gate.Nor, $_XOR_: Gate.Xor, $_XNOR_: Gate.Xnor },
  }),
);
const WITH_INVERTED_B = new Map<string, Gate>([
  ['$_ANDNOT_', Gate.And],
  ['$_ORNOT_', Gate.Or],
]);
/** The clock's edge; then, with an asynchronous reset, its level and the value. */
const FLIP_FLOP = /^\$_DFF_([NP])(?:([NP])([01]))?_$/;

/** The cells that synthesis is made of. They share their inverters, which a library's cells do not. */
export function isBasic({ type }: Cell): boolean {
  return GATES.has(type) || WITH_INVERTED_B.has(type) || type === '$_MUX_' || FLIP_FLOP.test(type);
}

function complaintAbout({ type }: Cell, signal: string): string | undefined {
  if (/^\$.*(DLATCH|_SR_)/i.test(type))
    return `${signal} is a latch; assign it in every branch, or on a clock edge`;
  if (/^\$.*(TBUF|tribuf)/.test(type)) return `${signal} is a tri-state; use a multiplexer`;
  return type.startsWith('$_ALDFF')
    ? `${signal} is loaded asynchronously; only a set or a clear is modelled`
    : undefined;
}

export interface GateOptions {
  readonly cells?: CellFinder;
  /** What the black boxes stand for. */
  readonly boxes?: ReadonlyMap<string, LibraryCell>;
  /** The order of declaration, where that is not the order of the ports. */
  readonly ports?: readonly string[];
  /** Whether a constant x is the user's. One that synthesis makes stands where no value is ever picked. */
  readonly keepsUnknowns?: boolean;
  readonly isAsFirstRelease?: boolean;
}

/** `nets` gives the name that each of Yosys's nets has in the circuit. */
export function readGates(
  module: Module,
  name: string,
  options: GateOptions = {},
): Reading<Circuit> & { nets: ReadonlyMap<Bit, string> } {
  const reader = new GateReader(module, name, options);
  return { ...reader.read(), nets: reader.nets };
}

class GateReader {
  readonly nets = new Map<Bit, string>();
  private readonly draft: Draft;
  private readonly aliases: ReadonlyMap<Bit, Alias[]>;
  private readonly taken: ReadonlySet<string>;
  private readonly inverted = new Map<string, string>();
  private readonly complaints = new Map<string, number>();
  private readonly cells: CellFinder;
  private serial = 0;
  private line = 1;

  constructor(
    private readonly module: Module,
    name: string,
    private readonly options: GateOptions,
  ) {
    const { isAsFirstRelease = false, cells = new CellFinder() } = options;
    this.draft = new Draft(name, {
      keepsAll: isAsFirstRelease,
      isSupply: isAsFirstRelease ? undefined : isSupply,
    });
    this.cells = cells;
    this.aliases = aliasesOf(module);
    this.taken = new Set([...this.aliases.values()].flat().map((alias) => this.nameOf(alias)));
    for (const each of this.taken) this.draft.reserve(each);
  }

  read(): Reading<Circuit> {
    const cells = logicCellsOf(this.module);
    // In the order of their names, so that a register's flip-flops are neighbours.
    const byName = new Intl.Collator('en', { numeric: true });
    const isFlipFlop = ({ type }: Cell): boolean => /^\$_S?DFF/.test(type);
    const netAt = (cell: Cell): string => this.netOf(outputOf(cell)[0] ?? -1);
    const flipFlops = cells.filter(isFlipFlop).sort((a, b) => byName.compare(netAt(a), netAt(b)));
    for (const cell of [...flipFlops, ...cells.filter((each) => !isFlipFlop(each))]) {
      this.line = lineOf(cell);
      if (isBasic(cell)) this.addBasic(cell);
      else this.addOther(cell);
    }
    this.addPorts();
    for (const [message, line] of this.complaints) this.draft.problems.error(line, message);
    const { value, problems } = this.draft.finish();
    const formerNames = new Map(
      flipFlops.flatMap((cell) =>
        (this.aliases.get(outputOf(cell)[0]) ?? [])
          .slice(1)
          .map((alias) => [this.nameOf(alias), netAt(cell)]),
      ),
    );
    return { problems, value: value && { ...value, flipFlopAliases: formerNames } };
  }

  private nameOf({ signal, position }: Alias): string {
    return bitName(this.module, signal, position);
  }

  private fresh(): string {
    while (this.taken.has(`n${++this.serial}`));
    return `n${this.serial}`;
  }

  private netOf(bit: Bit): string {
    const [known, alias] = [this.nets.get(bit), this.aliases.get(bit)?.[0]];
    if (known !== undefined) return known;
    const net = alias ? this.nameOf(alias) : this.fresh();
    const isUnknown =
      bit === 'x' ? this.options.keepsUnknowns : bit === 'z' && !this.options.isAsFirstRelease;
    if (isUnknown) this.draft.unknown(net, this.line, `a constant here is ${bit}`);
    else if (typeof bit === 'string')
      this.draft.spare(this.draft.gate(net, bit === '1' ? Gate.One : Gate.Zero, []));
    this.nets.set(bit, net);
    return net;
  }

  private inverse(net: string): string {
    if (!this.inverted.has(net))
      this.inverted.set(net, this.draft.gate(this.fresh(), Gate.Not, [net], this.line));
    return this.inverted.get(net) ?? '';
  }

  private addBasic(cell: Cell): void {
    const { draft, line } = this;
    const pin = (letter: string): string => this.netOf(cell.connections[letter]?.[0] ?? 'x');
    const gate = (type: Gate, inputs: string[], net = this.fresh()): string =>
      draft.gate(net, type, inputs, line);
    const [, edge, level, value] = FLIP_FLOP.exec(cell.type) ?? [];
    const type = GATES.get(cell.type);
    if (edge) {
      const forcing = level && ((level === 'P') === (value === '1') ? pin('R') : this.inverse(pin('R')));
      const data = forcing ? gate(value === '1' ? Gate.Or : Gate.And, [pin('D'), forcing]) : pin('D');
      draft.register({ data, net: pin('Q'), clock: { net: pin('C'), level: Number(edge === 'P') }, line });
    } else if (cell.type === '$_MUX_')
      gate(
        Gate.Or,
        [gate(Gate.And, [pin('A'), this.inverse(pin('S'))]), gate(Gate.And, [pin('B'), pin('S')])],
        pin('Y'),
      );
    else if (type !== undefined) gate(type, cell.connections.B ? [pin('A'), pin('B')] : [pin('A')], pin('Y'));
    else gate(WITH_INVERTED_B.get(cell.type) ?? Gate.And, [pin('A'), this.inverse(pin('B'))], pin('Y'));
  }

  private addOther(cell: Cell): void {
    const { draft, line } = this;
    const [output] = outputOf(cell);
    const aliases = this.aliases.get(output) ?? [];
    if (cell.type === UNKNOWN_BOX) {
      const written = aliases.map(({ signal }) => /unknown\$(\d+)$/.exec(signal)?.[1]).find(Boolean);
      return void draft.unknown(this.netOf(output), Number(written ?? 1), 'a constant here is x or z');
    }
    const complaint = complaintAbout(cell, quoted(aliases[0]?.signal ?? 'an unnamed net'));
    if (complaint) return void this.complaints.set(complaint, line);
    const found =
      this.options.boxes?.get(cell.type) ??
      this.cells.find(cell.type, Object.keys(cell.connections), draft.problems, line);
    const connected = Object.entries(cell.connections).filter(
      ([pin, { length }]) => length > 0 && !isSupply(pin),
    );
    const nets = new Map(connected.map(([pin, [bit]]) => [pin, this.netOf(bit)]));
    if (found)
      placeCell(draft, found, /[$]|faultlens/.test(cell.name) ? this.fresh() : cell.name, nets, line);
  }

  private addPorts(): void {
    const { module, draft, complaints } = this;
    const places = new Map(this.options.ports?.map((port, place) => [port, place]));
    const ports = Object.entries(module.ports).sort(
      ([a], [b]) => (places.get(a) ?? 0) - (places.get(b) ?? 0),
    );
    for (const [signal, { direction, bits }] of ports) {
      const line = (this.line = lineOf(module.netnames[signal] ?? module));
      if (direction === 'inout' && !isSupply(signal))
        complaints.set(`${quoted(signal)} is a tri-state port; use an input and an output`, line);
      for (const [position, bit] of [...bits.entries()].reverse()) {
        const [own, net] = [bitName(module, signal, position), this.netOf(bit)];
        if (direction === 'output')
          draft.output(net === own ? own : draft.gate(own, Gate.Buffer, [net], line), line);
        else draft.input(net, line);
      }
    }
    if (ports.every(([, { direction }]) => direction === 'input'))
      complaints.set('the top module has no outputs', lineOf(module));
  }
}
