import { lazy, Suspense, useState, type ReactElement } from 'react';
import { isFromVerilog } from '../../engine/rtl/datapath';
import { useTask } from '../../state/computed';
import { plainDesign, useCircuit, useDocument } from '../../state/document';
import { setView } from '../../state/view';
import { SchematicPane } from '../schematic/Schematic';
import { Figures, Pane, Section, Split, Workspace } from '../shared/panels';
import { SelectionSection } from '../shared/SelectionSection';
import { VerilogSection } from './VerilogSection';

const SourceEditor = lazy(() => import('./SourceEditor'));

export function CircuitStage(): ReactElement {
  const problems = useDocument((document) => document.problems);
  const fileName = useDocument((document) => document.fileName);
  const [revealed, reveal] = useState<{ line: number } | null>(null);
  const hasErrors = problems.some(({ severity }) => severity === 'error');
  return (
    <Workspace inspector={<Inspector />}>
      <Split share={30}>
        <Pane label="Source" tools={<span className="muted name">{fileName}</span>}>
          <Suspense>
            <SourceEditor revealed={revealed} />
          </Suspense>
          {problems.length > 0 && (
            <ul className="problems" aria-label="Problems">
              {problems.map(({ severity, line, message }, index) => (
                <li key={index}>
                  <button className={severity} onClick={() => reveal({ line })}>
                    <b>
                      {severity === 'error' ? 'Error' : 'Warning'}, line {line}:
                    </b>{' '}
                    {message}
                  </button>
                </li>
              ))}
            </ul>
          )}
        </Pane>
        <SchematicPane>
          {hasErrors ? (
            <p className="picture-note stale">The source has errors. This is the last circuit without any.</p>
          ) : undefined}
        </SchematicPane>
      </Split>
    </Workspace>
  );
}

function Inspector(): ReactElement {
  const circuit = useCircuit();
  const note = useDocument((document) => document.note);
  const summary = useTask('summarize', plainDesign(circuit)).value;
  return (
    <>
      <Section title="Circuit">
        {note && <p>{note}</p>}
        <Figures
          figures={[
            ['Inputs', circuit.inputCount],
            ['Outputs', circuit.outputs.length],
            ['Gates', circuit.gateCount, 'gates'],
            ['Flip-flops', circuit.flipFlopCount, 'flipFlops'],
            ['Faults', summary?.faults ?? '…', 'faults'],
            ['Self-loops', summary?.selfLoops ?? '…', 'selfLoops'],
            ['Submachines', summary?.submachines ?? '…', 'submachines'],
            ['Largest submachine', summary?.largestSubmachine ?? '…', 'submachines'],
            ['Sequential depth', summary?.sequentialDepth ?? '…', 'sequentialDepth'],
          ]}
        />
        <div className="button-row">
          {circuit.flipFlopCount > 1 && (
            <button onClick={() => setView({ stage: 'partition' })}>Split the clock</button>
          )}
          <button onClick={() => setView({ stage: 'test', testMode: 'watch' })}>Watch PODEM</button>
        </div>
      </Section>
      {isFromVerilog(circuit) && <VerilogSection circuit={circuit} />}
      <SelectionSection />
    </>
  );
}
