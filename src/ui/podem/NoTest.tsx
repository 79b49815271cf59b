// Why a fault has no test: the state that PODEM kept asking for, beside the proof.

import type { ReactElement, ReactNode } from 'react';
import type { Need } from '../../engine/atpg/podem/events';
import type { AskedState } from '../../engine/atpg/podem/hindsight';
import type { TraceSummary } from '../../engine/atpg/podem/trace';
import { bitIn, BOTH, GOOD, knownIn } from '../../engine/atpg/podem/values';
import { proofInWords, PROOFS } from '../../engine/atpg/verdicts';
import { flipFlopName } from '../../engine/circuit/circuit';
import { isCombinational, rolesOf, type Design } from '../../engine/circuit/design';
import type { Fault } from '../../engine/circuit/faults';
import { counted, listed } from '../../engine/support/words';
import { classes } from '../kit/text';
import { roleClass } from '../pictures/roles';
import { Lemmas } from './Lemmas';

export function NoTest({
  design,
  fault,
  summary,
  children,
}: {
  design: Design;
  /** With it, a proof by an invariant lists its lemmas. */
  fault?: Fault;
  summary: TraceSummary;
  children?: ReactNode;
}): ReactElement {
  const { asked, result } = summary;
  const isProved = result.verdict === 'untestable';
  const proof = summary.proof ?? 'podem-exhausted';
  const { reason, logic } = proofInWords(design.circuit, proof);
  return (
    <div className="scroller no-test" tabIndex={0} role="group" aria-label="Why there is no test">
      {!isCombinational(design) && (
        <section>
          <h3>The state that PODEM needed</h3>
          {asked ? (
            <>
              <StateChips design={design} state={asked.needs} marked={asked.impossible ?? []} />
              <p>{reachText(design, asked, isProved)}</p>
            </>
          ) : (
            <p>None: from no state that it tried did the effect get as far as an output.</p>
          )}
        </section>
      )}
      <section>
        <h3>{isProved ? `The proof: ${PROOFS[proof].label}` : 'No proof'}</h3>
        <p>{isProved ? reason : 'The search gave up, so a test may still exist.'}</p>
        {summary.proof && fault !== undefined && <Lemmas {...{ design, fault }} proof={summary.proof} />}
        {isProved && <p className="muted">{logic}</p>}
      </section>
      {children}
    </div>
  );
}

export function stateText({ circuit }: Design, state: readonly Need[]): string {
  const text = ({ flipFlop, value }: Need): string =>
    `${flipFlopName(circuit, flipFlop)} = ${bitIn(GOOD, value)}`;
  return listed(state.map(text), 8) + (state.length > 1 ? ' together' : '');
}

function reachText(
  design: Design,
  { impossible, distance, times, needs }: AskedState,
  isProved: boolean,
): string {
  const often = times === 1 ? 'once' : counted(times, 'time');
  if (impossible)
    return `From here the fault would show. PODEM asked ${often} for ${stateText(design, impossible)}, and no sequence ever gives that.`;
  const asked = `From here the fault would show, and PODEM asked for it ${often}.`;
  if (distance === Infinity)
    return `${asked} ${isProved ? 'The two circuits never get there together.' : 'No way into it is known.'}`;
  if (needs.every(({ value }) => !(value & GOOD)))
    return `${asked} These values are needed in the faulty circuit, ${isProved ? 'which is never known to have them' : 'and no way there was found'}.`;
  const good = `${asked} The good circuit gets there in ${counted(distance, 'vector')}`;
  return isProved ? `${good}, but the faulty one is never known to be there with it.` : `${good}.`;
}

interface ChipsProps {
  readonly design: Design;
  readonly state: readonly Need[];
  readonly marked: readonly Need[];
}

function StateChips({ design, state, marked }: ChipsProps): ReactElement {
  return (
    <ul className="state-chips">
      {state.map(({ flipFlop, value }) => (
        <li
          key={flipFlop}
          className={classes(
            roleClass(rolesOf(design)[flipFlop]),
            marked.some((need) => need.flipFlop === flipFlop) && 'impossible',
          )}
        >
          <span className="name">{flipFlopName(design.circuit, flipFlop)}</span>
          <b>{bitIn(knownIn(value), value)}</b>
          {knownIn(value) !== BOTH && <small>{knownIn(value) === GOOD ? 'good' : 'faulty'}</small>}
        </li>
      ))}
    </ul>
  );
}
