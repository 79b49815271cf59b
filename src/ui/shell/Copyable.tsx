import { useState, type ReactElement } from 'react';

export function frameFor(link: string): string {
  const address = link.replaceAll('&', '&amp;').replaceAll('"', '&quot;');
  return `<iframe src="${address}" title="Faultlens" width="100%" height="620"></iframe>`;
}

export function LocalWarning(): string | null {
  return /^(127\.|localhost)/.test(location.hostname)
    ? 'This address works only on this machine; host the page to share it.'
    : null;
}

export function Copyable({
  label,
  text,
  children,
}: {
  label: string;
  text: string;
  children: React.ReactNode;
}): ReactElement {
  const [said, setSaid] = useState({ text, caption: 'Copy' });
  const setCaption = (caption: string): void => setSaid({ text, caption });
  // Plain http has no clipboard.
  const copy = async (): Promise<void> => navigator.clipboard.writeText(text);
  return (
    <section className="share-part">
      <h3>{label}</h3>
      <p className="muted">{children}</p>
      <div className="field">
        <input
          type="text"
          readOnly
          aria-label={label}
          value={text}
          onFocus={({ target }) => target.select()}
        />
        <button
          aria-live="polite"
          onClick={() =>
            void copy().then(
              () => setCaption('Copied'),
              () => setCaption('Select it, and press Ctrl+C'),
            )
          }
        >
          {said.text === text ? said.caption : 'Copy'}
        </button>
      </div>
    </section>
  );
}
