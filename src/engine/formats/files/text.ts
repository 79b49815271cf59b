import { refusal, type Reading } from '../../circuit/problems';

/** Decodes a text file however an editor saved it: UTF-8 or UTF-16, with or without a byte-order mark. */
export function decodeText(bytes: Uint8Array): Reading<string> {
  const encoding = detectEncoding(bytes);
  let text = new TextDecoder(encoding).decode(bytes);
  const problems = [];
  if (encoding === 'utf-8' && text.includes('\uFFFD')) {
    const line = linesOf(text.slice(0, text.indexOf('\uFFFD'))).length;
    problems.push({ severity: 'warning' as const, line, message: 'this is not UTF-8; read as Windows-1252' });
    text = new TextDecoder('windows-1252').decode(bytes);
  }
  if (text.includes('\0')) return refusal(1, 'this is a binary file and not text');
  // Old DOS tools end a file with Ctrl-Z.
  return { value: text.endsWith('\x1a') ? text.slice(0, -1) : text, problems };
}

function detectEncoding(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Without a mark, UTF-16 shows in the zero half of every ASCII character.
  const zeros = [0, 0];
  const sample = bytes.subarray(0, 512);
  sample.forEach((byte, index) => (zeros[index % 2] += byte === 0 ? 1 : 0));
  if (zeros[1] > sample.length / 4 && zeros[0] < zeros[1] / 8) return 'utf-16le';
  if (zeros[0] > sample.length / 4 && zeros[1] < zeros[0] / 8) return 'utf-16be';
  return 'utf-8';
}

export function linesOf(text: string): string[] {
  return text.split(/\r\n|\r|\n/);
}

/** The known word that is one slip of the hand away from `word`, if any. */
export function nearestWord(word: string, known: Iterable<string>): string | undefined {
  const candidates = [...known].sort(
    (a, b) => Math.abs(a.length - word.length) - Math.abs(b.length - word.length),
  );
  return candidates.find((candidate) => {
    let same = 0;
    while (same < word.length && word[same] === candidate[same]) same++;
    const [typed, meant] = [word.slice(same), candidate.slice(same)];
    const swapped = typed.slice(1, 2) + typed.slice(0, 1) + typed.slice(2);
    return [typed.slice(1), swapped].includes(meant) || [typed, typed.slice(1)].includes(meant.slice(1));
  });
}

/** Whether a dropped file holds vectors and not a netlist. */
export function looksLikeTest(text: string): boolean {
  const firstLine = /^[ \t]*[^\s*#].*/m.exec(text.slice(0, 100_000))?.[0].trim() ?? '';
  return (
    (/^[{[]/.test(firstLine) && !looksLikeYosysJson(text)) ||
    /^(\d+\s*:)?[01xX\s,;-]+([*#].*)?$/.test(firstLine)
  );
}

export function looksLikeVerilog(text: string): boolean {
  return /(^|\*[)/])[ \t]*module\s+[\\a-z_]/im.test(text);
}

export function looksLikeYosysJson(text: string): boolean {
  return /^\s*\{/.test(text) && /"modules"\s*:/.test(text.slice(0, 10_000));
}

/** Blanks the modules without ports, unless there are no others: they are test benches, which nothing can synthesise. */
export function withoutTestBenches(verilog: string): string {
  const rest = verilog.replace(
    /^[ \t]*module\s+\w+\s*(\(\s*\)\s*)?;[^]*?(\bendmodule\b|$(?![^]))/gm,
    (module) => module.replace(/[^\n]/g, ''),
  );
  return looksLikeVerilog(rest) ? rest : verilog;
}
