import { useRef, useState, type ReactElement } from 'react';
import { collapsedFaults, faultName, type Fault } from '../../engine/circuit/faults';
import { aidOffText, useAidOff } from '../../state/features/aids';
import { useSelectedFault } from '../../state/workspace/selection';
import { reportFailure, useActivity } from '../../state/workspace/activity';
import { amend, useCircuit, useDocument } from '../../state/project/document';
import { download } from '../../state/project/download';
import { useView } from '../../state/workspace/view';
import { Checkbox } from '../kit/controls';
import { Modal } from '../kit/Modal';
import { Report } from './Report';
import { MOST_LISTED } from './TestsPart';
import { reportFile } from './report-file';
import { WORKED_PART_NAMES, WORKED_PARTS, WorkedParts } from './WorkedParts';
import './report.css';
import './report-dialog.css';

export default function ReportDialog(): ReactElement {
  const [circuit, author] = [useCircuit(), useDocument((document) => document.author ?? '')];
  const name = useDocument((document) => document.name) ?? circuit.name;
  const [selected, isPodemOff] = [useSelectedFault(), useAidOff('podem')];
  const fault: Fault | undefined = selected ?? collapsedFaults(circuit)[0];
  const [[hasPodem, setHasPodem], [isComplete, setComplete]] = [useState(true), useState(false)];
  const [isWorkedOff, { stage, faultsMode }] = [useAidOff('worked'), useView()];
  const offered = WORKED_PART_NAMES.filter(
    (part) => !isWorkedOff && !(isPodemOff && 'showsTests' in WORKED_PARTS[part]),
  );
  const [ticked, setTicked] = useState<readonly string[]>(stage === 'faults' ? [faultsMode] : []);
  const parts = offered.filter((part) => ticked.includes(part));
  const isBusy = useActivity(({ activities }) => activities.length > 0);
  const frame = useRef<HTMLDivElement>(null);
  const save = async (): Promise<void> =>
    download(
      `${name}-report.html`,
      await reportFile(frame.current?.firstElementChild as HTMLElement, `${name}: testability report`),
    );
  const tools = (
    <>
      <input
        type="text"
        aria-label="Your name"
        placeholder="Your name"
        value={author}
        onChange={({ target }) => amend(() => ({ author: target.value }))}
      />
      <button
        className="primary"
        disabled={isBusy}
        onClick={() => void save().catch(reportFailure('The report'))}
      >
        {isBusy ? 'Waiting for results…' : 'Download the report'}
      </button>
    </>
  );
  return (
    <Modal
      title="Report"
      description="One HTML file with everything inside. Open it in any browser to print it, or to save it as PDF."
      tools={tools}
      isLarge
    >
      <div className="report-options">
        <Checkbox checked={isComplete} onChange={setComplete}>
          List every vector and undetected fault, not only the first {MOST_LISTED}
        </Checkbox>
        {isPodemOff ? (
          <p className="muted">{aidOffText('podem')}</p>
        ) : (
          fault !== undefined && (
            <Checkbox checked={hasPodem} onChange={setHasPodem}>
              PODEM’s table for <span className="name">{faultName(circuit, fault)}</span>
              {selected === null && <span className="muted"> (select a fault to get its own)</span>}
            </Checkbox>
          )
        )}
      </div>
      <div className="report-options" role="group" aria-label="From the Faults stage">
        <span className="muted">{isWorkedOff ? aidOffText('worked') : 'From the Faults stage:'}</span>
        {offered.map((part) => (
          <Checkbox
            key={part}
            checked={parts.includes(part)}
            onChange={(isIn) =>
              setTicked(isIn ? [...ticked, part] : ticked.filter((other) => other !== part))
            }
          >
            {WORKED_PARTS[part].label}
          </Checkbox>
        ))}
      </div>
      <div className="report-preview" ref={frame} tabIndex={0} role="group" aria-label="Preview">
        <Report
          worked={parts.length > 0 && fault !== undefined && <WorkedParts names={parts} fault={fault} />}
          isComplete={isComplete}
          fault={hasPodem && !isPodemOff ? (fault ?? null) : null}
        />
      </div>
    </Modal>
  );
}
