// Liberty (.lib), the cell library that synthesis reads: nested groups such as
// cell (NAND2) { pin (Y) { direction : output; function : "!(A & B)"; } }. Only functions and flip-flops matter here.
//
//   const { value: library, problems } = readLiberty(text);

import { quoted, refusal, type Reading } from '../../circuit/problems';
import {
  CLOCK_GATE,
  LATCH,
  STATE,
  supplyValue,
  TRI_STATE,
  unfitCell,
  type Cell,
  type CellLibrary,
} from './cell';
import { not, parseLogic, pinsOf, substituted, type Logic } from './logic';

interface Group {
  readonly kind: string;
  readonly names: readonly string[];
  readonly attributes: Map<string, string>;
  readonly groups: Group[];
}

const TOKEN = /(?:\s+|\\|\/\*[^]*?(?:\*\/|$)|\/\/.*)|("[^"]*"|[(){}:;,]|[^\s(){}:;,"\\]+|")/gy;
/** Timing and power are nearly all of a file, so only these groups are kept. */
const KEPT = /^(library|cell|pin|bus|bundle|ff|ff_bank|latch|latch_bank|statetable)$/;

function parseGroups(text: string): Reading<Group> {
  const open: Group[] = [{ kind: '', names: [], attributes: new Map(), groups: [] }];
  const broken = (at: number, cause: string): Reading<never> =>
    refusal(text.slice(0, at).split(/\r\n?|\n/).length, cause);
  let [words, skipped, heading] = [[] as string[], 0, [] as string[]];
  for (const { 1: token, index } of text.matchAll(TOKEN)) {
    if (token === undefined) continue;
    if (token === '"') return broken(index, 'a quotation mark is never closed');
    const group = open[open.length - 1];
    if (skipped > 0) skipped += Number(token === '{') - Number(token === '}');
    else if (token === '{') {
      if (!KEPT.test(heading[0] ?? '')) skipped = 1;
      else open.push({ kind: heading[0], names: heading.slice(1), attributes: new Map(), groups: [] });
      if (skipped === 0) group.groups.push(open[open.length - 1]);
      [words, heading] = [[], []];
    } else if (token === '}') {
      if (open.pop() === undefined || open.length === 0) return broken(index, 'this "}" closes nothing');
      words = [];
    } else if (token === ')')
      [heading, words] = [words.slice(words.lastIndexOf('(') - 1).filter((word) => word !== '('), []];
    else if (token === ';') words = [];
    else if (token !== ',') {
      const word = token.replace(/^"|"$/g, '');
      // The semicolon after an attribute is often left out.
      if (words.at(-1) === ':' && words.length > 1) group.attributes.set(words[words.length - 2], word);
      words.push(word);
    }
  }
  if (open.length > 1 || skipped > 0)
    return broken(text.length, 'a "{" is never closed; is the file cut short?');
  return { value: open[0], problems: [] };
}

function cellOf({ groups, attributes }: Group): Cell {
  const kinds = new Set(groups.map(({ kind }) => kind));
  const [flipFlop, second] = groups.filter(({ kind }) => kind === 'ff');
  const pins = groups.flatMap((group) =>
    group.kind === 'pin' ? group.names.map((name) => ({ name, ...group })) : [],
  );
  const directed = (direction: string): typeof pins =>
    pins.filter((pin) => pin.attributes.get('direction') === direction);
  if (attributes.has('clock_gating_integrated_cell')) return unfitCell(CLOCK_GATE);
  if (kinds.has('latch') || kinds.has('latch_bank')) return unfitCell(LATCH);
  if (pins.some((pin) => pin.attributes.has('three_state'))) return unfitCell(TRI_STATE);
  if (second || ['bus', 'bundle', 'ff_bank'].some((kind) => kinds.has(kind)))
    return unfitCell('has buses or several flip-flops, which are not read from Liberty');

  const inputs = directed('input').map(({ name }) => name);
  const known = new Set([...inputs, STATE]);
  const [state, inverse] = flipFlop?.names ?? [];
  let unfit: string | undefined;
  const read = (text: string | undefined, of: string): Logic => {
    const parsed = parseLogic(text ?? '');
    const logic = substituted(parsed ?? false, (pin) =>
      pin === state ? STATE : pin === inverse ? not(STATE) : supplyValue(pin),
    );
    if (parsed === null || [...pinsOf(logic)].some((pin) => !known.has(pin)))
      unfit ??= `has no function of its inputs for ${quoted(of)} in the library`;
    return logic;
  };
  const outputs = new Map(
    directed('output').map((pin) => [pin.name, read(pin.attributes.get('function'), pin.name)]),
  );
  const given = (key: string): Logic => read(flipFlop.attributes.get(key), key);
  const forces = (
    flipFlop?.attributes.get('clear_preset_var1') === 'H' ? ['preset', 'clear'] : ['clear', 'preset']
  )
    .filter((key) => flipFlop?.attributes.has(key))
    .map((key) => ({ when: given(key), value: Number(key === 'preset') }));
  const register = flipFlop && { clock: given('clocked_on'), next: given('next_state'), forces };
  return { inputs, outputs, register, unfit };
}

export function readLiberty(text: string): Reading<CellLibrary> {
  const { value: file, problems } = parseGroups(text);
  if (!file) return { value: null, problems };
  const cells = file.groups
    .flatMap((group) => [group, ...group.groups])
    .filter(({ kind }) => kind === 'cell');
  if (cells.length === 0) return refusal(1, 'this library has no cells');
  return { value: new Map(cells.map((cell) => [cell.names[0], () => cellOf(cell)])), problems };
}
