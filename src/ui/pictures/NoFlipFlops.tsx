import type { ReactElement } from 'react';
import { setView } from '../../state/workspace/view';
import { Section, Workspace } from '../kit/panels';
import { SchematicPane } from './schematic/Schematic';
import { SelectionSection } from './SelectionSection';

/** Stands in for a stage that is about flip-flops, when the circuit has none. */
export function NoFlipFlops({ nothingTo }: { nothingTo: string }): ReactElement {
  const inspector = (
    <>
      <Section title="A combinational circuit">
        <p>
          It has no flip-flops, so there is nothing to {nothingTo}. One vector tests a fault, if any does.
        </p>
        <div className="button-row">
          <button className="primary" onClick={() => setView({ stage: 'test', testMode: 'coverage' })}>
            Go to Test
          </button>
        </div>
      </Section>
      <SelectionSection />
    </>
  );
  return (
    <Workspace inspector={inspector}>
      <SchematicPane />
    </Workspace>
  );
}
