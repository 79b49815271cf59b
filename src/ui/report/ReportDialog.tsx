import { useRef, type ReactElement } from 'react';
import { reportFailure, useActivity } from '../../state/workspace/activity';
import { amend, useCircuit, useDocument } from '../../state/project/document';
import { download } from '../../state/project/download';
import { Modal } from '../kit/Modal';
import { Report } from './Report';
import { reportFile } from './report-file';
import './report.css';
import './report-dialog.css';

export default function ReportDialog(): ReactElement {
  const [{ name }, author] = [useCircuit(), useDocument((document) => document.author ?? '')];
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
      <div className="report-preview" ref={frame} tabIndex={0} role="group" aria-label="Preview">
        <Report />
      </div>
    </Modal>
  );
}
