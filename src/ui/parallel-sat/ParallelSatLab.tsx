import { useMemo, type ReactElement } from 'react';
import { faultName, type Fault } from '../../engine/circuit/faults';
import type { FaultResult } from '../../engine/labs/parallel-sat/study';
import { timeText } from '../../engine/labs/parallel-sat/table';
import { counted } from '../../engine/support/words';
import { useCircuit } from '../../state/project/document';
import { startJob, useJob } from '../../state/workspace/jobs';
import { scannedDesign, useSatLab } from '../../state/features/parallel-sat';
import { selectFault, selectFaultOnLine, useSelectedFault } from '../../state/workspace/selection';
import { setView, useView, type SatView } from '../../state/workspace/view';
import type { LabProps } from '../labs/lab';
import { SchematicPane } from '../pictures/schematic/Schematic';
import { Segmented } from '../kit/controls';
import { useLastKnown } from '../kit/hooks';
import { NetSearch } from '../pictures/NetSearch';
import { Section, Workspace } from '../kit/panels';
import { Table, type Column } from '../kit/Table';
import { StatusLabel } from '../test/FaultTable';
import { FormulaView } from './FormulaView';
import { LabSettingsSection } from './LabSettings';
import { StudyView } from './StudyView';
import { WorkersView } from './WorkersView';
import './parallel-sat.css';

const VIEWS = [
  ['study', 'All hard faults'],
  ['workers', 'One fault’s workers'],
  ['formula', 'Its formula'],
] as const;
const PICKING = { onPick: selectFaultOnLine };

export default function ParallelSatLab({ switcher }: LabProps): ReactElement {
  const circuit = useCircuit();
  const [design, settings] = [scannedDesign(circuit), useSatLab()];
  const view = useView(({ satView }) => satView);
  // Selecting a net, to find it in the formula, must not lose the fault.
  const fault = useLastKnown(useSelectedFault() ?? undefined, circuit);
  const job = useJob('parallelSatStudy', design, settings);
  const study = job?.result ?? job?.progress;
  const isRunning = job !== undefined && job.status !== 'done';

  const inspector = (
    <>
      <LabSettingsSection />
      <Section title="Study">
        <p className="muted">
          Every hard fault under full scan: on one processor, on {settings.processors}, and by clause
          learning.
        </p>
        <div className="button-row">
          <button
            className="primary"
            onClick={
              isRunning
                ? job.cancel
                : () =>
                    void startJob('parallelSatStudy', design, [settings], {
                      label: 'Solving the hard faults',
                    })
            }
          >
            {isRunning ? 'Stop, and keep the result' : 'Solve the hard faults'}
          </button>
        </div>
        {study && (
          <p>
            {study.results.length} of {counted(study.hardFaults.length, 'hard fault')} done.
          </p>
        )}
      </Section>
    </>
  );
  const picture = (): ReactElement => {
    if (view === 'study') return <StudyView {...{ study, settings, isRunning }} />;
    if (fault === undefined)
      return (
        <SchematicPane decor={PICKING} title={<h2>Click a wire, or a hard fault, to choose the fault.</h2>} />
      );
    return view === 'workers' ? (
      <WorkersView {...{ design, fault, settings }} />
    ) : (
      <FormulaView {...{ design, fault }} />
    );
  };
  const open = (chosen: Fault): void => {
    selectFault(chosen);
    if (view === 'study') setView({ satView: 'workers' });
  };
  const drawer = study && study.results.length > 0 && view !== 'formula' && (
    <HardFaults results={study.results} chosen={fault} onChoose={open} />
  );
  return (
    <div className="stack">
      <div className="mode-bar">
        {switcher}
        <Segmented<SatView>
          label="View"
          value={view}
          options={VIEWS}
          onChange={(satView) => setView({ satView })}
        />
        <div className="tools">
          {fault !== undefined && <b className="name">{faultName(circuit, fault)}</b>}
          <NetSearch label="Fault on net…" onPick={selectFaultOnLine} />
        </div>
      </div>
      <Workspace {...{ inspector, drawer }} drawerShare={24}>
        {picture()}
      </Workspace>
    </div>
  );
}

function HardFaults({
  results,
  chosen,
  onChoose,
}: {
  results: readonly FaultResult[];
  chosen?: Fault;
  onChoose: (fault: Fault) => void;
}): ReactElement {
  const [circuit, { simulated, processors }] = [useCircuit(), useSatLab()];
  const columns = useMemo((): Column<FaultResult>[] => {
    const timeColumn = (title: string, side: 'single' | 'parallel' | 'learning'): Column<FaultResult> => ({
      title,
      numeric: true,
      cell: (result) =>
        `${result[side].status === 'aborted' ? '> ' : ''}${timeText(result[side].time, simulated)}`,
      sortKey: (result) => result[side].time,
    });
    return [
      {
        title: 'Hard fault',
        cell: ({ fault }) => <span className="name">{faultName(circuit, fault)}</span>,
        sortKey: ({ fault }) => fault,
      },
      {
        title: 'Verdict',
        cell: ({ parallel: { status } }) => (
          <StatusLabel status={status} text={status === 'untestable' ? 'redundant' : undefined} />
        ),
        sortKey: ({ parallel }) => parallel.status,
        text: ({ parallel }) => parallel.status,
      },
      timeColumn('On one', 'single'),
      timeColumn(`On ${processors}`, 'parallel'),
      timeColumn('Clause learning', 'learning'),
      {
        title: 'Hand-overs',
        numeric: true,
        cell: ({ parallel }) => parallel.handOvers,
        sortKey: ({ parallel }) => parallel.handOvers,
      },
    ];
  }, [circuit, simulated, processors]);
  return (
    <div className="pane">
      <Table
        label="Hard faults"
        rows={results}
        columns={columns}
        isSelected={({ fault }) => fault === chosen}
        onSelect={({ fault }) => onChoose(fault)}
      />
    </div>
  );
}
