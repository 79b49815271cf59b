import type { ReactElement } from 'react';

/** A lesson's text, with `names` and **stress**. Everything else stays text. A fault's name is kept on one line. */
export function Prose({ text }: { text: string }): ReactElement {
  return (
    <>
      {text.split(/(`[^`]+`|\*\*[^*]+\*\*)/).map((part, index) => {
        if (index % 2 === 0) return part;
        return part.startsWith('`') ? (
          <span key={index} className="name">
            {part.slice(1, -1).replace(/ (?=\/[01]$)/, '\u00a0')}
          </span>
        ) : (
          <b key={index}>{part.slice(2, -2)}</b>
        );
      })}
    </>
  );
}
