import type { ReactElement } from 'react';
import { PAPER_TABLES, type TableName } from '../../engine/course/papers/printed';
import { HOLDS, type Outcome } from '../../engine/course/papers/verdict';
import { linesOf, usePapers, verdictOn, waitingLines } from '../../state/features/papers';

const LOOKS: Readonly<Record<Outcome, readonly [sign: string, className: string]>> = {
  reproduced: ['✓', 'holds'],
  bettered: ['★', 'holds'],
  'partly reproduced': ['◐', 'in-part'],
  'not reproduced': ['✗', 'fails'],
};

interface BadgeProps {
  readonly outcome: Outcome;
  readonly text?: string;
  readonly isSignOnly?: boolean;
}

export function Badge({ outcome, text = outcome, isSignOnly }: BadgeProps): ReactElement {
  const [sign, look] = LOOKS[outcome];
  if (isSignOnly) {
    return (
      <span className={`outcome-sign ${look}`} role="img" aria-label={text} title={text}>
        {sign}
      </span>
    );
  }
  return (
    <strong className={`outcome ${look}`}>
      {sign} {text[0].toUpperCase() + text.slice(1)}
    </strong>
  );
}

/** The verdict on the paper's circuits or, while there is none, what our examples say. */
export function VerdictPart({ name }: { name: TableName }): ReactElement {
  const { results, running } = usePapers();
  const [onPapers, lines] = [verdictOn(name, 'paper'), linesOf(name)];
  const verdict = onPapers ?? verdictOn(name, 'example');
  const printed = lines.filter(({ kind }) => kind === 'paper');
  const done = printed.filter(({ key, isStandIn }) => results.has(key) && !isStandIn).length;
  const isPartial = waitingLines(name).some(({ kind }) => kind === (onPapers ? 'paper' : 'example'));
  const scope = !onPapers
    ? 'on our examples. The verdict on the paper needs its circuits.'
    : PAPER_TABLES[name].circuits === 'examples'
      ? 'on our own designs, as the paper’s are unpublished'
      : done < printed.length && `on ${done} of the paper’s ${printed.length} circuits`;
  const wordFor = (outcome: Outcome): string => (onPapers ? outcome : HOLDS[outcome]);
  const [own, ownVerdict] = [lines.find(({ kind }) => kind === 'own'), verdictOn(name, 'own')];
  const ownResult = own && results.get(own.key);
  return (
    <div className="paper-verdict" data-testid="paper-verdict">
      <p>
        {verdict ? (
          <>
            <Badge outcome={verdict.outcome} text={wordFor(verdict.outcome)} />
            <span className="muted">
              {isPartial && 'so far, '}
              {scope}
            </span>
          </>
        ) : (
          <span className="muted">{running ? 'Running the experiment…' : 'No verdict yet.'}</span>
        )}
        {running?.name === name && <span className="spinner" />}
        {ownResult && (
          <span className="own-verdict">
            On {own.label}:{' '}
            {'failure' in ownResult
              ? ownResult.failure
              : ownVerdict
                ? HOLDS[ownVerdict.outcome]
                : 'nothing to judge'}
          </span>
        )}
      </p>
      <ul>
        {verdict?.findings.map(({ claim, outcome, evidence }) => (
          <li key={claim}>
            <Badge outcome={outcome} text={wordFor(outcome)} isSignOnly />
            <span>
              <b>{claim}.</b> {evidence}
            </span>
          </li>
        ))}
      </ul>
    </div>
  );
}
