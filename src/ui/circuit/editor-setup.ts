import { defaultKeymap } from '@codemirror/commands';
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from '@codemirror/language';
import { lintGutter } from '@codemirror/lint';
import { StateEffect, StateField, type Extension } from '@codemirror/state';
import { Decoration, EditorView, keymap, lineNumbers, type DecorationSet } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { redo, undo } from '../../state/project/document';
import { BENCH_COMPLETION } from './bench-completion';

const bench = StreamLanguage.define({
  token(stream) {
    if (stream.match(/^(#(?![(\d])|\/\/).*/)) return 'comment';
    if (stream.match(/^[^\s(),=#]+(?=\s*\()/)) return 'keyword';
    if (stream.match(/^[^\s(),=#]+/)) return 'variableName';
    stream.next();
    return 'punctuation';
  },
  languageData: { commentTokens: { line: '#' } },
});

const colours = HighlightStyle.define([
  { tag: tags.comment, color: 'var(--muted)', fontStyle: 'italic' },
  { tag: tags.keyword, fontWeight: '700' },
  { tag: tags.punctuation, color: 'var(--muted)' },
]);

/** Marks the line that starts at a position, or with null none. */
export const markLine = StateEffect.define<number | null>();

const markedLine = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, changes }) {
    const position = effects.findLast((effect) => effect.is(markLine))?.value as number | null | undefined;
    if (position === undefined) return marks.map(changes);
    return position === null
      ? Decoration.none
      : Decoration.set(Decoration.line({ class: 'selected-line' }).range(position));
  },
  provide: (field) => EditorView.decorations.from(field),
});

const run = (action: () => void) => (): boolean => (action(), true);

/** The editor has no history of its own: text and paint share the document's. */
export const EDITOR_SETUP: Extension = [
  lineNumbers(),
  lintGutter(),
  EditorView.lineWrapping,
  bench,
  syntaxHighlighting(colours),
  markedLine,
  BENCH_COMPLETION,
  keymap.of([
    { key: 'Mod-z', run: run(undo), shift: run(redo) },
    { key: 'Mod-y', run: run(redo) },
    ...defaultKeymap,
  ]),
  EditorView.contentAttributes.of({ 'aria-label': 'Source text', tabindex: '0' }),
];
