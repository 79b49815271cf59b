import type { ReactElement } from 'react';
import type { Verdict as Found } from '../../engine/course/lessons/checks';
import './mark.css';

export function Verdict({ verdict: { passed, found } }: { verdict: Found }): ReactElement {
  return (
    <p className={passed ? 'success' : 'callout'} data-testid="verdict">
      {passed ? '✓ Done.' : 'Not yet.'} {found}
    </p>
  );
}

/** A result as a sign and a word, so that colour is never alone. */
export function Mark({ isGood, children }: { isGood?: boolean; children: string }): ReactElement {
  return (
    <span className={`mark ${isGood === undefined ? 'open' : isGood ? 'good' : 'bad'}`}>
      <b aria-hidden>{isGood === undefined ? '○' : isGood ? '✓' : '✕'}</b> {children}
    </span>
  );
}
