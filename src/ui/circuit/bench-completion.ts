// Completion of .bench: declarations at the start of a line, gates after "=", and nets wherever one is read.

import {
  acceptCompletion,
  autocompletion,
  snippetCompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import { Prec, type Extension, type Text } from '@codemirror/state';
import { keymap } from '@codemirror/view';
import { memo } from '../../engine/support/memo';

const WORD = /[^\s(),=#;]*/;
const WHOLE_WORD = new RegExp(`^${WORD.source}$`);

const call = (label: string, detail: string, boost = 0): Completion =>
  snippetCompletion(`${label}(#{1})#{2}`, { label, detail, boost });

const GATES = [
  call('AND', '1 if every input is', 3),
  call('NAND', '0 if every input is 1', 2),
  call('OR', '1 if any input is', 3),
  call('NOR', '0 if any input is 1', 2),
  call('XOR', '1 if an odd number of inputs are', 1),
  call('XNOR', '1 if an even number of inputs are'),
  call('NOT', 'inverts its one input', 3),
  call('BUFF', 'passes its one input on'),
  call('MUX', 'a select, then two data inputs'),
  call('DFF', 'a flip-flop, which captures its input', 4),
];
const DECLARATIONS = [call('INPUT', 'a primary input'), call('OUTPUT', 'a primary output')];

const STATEMENT =
  /#.*|\b(INPUT|OUTPUT)\s*\(([^()\n]*)\)|([^\s(),=#;]+)\s*=\s*([^\s(),=#;]*)[ \t]*(?:\(([^()\n]*)\))?/gi;

/** From the text and not from the circuit, since a text that is being typed mostly has errors. */
const netsOf = memo((doc: Text): { driven: Completion[]; undriven: Completion[] } => {
  const [driven, read] = [new Map<string, string>(), new Set<string>()];
  const namesIn = (list = ''): string[] => list.split(/[\s,]+/).filter(Boolean);
  for (const [, declaration, declared, net, gate, inputs] of doc.toString().matchAll(STATEMENT)) {
    const isInput = declaration?.toUpperCase() === 'INPUT';
    for (const name of namesIn(declared ?? inputs))
      if (isInput) driven.set(name, 'input');
      else read.add(name);
    if (net) driven.set(net, gate.toUpperCase() === 'DFF' ? 'flip-flop' : gate.toUpperCase());
  }
  return {
    driven: [...driven].map(([label, detail]) => ({ label, detail })),
    undriven: [...read].flatMap((label) => (driven.has(label) ? [] : { label, detail: 'not driven yet' })),
  };
});

/** BLIF, KISS2 and Verilog open in the same editor. */
const isBench = (doc: Text): boolean => !/^\s*(\.[a-z]|module\b|\{)/m.test(doc.sliceString(0, 20_000));

export function completeBench(context: CompletionContext): CompletionResult | null {
  const { doc } = context.state;
  const line = doc.lineAt(context.pos);
  const { from = context.pos, text: word = '' } = context.matchBefore(WORD) ?? {};
  const before = doc.sliceString(line.from, from);
  if (before.includes('#') || !isBench(doc)) return null;
  const statement = before.slice(before.lastIndexOf(';') + 1);
  const offer = (options: readonly Completion[]): CompletionResult => ({
    from,
    options,
    validFor: WHOLE_WORD,
  });
  if (/=\s*$/.test(statement)) {
    const hasInputs = /^\s*\(/.test(doc.sliceString(context.pos, line.to));
    return offer(hasInputs ? GATES.map((gate) => ({ ...gate, apply: undefined })) : GATES);
  }
  if (word === '' && !context.explicit) return null;
  const { driven, undriven } = netsOf(doc);
  // The word that is being typed has been read as a net too.
  const wanted = undriven.filter(({ label }) => label !== word);
  if (statement.trim() === '') {
    const isAlone = doc.sliceString(context.pos, line.to).trim() === '';
    return isAlone
      ? offer([...DECLARATIONS, ...wanted.map((net) => ({ ...net, apply: `${net.label} = ` }))])
      : null;
  }
  if (!/\([^)]*$/.test(statement)) return null;
  return offer(/^\s*INPUT\s*\(/i.test(statement) ? wanted : [...driven, ...wanted]);
}

export const BENCH_COMPLETION: Extension = [
  autocompletion({ override: [completeBench], icons: false }),
  Prec.highest(keymap.of([{ key: 'Tab', run: acceptCompletion }])),
];
