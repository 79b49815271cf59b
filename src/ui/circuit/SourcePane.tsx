import { lazy, Suspense, useEffect, useState, type ReactElement } from 'react';
import { create } from 'zustand';
import { givenSource, withoutComments } from '../../engine/formats/documents/student-copy';
import { takeAid, useAidOff } from '../../state/features/aids';
import { openPage, useDocument, useHistory } from '../../state/project/document';
import { identityOf } from '../../state/workspace/keys';
import { useSelection } from '../../state/workspace/selection';
import { useView } from '../../state/workspace/view';
import { Pane } from '../kit/panels';
import { SourceExcerpt } from './SourceExcerpt';
import './source.css';

const SourceEditor = lazy(() => import('./SourceEditor'));

/** In characters. Every keystroke copies the text, and is saved. */
const LONGEST_EDITABLE = 2_000_000;

/** The editor is two fifths of the page's script, so it loads at the first sign of a user. */
const useHasUser = create(() => false);
for (const type of ['pointermove', 'pointerdown', 'keydown'])
  addEventListener(type, () => useHasUser.setState(true), { once: true, capture: true });

/** A lesson's marks say whether its circuit's comments were on screen during a task. */
function useCommentsAid(): void {
  const [task, isOff] = [useDocument((document) => openPage(document)?.task), useAidOff('comments')];
  const lesson = useDocument((document) => document.lesson);
  useEffect(() => {
    const text = task && lesson?.circuit && givenSource(lesson, lesson.circuit).text;
    // A stage is drawn once more after a turn of the page has left it.
    const isShown = useView.getState().stage === 'circuit';
    if (text && isShown && !isOff && withoutComments(text) !== text) takeAid('comments');
  }, [task, isOff, lesson]);
}

export function SourcePane(): ReactElement {
  const problems = useDocument((document) => document.problems);
  const fileName = useDocument((document) => document.fileName);
  const isEditable = useDocument(({ text }) => text.length <= LONGEST_EDITABLE);
  const [hasUser, hasChanged] = [useHasUser(), useHistory(({ past }) => past.length > 0)];
  const home = useDocument((document) => document.home);
  const isWanted = hasUser || hasChanged;
  const sourceLines = useDocument((document) => document.sourceLines);
  const net = useSelection((selection) => selection.net);
  useCommentsAid();
  const [revealed, reveal] = useState<{ line: number } | null>(null);
  const revealedLine = problems.find(({ line }) => line === revealed?.line)?.line;
  const excerpt = <SourceExcerpt around={sourceLines[net] ?? revealedLine ?? 0} />;
  return (
    <Pane label="Source" tools={<span className="muted name">{fileName}</span>}>
      {isEditable && isWanted ? (
        <Suspense fallback={excerpt}>
          <SourceEditor key={identityOf(home)} revealed={revealed} standIn={excerpt} />
        </Suspense>
      ) : (
        excerpt
      )}
      {!isEditable && <p className="picture-note">Too long to edit here. Select a net to see its line.</p>}
      {problems.length > 0 && (
        <ul className="problems" aria-label="Problems">
          {problems.map(({ severity, line, message }, index) => (
            <li key={index}>
              <button className={severity} onClick={() => reveal({ line })}>
                <b>
                  {severity === 'error' ? 'Error' : 'Warning'}, line {line}:
                </b>{' '}
                {message}
              </button>
            </li>
          ))}
        </ul>
      )}
    </Pane>
  );
}
