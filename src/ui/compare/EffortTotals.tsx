import type { ReactElement } from 'react';
import type { Effort, EffortPair } from '../../engine/atpg/podem/effort';
import type { Circuit } from '../../engine/circuit/circuit';
import { faultName, type Fault } from '../../engine/circuit/faults';
import { sum } from '../../engine/support/lists';
import { Section } from '../kit/panels';
import { SIDES } from './sides';

const isTest = ({ verdict }: Effort): boolean => verdict === 'test';

export function EffortTotals({ rows }: { rows: readonly EffortPair[] }): ReactElement {
  const both = rows.filter(({ efforts }) => efforts.every(isTest));
  const line = (
    label: string,
    among: readonly EffortPair[],
    count: (effort: Effort) => number,
  ): ReactElement => (
    <tr>
      <th scope="row">{label}</th>
      {[0, 1].map((side) => (
        <td key={side}>{sum(among.map(({ efforts }) => count(efforts[side]))).toLocaleString('en')}</td>
      ))}
    </tr>
  );
  return (
    <table className="plain effort-totals" aria-label="Totals of the two searches">
      <thead>
        <tr>
          <td />
          <th>I</th>
          <th>II</th>
        </tr>
      </thead>
      <tbody>
        {line('Tests found', rows, (effort) => Number(isTest(effort)))}
        {line('Backtracks', rows, ({ backtracks }) => backtracks)}
        {line('Search steps', rows, ({ searchSteps }) => searchSteps)}
        <tr>
          <th scope="rowgroup" colSpan={3} className="among">
            On the {both.length.toLocaleString('en')} that both test
          </th>
        </tr>
        {line('Search steps', both, ({ searchSteps }) => searchSteps)}
        {line('Vectors', both, ({ vectors }) => vectors)}
      </tbody>
    </table>
  );
}

interface OneSidedProps {
  readonly rows: readonly EffortPair[];
  readonly circuit: Circuit;
  readonly selected: Fault | null;
  readonly onPick: (fault: Fault) => void;
}

const MOST_LISTED = 60;

/** The faults that have a test under one design, and a proof that there is none under the other. */
export function OneSidedFaults({ rows, circuit, selected, onPick }: OneSidedProps): ReactElement[] {
  return [0, 1].flatMap((side) => {
    const faults = rows
      .filter(({ efforts }) => isTest(efforts[side]) && efforts[1 - side].verdict === 'untestable')
      .map(({ fault }) => fault)
      .sort((a, b) => a - b);
    if (faults.length === 0) return [];
    return (
      <Section key={side} title={`Only ${SIDES[side]} can test ${faults.length}`}>
        <p className="one-sided">
          {faults.slice(0, MOST_LISTED).map((fault) => (
            <button
              key={fault}
              className="link"
              aria-pressed={fault === selected}
              onClick={() => onPick(fault)}
            >
              {faultName(circuit, fault)}
            </button>
          ))}
          {faults.length > MOST_LISTED && (
            <span className="muted">and {faults.length - MOST_LISTED} more</span>
          )}
        </p>
      </Section>
    );
  });
}
