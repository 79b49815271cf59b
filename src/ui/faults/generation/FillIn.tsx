import { useState, type ReactElement } from 'react';
import { D, D_BAR, ONE, UNKNOWN, valueName, ZERO } from '../../../engine/atpg/podem/values';
import type { Circuit } from '../../../engine/circuit/circuit';
import type { Question } from '../../../engine/course/worked/generation/questions';

const FIVE_VALUES = [ZERO, ONE, D, D_BAR, UNKNOWN];

interface Props {
  readonly circuit: Circuit;
  readonly question: Question;
  readonly isFirst: boolean;
  readonly onRight: () => void;
  readonly onSkip: () => void;
}

/** Asks for one of the values that a move implies. */
export function FillIn({
  circuit,
  question: { net, value, clue },
  isFirst,
  onRight,
  onSkip,
}: Props): ReactElement {
  const [wrong, setWrong] = useState<number | null>(null);
  return (
    <footer className="narration low">
      <div className="telling">
        <p aria-live="polite" data-testid="sentence" className={wrong === null ? undefined : 'error'}>
          {wrong === null
            ? `${isFirst ? 'Valid' : 'Right'}. What is line ${circuit.names[net]} now?`
            : `Not ${valueName(wrong)}. ${clue}`}
        </p>
      </div>
      <div className="button-row five-values" role="group" aria-label={`The value of ${circuit.names[net]}`}>
        {FIVE_VALUES.map((each, at) => (
          <button
            key={each}
            className="name"
            autoFocus={at === 0}
            onClick={() => (each === value ? onRight() : setWrong(each))}
          >
            {valueName(each)}
          </button>
        ))}
        <button onClick={onSkip}>Show the rest</button>
      </div>
    </footer>
  );
}
