export interface Token {
  readonly kind: 'word' | 'escaped' | 'number' | 'symbol' | 'end';
  readonly text: string;
  readonly line: number;
}

/** The text needs more than the gate-level reader knows, so it is Yosys's to read or to refuse. */
export class NotGateLevel extends Error {}

const PASSED_OVER =
  /\s+|\/\/.*|\/\*[^]*?(?:\*\/|$)|\(\*(?!\s*\))[^]*?(?:\*\)|$)|`(?:timescale|default_nettype|celldefine|endcelldefine|resetall).*/;
const TOKEN = new RegExp(
  `(?:${PASSED_OVER.source})|\\\\(\\S+)|([a-zA-Z_][\\w$]*)|(\\d*'[bodhBODH][\\w?]+|\\d+(?:\\.\\d+)?)|(<=|~\\^|\\^~|&&|\\|\\||[^])`,
  'gy',
);

export class Tokens {
  private readonly tokens: Token[] = [];
  private position = 0;

  constructor(text: string) {
    let line = 1;
    for (const [whole, escaped, word, number, symbol] of text.matchAll(TOKEN)) {
      const content = escaped ?? word ?? number ?? symbol;
      if (content)
        this.tokens.push({
          kind: escaped ? 'escaped' : word ? 'word' : number ? 'number' : 'symbol',
          text: content,
          line,
        });
      for (const character of whole) if (character === '\n') line++;
    }
    this.tokens.push({ kind: 'end', text: '', line });
  }

  get next(): Token {
    return this.tokens[this.position];
  }

  take(): Token {
    if (this.next.kind === 'end') throw new NotGateLevel();
    return this.tokens[this.position++];
  }

  /** Takes the next token if it is one of these keywords or symbols. */
  accept(...texts: string[]): string | null {
    return this.next.kind !== 'escaped' && texts.includes(this.next.text) ? this.take().text : null;
  }

  expect(text: string): void {
    if (!this.accept(text)) throw new NotGateLevel();
  }

  name(): string {
    if (this.next.kind !== 'word' && this.next.kind !== 'escaped') throw new NotGateLevel();
    return this.take().text;
  }

  integer(): number {
    if (!/^\d{1,6}$/.test(this.next.text)) throw new NotGateLevel();
    return Number(this.take().text);
  }

  separated<Item>(item: () => Item): Item[] {
    const items = [item()];
    while (this.accept(',')) items.push(item());
    return items;
  }
}
