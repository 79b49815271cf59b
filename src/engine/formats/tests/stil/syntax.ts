// STIL's statements: words, and then a semicolon or a block of further statements.

import { quoted } from '../../../circuit/problems';

export interface Statement {
  /** With their quotation marks, and without the statement's label. */
  readonly words: readonly string[];
  readonly line: number;
  readonly block?: readonly Statement[];
}

export class StilError extends Error {
  constructor(
    readonly line: number,
    message: string,
  ) {
    super(message);
  }
}

const TOKEN =
  /\s+|\/\/.*|\/\*[^]*?(?:\*\/|$)|Ann\s*\{\*[^]*?(?:\*\}|$)|("[^"\n]*"(?:\[[^\]\n]*\])?|'[^']*'|[{};=:]|[^\s{};=:"']+|[^])/gy;
const DEEPEST = 50;
export const MOST_VALUES = 10_000_000;

export function parseStil(text: string): Statement[] {
  const open: Statement[][] = [[]];
  let [words, line, start] = [[] as string[], 1, 1];
  for (const [whole, token] of text.replace(/\r\n?/g, '\n').matchAll(TOKEN)) {
    if (words.length === 0) start = line;
    if (token === '"' || token === "'") throw new StilError(line, 'a quotation mark is never closed');
    if (token === '{' || token === ';' || token === '}') {
      const block = token === '{' ? [] : undefined;
      if (words.length > 0 || block) open[open.length - 1].push({ words, line: start, block });
      if (block && open.push(block) > DEEPEST) throw new StilError(line, 'the blocks are nested too deeply');
      if (token === '}' && open.pop() && open.length === 0)
        throw new StilError(line, 'this "}" closes nothing');
      words = [];
    } else if (token === ':') words = [];
    else if (token) words.push(token);
    for (let at = whole.indexOf('\n'); at >= 0; at = whole.indexOf('\n', at + 1)) line++;
  }
  if (open.length > 1) throw new StilError(line, 'a "{" is never closed; is the file cut short?');
  return open[0];
}

export const unquoted = (word = ''): string => word.replaceAll('"', '');

/** The statements inside every block with this keyword. */
export function within(statements: readonly Statement[] | undefined, keyword: string): Statement[] {
  return (statements ?? []).flatMap(({ words, block }) => (words[0] === keyword ? (block ?? []) : []));
}

/** What stands after the "=": one character for each signal and cycle. "\r3 01" is 010101. */
export function dataOf({ words, line }: Statement): string {
  const data = words
    .slice(2)
    .join(' ')
    .replace(/\\r(\d+)\s+([^\s\\]+)/g, (_, count: string, run: string) => {
      if ((Number(count) * run.length + 1) * words.length > MOST_VALUES)
        throw new StilError(line, 'this repeats too many values');
      return run.repeat(Number(count));
    })
    .replace(/\s|\\[wj]/g, '');
  const escape = /\\.?/.exec(data);
  if (escape)
    throw new StilError(
      line,
      `data written with ${quoted(escape[0])} is not read; write one character for each value`,
    );
  return data;
}
