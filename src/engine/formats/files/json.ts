// What our JSON formats share: a version, a schema, and errors that have a line.

import * as z from 'zod/mini';
import { ProblemList, refusal, type Reading } from '../../circuit/problems';
import { messageOf } from '../../support/words';
import { linesOf } from './text';

export type JsonPath = readonly PropertyKey[];

const lineAt = (text: string, position: number): number => linesOf(text.slice(0, position)).length;

/** The line of the value at `path` in valid JSON, or of the nearest one above it. */
export function lineOfPath(text: string, path: JsonPath): number {
  const here: (string | number)[] = [];
  let [best, position] = [0, 0];
  for (const { 0: token, 1: key, index } of text.matchAll(
    /"([^"\\]*(?:\\.[^"\\]*)*)"\s*:|"[^"\\]*(?:\\.[^"\\]*)*"|[^\s"]/g,
  )) {
    const last = here.length - 1;
    if (key !== undefined) here[last] = key;
    else if (token === ',') here[last] = typeof here[last] === 'number' ? here[last] + 1 : '';
    else if (token === ']' || token === '}') here.pop();
    else {
      if (here.length > best && here.every((part, depth) => part === path[depth]))
        [best, position] = [here.length, index];
      if (best === path.length) break;
      if (token === '[' || token === '{') here.push(token === '[' ? 0 : '');
    }
  }
  return lineAt(text, position);
}

function describe(issue: z.core.$ZodIssue): string {
  if (issue.message !== 'Invalid input') return issue.message;
  if (issue.code === 'invalid_type')
    return `expected ${/^[aeiou]/.test(issue.expected) ? 'an' : 'a'} ${issue.expected}`;
  if (issue.code === 'invalid_value')
    return `expected ${issue.values.map((value) => JSON.stringify(value)).join(' or ')}`;
  if (issue.code === 'too_small') return `expected at least ${issue.minimum}`;
  if (issue.code === 'too_big') return `expected at most ${issue.maximum}`;
  return issue.code === 'unrecognized_keys'
    ? `unknown key ${JSON.stringify(issue.keys[0])}`
    : 'this is not allowed here';
}

/** Engines give a position, or the ten characters on either side of it, or nothing. */
function positionOfError(text: string, message: string): number {
  const [position, around] = [/position (\d+)/, /\.\.\."([^]*)"(\.\.\.)? is not/].map(
    (pattern) => pattern.exec(message)?.[1],
  );
  if (around !== undefined) return text.indexOf(around) + 10;
  return message.includes('end of') ? text.trimEnd().length : Number(position ?? 0);
}

export function readJson<Value>(
  text: string,
  schema: z.ZodMiniType<Value>,
  newestVersion: number,
): Reading<Value> {
  let json: unknown;
  try {
    json = JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch (error) {
    const position = positionOfError(text, messageOf(error));
    return refusal(
      lineAt(text, position),
      `this is not valid JSON: ${messageOf(error).replace(/\s+/g, ' ')}`,
    );
  }
  const version = z.object({ version: z.number() }).safeParse(json).data?.version ?? newestVersion;
  if (version > newestVersion)
    return refusal(
      lineOfPath(text, ['version']),
      `this file has version ${version}, which needs a newer Faultlens`,
    );
  const { data, error } = schema.safeParse(json);
  const problems = new ProblemList();
  for (const issue of error?.issues.slice(0, 10) ?? [])
    problems.error(lineOfPath(text, issue.path), `${issue.path.join('.') || 'the file'}: ${describe(issue)}`);
  return problems.finish(data ?? null);
}

export const wholeNumber = (lowest: number, highest = Number.MAX_SAFE_INTEGER): z.ZodMiniNumberFormat =>
  z.int().check(z.gte(lowest), z.lte(highest));
