// Verilog's tokens, after its preprocessor: `define without arguments, and `ifdef with its kin.

import { quoted } from '../../../circuit/problems';

export interface Token {
  readonly kind: 'word' | 'escaped' | 'number' | 'symbol' | 'end';
  readonly text: string;
  readonly line: number;
  /** Its place in the source, or −1 if a macro gave it. */
  readonly start: number;
  readonly end: number;
  /** Whether it stands between `celldefine and `endcelldefine. */
  readonly isInCell: boolean;
}

/** The text needs more than the gate-level reader knows, so it is Yosys's to read or to refuse. */
export class NotGateLevel extends Error {
  /** `what` goes on from "line 5 has". */
  constructor(
    readonly line: number,
    what: string,
  ) {
    super(`line ${line} has ${what}`);
  }
}

const PASSED_OVER = /\s+|\/\/.*|\/\*[^]*?(?:\*\/|$)|\(\*(?!\s*\))[^]*?(?:\*\)|$)/;
const DIRECTIVE =
  /`(?:define[ \t](?:\\\n|.)*|(?:ifn?def|elsif|undef)\s+\w+|(?:timescale|default_nettype|include|default_\w+|line|pragma)\b.*|\w+)/;
const NUMBER =
  /(?:\d[\d_]*[ \t]*)?'[sS]?[bodhBODH][ \t]*[\w?]+|'[01xzXZ]|\d[\d_]*(?:\.\d+)?(?:[eE][-+]?\d+)?/;
const SYMBOL = /"(?:[^"\\\n]|\\.)*"?|[=!]==?|<=|~\^|\^~|&&|\|\||[^]/;
const TOKEN = new RegExp(
  `(?:${PASSED_OVER.source})|(${DIRECTIVE.source})|\\\\(\\S+)|([a-zA-Z_$][\\w$]*)|(${NUMBER.source})|(${SYMBOL.source})`,
  'gy',
);
const WITHOUT_EFFECT =
  /^(timescale|default_\w+|include|line|pragma|resetall|delay_mode_\w+|(no)?suppress_faults|(en|dis)able_portfaults|(end)?protect|(no)?accelerate|UNIT_DELAY)$/;
/** Macros may use each other, and so double in size at each level. */
const MOST_EXPANDED = 1_000_000;
const DEEPEST_MACRO = 20;

/** Ends with a token of kind `end`. A macro that cannot be expanded stays, as a symbol. */
export function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  // Yosys defines these, and both readers must see the same text.
  const macros = new Map<string, string | null>([
    ['SYNTHESIS', '1'],
    ['YOSYS', '1'],
  ]);
  const branches: { isOn: boolean; isSettled: boolean }[] = [];
  let [line, isInCell, expanded] = [1, false, 0];
  const isOn = (): boolean => branches.at(-1)?.isOn ?? true;

  /** False if it is none that can be obeyed. */
  const obey = (directive: string, depth: number): boolean => {
    const [, name, argument, rest] = /^`(\w+)\s*(\w*)([^]*)/.exec(directive) ?? [];
    if (name === 'ifdef' || name === 'ifndef') branches.push({ isOn: false, isSettled: !isOn() });
    const [branch, body] = [branches.at(-1), macros.get(name)];
    if (branch && /^(ifn?def|elsif|else)$/.test(name)) {
      branch.isOn = !branch.isSettled && (name === 'else' || macros.has(argument) !== (name === 'ifndef'));
      branch.isSettled ||= branch.isOn;
    } else if (name === 'endif') branches.pop();
    else if (!isOn()) return true;
    else if (name === 'define')
      macros.set(argument, rest.startsWith('(') ? null : rest.replaceAll('\\\n', ' '));
    else if (name === 'undef') macros.delete(argument);
    else if (name.endsWith('celldefine')) isInCell = name === 'celldefine';
    else if (
      typeof body === 'string' &&
      depth < DEEPEST_MACRO &&
      (expanded += body.length + 1) < MOST_EXPANDED
    )
      scan(body, depth + 1);
    else return WITHOUT_EFFECT.test(name);
    return true;
  };
  const scan = (text: string, depth: number): void => {
    for (const { 0: whole, 1: directive, 2: escaped, 3: word, 4: number, 5: symbol, index } of text.matchAll(
      TOKEN,
    )) {
      const content = escaped ?? word ?? number?.replace(/\s/g, '') ?? symbol ?? directive;
      if (content && (!directive || !obey(directive, depth)) && isOn()) {
        const kind = escaped ? 'escaped' : word ? 'word' : number ? 'number' : 'symbol';
        tokens.push({
          kind,
          text: content,
          line,
          start: depth > 0 ? -1 : index,
          end: index + whole.length,
          isInCell,
        });
      }
      for (let at = whole.indexOf('\n'); at >= 0; at = whole.indexOf('\n', at + 1)) line++;
    }
  };
  scan(source, 0);
  tokens.push({ kind: 'end', text: '', line, start: source.length, end: source.length, isInCell });
  return tokens;
}

export const isName = ({ kind }: Token): boolean => kind === 'word' || kind === 'escaped';

/** A keyword or symbol; an escaped name is never one. */
export const markOf = ({ kind, text }: Token): string => (kind === 'escaped' ? '' : text);

/** The place after the bracket that closes the one at `at`, or `end`. */
export function pastBrackets(tokens: readonly Token[], at: number, end: number): number {
  let depth = 0;
  do {
    const { kind, text } = tokens[at++];
    if (kind === 'symbol') depth += Number('([{'.includes(text)) - Number(')]}'.includes(text));
  } while (depth > 0 && at < end);
  return at;
}

/** Reads the tokens from `position` up to `end`. */
export class Tokens {
  constructor(
    private readonly tokens: readonly Token[],
    private position: number,
    private readonly end: number,
  ) {}

  get next(): Token {
    return this.peek(0);
  }

  peek(ahead: number): Token {
    return this.tokens[Math.min(this.position + ahead, this.end)];
  }

  /** For the caller to throw. */
  refusal(what?: string, { line, text } = this.next): NotGateLevel {
    return new NotGateLevel(line, what ?? (text === '' ? 'the end of the file' : quoted(text)));
  }

  take(): Token {
    if (this.position >= this.end) throw this.refusal();
    return this.tokens[this.position++];
  }

  /** Takes the next token if it is one of these keywords or symbols. */
  accept(...texts: string[]): string | null {
    return texts.includes(markOf(this.next)) ? this.take().text : null;
  }

  expect(text: string): void {
    if (!this.accept(text)) throw this.refusal();
  }

  name(): string {
    if (!isName(this.next)) throw this.refusal();
    return this.take().text;
  }

  integer(): number {
    if (!/^\d{1,6}$/.test(this.next.text)) throw this.refusal();
    return Number(this.take().text);
  }

  /** Takes one token, or a bracket with all that is in it. */
  takeGroup(): readonly Token[] {
    const from = this.position;
    this.take();
    return this.tokens.slice(from, (this.position = pastBrackets(this.tokens, from, this.end)));
  }

  separated<Item>(item: () => Item): Item[] {
    const items = [item()];
    while (this.accept(',')) items.push(item());
    return items;
  }
}
