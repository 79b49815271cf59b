// Boolean functions of a cell's pins, and Liberty's way of writing them: "!(A | B1 & B2)", "(A B)' + C^D".

/** A pin's name, a constant, or an operator. */
export type Logic =
  string | boolean | { readonly op: 'not' | 'and' | 'or' | 'xor'; readonly of: readonly Logic[] };

export const not = (operand: Logic): Logic => ({ op: 'not', of: [operand] });
export const and = (...of: Logic[]): Logic => ({ op: 'and', of });
export const or = (...of: Logic[]): Logic => ({ op: 'or', of });
export const choice = (select: Logic, whenZero: Logic, whenOne: Logic): Logic =>
  or(and(not(select), whenZero), and(select, whenOne));

export function evaluate(logic: Logic, valueOf: (pin: string) => boolean): boolean {
  if (typeof logic !== 'object') return typeof logic === 'string' ? valueOf(logic) : logic;
  const isOne = (operand: Logic): boolean => evaluate(operand, valueOf);
  if (logic.op === 'xor') return logic.of.filter(isOne).length % 2 === 1;
  return logic.op === 'or' ? logic.of.some(isOne) : logic.of.every(isOne) === (logic.op === 'and');
}

export function pinsOf(logic: Logic, found = new Set<string>()): Set<string> {
  if (typeof logic === 'string') found.add(logic);
  else if (typeof logic === 'object') for (const operand of logic.of) pinsOf(operand, found);
  return found;
}

/** Pins for which `replacement` gives nothing stay. */
export function substituted(logic: Logic, replacement: (pin: string) => Logic | undefined): Logic {
  if (typeof logic !== 'object') return typeof logic === 'string' ? (replacement(logic) ?? logic) : logic;
  return { op: logic.op, of: logic.of.map((operand) => substituted(operand, replacement)) };
}

const MOST_TOKENS = 2000;

/** Null if it cannot be read. Inversion binds first, then ^, then AND (&, * or a space), then OR (| or +). */
export function parseLogic(text: string): Logic | null {
  const tokens = text.replace(/\\\s/g, ' ').match(/[\w$@.[\]]+|[^\s"\\]/g) ?? [];
  let [at, isBroken] = [0, tokens.length > MOST_TOKENS];
  const accept = (symbols: string): boolean => at < tokens.length && symbols.includes(tokens[at]) && ++at > 0;
  const chain = (op: 'and' | 'or' | 'xor', operand: () => Logic, continues: () => boolean): Logic => {
    const of = [operand()];
    while (!isBroken && continues()) of.push(operand());
    return of.length > 1 ? { op, of } : of[0];
  };
  const atom = (): Logic => {
    if (isBroken) return false;
    if (accept('!~')) return not(atom());
    let result: Logic;
    if (accept('(')) {
      result = sum();
      isBroken ||= !accept(')');
    } else {
      const word = tokens[at++] ?? '';
      isBroken ||= !/^[\w$@]/.test(word);
      result = word === '0' || word === '1' ? word === '1' : word;
    }
    while (accept("'")) result = not(result);
    return result;
  };
  const parity = (): Logic => chain('xor', atom, () => accept('^'));
  const product = (): Logic =>
    chain('and', parity, () => accept('&*') || /^[\w$@(!~]/.test(tokens[at] ?? ''));
  const sum = (): Logic => chain('or', product, () => accept('|+'));
  const logic = sum();
  return isBroken || at !== tokens.length ? null : logic;
}
