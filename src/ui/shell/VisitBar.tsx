import type { ReactElement } from 'react';
import { projectTitle, useDocument } from '../../state/project/document';

/** Says that the open project is only being looked at, and leads back. */
export function VisitBar(): ReactElement | null {
  const [visit, title] = [useDocument(({ home }) => home.visit), useDocument(projectTitle)];
  if (!visit) return null;
  const isPreview = visit.purpose === 'preview';
  return (
    <section className="visit-bar" aria-label="Visit">
      <p>
        <b>{isPreview ? 'Preview: this is what students get.' : `The work of ${title}.`}</b> Nothing that you
        do here is saved.
      </p>
      <button onClick={visit.leave}>{isPreview ? 'End the preview' : 'Back to the marks'}</button>
    </section>
  );
}
