// Which candidates no vector tells apart, and a vector for two that one does.

import { useMemo, useState, type ReactElement } from 'react';
import type { Resolution, Separation } from '../../../engine/atpg/diagnosis/separation';
import type { Design } from '../../../engine/circuit/design';
import { faultName, type Fault } from '../../../engine/circuit/faults';
import { observedName } from '../../../engine/circuit/observed';
import { stepValues } from '../../../engine/circuit/steps';
import { counted } from '../../../engine/support/words';
import { aidOffText, takeAid, useAidOff } from '../../../state/features/aids';
import { extendLog, type Chip, type Findings } from '../../../state/features/diagnosis';
import { useTask } from '../../../state/workspace/computed';
import { Select } from '../../kit/controls';
import { Section } from '../../kit/panels';
import { shortened } from '../../kit/text';

/** Each class takes a call of the solver, so more than this are left to the user's choice. */
const MOST_RESOLVED = 12;
const MOST_OPTIONS = 200;

/** The exact classes, grouped by proof. Undefined while that is not known. */
export function useTwins(design: Design, found?: Findings): Resolution | undefined {
  const exact = useMemo(
    () => found?.candidates.flatMap((candidate) => (candidate.exact ? candidate.faults[0] : [])) ?? [],
    [found],
  );
  return useTask('twinsAmong', exact.length > 0 && exact.length <= MOST_RESOLVED ? design : null, exact)
    .value;
}

export function TwinsVerdict({ twins: { twins, undecided } }: { twins: Resolution }): ReactElement | null {
  if (undecided > 0) return null;
  if (twins.length > 1 && twins.every(({ length }) => length === 1))
    return <p>More vectors could tell them all apart.</p>;
  if (twins.length > 1) return <p>More vectors could split them into {counted(twins.length, 'group')}.</p>;
  return (
    <p className="callout">
      {twins[0].length > 1
        ? 'Proved: no vector tells them apart.'
        : 'No further vector can narrow this down.'}
    </p>
  );
}

interface Props {
  readonly design: Design;
  readonly chip: Chip;
  readonly found: Findings;
  readonly twins?: Resolution;
}

export function SeparateSection({ design, chip, found, twins }: Props): ReactElement {
  const faults = found.candidates.slice(0, MOST_OPTIONS).map((candidate) => candidate.faults[0]);
  const [choice, setChoice] = useState<{ found: Findings; pair: readonly Fault[]; isAsked: boolean }>();
  const usual = [faults[0], twins?.twins.at(1)?.[0] ?? faults[1]];
  const { pair, isAsked } = choice?.found === found ? choice : { pair: usual, isAsked: false };
  const { value: answer, error } = useTask('separate', isAsked ? design : null, pair[0], pair[1]);
  const isOff = useAidOff('generate');
  const options = faults.map((fault) => [fault, faultName(design.circuit, fault)] as const);
  return (
    <Section title="Tell two apart">
      <div className="rivals">
        {['One candidate', 'Another candidate'].map((label, side) => (
          <Select
            key={label}
            {...{ label, options }}
            value={pair[side]}
            onChange={(fault) => setChoice({ found, pair: pair.with(side, fault), isAsked: false })}
          />
        ))}
      </div>
      {isOff && <p className="muted">{aidOffText('generate')}</p>}
      {error && <p className="error">{error}</p>}
      {answer === undefined && (
        <div className="button-row">
          <button
            disabled={isOff || pair[0] === pair[1] || (isAsked && !error)}
            onClick={() => takeAid('generate') && setChoice({ found, pair, isAsked: true })}
          >
            Find a vector
          </button>
        </div>
      )}
      {answer === 'equivalent' && <p data-testid="separation">Proved: no vector tells these two apart.</p>}
      {answer === 'limit' && (
        <p data-testid="separation">The solver gave up, with neither a vector nor a proof.</p>
      )}
      {typeof answer === 'object' && (
        <SeparatingVector {...{ design, chip, found, pair }} separation={answer} />
      )}
    </Section>
  );
}

function SeparatingVector({
  design,
  chip,
  found,
  pair,
  separation,
}: Props & { pair: readonly Fault[]; separation: Separation }): ReactElement {
  const { step, responses, place } = separation;
  const [output, { length }] = [observedName(design, place), responses[0]];
  const record = (value?: string): void =>
    extendLog(found, { steps: [step], responses: [value?.padStart(place + 1, 'X').padEnd(length, 'X')] });
  const outcome = (side: number): ReactElement => (
    <>
      {responses[side][place]} if the fault is{' '}
      <span className="name unbroken">{faultName(design.circuit, pair[side])}</span>
    </>
  );
  return (
    <>
      <input
        className="name"
        type="text"
        readOnly
        aria-label="Separating vector"
        value={stepValues(step)}
        onFocus={({ target }) => target.select()}
      />
      <p data-testid="separation">
        {place < design.circuit.outputs.length ? 'Output ' : 'The value of '}
        <span className="name">{shortened(output, 24)}</span> is then {outcome(0)}, and {outcome(1)}.
      </p>
      <div className="button-row">
        {chip.hidden ? (
          <button className="primary" onClick={() => record()}>
            Apply it
          </button>
        ) : (
          ['0', '1'].map((value) => (
            <button key={value} onClick={() => record(value)}>
              The chip gave {value}
            </button>
          ))
        )}
      </div>
    </>
  );
}
