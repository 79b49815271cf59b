// Yosys would merge the user's gates and fold an x into a constant. So before it reads a source, each primitive, cell and
// x in it is replaced by a black box, which comes through untouched. Every line keeps its number.

import { Gate, inversion } from '../../../circuit/gates';
import { ProblemList } from '../../../circuit/problems';
import { range } from '../../../support/lists';
import { isSupply, type Cell } from '../../cells/cell';
import { not, type Logic } from '../../cells/logic';
import { ISCAS_FLIP_FLOPS, type VerilogDesign } from '../verilog/design';
import { instancesIn, type InstanceStatement, type Unit } from '../verilog/outline';
import { outputCountOf, PRIMITIVES } from '../verilog/syntax';
import { markOf, pastBrackets, type Token } from '../verilog/tokens';
import { assignmentsIn, type Assignments } from './assignments';
import { UNKNOWN_BOX } from './gates';

export interface Shielded {
  readonly text: string;
  /** What each black box stands for. */
  readonly boxes: ReadonlyMap<string, Cell>;
  readonly instanceCount: number;
  readonly assignments: ReadonlyMap<string, Assignments>;
  /** They matter only if Yosys finds that those instances are used. */
  readonly unknownCells: ProblemList;
}

function primitiveCell(type: Gate, pinCount: number): Cell {
  const outputCount = Math.max(1, outputCountOf(type, pinCount));
  const inputs = range(Math.max(1, pinCount - outputCount)).map((index) => `A${index}`);
  const logic: Logic = { op: type >= Gate.Xor ? 'xor' : type >= Gate.Or ? 'or' : 'and', of: inputs };
  const outputs = new Map(
    range(outputCount).map((index) => [`Y${index || ''}`, inversion(type) ? not(logic) : logic]),
  );
  return { inputs, outputs, order: [...outputs.keys(), ...inputs] };
}

class Shield {
  readonly boxes = new Map<string, Cell>();
  readonly unknownCells = new ProblemList();
  instanceCount = 0;
  private readonly edits: { start: number; end: number; text: string }[] = [];
  private readonly boxNames = new Map<string, string>();
  private readonly additions = new Set([`(* blackbox *) module ${UNKNOWN_BOX}(output Y); endmodule`]);

  constructor(private readonly design: VerilogDesign) {}

  replace(first: Token, last: Token, text: string): void {
    this.edits.push({ start: first.start, end: last.end, text });
  }

  text(): string {
    const source = this.design.outline.text;
    let done = 0;
    const pieces = this.edits
      .filter(({ start }) => start >= 0)
      .sort((a, b) => a.start - b.start)
      .flatMap(({ start, end, text }) => {
        if (start < done) return [];
        const piece = source.slice(done, start) + text + source.slice(start, end).replace(/[^\n]+/g, '');
        done = end;
        return piece;
      });
    return `${pieces.join('')}${source.slice(done)}\n${[...this.additions].join('\n')}\n`;
  }

  hideUnknowns({ tokens, to }: Unit, unknowns: Assignments['unknowns']): void {
    for (const { token, bits } of unknowns) {
      const parts = [...bits]
        .reverse()
        .map((bit) => (/[01]/.test(bit) ? `1'b${bit}` : `unknown$${token.line}`));
      this.replace(token, token, `{${parts.join(',')}}`);
    }
    const boxes = [...new Set(unknowns.map(({ token }) => token.line))].map(
      (line) => `wire unknown$${line}; ${UNKNOWN_BOX} ${UNKNOWN_BOX}${line}(unknown$${line}); `,
    );
    if (boxes.length > 0) this.replace(tokens[to - 1], tokens[to - 1], `${boxes.join('')}endmodule`);
  }

  hideInstances({ tokens }: Unit, { type, at, instances }: InstanceStatement, { lines }: Assignments): void {
    const { outline, modules, cells } = this.design;
    const unit = outline.units.get(type);
    if ((unit && modules.has(unit)) || tokens.slice(at, instances[0].open + 1).some(({ start }) => start < 0))
      return;
    if (type === 'dff' && !cells.isInLibrary(type)) return void this.additions.add(ISCAS_FLIP_FLOPS[3]);
    instances.forEach(({ start, open, end }, index) => {
      const firsts = [open + 1];
      for (let each = open + 1; each < end - 1; each = pastBrackets(tokens, each, end))
        if (markOf(tokens[each]) === ',') firsts.push(each + 1);
      const named = firsts.flatMap((first) => (markOf(tokens[first]) === '.' ? tokens[first + 1].text : []));
      const box = this.boxFor(
        type,
        named.length > 0 || end === open + 2 ? named : firsts.length,
        tokens[at].line,
      );
      if (!box) return;
      const name = start === open ? `${box}_${this.instanceCount}` : '';
      this.replace(
        tokens[index > 0 ? start - 1 : at],
        tokens[start - 1],
        `${index > 0 ? ';' : ''} ${box} ${name} `,
      );
      const output = tokens[open + 1];
      if (PRIMITIVES.has(type))
        lines.set(output.text, [...(lines.get(output.text)?.slice(0, 2) ?? []), output.line]);
      this.instanceCount++;
    });
  }

  /** `pins` are their names, or else how many there are. */
  private boxFor(type: string, pins: string[] | number, line: number): string | undefined {
    const [key, primitive] = [`${type} ${pins}`, PRIMITIVES.get(type)];
    if (this.boxNames.has(key)) return this.boxNames.get(key);
    const named = typeof pins === 'number' ? null : pins;
    const cell =
      primitive === undefined
        ? this.design.cells.find(type, named, this.unknownCells, line)
        : primitiveCell(primitive, Number(pins) || 2);
    if (!cell) return undefined;
    const name = `faultlens_box${this.boxes.size}`;
    const ports = new Set([
      ...(cell.order ?? [...cell.inputs, ...cell.outputs.keys()]),
      ...(named?.filter(isSupply) ?? []),
    ]);
    const declared = Array.from(ports, (pin) => `${cell.outputs.has(pin) ? 'output' : 'input'} \\${pin} `);
    this.additions.add(`(* blackbox, keep *) module ${name}(${declared.join(',')}); endmodule`);
    this.boxes.set(name, cell);
    this.boxNames.set(key, name);
    return name;
  }
}

export function shielded(design: VerilogDesign): Shielded {
  const [shield, assignments] = [new Shield(design), new Map<string, Assignments>()];
  for (const unit of design.outline.units.values()) {
    const { tokens, from, to, name } = unit;
    if (design.modules.has(unit)) {
      const own = assignmentsIn(unit);
      assignments.set(name, own);
      shield.hideUnknowns(unit, own.unknowns);
      for (const statement of instancesIn(unit)) shield.hideInstances(unit, statement, own);
    } else if (!unit.hasPorts || unit.hasTiming || name === 'dff' || design.isCell(unit))
      shield.replace(tokens[from], tokens[to - 1], '');
  }
  const { boxes, instanceCount, unknownCells } = shield;
  return { text: shield.text(), boxes, instanceCount, assignments, unknownCells };
}
