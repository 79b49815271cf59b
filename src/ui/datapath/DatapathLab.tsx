import { useMemo, useState, type ReactElement } from 'react';
import { makeDesign } from '../../engine/circuit/design';
import { datapathOf } from '../../engine/rtl/datapath';
import type { Candidates } from '../../engine/labs/datapath/scan-selection';
import { useTask } from '../../state/workspace/computed';
import { plainDesign, useDesign } from '../../state/project/document';
import { startJob, useJob } from '../../state/workspace/jobs';
import { setView, useView, type DatapathView } from '../../state/workspace/view';
import { LabExample } from '../labs/LabExample';
import type { LabProps } from '../labs/lab';
import { Segmented } from '../kit/controls';
import { Awaiting, Empty, Section, Split, Workspace } from '../kit/panels';
import { StartState } from '../test/StartState';
import { DatapathPicture } from './DatapathPicture';
import { RegisterSections } from './RegisterSections';
import { SearchChart } from './SearchChart';
import { SelectionTable } from './SelectionTable';
import './datapath.css';

const VIEWS = [
  ['registers', 'Registers'],
  ['searches', 'Gate-level search'],
] as const;
const BOTH: readonly Candidates[] = ['rtl', 'all'];
const ALL: readonly Candidates[] = ['all'];

const show = (datapathView: DatapathView): void => setView({ datapathView });

export default function DatapathLab({ switcher }: LabProps): ReactElement {
  const { circuit, start } = useDesign();
  const datapath = datapathOf(circuit);
  const design = useMemo(() => makeDesign(circuit, { start }), [circuit, start]);
  const chosenView = useView((view) => view.datapathView);
  const [picked, setPicked] = useState({ circuit, register: -1 });
  const analysis = useTask('analyzeRegisters', datapath ? plainDesign(circuit) : null);
  const wanted = datapath ? BOTH : ALL;
  const job = useJob('scanSelection', design, wanted, true);
  const selection = job?.result ?? job?.progress;
  const isRunning = job !== undefined && job.status !== 'done';

  const view = datapath ? chosenView : 'searches';
  const { registers = [], preselection } = analysis.value ?? {};
  const wantedRegister =
    picked.circuit === circuit && picked.register >= 0 ? picked.register : preselection?.untestable.at(0);
  const selected = registers.find(({ register }) => register === wantedRegister) ?? registers.at(0);
  const pick = (register: number): void => {
    setPicked({ circuit, register });
    show('registers');
  };
  const search = (): void => {
    show('searches');
    void startJob('scanSelection', design, [wanted, true], { label: 'Selecting scan flip-flops' });
  };

  const inspector = (
    <>
      <Section title="Scan selection">
        <p className="muted">
          Test generation decides how few flip-flops keep the coverage of full scan.
          {!datapath && ' A gate-level netlist has no registers to preselect.'}
        </p>
        <StartState />
        <div className="button-row">
          <button
            className="primary"
            disabled={circuit.flipFlopCount === 0}
            onClick={isRunning ? job.cancel : search}
          >
            {isRunning ? 'Stop, and keep the result' : 'Search'}
          </button>
        </div>
      </Section>
      {datapath && preselection && (
        <RegisterSections {...{ datapath, preselection, selected }} onPick={pick} />
      )}
    </>
  );
  const picture = (): ReactElement => {
    if (view === 'registers' && datapath)
      return preselection ? (
        <DatapathPicture {...{ datapath, preselection, selected }} onPick={pick} />
      ) : (
        <Awaiting computed={analysis} doing="Analysing the registers" />
      );
    if (!selection)
      return (
        <Empty>
          <p>
            {isRunning
              ? 'Testing under full scan…'
              : circuit.flipFlopCount > 0
                ? 'Press Search to watch the candidates being halved.'
                : 'This circuit has no flip-flops to scan.'}
          </p>
          {!datapath && !isRunning && (
            <>
              <p>Register-level Verilog also gets a picture of its datapath.</p>
              <LabExample lab="datapath" />
            </>
          )}
        </Empty>
      );
    return (
      <Split direction="vertical" share={58}>
        <SearchChart {...{ selection, isRunning }} />
        <SelectionTable {...{ selection, preselection }} />
      </Split>
    );
  };
  return (
    <div className="stack">
      <div className="mode-bar">
        {switcher}
        {datapath && <Segmented<DatapathView> label="View" value={view} options={VIEWS} onChange={show} />}
      </div>
      <Workspace inspector={inspector}>{picture()}</Workspace>
    </div>
  );
}
