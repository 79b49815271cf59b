import { useState, type ReactElement } from 'react';
import type { Proof } from '../../engine/atpg/verdicts';
import type { Design } from '../../engine/circuit/design';
import type { Fault } from '../../engine/circuit/faults';
import { useTask } from '../../state/workspace/computed';
import './podem.css';

const FIRST_SHOWN = 5;

interface Props {
  readonly design: Design;
  readonly fault: Fault;
  readonly proof: Proof;
}

/** The invariant behind a proof, if it has one. */
export function Lemmas({ design, fault, proof }: Props): ReactElement | null {
  const hasInvariant = proof === 'never-acts' || proof === 'invariant';
  const { value: lemmas, error } = useTask(
    'explainInvariant',
    hasInvariant ? design : null,
    fault,
    hasInvariant ? proof : 'invariant',
  );
  const [showsAll, setShowsAll] = useState(false);
  if (!hasInvariant) return null;
  if (lemmas === undefined)
    return (
      <p className="muted" aria-busy={!error}>
        {error ?? 'Finding the invariant again…'}
      </p>
    );
  if (lemmas === null)
    return <p className="muted">By itself, this fault’s invariant takes too long to find again.</p>;
  if (lemmas.length === 0) return <p>Here no fact is needed: it holds in every state.</p>;
  const introduction =
    proof === 'never-acts' && design.start === 'unknown'
      ? 'A test must work from every power-up state. From one of them, this holds for ever:'
      : 'This holds at the start, and after every step:';
  return (
    <div className="lemmas">
      <p>{introduction}</p>
      <ul>
        {lemmas.slice(0, showsAll ? undefined : FIRST_SHOWN).map((lemma, index) => (
          <li key={index}>{lemma}</li>
        ))}
      </ul>
      {!showsAll && lemmas.length > FIRST_SHOWN && (
        <button className="link" onClick={() => setShowsAll(true)}>
          and {lemmas.length - FIRST_SHOWN} more
        </button>
      )}
    </div>
  );
}
