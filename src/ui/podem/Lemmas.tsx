import { useState, type ReactElement } from 'react';
import type { Proof } from '../../engine/atpg/verdicts';
import type { Design } from '../../engine/circuit/design';
import type { Fault } from '../../engine/circuit/faults';
import { useTask } from '../../state/workspace/computed';
import { Term } from '../kit/Tip';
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
  const { value: explanation, error } = useTask(
    'explainProof',
    hasInvariant ? design : null,
    fault,
    hasInvariant ? proof : 'invariant',
  );
  if (!hasInvariant) return null;
  if (explanation === undefined)
    return (
      <p className="muted" aria-busy={!error}>
        {error ?? 'Finding the invariant again…'}
      </p>
    );
  if (explanation === null)
    return <p className="muted">By itself, this fault’s invariant takes too long to find again.</p>;
  const { blocking, upholding } = explanation;
  if (blocking.length === 0) return <p>Here no fact is needed: it holds in every state.</p>;
  const invariant = <Term name="invariant">invariant</Term>;
  return (
    <div className="lemmas">
      <p>
        The fault could {proof === 'never-acts' ? 'change something' : 'reach an output'} only in a state that
        breaks {blocking.length > 1 ? 'one of these' : 'this'}:
      </p>
      <LemmaList lemmas={blocking} />
      <p>
        {proof === 'never-acts' && design.start === 'unknown' ? (
          <>A test must work from every power-up state, and from one of them this is an {invariant}</>
        ) : (
          <>No such state is ever reached, since this is an {invariant}</>
        )}
        {upholding.length > 0 ? ', together with:' : '.'}
      </p>
      {upholding.length > 0 && <LemmaList lemmas={upholding} />}
    </div>
  );
}

function LemmaList({ lemmas }: { lemmas: readonly string[] }): ReactElement {
  const [showsAll, setShowsAll] = useState(false);
  return (
    <>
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
    </>
  );
}
