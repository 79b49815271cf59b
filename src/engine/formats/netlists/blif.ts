// The Berkeley Logic Interchange Format: covers, latches and subcircuits. The first model is the circuit.
//
//   const { value: circuit, problems } = readBlif(text, 's27');

import { CircuitBuilder, MOST_NETS } from '../../circuit/builder';
import type { Circuit } from '../../circuit/circuit';
import { Gate } from '../../circuit/gates';
import { quoted, type ProblemList, type Reading } from '../../circuit/problems';
import { memo } from '../../support/memo';
import { counted, listed } from '../../support/words';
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
  '.conn',
  '.exdc',
  '.end',
];
/** Timing, area and annotations. */
const PASSED_OVER =
  /^\.(area|delay|cycle|clock_event|attr|param|cname|wire\w*|(default_)?(max_)?(input|output)_\w+)$/;

export function looksLikeBlif(text: string): boolean {
  return /^[ \t]*\.(model|names|latch|inputs)\b/im.test(text.slice(0, 100_000));
}

/** One that a continuation line may still add to. */
type OpenRow = { readonly line: number; readonly words: string[] };

function modelsOf(text: string, problems: ProblemList): Model[] {
  const models: Model[] = [];
  let [carried, isOpen, isDontCare] = [null as OpenRow | null, false, false];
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
    if (keyword === '.end') isOpen = false;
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
  const byName = new Map(models.map((model) => [model.name, model]));
  const flat: Command[] = [];
  const pending = [{ path: [models[0]], rename: (name: string): string => name }];
  for (const [instance, { path, rename }] of pending.entries()) {
    for (const command of path[0].commands) {
      const { keyword, words, line } = command;
      if (flat.length + pending.length > MOST_NETS)
        return (problems.error(line, 'the subcircuits flatten to too many gates'), []);
      if (keyword !== '.subckt') {
        const isNet = (index: number): boolean =>
          keyword !== '.latch' || index < 2 || (index === 3 && words[3] !== 'NIL');
        if (instance === 0 || !['.inputs', '.outputs', '.clock'].includes(keyword))
          flat.push({ ...command, words: words.map((word, index) => (isNet(index) ? rename(word) : word)) });
        continue;
      }
      const model = byName.get(words[0]);
      const pins = new Map(
        words.slice(1).map((word) => [word.split('=', 1)[0], rename(word.slice(word.indexOf('=') + 1))]),
      );
      const stray = words
        .slice(1)
        .find((word) => !word.includes('=') || !(model && portsOf(model).has(word.split('=', 1)[0])));
      const prefix = `${words[0]}${pending.length}.`;
      if (!model) problems.error(line, `there is no model ${quoted(words[0] ?? '')}; add it to this file`);
      else if (path.includes(model)) problems.error(line, `model ${quoted(model.name)} contains itself`);
      else if (stray)
        problems.error(line, `${quoted(stray)} connects no pin of ${quoted(model.name)}; write pin=net`);
      else pending.push({ path: [model, ...path], rename: (name) => pins.get(name) ?? prefix + name });
    }
  }
  return flat;
}

function addNames(builder: CircuitBuilder, { words, rows, line }: Command): void {
  const width = words.length - 1;
  const cover = rows.map(({ words: row }) => row.join(''));
  const broken = cover.findIndex(
    (row) => row.length !== width + 1 || !/^[01-]*[01]$/.test(row) || row[width] !== cover[0][width],
  );
  if (width < 0) builder.problems.error(line, '.names needs an output');
  else if (broken >= 0)
    builder.problems.error(
      rows[broken].line,
      `a row of this cover needs ${counted(width, 'input value')} (0, 1 or -), then the same output, 0 or 1, as its other rows`,
    );
  else
    addCover(
      builder,
      words[width],
      words.slice(0, width),
      { cubes: cover.map((row) => row.slice(0, width)), isOffSet: cover[0]?.[width] === '0' },
      line,
    );
}

function addLatch(builder: CircuitBuilder, { words, line }: Command): void {
  const [data, name] = words;
  const start = words.length % 2 === 1 ? words[words.length - 1] : '3';
  if (words.length < 2 || words.length > 5 || !/^[0-3]$/.test(start))
    return builder.problems.error(
      line,
      'expected .latch input output, then perhaps a type and a clock, then perhaps 0, 1, 2 or 3',
    );
  if (words.length > 3 && !/^[rf]e$/i.test(words[2]))
    return builder.problems.error(
      line,
      `${quoted(name)} is a latch of type ${quoted(words[2])}; only edge-triggered ones, re and fe, are modelled`,
    );
  if (start !== '1') return void builder.gate(name, Gate.FlipFlop, [data], line);
  builder.problems.warning(
    line,
    `${quoted(name)} starts at 1, so it is stored inverted, between two added NOT gates`,
  );
  const inverse = builder.gate(builder.unusedName(`${name}_next_inverted`), Gate.Not, [data], line);
  builder.gate(
    name,
    Gate.Not,
    [builder.gate(builder.unusedName(`${name}_inverted`), Gate.FlipFlop, [inverse], line)],
    line,
  );
}

export function readBlif(text: string, name: string): Reading<Circuit> {
  const builder = new CircuitBuilder(name);
  const { problems } = builder;
  const models = modelsOf(text, problems);
  const commands = models.length > 0 ? flattened(models, problems) : [];
  const clocked = commands.filter(
    ({ keyword, words }) => keyword === '.latch' && words.length > 3 && words[3] !== 'NIL',
  );
  const domains = new Map(clocked.map(({ words, line }) => [`${words[2]} ${words[3]}`, line]));
  const clock = clocked.at(0)?.words[3];
  if (domains.size > 1)
    problems.error(
      [...domains.values()][1],
      `there are several clock domains, ${listed([...domains.keys()].map(quoted))}; use one edge of one clock`,
    );
  else if (
    clock &&
    !commands.some(({ keyword, words }) => ['.inputs', '.clock'].includes(keyword) && words.includes(clock))
  )
    problems.error(
      clocked[0].line,
      `the clock ${quoted(clock)} is no input; use an enable instead of gating it`,
    );

  // Every name is known before the covers make up names for their own gates.
  for (const { keyword, words, line } of commands) {
    if (['.names', '.latch', '.conn', '.outputs'].includes(keyword))
      for (const net of keyword === '.latch' ? words.slice(0, 2) : words) builder.reserve(net, line);
  }
  for (const { keyword, words, line } of commands) {
    if (keyword === '.inputs')
      for (const net of words) if (net !== clock || builder.isUndriven(net)) builder.input(net, line);
  }
  for (const command of commands) {
    const { keyword, words, line, rows } = command;
    const guess = KEYWORDS.includes(keyword) ? null : nearestWord(keyword, KEYWORDS);
    if (keyword === '.names') addNames(builder, command);
    else if (guess !== null)
      problems.error(
        line,
        `unknown command ${quoted(keyword)}; ${guess ? `did you mean ${guess}?` : 'write the logic as .names and .latch'}`,
      );
    else if (rows.length > 0) problems.error(rows[0].line, 'this row belongs to no .names');
    else if (keyword === '.latch') addLatch(builder, command);
    else if (keyword === '.outputs') for (const net of words) builder.output(net, line);
    else if (keyword === '.conn' && words.length !== 2) problems.error(line, '.conn needs two nets');
    else if (keyword === '.conn') builder.gate(words[1], Gate.Buffer, [words[0]], line);
  }
  if (
    !commands.some(({ keyword, words }) => keyword === '.outputs' && words.length > 0) &&
    !problems.hasErrors
  )
    problems.error(1, 'the model has no .outputs');
  return builder.build();
}
