import { useState, type ReactElement } from 'react';
import { currentLink } from '../../state/workspace/address';
import { downloadProject } from '../../state/project/project';
import { usePromise } from '../kit/hooks';
import { Modal } from '../kit/Modal';

const links = (): Promise<(string | null)[]> => Promise.all([currentLink(false), currentLink(true)]);

function frameFor(link: string): string {
  const address = link.replaceAll('&', '&amp;').replaceAll('"', '&quot;');
  return `<iframe src="${address}" title="Faultlens" width="100%" height="620"></iframe>`;
}

export default function ShareDialog(): ReactElement {
  const found = usePromise(links);
  const [link, embedded] = found ?? [];
  return (
    <Modal title="Share" description="No server is involved: a link holds the circuit itself.">
      {link && embedded ? (
        <>
          <Copyable label="Link" text={link}>
            The circuit, the design and what is on screen now, with the fault and PODEM’s step.
            {/^(127\.|localhost)/.test(location.hostname) &&
              ' This address works only on this machine; host the page to share it.'}
          </Copyable>
          <Copyable label="For a course page" text={frameFor(embedded)}>
            The same in a frame, with fewer controls. It saves nothing.
          </Copyable>
        </>
      ) : (
        found && (
          <p className="callout">This circuit is too large for a link. Send the project file instead.</p>
        )
      )}
      <section className="share-part">
        <h3>Project file</h3>
        <p className="muted">
          All of that, and your generated tests and lesson answers. Drop it on the page to open it.
        </p>
        <button className={link ? undefined : 'primary'} onClick={downloadProject}>
          Download the project
        </button>
      </section>
    </Modal>
  );
}

function Copyable({
  label,
  text,
  children,
}: {
  label: string;
  text: string;
  children: React.ReactNode;
}): ReactElement {
  const [caption, setCaption] = useState('Copy');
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
          {caption}
        </button>
      </div>
    </section>
  );
}
