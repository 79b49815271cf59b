import { setDiagnostics } from '@codemirror/lint';
import { Annotation, EditorState } from '@codemirror/state';
import { EditorView, type ViewUpdate } from '@codemirror/view';
import { useEffect, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { currentDocument, hasErrors, useDocument } from '../../state/project/document';
import { beginTyping, editSource } from '../../state/project/editing';
import { selectLine, useSelection } from '../../state/workspace/selection';
import { EDITOR_SETUP, markLine } from './editor-setup';

const fromDocument = Annotation.define<true>();

function onUpdate({ docChanged, transactions, state }: ViewUpdate): void {
  if (docChanged && !transactions.some((transaction) => transaction.annotation(fromDocument)))
    editSource(state.doc.toString());
  if (!transactions.some((transaction) => transaction.isUserEvent('select'))) return;
  const { head } = state.selection.main;
  const line = state.doc.lineAt(head);
  const [before, after] = [line.text.slice(0, head - line.from), line.text.slice(head - line.from)];
  const name = (before.split(/[\s(),=#;]/).at(-1) ?? '') + after.split(/[\s(),=#;]/)[0];
  const net = before.includes('#') ? -1 : currentDocument().design.circuit.names.indexOf(name);
  if (net >= 0) selectLine(net);
}

/** Replaces only what differs, so that an undo leaves the cursor and the scroll position alone. */
function showText(view: EditorView, text: string): void {
  const shown = view.state.doc.toString();
  if (shown === text) return;
  let [from, tail] = [0, 0];
  while (shown[from] === text[from]) from++;
  while (tail < Math.min(shown.length, text.length) - from && shown.at(-1 - tail) === text.at(-1 - tail))
    tail++;
  const changes = { from, to: shown.length - tail, insert: text.slice(from, text.length - tail) };
  view.dispatch({ changes, annotations: fromDocument.of(true) });
}

interface Props {
  /** A request to scroll to a line; a new object makes a new request. */
  readonly revealed: { line: number } | null;
  /** Shown until the editor is built. */
  readonly standIn: ReactNode;
}

export default function SourceEditor({ revealed, standIn }: Props): ReactElement {
  const [text, problems] = [
    useDocument((document) => document.text),
    useDocument((document) => document.problems),
  ];
  const sourceLines = useDocument((document) => document.sourceLines);
  const net = useSelection((selection) => selection.net);
  const parent = useRef<HTMLDivElement>(null);
  const [view, setView] = useState<EditorView | null>(null);

  // For a long text, the state and the view each take a task's worth of time.
  useEffect(() => {
    beginTyping();
    let built: EditorView | undefined;
    let timer = setTimeout(() => {
      const extensions = [EDITOR_SETUP, EditorView.updateListener.of(onUpdate)];
      const state = EditorState.create({ doc: currentDocument().text, extensions });
      timer = setTimeout(() =>
        setView((built = new EditorView({ parent: parent.current ?? undefined, state }))),
      );
    });
    return () => (clearTimeout(timer), built?.destroy());
  }, []);

  useEffect(() => void (view && showText(view, text)), [view, text]);

  useEffect(() => {
    if (!view) return;
    const { doc } = view.state;
    const diagnostics = problems.map(({ line, severity, message }) => {
      const { from, to } = doc.line(Math.min(Math.max(1, line), doc.lines));
      return { from, to, severity, message };
    });
    view.dispatch(setDiagnostics(view.state, diagnostics));
  }, [view, problems]);

  const isBroken = useDocument(hasErrors);
  // With errors the text is not the circuit's, so its line numbers do not apply.
  const selectedLine = net >= 0 && !isBroken ? sourceLines[net] : 0;
  useEffect(() => {
    if (!view) return;
    const position =
      selectedLine >= 1 && selectedLine <= view.state.doc.lines
        ? view.state.doc.line(selectedLine).from
        : null;
    // On a phone the panes scroll too, and would take the schematic out of sight.
    const panes = view.dom.closest('.workspace > [data-panel-group]');
    const isStacked = panes !== null && getComputedStyle(panes).overflowY === 'auto';
    const scroll =
      position === null || view.hasFocus || isStacked
        ? []
        : [EditorView.scrollIntoView(position, { yMargin: 60 })];
    view.dispatch({ effects: [markLine.of(position), ...scroll] });
  }, [view, selectedLine]);

  useEffect(() => {
    if (!view || !revealed) return;
    const { from } = view.state.doc.line(Math.min(Math.max(1, revealed.line), view.state.doc.lines));
    view.dispatch({ selection: { anchor: from }, scrollIntoView: true });
    view.focus();
  }, [view, revealed]);

  return (
    <div className="editor" ref={parent}>
      {!view && standIn}
    </div>
  );
}
