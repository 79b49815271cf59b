// Changing the source of the open circuit.

import type { SourceText } from '../../engine/formats/documents/schemas';
import { reportFailure } from '../workspace/activity';
import { adoptReading, circuitSetAside } from './carrying';
import { change, currentDocument, hasErrors, isSameSource, sourceIn, useHistory } from './document';
import { readSource } from './reading';

const TYPING_PAUSE_MS = 200;
/** Edits closer together than this undo as one. */
const TYPING_BURST_MS = 1500;

let typing = { burst: 0, at: 0, timer: 0 };

/** The text is kept at once; the circuit follows when typing pauses and the text has no errors. */
export function editSource(text: string): void {
  clearTimeout(typing.timer);
  const burst = Date.now() - typing.at > TYPING_BURST_MS ? typing.burst + 1 : typing.burst;
  change({ text }, `typing ${burst}`);
  typing = { burst, at: Date.now(), timer: window.setTimeout(reread, TYPING_PAUSE_MS) };
}

/** What is typed after a visit elsewhere undoes apart, however soon it comes. */
export function beginTyping(): void {
  typing = { ...typing, at: 0 };
}

/** Reads the same text in another way. */
export function changeReading(changes: Partial<Omit<SourceText, 'fileName' | 'text'>>): void {
  change(changes);
  reread();
}

export function pickTop(top: string): void {
  changeReading({ top });
}

export function reread(): void {
  follow().catch(reportFailure('Reading'));
}

async function follow(): Promise<void> {
  const edited = currentDocument();
  const { text, top } = edited;
  // An edit may have renamed the module that was picked.
  const source = {
    ...sourceIn(edited),
    top: top !== undefined && text.split(/[\s\\(#;"]/).includes(top) ? top : undefined,
  };
  const { value: circuit, problems } = await readSource(source);
  const aside = circuit && edited.setAside ? await circuitSetAside(edited.setAside).catch(() => null) : null;
  const present = currentDocument();
  if (present.home !== edited.home || !isSameSource(present, edited)) return;
  if (circuit) adoptReading({ ...present, problems }, source, circuit, aside);
  else useHistory.setState({ present: { ...present, problems } });
}

// Undo, redo and a saved project can bring back a text whose reading was overtaken.
useHistory.subscribe(({ present, gesture }, before) => {
  const isUnread = present && present.text !== present.source.text && !hasErrors(present);
  const isOther = present?.text !== before.present?.text || present?.home !== before.present?.home;
  if (isUnread && isOther && gesture === null) reread();
});
