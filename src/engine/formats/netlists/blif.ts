// The Berkeley Logic Interchange Format: covers, latches, subcircuits and library cells. The first model is the circuit.
//
//   const { value: circuit, problems } = readBlif(text, 's27');

import { MOST_NETS } from '../../circuit/builder';
import type { Circuit } from '../../circuit/circuit';
import { Gate } from '../../circuit/gates';
import { quoted, type ProblemList, type Reading } from '../../circuit/problems';
import { memo } from '../../support/memo';
import { counted } from '../../support/words';
import { isSupply } from '../cells/cell';
import { CellFinder } from '../cells/finder';
import { placeCell } from '../cells/placing';
import { Draft } from './draft';
import type { ReadOptions } from './reader';
import { addCover } from './lowering';
import { linesOf, nearestWord } from '../files/text';

interface Row {
  readonly line: number;
  readonly words: readonly string[];
}

interface Command extends Row {
  readonly keyword: string;
  /** The rows of a cover. */
  readonly rows: Row[];
}

interface Model {
  readonly name: string;
  readonly commands: Command[];
}

const KEYWORDS = [
  '.model',
  '.inputs',
  '.outputs',
  '.clock',
  '.names',
  '.latch',
  '.subckt',
  '.gate',
  '.conn',
  '.exdc',
  '.end',
];
/** Timing, area, annotations, and a state table's encoding. */
const PASSED_OVER =
  /^\.(area|delay|cycle|clock_event|attr|param|cname|latch_order|code|wire\w*|(default_)?(max_)?(input|output)_\w+)$/;

/** One that a continuation line may still add to. */
type OpenRow = { readonly line: number; readonly words: string[] };

function modelsOf(text: string, problems: ProblemList): Model[] {
  const models: Model[] = [];
  let [carried, isOpen, isDontCare, isTable] = [null as OpenRow | null, false, false, false];
  for (const [index, content] of [...linesOf(text), ''].entries()) {
    const code = content.replace(/#.*/, '').trim();
    const row: OpenRow = carried ?? { line: index + 1, words: [] };
    for (const word of code.replace(/\\$/, '').match(/\S+/g) ?? []) row.words.push(word);
    carried = code.endsWith('\\') ? row : null;
    if (carried || row.words.length === 0) continue;
    const [keyword, ...words] = [row.words[0].toLowerCase(), ...row.words.slice(1)];
    if (keyword === '.model' || (models.length === 0 && !isOpen))
      [isOpen, isDontCare] = [
        models.push({ name: keyword === '.model' ? words[0] : '', commands: [] }) > 0,
        false,
      ];
    const { commands } = models[models.length - 1];
    isDontCare ||= keyword === '.exdc';
    // SIS writes the state table beside the logic that it made of it.
    if (isTable || keyword === '.start_kiss') isTable = keyword !== '.end_kiss';
    else if (keyword === '.end') isOpen = false;
    else if (isDontCare || keyword === '.model' || PASSED_OVER.test(keyword)) continue;
    else if (!isOpen) problems.error(row.line, 'this follows .end; start another model with .model');
    else if (keyword.startsWith('.')) commands.push({ keyword, words, line: row.line, rows: [] });
    else if (commands.length > 0) commands[commands.length - 1].rows.push(row);
    else problems.error(row.line, `cannot read ${quoted(row.words[0])}; expected a command such as .inputs`);
  }
  return models;
}

const portsOf = memo(
  ({ commands }: Model) =>
    new Set(
      commands.flatMap(({ keyword, words }) => (/^\.(inputs|outputs|clock)$/.test(keyword) ? words : [])),
    ),
);

/** The commands of the first model, with each subcircuit replaced by its own, renamed. */
function flattened(models: readonly Model[], problems: ProblemList): Command[] {
  const byName = new Map(
    models
      .filter(({ commands }) => !commands.some(({ keyword }) => keyword === '.blackbox'))
      .map((model) => [model.name, model]),
  );
  const flat: Command[] = [];
  const pending = [{ path: [models[0]], rename: (name: string): string => name }];
  for (const [instance, { path, rename }] of pending.entries()) {
    for (const command of path[0].commands) {
      const { keyword, words, line } = command;
      if (flat.length + pending.length > MOST_NETS)
        return (problems.error(line, 'the subcircuits flatten to too many gates'), []);
      const model = keyword === '.subckt' ? byName.get(words[0]) : undefined;
      if (!model && (keyword === '.subckt' || keyword === '.gate')) {
        const renamed = (word: string): string => word.replace(/(?<==).*/, (net) => rename(net));
        flat.push({ ...command, keyword: '.gate', words: [words[0] ?? '', ...words.slice(1).map(renamed)] });
        continue;
      }
      if (!model) {
        const isNet = (index: number): boolean =>
          keyword !== '.latch' || index < 2 || (index === 3 && words[3] !== 'NIL');
        if (instance === 0 || !['.inputs', '.outputs', '.clock'].includes(keyword))
          flat.push({ ...command, words: words.map((word, index) => (isNet(index) ? rename(word) : word)) });
        continue;
      }
      const pins = new Map(
        words.slice(1).map((word) => [word.split('=', 1)[0], rename(word.slice(word.indexOf('=') + 1))]),
      );
      const stray = words
        .slice(1)
        .find((word) => !word.includes('=') || !portsOf(model).has(word.split('=', 1)[0]));
      const prefix = `${words[0]}${pending.length}.`;
      if (path.includes(model)) problems.error(line, `model ${quoted(model.name)} contains itself`);
      else if (stray)
        problems.error(line, `${quoted(stray)} connects no pin of ${quoted(model.name)}; write pin=net`);
      else pending.push({ path: [model, ...path], rename: (name) => pins.get(name) ?? prefix + name });
    }
  }
  return flat;
}

function addNames(draft: Draft, { words, rows, line }: Command): void {
  const width = words.length - 1;
  const cover = rows.map(({ words: row }) => row.join(''));
  const broken = cover.findIndex(
    (row) => row.length !== width + 1 || !/^[01-]*[01]$/.test(row) || row[width] !== cover[0][width],
  );
  if (width < 0) draft.problems.error(line, '.names needs an output');
  else if (broken >= 0)
    draft.problems.error(
      rows[broken].line,
      `a row of this cover needs ${counted(width, 'input value')} (0, 1 or -), then the same output, 0 or 1, as its other rows`,
    );
  else
    addCover(
      draft,
      words[width],
      words.slice(0, width),
      { cubes: cover.map((row) => row.slice(0, width)), isOffSet: cover[0]?.[width] === '0' },
      line,
    );
}

function addLatch(draft: Draft, { words, line }: Command): void {
  const [data, name] = words;
  const start = words.length % 2 === 1 ? words[words.length - 1] : '3';
  if (words.length < 2 || words.length > 5 || !/^[0-3]$/.test(start))
    return draft.problems.error(
      line,
      'expected .latch input output, then perhaps a type and a clock, then perhaps 0, 1, 2 or 3',
    );
  if (words.length > 3 && !/^[rf]e$/i.test(words[2]))
    return draft.problems.error(
      line,
      `${quoted(name)} is a latch of type ${quoted(words[2])}; only edge-triggered ones, re and fe, are modelled`,
    );
  const clock =
    words.length > 3 && words[3] !== 'NIL'
      ? { net: words[3], level: Number(/^re$/i.test(words[2])) }
      : undefined;
  if (start !== '1') return void draft.register({ net: name, data, clock, line });
  draft.problems.warning(
    line,
    `${quoted(name)} starts at 1, so it is stored inverted, between two added NOT gates`,
  );
  const inverse = draft.gate(draft.unusedName(`${name}_next_inverted`), Gate.Not, [data], line);
  draft.gate(
    name,
    Gate.Not,
    [draft.register({ net: draft.unusedName(`${name}_inverted`), data: inverse, clock, line })],
    line,
  );
}

function addCell(draft: Draft, cells: CellFinder, { words: [type, ...words], line }: Command): void {
  const stray = words.find((word) => !/^[^=]+=./.test(word));
  if (stray)
    return draft.problems.error(line, `${quoted(stray)} connects no pin of ${quoted(type)}; write pin=net`);
  const nets = new Map(words.map((word) => [word.split('=', 1)[0], word.slice(word.indexOf('=') + 1)]));
  const cell = cells.find(type, [...nets.keys()], draft.problems, line);
  for (const pin of nets.keys()) if (isSupply(pin)) nets.delete(pin);
  const output = [...(cell?.outputs.keys() ?? [])].map((pin) => nets.get(pin)).find(Boolean);
  if (cell) placeCell(draft, cell, output ?? type, nets, line);
}

/** Yosys writes three constants whether or not they are used, and each further name of a net as a buffer. */
function addYosysNames(draft: Draft, command: Command, isByYosys: boolean): void {
  const { words, rows, line } = command;
  const net = words[words.length - 1];
  if (words.length === 1 && net === '$undef' && rows.length === 0)
    return void draft.unknown(net, line, '"$undef" is Yosys’s x');
  addNames(draft, command);
  const isAlias = isByYosys && words.length === 2 && rows.length === 1 && rows[0].words.join('') === '11';
  if (isAlias || (words.length === 1 && /(^|\.)\$(true|false|undef)$/.test(net))) draft.spare(net);
}

export function readBlif(
  text: string,
  name: string,
  { libraries, reader }: ReadOptions = {},
): Reading<Circuit> {
  const [draft, cells] = [new Draft(name, { keepsAll: reader === 1 }), new CellFinder(libraries)];
  const { problems } = draft;
  const models = modelsOf(text, problems);
  const commands = models.length > 0 ? flattened(models, problems) : [];
  const isByYosys = commands.some(
    ({ keyword, words }) => keyword === '.names' && words[0] === '$false' && words.length === 1,
  );

  // Every name is known before the covers make up names for their own gates.
  for (const { keyword, words } of commands)
    for (const word of keyword === '.latch' ? words.slice(0, 2) : words)
      draft.reserve(keyword === '.gate' ? word.slice(word.indexOf('=') + 1) : word);
  for (const command of commands) {
    const { keyword, words, line, rows } = command;
    const guess = KEYWORDS.includes(keyword) ? null : nearestWord(keyword, KEYWORDS);
    if (keyword === '.names' && reader === 1) addNames(draft, command);
    else if (keyword === '.names') addYosysNames(draft, command, isByYosys);
    else if (guess !== null)
      problems.error(
        line,
        `unknown command ${quoted(keyword)}; ${guess ? `did you mean ${guess}?` : 'write the logic as .names and .latch'}`,
      );
    else if (rows.length > 0) problems.error(rows[0].line, 'this row belongs to no .names');
    else if (keyword === '.latch') addLatch(draft, command);
    else if (keyword === '.gate') addCell(draft, cells, command);
    else if (keyword === '.inputs') for (const net of words) draft.input(net, line);
    else if (keyword === '.outputs') for (const net of words) draft.output(net, line);
    else if (keyword === '.clock') for (const net of words) draft.outsideClocks.add(net);
    else if (words.length !== 2) problems.error(line, '.conn needs two nets');
    else draft.spare(draft.gate(words[1], Gate.Buffer, [words[0]], line));
  }
  if (
    !commands.some(({ keyword, words }) => keyword === '.outputs' && words.length > 0) &&
    !problems.hasErrors
  )
    problems.error(1, 'the model has no .outputs');
  draft.notes.push(...cells.notes());
  const starts = commands.flatMap(({ keyword, words }) =>
    keyword === '.latch' ? (words.length % 2 ? words.at(-1) : '3') : [],
  );
  if (starts.length === 0 || starts.some((start) => start !== '0' && start !== '1')) return draft.finish();
  draft.notes.push('The file gives every latch a start value, which the reset start honours.');
  const reading = draft.finish();
  return { ...reading, value: reading.value && { ...reading.value, hasInitialValues: true } };
}
