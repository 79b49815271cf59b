import { lazy, Suspense, type ReactElement } from 'react';
import { currentLink } from '../../state/workspace/address';
import { useDocument } from '../../state/project/document';
import { downloadProject } from '../../state/project/project';
import { usePromise } from '../kit/hooks';
import { Modal } from '../kit/Modal';
import { Copyable, frameFor, LocalWarning } from './Copyable';

const ShareLesson = lazy(() => import('../lessons/ShareLesson'));

const links = (): Promise<(string | null)[]> => Promise.all([currentLink(false), currentLink(true)]);

export default function ShareDialog(): ReactElement {
  const lesson = useDocument((document) => document.lesson);
  return (
    <Modal title="Share" description="No server is involved: a link holds the circuit itself.">
      <Suspense>{lesson ? <ShareLesson lesson={lesson} /> : <ShareView />}</Suspense>
      <section className="share-part">
        <h3>Project file</h3>
        <p className="muted">
          All your work, with its generated tests and lesson answers. Drop it on the page to open it.
        </p>
        <button onClick={downloadProject}>Download the project</button>
      </section>
    </Modal>
  );
}

function ShareView(): ReactElement | undefined {
  const found = usePromise(links);
  const [link, embedded] = found ?? [];
  if (!link || !embedded)
    return (
      found && <p className="callout">This circuit is too large for a link. Send the project file instead.</p>
    );
  return (
    <>
      <Copyable label="Link" text={link}>
        The circuit, the design and what is on screen now, with the fault and PODEM’s step. <LocalWarning />
      </Copyable>
      <Copyable label="For a course page" text={frameFor(embedded)}>
        The same in a frame, with fewer controls. It saves nothing.
      </Copyable>
    </>
  );
}
