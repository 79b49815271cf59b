import type { ReactElement } from 'react';
import { useDocument } from '../../state/project/document';

const LINES_SHOWN = 80;
const LINES_BEFORE = 3;
const LONGEST_LINE = 400;

/** Some lines from `around` on, as plain text. It stands in while the editor is not loaded, or cannot take the text. */
export function SourceExcerpt({ around }: { around: number }): ReactElement {
  const text = useDocument((document) => document.text);
  const lines: { number: number; content: string }[] = [];
  for (let [number, start] = [1, 0]; start <= text.length && lines.length < LINES_SHOWN; number++) {
    const found = text.indexOf('\n', start);
    const end = found < 0 ? text.length : found;
    if (number >= around - LINES_BEFORE)
      lines.push({ number, content: text.slice(start, Math.min(end, start + LONGEST_LINE)) });
    start = end + 1;
  }
  return (
    <div className="excerpt" role="group" aria-label="Source text" tabIndex={0}>
      {lines.map(({ number, content }) => (
        <p
          key={number}
          data-line={number}
          className={number === around ? 'selected-line' : content.startsWith('#') ? 'muted' : undefined}
        >
          <span>{content}</span>
        </p>
      ))}
    </div>
  );
}
