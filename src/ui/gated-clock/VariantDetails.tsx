import type { ReactElement } from 'react';
import { faultAt, faultName } from '../../engine/circuit/faults';
import type { Variant } from '../../engine/labs/gated-clock/variants';
import { CAUSES, EXTERNAL_REASONS, VARIANTS, withheldText } from '../../engine/labs/gated-clock/words';
import { useGatingLab } from '../../state/features/gated-clock';
import { Section } from '../kit/panels';
import { Term } from '../kit/Tip';
import { ExportButtons } from './ExportButtons';
import { MachineSchematic, pickFault, usePicked } from './MachineSchematic';

export function VariantSchematic({
  variant: { name, machine, drawn, removals },
}: {
  variant: Variant;
}): ReactElement {
  const title =
    machine.gating === 'hidden'
      ? 'Gated: “stop” goes to the clock’s latch, and the tester cannot see it'
      : VARIANTS[name].label;
  return <MachineSchematic {...{ title, removals }} {...drawn} />;
}

export function VariantDetails({
  variant,
  withheldShare,
}: {
  variant: Variant;
  withheldShare?: number;
}): ReactElement {
  const { name, machine, drawn, external } = variant;
  const { circuit } = drawn;
  const untestable = variant.untestable.map(({ cause }, index) => ({
    cause,
    fault: drawn.untestable[index],
  }));
  const picked = usePicked(({ circuit: of, selection: { net, pin, stuck } }) =>
    of === circuit && stuck !== null ? faultAt(circuit, net, pin, stuck) : null,
  );
  return (
    <>
      <Section title={VARIANTS[name].label}>
        <p className="muted">{VARIANTS[name].summary}</p>
        <ExportButtons machine={machine} suffix={name} />
      </Section>
      <Section title={`Untestable faults (${untestable.length})`}>
        {Object.entries(CAUSES).map(([cause, words]) => {
          const faults = untestable.filter((each) => each.cause === cause);
          return (
            faults.length > 0 && (
              <div key={cause} className="fault-group" data-cause={cause}>
                <p>{words}</p>
                {faults.map(({ fault }) => (
                  <button
                    key={fault}
                    className="link spaced"
                    aria-pressed={fault === picked}
                    onClick={() => {
                      pickFault(circuit, fault);
                      useGatingLab.setState({ view: 'gates' });
                    }}
                  >
                    {faultName(circuit, fault)}
                  </button>
                ))}
              </div>
            )
          );
        })}
        {variant.detected === variant.faults && <p className="muted">Every fault has a test from reset.</p>}
        {(name === 'gated' || name === 'observable') &&
          machine.gating !== 'none' &&
          withheldShare !== undefined && <p className="muted">{withheldText(withheldShare)}</p>}
      </Section>
      {external.length > 0 && (
        <Section title={<Term name="externalFault">External faults ({external.length})</Term>}>
          {Object.entries(EXTERNAL_REASONS).map(([reason, words]) => {
            const names = external.filter((each) => each.reason === reason).map((each) => each.name);
            return (
              names.length > 0 && (
                <details key={reason} className="fault-group">
                  <summary>{words}</summary>
                  <p className="name muted">{names.join(', ')}</p>
                </details>
              )
            );
          })}
        </Section>
      )}
    </>
  );
}
