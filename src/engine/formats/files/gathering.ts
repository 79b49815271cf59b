// Sorts the files of a drop, a folder or a zip into cell libraries and circuits, and joins the files of each circuit.

import { kindOf } from './kinds';
import { netlistFormatOf } from './recognising';
import { withoutTestBenches } from './text';

export interface SourceFile {
  readonly name: string;
  readonly text: string;
}

/** Several files as one text. `parts` give the line of that text at which each file's first line stands. */
export interface Joined extends SourceFile {
  readonly parts: readonly { readonly name: string; readonly firstLine: number }[];
}

const INCLUDE = /^[ \t]*`include\s+"(?:[^"]*[\\/])?([^"]*)"/gm;
const baseName = (path: string): string => path.replace(/^.*[\\/]/, '');
const groupsIn = (text: string, pattern: RegExp): string[] =>
  Array.from(text.matchAll(pattern), (match) => match[1]);

/** The modules or models that a text defines. */
export const unitsIn = (text: string): string[] =>
  groupsIn(text, /(?:\bmodule\s+\\?|^[ \t]*\.model[ \t]+)([^\s(#;]+)/gm);

/** Included files come first, and the others stay in their order. The whole is named as `main`. */
export function joined(files: readonly SourceFile[], main = files[0]): Joined {
  if (files.length === 1) return { ...main, parts: [{ name: main.name, firstLine: 1 }] };
  const included = new Set(files.flatMap(({ text }) => groupsIn(text, INCLUDE)));
  const headers = files.filter(({ name }) => included.has(baseName(name)));
  const commentOut = (directive: string, name: string): string =>
    headers.some((header) => baseName(header.name) === name) ? `// ${directive}` : directive;
  const comment = files.some(({ text }) => netlistFormatOf(text) === 'verilog') ? '//' : '#';
  let line = 1;
  const parts = [...headers, ...files.filter((file) => !headers.includes(file))].map(({ name, text }) => {
    const own = `${comment} ${name.replace(/\s/g, ' ')}\n${text.replace(/\r\n?/g, '\n').replace(INCLUDE, commentOut)}`;
    const firstLine = line + 1;
    line += own.split('\n').length + 1;
    return { name, firstLine, own };
  });
  return {
    name: main.name,
    text: parts.map(({ own }) => own).join('\n\n'),
    parts: parts.map(({ name, firstLine }) => ({ name, firstLine })),
  };
}

/** Each netlist that no other needs, followed by the files whose modules, models and macros it uses. */
export function circuitsAmong(files: readonly SourceFile[]): SourceFile[][] {
  const netlists = files.filter(
    ({ text }) => kindOf(text) === 'circuit' && /\bendmodule\b|^[ \t]*\.|[(\d]/m.test(text),
  );
  const homes = new Map(netlists.flatMap((file) => unitsIn(file.text).map((unit) => [unit, file] as const)));
  const byName = new Map(files.map((file) => [baseName(file.name), file]));
  const needsOf = ({ text }: SourceFile): SourceFile[] => {
    const code = withoutTestBenches(`${text}\nmodule a(b);`).replace(/\/\/.*|\/\*[^]*?(\*\/|$)/g, '');
    const own = new Set(unitsIn(text));
    const used = [
      ...groupsIn(code, /(?<![\w$.])([\w$]+)(?=\s+[#\w\\])/g),
      ...groupsIn(code, /^[ \t]*\.subckt[ \t]+(\S+)/gm),
    ];
    return [
      ...used.flatMap((unit) => (own.has(unit) ? [] : (homes.get(unit) ?? []))),
      ...groupsIn(code, INCLUDE).flatMap((name) => byName.get(name) ?? []),
    ];
  };
  const needs = new Map(netlists.map((file) => [file, [...new Set(needsOf(file))]]));
  const needed = new Set([...needs.values()].flat());
  const isTestBench = ({ text }: SourceFile): boolean =>
    netlistFormatOf(text) === 'verilog' && unitsIn(withoutTestBenches(`${text}\nmodule a(b);`)).length === 1;
  return netlists
    .filter((file) => !needed.has(file) && !isTestBench(file))
    .map((root) => {
      const own = new Set([root]);
      for (const file of own) for (const other of needs.get(file) ?? []) own.add(other);
      return [...own];
    });
}
