import type { ReactElement } from 'react';
import type { Variant } from '../../engine/labs/gated-clock/variants';
import { VARIANTS, type VariantName } from '../../engine/labs/gated-clock/words';
import { percent } from '../../engine/support/words';
import type { Computed } from '../../state/workspace/computed';
import { useGatingLab } from '../../state/features/gated-clock';
import { SaveTable } from '../kit/saving';

const COLUMNS: readonly (readonly [string, (variant: Variant) => string | number])[] = [
  ['Gates', ({ machine }) => machine.circuit.gateCount],
  [
    'Switching saved',
    ({ machine, switchingSaved }) => (machine.gating === 'none' ? '–' : percent(switchingSaved, 1)),
  ],
  ['Faults', ({ faults }) => faults],
  ['Untestable', ({ untestable }) => untestable.length],
  ['Aborted', ({ aborted }) => aborted],
  [
    'Test length',
    ({ vectors, reusedVectors }) =>
      reusedVectors > 0 ? `${reusedVectors} + ${vectors - reusedVectors}` : vectors,
  ],
  ['Time', ({ seconds }) => `${seconds.toFixed(2)} s`],
  ['Coverage', ({ detected, faults }) => percent(detected, faults)],
];

/** The paper's Tables 1 and 2, for one machine. */
export function VariantTable({
  variants,
}: {
  variants: Record<VariantName, Computed<Variant>>;
}): ReactElement {
  const chosen = useGatingLab((lab) => lab.variant);
  return (
    <div className="pane scroller">
      <table className="plain wide variants" aria-label="Variants compared">
        <thead>
          <tr>
            <th>Variant</th>
            {COLUMNS.map(([title]) => (
              <th key={title}>{title}</th>
            ))}
            <td className="actions">
              <SaveTable label="variants" />
            </td>
          </tr>
        </thead>
        <tbody>
          {(Object.keys(VARIANTS) as VariantName[]).map((name) => {
            const variant = variants[name].value;
            return (
              <tr
                key={name}
                aria-selected={name === chosen}
                onClick={() => useGatingLab.setState({ variant: name })}
              >
                <th>
                  <button className="link">{VARIANTS[name].label}</button>
                </th>
                {COLUMNS.map(([title, cell]) => (
                  <td key={title}>{variant ? cell(variant) : '…'}</td>
                ))}
                <td>
                  {variant && (
                    <div className="coverage-bar" aria-hidden>
                      <div style={{ width: `${(100 * variant.detected) / Math.max(1, variant.faults)}%` }} />
                    </div>
                  )}
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}
