// What generating and grading both show: the curve, the missed faults on the schematic, the table, a fault's frames.

import { useDeferredValue, useMemo, type ReactElement, type ReactNode } from 'react';
import { undetectedFaults, type TestRun } from '../../engine/atpg/test-run';
import { designName, type Design } from '../../engine/circuit/design';
import { testerCycles } from '../../engine/circuit/steps';
import { percent } from '../../engine/support/words';
import type { Coverage } from '../../state/workspace/jobs';
import { selectFaultOnLine, useSelectedFault } from '../../state/workspace/selection';
import { faultTint } from '../pictures/blocks/fault-tint';
import { SchematicPane } from '../pictures/schematic/Schematic';
import { CoverageChart } from '../pictures/CoverageChart';
import { Empty, Figures, Pane, Split, Workspace, type Figure } from '../kit/panels';
import { FaultTable } from './FaultTable';
import { FaultTest } from './FaultTest';

interface Props {
  readonly design: Design;
  readonly coverage?: Coverage;
  readonly run?: TestRun;
  readonly inspector: ReactNode;
  readonly invitation: string;
  readonly missedText?: string;
  readonly missedNote?: string;
  /** A lower bound on the length of a test that detects as much. */
  readonly fewestVectors?: number;
  /** Shown in place of the schematic. */
  readonly detail?: ReactNode;
}

export function Results({
  design,
  coverage,
  run: latest,
  inspector,
  invitation,
  missedText,
  missedNote,
  fewestVectors,
  detail,
}: Props): ReactElement {
  // The figures answer at once, and the table and the marks follow in a task of their own.
  const run = useDeferredValue(latest) === latest ? latest : undefined;
  const selected = useSelectedFault();
  const hasFault = selected !== null;
  // The chosen fault has a mark too, and must not be taken for one that was missed.
  const isCaught = hasFault && run && run.detectedAt[run.faults.indexOf(selected)] >= 0;
  const decor = useMemo(
    () => ({
      onPick: selectFaultOnLine,
      ...(run && faultTint(design.circuit, undetectedFaults(run), run.faults, 'undetected')),
    }),
    [design.circuit, run],
  );
  const chart = (
    <Pane label="Coverage">
      {coverage ? (
        <CoverageChart series={[{ index: 0, name: designName(design), coverage }]} fewest={fewestVectors} />
      ) : (
        <Empty>{invitation}</Empty>
      )}
    </Pane>
  );
  return (
    <Workspace inspector={inspector}>
      <Split share={46}>
        <Split direction="vertical" share={42}>
          {chart}
          {run ? (
            <FaultTable {...{ run, missedText }} />
          ) : (
            <Pane label="Faults">
              <Empty>Each fault’s status will be listed here.</Empty>
            </Pane>
          )}
        </Split>
        <Split direction="vertical" share={52}>
          {detail ?? (
            <SchematicPane
              decor={decor}
              title={<h2>{run ? `Undetected faults${isCaught ? ', and yours' : ''}` : 'Schematic'}</h2>}
            />
          )}
          {run && hasFault && <FaultTest {...{ design, run, missedNote }} />}
        </Split>
      </Split>
    </Workspace>
  );
}

export function CoverageFigures({
  design,
  coverage,
  statuses = [],
}: {
  design: Design;
  coverage: Coverage;
  statuses?: Figure[];
}): ReactElement {
  const { faults, detected, vectors, resets } = coverage.tally;
  const cycles: Figure = ['Tester cycles', testerCycles(design, vectors), 'testerCycles'];
  return (
    <Figures
      figures={[
        ['Faults', faults, 'faults'],
        ['Detected', detected, 'detected'],
        ...statuses,
        ['Coverage', percent(detected, faults), 'coverage'],
        ['Vectors', vectors, 'vectors'],
        ...(resets ? [['Resets', resets, 'resets'] satisfies Figure] : []),
        ...(design.circuit.flipFlopCount > 0 ? [cycles] : []),
        ['Time', `${coverage.seconds.toFixed(1)} s`, 'time'],
      ]}
    />
  );
}
