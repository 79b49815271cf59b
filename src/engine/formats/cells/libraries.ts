// The user's cell libraries, in Liberty or in Verilog.

import { refusal, type Reading } from '../../circuit/problems';
import { netlistFormatOf } from '../files/recognising';
import { libraryOf } from '../netlists/verilog/library';
import { outlineOf } from '../netlists/verilog/outline';
import type { CellLibrary } from './cell';
import { readLiberty } from './liberty';

export interface LibraryFile {
  readonly fileName: string;
  readonly text: string;
}

/** With a problem comes the file that has it. */
type Libraries = Reading<CellLibrary[]> & { readonly fileName?: string };

function read(files: readonly LibraryFile[]): Libraries {
  const [libraries, verilog] = [[] as CellLibrary[], [] as string[]];
  for (const { fileName, text } of files) {
    if (netlistFormatOf(text) === 'liberty') {
      const { value, problems } = readLiberty(text);
      if (!value) return { value, problems, fileName };
      libraries.push(value);
    } else if (/\bend(module|primitive)\b|`define/.test(text)) verilog.push(text.replace(/\r\n?/g, '\n'));
    else return { ...refusal(1, 'this is no cell library; give a Liberty (.lib) or Verilog file'), fileName };
  }
  // Vendors keep tables and macros in files of their own. Verilog comes first, since it also gives the pins' order.
  return { value: [libraryOf(outlineOf(verilog.join('\n'))), ...libraries], problems: [] };
}

/** A library has megabytes, and is asked for again at each edit of the netlist. */
let last: { files: readonly LibraryFile[]; libraries: Libraries } | undefined;

export function readCellLibraries(files: readonly LibraryFile[]): Libraries {
  if (last?.files.length !== files.length || last.files.some(({ text }, at) => text !== files[at].text))
    last = { files, libraries: read(files) };
  return last.libraries;
}
