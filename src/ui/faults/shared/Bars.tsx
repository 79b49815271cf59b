import type { ReactElement } from 'react';
import './shared.css';

export interface Bar<Name> {
  readonly name: Name;
  readonly label: string;
  /** From 0 to 1. */
  readonly share: number;
  readonly figure: string;
}

interface Props<Name> {
  readonly label: string;
  readonly bars: readonly Bar<Name>[];
  readonly chosen: Name;
  readonly onChoose: (name: Name) => void;
}

/** A bar chart whose bars are the choices. */
export function Bars<Name extends string>({ label, bars, chosen, onChoose }: Props<Name>): ReactElement {
  return (
    <div className="bar-choices" role="group" aria-label={label}>
      {bars.map((bar) => (
        <button key={bar.name} aria-pressed={bar.name === chosen} onClick={() => onChoose(bar.name)}>
          <span>{bar.label}</span> <b className="counter">{bar.figure}</b>
          <i style={{ width: `${100 * bar.share}%` }} />
        </button>
      ))}
    </div>
  );
}
