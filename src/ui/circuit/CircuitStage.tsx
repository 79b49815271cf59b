import type { ReactElement } from 'react';
import { hasErrors, useCircuit, useDocument } from '../../state/project/document';
import { setView } from '../../state/workspace/view';
import { SchematicPane } from '../pictures/schematic/Schematic';
import { Figures, Section, Split, Workspace } from '../kit/panels';
import { SelectionSection } from '../pictures/SelectionSection';
import { useCircuitFigures } from './figures';
import { ReadingSection } from './ReadingSection';
import { SourcePane } from './SourcePane';

export function CircuitStage(): ReactElement {
  const isUnread = useDocument(({ text, source }) => text !== source.text);
  const isBroken = useDocument(hasErrors);
  return (
    <Workspace inspector={<Inspector />}>
      <Split share={30}>
        <SourcePane />
        <SchematicPane>
          {isBroken ? (
            <p className="picture-note stale">The source has errors. This is the last circuit without any.</p>
          ) : isUnread ? (
            <p className="picture-note stale late">This is the circuit before your last edit.</p>
          ) : undefined}
        </SchematicPane>
      </Split>
    </Workspace>
  );
}

function Inspector(): ReactElement {
  const circuit = useCircuit();
  const note = useDocument((document) => document.note);
  const figures = useCircuitFigures();
  return (
    <>
      <Section title="Circuit">
        {note && <p>{note}</p>}
        <Figures figures={figures} />
        <div className="button-row">
          {circuit.flipFlopCount > 1 && (
            <button onClick={() => setView({ stage: 'partition' })}>Split the clock</button>
          )}
          <button onClick={() => setView({ stage: 'test', testMode: 'watch' })}>Watch PODEM</button>
        </div>
      </Section>
      <ReadingSection />
      <SelectionSection />
    </>
  );
}
