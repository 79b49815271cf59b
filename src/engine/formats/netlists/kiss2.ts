// KISS2 state tables: ".i 2" and ".o 1" give the widths, and a row "0- st0 st1 1" is inputs, state, next state,
// outputs. "-" is don't care, "*" is any state, and ".r" names the reset state.
//
//   const { value: table, problems } = readKiss2(text, 'bbara');

import { ProblemList, quoted, type Reading } from '../../circuit/problems';
import { ANY_STATE, overlap, type StateTable, type Transition } from '../../fsm/state-table';
import { range } from '../../support/lists';
import { counted } from '../../support/words';
import { linesOf } from '../files/text';

/** Synthesis compares every row with every other. */
export const MOST_ROWS = 4000;
const WIDEST = 1000;
const ENDINGS = ['.e', '.end', '.end_kiss'];
const PASSED_OVER = ['.model', '.start_kiss', '.inputs', '.outputs', '.type', '.code', '.latch_order'];

export function readKiss2(text: string, name: string): Reading<StateTable> {
  const problems = new ProblemList();
  const directives = new Map<string, { line: number; words: string[] }>();
  const rows: { line: number; words: string[] }[] = [];
  for (const [index, content] of linesOf(text).entries()) {
    const words = content.replace(/#.*/, '').trim().split(/\s+/);
    const keyword = words[0].toLowerCase();
    if (ENDINGS.includes(keyword)) break;
    if (['.i', '.o', '.p', '.s', '.r', '.ilb', '.ob'].includes(keyword))
      directives.set(keyword, { line: index + 1, words: words.slice(1) });
    else if (keyword.startsWith('.') && !PASSED_OVER.includes(keyword))
      problems.error(index + 1, `unknown directive ${quoted(words[0])}`);
    else if (keyword !== '' && !keyword.startsWith('.')) rows.push({ line: index + 1, words });
  }

  const signals = (widthKey: string, namesKey: string, stem: string): string[] => {
    const { line = 1, words = [] } = directives.get(widthKey) ?? {};
    const width = /^\d+$/.test(words[0] ?? '') ? Number(words[0]) : -1;
    if (width < 0 || width > WIDEST)
      problems.error(line, `${widthKey} must give the number of ${stem}puts, up to ${WIDEST}`);
    const named = directives.get(namesKey);
    if (named && named.words.length !== width)
      problems.error(
        named.line,
        `${namesKey} has ${counted(named.words.length, 'name')}, but ${widthKey} is ${width}`,
      );
    const unfit = named?.words.find((word) => /[(),=;]/.test(word));
    if (named && unfit)
      problems.error(named.line, `${quoted(unfit)} cannot be a net's name; leave out ( ) , = and ;`);
    return named?.words ?? range(Math.max(0, Math.min(width, WIDEST))).map((index) => `${stem}${index}`);
  };
  const [inputNames, outputNames] = [signals('.i', '.ilb', 'in'), signals('.o', '.ob', 'out')];
  const repeated = [...inputNames, ...outputNames].find((each, index, all) => all.indexOf(each) !== index);
  if (repeated)
    problems.error(
      (directives.get('.ob') ?? directives.get('.ilb'))?.line ?? 1,
      `two signals are named ${quoted(repeated)}`,
    );
  if (rows.length === 0) problems.error(1, 'the table has no rows');
  if (rows.length > MOST_ROWS)
    problems.error(rows[MOST_ROWS].line, `a table may have at most ${MOST_ROWS} rows`);
  if (problems.hasErrors) return problems.finish<StateTable>(null);

  const states = new Map<string, number>();
  const stateOf = (word: string): number =>
    ['*', '-', 'ANY'].includes(word)
      ? ANY_STATE
      : (states.get(word) ?? states.set(word, states.size).size - 1);
  const transitions: (Transition & { line: number })[] = [];
  for (const { line, words } of rows) {
    const fields = [
      ...(inputNames.length > 0 ? [] : ['']),
      ...words,
      ...(outputNames.length > 0 ? [] : ['']),
    ];
    const [inputs, outputs] = [fields[0], fields[3] ?? ''].map((cube) => cube.replace(/[xX2]/g, '-'));
    const cause =
      fields.length !== 4
        ? 'expected inputs, a state, a next state and outputs'
        : (cubeProblem(inputs, inputNames.length, 'input') ??
          cubeProblem(outputs, outputNames.length, 'output'));
    if (cause) {
      problems.error(line, cause);
      continue;
    }
    const transition = { line, inputs, from: stateOf(fields[1]), to: stateOf(fields[2]), outputs };
    const rival = transitions.find((other) => contradict(transition, other));
    if (rival)
      problems.error(
        line,
        `this row and line ${rival.line} give different results for the same state and inputs`,
      );
    transitions.push(transition);
  }

  const named = directives.get('.r');
  const reset = named
    ? states.get(named.words[0])
    : (transitions.find(({ from }) => from !== ANY_STATE)?.from ?? 0);
  if (named && reset === undefined && !problems.hasErrors)
    problems.error(named.line, `the reset state ${quoted(named.words[0] ?? '')} is in no row`);
  if (states.size === 0 && !problems.hasErrors) problems.error(rows[0].line, 'the table names no state');
  for (const [key, found, what] of [
    ['.p', rows.length, 'row'],
    ['.s', states.size, 'state'],
  ] as const) {
    const stated = directives.get(key);
    if (stated && Number(stated.words[0]) !== found && !problems.hasErrors)
      problems.warning(
        stated.line,
        `${key} says ${stated.words[0]}, but there ${found === 1 ? 'is' : 'are'} ${counted(found, what)}`,
      );
  }
  return problems.finish({
    name,
    inputNames,
    outputNames,
    stateNames: [...states.keys()],
    reset: reset ?? 0,
    transitions,
  });
}

function cubeProblem(cube: string, width: number, what: string): string | null {
  if (/[^01-]/.test(cube)) return `${quoted(cube)} is no ${what} pattern; use 0, 1 and -`;
  return cube.length === width
    ? null
    : `${quoted(cube)} has ${counted(cube.length, 'value')}, but the machine has ${counted(width, what)}`;
}

function contradict(a: Transition, b: Transition): boolean {
  const mayBeSame = (x: number, y: number): boolean => x === y || x === ANY_STATE || y === ANY_STATE;
  return (
    mayBeSame(a.from, b.from) &&
    overlap(a.inputs, b.inputs) &&
    !(mayBeSame(a.to, b.to) && overlap(a.outputs, b.outputs))
  );
}
