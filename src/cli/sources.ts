// The circuit that a command works on: its file or zip, the further sources, and the cell libraries.

import { Option, type Command } from 'commander';
import type { Circuit } from '../engine/circuit/circuit';
import type { Problem } from '../engine/circuit/problems';
import {
  circuitsAmong,
  joined,
  unitsIn,
  type Joined,
  type SourceFile,
} from '../engine/formats/files/gathering';
import { kindOf } from '../engine/formats/files/kinds';
import { openCircuit, type Source } from '../engine/formats/opening';
import { listed } from '../engine/support/words';
import { accept, BadInput, readText, textsIn, zipAround } from './files';

export interface SourceOptions extends Pick<Source, 'top' | 'mux'> {
  readonly cells?: readonly string[];
  readonly with?: readonly string[];
}

export function withSourceOptions(command: Command): Command {
  const collect = (file: string, earlier: string[] = []): string[] => [...earlier, file];
  return command
    .option('--top <module>', 'the top module of a Verilog file')
    .option('--with <file>', 'a further source, or a zip of them; may repeat', collect)
    .option('--cells <file>', 'a cell library, in Liberty or Verilog; may repeat', collect)
    .addOption(
      new Option('--mux <order>', 'the data pins of a .bench MUX; ABC means one-first').choices([
        'zero-first',
        'one-first',
      ]),
    );
}

const isLibrary = ({ text }: SourceFile): boolean => kindOf(text) === 'cells';

/** The circuit's file first. A file in a zip brings those of the zip that it needs, and its libraries. */
async function filesOf(path: string): Promise<SourceFile[]> {
  const zip = zipAround(path);
  if (zip === undefined) return [{ name: path, text: await readText(path) }];
  const files = await textsIn(zip);
  const circuits = circuitsAmong(files);
  const names = circuits.map(([{ name }]) => name);
  if (zip === path && circuits.length !== 1)
    throw new BadInput(
      `${path}:1: ${names.length === 0 ? 'this zip has no circuit in it' : `name one of its circuits: ${listed(names)}`}`,
    );
  const own = circuits.find(([{ name }]) => zip === path || name === path) ?? [
    { name: path, text: await readText(path) },
  ];
  return [...own, ...files.filter(isLibrary)];
}

/** With the file, and its own line. */
function placed({ parts }: Joined, problem: Problem): Problem & { file: string } {
  const place = (line: number): { file: string; line: number } => {
    const { name, firstLine } = parts.findLast((part) => part.firstLine <= line) ?? parts[0];
    return { file: name, line: Math.max(1, line - firstLine + 1) };
  };
  return { ...problem, ...place(problem.line), message: withOwnLines(problem.message) };

  function withOwnLines(message: string): string {
    if (parts.length === 1) return message;
    return message.replace(
      /\bline (\d+)/,
      (_, line: string) => `line ${place(Number(line)).line} of ${place(Number(line)).file}`,
    );
  }
}

export async function loadCircuit(file: string, options: SourceOptions): Promise<Circuit> {
  const [main, ...others] = await filesOf(file);
  for (const path of options.with ?? []) {
    const files = await textsIn(path);
    others.push(
      ...(zipAround(path) === path
        ? [...new Set(circuitsAmong(files).flat()), ...files.filter(isLibrary)]
        : files),
    );
  }
  const libraries = others.filter(isLibrary);
  const source = joined([main, ...others.filter((each) => !libraries.includes(each))]);
  for (const path of options.cells ?? []) {
    const files = await textsIn(path);
    libraries.push(...(zipAround(path) === path ? files.filter(isLibrary) : files));
  }
  const cells = libraries.map(({ name: fileName, text }) => ({ fileName, text }));
  if (cells.length > 0) {
    const reading = (await import('../engine/formats/cells/libraries')).readCellLibraries(cells);
    accept(reading.fileName ?? file, reading);
  }

  const { top, mux } = options;
  const mainModules = source.parts.length > 1 ? unitsIn(main.text) : undefined;
  const { value, problems } = await openCircuit(source.text, main.name, { top, mux, cells, mainModules });
  const circuit = accept(file, { value, problems: problems.map((problem) => placed(source, problem)) });
  const hint = circuit.hasMultiplexer && !mux ? ' For that, add --mux one-first.' : '';
  for (const message of circuit.notes ?? [])
    console.error(
      `${main.name}: ${placed(source, { severity: 'warning', line: 1, message }).message}${hint}`,
    );
  return circuit;
}
