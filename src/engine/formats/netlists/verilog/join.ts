import { looksLikeVerilog } from '../../files/text';

export interface SourceFile {
  readonly name: string;
  readonly text: string;
}

const INCLUDE = /^[ \t]*`include\s+"(?:[^"]*[\\/])?([^"]*)"/gm;

/** Makes one source of several Verilog files, the included ones first, and puts it before the other files. */
export function withVerilogJoined(files: readonly SourceFile[]): readonly SourceFile[] {
  const included = new Set(
    files.flatMap(({ text }) => Array.from(text.matchAll(INCLUDE), (match) => match[1])),
  );
  const headers = files.filter(({ name }) => included.has(name));
  const modules = files.filter(({ name, text }) => !included.has(name) && looksLikeVerilog(text));
  const parts = [...headers, ...modules];
  if (parts.length < 2) return files;
  const commentOut = (directive: string, name: string): string =>
    headers.some((header) => header.name === name) ? `// ${directive}` : directive;
  const text = parts
    .map((part) => `// ${part.name.replace(/\s/g, ' ')}\n${part.text.replace(INCLUDE, commentOut)}`)
    .join('\n\n');
  return [{ name: parts[parts.length - 1].name, text }, ...files.filter((file) => !parts.includes(file))];
}
