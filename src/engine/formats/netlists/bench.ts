// The ISCAS .bench format: INPUT(a), OUTPUT(y) and y = GATE(a, b), in any order, with # comments.
//
//   const { value: circuit, problems } = readBench(text, 's27');

import { CircuitBuilder, MOST_NETS, TooManyNets } from '../../circuit/builder';
import { faninOf, type Circuit } from '../../circuit/circuit';
import { Gate } from '../../circuit/gates';
import { quoted, refusal, type ProblemList, type Reading } from '../../circuit/problems';
import { counted } from '../../support/words';
import { addLookupTable, addMultiplexer } from './lowering';
import type { ReadSettings } from './reader';
import { NameSpeller } from './names';
import { linesOf, nearestWord } from '../files/text';

/** The first keyword of each gate is the one that we write. */
const KEYWORDS = new Map<string, Gate>([
  ['AND', Gate.And],
  ['NAND', Gate.Nand],
  ['OR', Gate.Or],
  ['NOR', Gate.Nor],
  ['XOR', Gate.Xor],
  ['XNOR', Gate.Xnor],
  ['NXOR', Gate.Xnor],
  ['NOT', Gate.Not],
  ['INV', Gate.Not],
  ['BUFF', Gate.Buffer],
  ['BUF', Gate.Buffer],
  ['DFF', Gate.FlipFlop],
  ['GND', Gate.Zero],
  ['CONST0', Gate.Zero],
  ['0', Gate.Zero],
  ['VDD', Gate.One],
  ['VCC', Gate.One],
  ['CONST1', Gate.One],
  ['1', Gate.One],
]);
const INPUT_COUNTS = new Map<Gate | undefined, number>([
  [Gate.Not, 1],
  [Gate.Buffer, 1],
  [Gate.FlipFlop, 1],
  [Gate.Zero, 0],
  [Gate.One, 0],
]);
const MOST_LUT_INPUTS = 10;

const NAME = /^[^\s(),=]+$/;
const DECLARATION = /^([^\s(),=]+)\s*\(([^()]*)\)$/;
const ASSIGNMENT = /^([^\s(),=]+)\s*=\s*([^\s(),=]+)(?:\s+(0x[\da-f]+))?\s*(?:\(([^()]*)\))?$/i;

/** What a reading keeps until its last statement. */
interface Pending {
  /** Cells that need helper nets wait until all the user's names are known. */
  readonly cells: (() => void)[];
  readonly isOneFirst: boolean;
  hasMultiplexer: boolean;
}

const MUX_NOTES = [
  'MUX(s, a, b) is read as a where s is 0, and b where s is 1. ABC reads it the other way round.',
  'MUX(s, a, b) is read as ABC reads it: a where s is 1, and b where s is 0.',
];

export function readBench(
  text: string,
  name: string,
  { mux = 'zero-first' }: ReadSettings = {},
): Reading<Circuit> {
  if (/^\s*<(!doctype|html|head|body)/i.test(text)) {
    return refusal(1, 'this is a web page and not a netlist; download the raw file');
  }
  refuseEarlyIfTooLarge(text);
  const builder = new CircuitBuilder(name);
  const pending: Pending = { cells: [], isOneFirst: mux === 'one-first', hasMultiplexer: false };
  let statementCount = 0;
  forEachStatement(text, builder.problems, (statement, line) => {
    statementCount++;
    readStatement(builder, statement, line, pending);
  });
  if (statementCount === 0 && !builder.problems.hasErrors) {
    return refusal(1, 'there is no netlist here; start with a line such as INPUT(a)');
  }
  for (const addCell of pending.cells) addCell();
  if (builder.isUndriven('gnd')) builder.gate('gnd', Gate.Zero, []);
  if (builder.isUndriven('vdd')) builder.gate('vdd', Gate.One, []);
  const { value, problems } = builder.build();
  const notes = [MUX_NOTES[Number(pending.isOneFirst)]];
  return {
    problems,
    value: value && pending.hasMultiplexer ? { ...value, hasMultiplexer: true, notes } : value,
  };
}

/** Counting the gates takes a small part of the time that reading them would. */
function refuseEarlyIfTooLarge(text: string): void {
  if (text.length < 4 * MOST_NETS) return;
  const [marks, counts] = [/#[^\n\r]*|[=\n]/g, { gates: 0, lines: 1 }];
  while (marks.test(text)) {
    const last = text[marks.lastIndex - 1];
    if (last === '\n') counts.lines++;
    else if (last === '=' && !/[\n\r]/.test(text[marks.lastIndex] ?? '\n') && ++counts.gates > MOST_NETS)
      throw new TooManyNets(counts.lines);
  }
}

/** A statement ends with its line or at a semicolon, unless a parenthesis is still open. */
function forEachStatement(
  text: string,
  problems: ProblemList,
  read: (text: string, line: number) => void,
): void {
  let open: { text: string; line: number } | null = null;
  const unclosed = (line: number): void => problems.error(line, 'a "(" is never closed; add ")"');
  for (const [index, line] of linesOf(text).entries()) {
    const comment = line.indexOf('#');
    for (const untrimmed of (comment < 0 ? line : line.slice(0, comment)).split(';')) {
      const piece = untrimmed.trim();
      if (piece === '') continue;
      if (open && /[(=]/.test(piece)) {
        unclosed(open.line);
        open = null;
      }
      if (open) {
        open.text += ` ${piece}`;
        if (!piece.includes(')')) continue;
        read(open.text, open.line);
        open = null;
      } else if (piece.includes('(') && !piece.includes(')')) open = { text: piece, line: index + 1 };
      else read(piece, index + 1);
    }
  }
  if (open) unclosed(open.line);
}

function readStatement(builder: CircuitBuilder, statement: string, line: number, pending: Pending): void {
  const fail = (message: string): void => builder.problems.error(line, message);
  const assignment = ASSIGNMENT.exec(statement);
  const declaration = assignment ? null : DECLARATION.exec(statement);
  const list = (assignment ? (assignment[4] ?? '') : declaration?.[2])?.trim();
  if (list === undefined) {
    return fail(`cannot read ${quoted(statement)}; expected INPUT(a), OUTPUT(y) or y = GATE(a, b)`);
  }
  const nets = list === '' ? [] : list.split(',').map((net) => net.trim());
  const misspelt = nets.find((net) => !NAME.test(net));
  if (misspelt === '') return fail('a name is missing beside a comma');
  if (misspelt) return fail(`${quoted(misspelt)} is not one name; put a comma between names`);

  if (assignment) return readGate(builder, assignment, nets, line, pending);
  // Locked and scan-cut circuits mark their primary pins with a P.
  const keyword = declaration?.[1].toUpperCase().replace(/^P(?=(IN|OUT)PUT$)/, '') ?? '';
  if (keyword !== 'INPUT' && keyword !== 'OUTPUT') {
    const meant = nearestWord(keyword, ['INPUT', 'OUTPUT']);
    return fail(
      `unknown statement ${quoted(keyword)}${meant ? ` (${meant}?)` : '; a gate is written y = GATE(a, b)'}`,
    );
  }
  if (nets.length === 0) fail(`${keyword} names no net`);
  for (const net of nets) builder[keyword === 'INPUT' ? 'input' : 'output'](net, line);
}

function readGate(
  builder: CircuitBuilder,
  [, name, word, table]: RegExpExecArray,
  inputs: string[],
  line: number,
  pending: Pending,
): void {
  const fail = (message: string): void => {
    builder.problems.error(line, message);
    // The net still counts as driven, so that a second driver is reported too.
    builder.gate(name, Gate.Zero, [], line);
  };
  const defer = (addCell: () => void): void => {
    for (const net of [name, ...inputs]) builder.reserve(net, line);
    pending.cells.push(addCell);
  };
  const keyword = word.toUpperCase();
  const given = `not ${inputs.length}`;

  if (keyword === 'LUT') {
    if (!table) return fail('LUT needs its table, as in LUT 0x8 (a, b)');
    if (inputs.length > MOST_LUT_INPUTS) return fail(`LUT takes at most ${MOST_LUT_INPUTS} inputs, ${given}`);
    if (BigInt(table) >> BigInt(2 ** inputs.length) > 0n) {
      return fail(`the table ${quoted(table)} is too long for ${counted(inputs.length, 'input')}`);
    }
    return defer(() => addLookupTable(builder, name, BigInt(table), inputs, line));
  }
  if (table) return fail(`only LUT takes a table, and ${quoted(word)} is not LUT`);
  if (keyword === 'MUX') {
    if (inputs.length !== 3) return fail(`MUX takes 3 inputs (select, when 0, when 1), ${given}`);
    pending.hasMultiplexer = true;
    const pins = pending.isOneFirst ? [inputs[0], inputs[2], inputs[1]] : inputs;
    return defer(() => addMultiplexer(builder, name, pins, line));
  }
  if (keyword === 'DFFRSE') {
    if (inputs.length !== 5 || inputs.slice(1).some((net) => net !== 'gnd')) {
      return fail('DFFRSE is read only as ABC writes it: DFFRSE(d, gnd, gnd, gnd, gnd)');
    }
    return void builder.gate(name, Gate.FlipFlop, inputs.slice(0, 1), line);
  }

  const type = KEYWORDS.get(keyword);
  if (type === undefined) {
    const meant = nearestWord(
      keyword,
      [...KEYWORDS.keys(), 'MUX'].filter((known) => known.length > 1),
    );
    const advice = meant ? ` (${meant}?)` : '; use AND, NAND, OR, NOR, XOR, XNOR, NOT, BUFF, MUX or DFF';
    return fail(`unknown gate ${quoted(word)}${advice}`);
  }
  const wanted = INPUT_COUNTS.get(type);
  if (wanted === undefined ? inputs.length === 0 : inputs.length !== wanted) {
    return fail(
      `${keyword} takes ${wanted === undefined ? 'at least 1 input' : counted(wanted, 'input')}, ${given}`,
    );
  }
  builder.gate(name, type, inputs, line);
}

/** @cheap */
export function writeBench(circuit: Circuit): string {
  const [{ types }, { names }] = [circuit, new NameSpeller(circuit.names, /[\s(),=#;]/g)];
  const keywordOf = new Map([...KEYWORDS].reverse().map(([keyword, type]) => [type as number, keyword]));
  const lines = [`# ${circuit.name.replace(/\s+/g, ' ')}`];
  for (let net = 0; net < circuit.inputCount; net++) lines.push(`INPUT(${names[net]})`);
  for (const net of circuit.outputs) lines.push(`OUTPUT(${names[net]})`);
  for (let net = circuit.inputCount; net < circuit.netCount; net++) {
    const keyword = keywordOf.get(types[net]);
    if (keyword === undefined) continue;
    const inputs = Array.from(faninOf(circuit, net), (input) => names[input]);
    lines.push(
      `${names[net]} = ${inputs.length > 0 ? `${keyword}(${inputs.join(', ')})` : keyword.toLowerCase()}`,
    );
  }
  return `${lines.join('\n')}\n`;
}
