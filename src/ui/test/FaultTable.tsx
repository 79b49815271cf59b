import { useMemo, useState, type ReactElement } from 'react';
import { statusOf, type Status, type TestRun } from '../../engine/atpg/test-run';
import { PROOFS } from '../../engine/atpg/verdicts';
import { faultName, representative, siteOf } from '../../engine/circuit/faults';
import { range } from '../../engine/support/lists';
import { counted } from '../../engine/support/words';
import { useCircuit } from '../../state/project/document';
import { selectFault, useSelectedFault, useSelection } from '../../state/workspace/selection';
import { Select } from '../kit/controls';
import { Pane } from '../kit/panels';
import { Table, type Column } from '../kit/Table';
import '../pictures/pickers.css';
import './fault-table.css';

/** A long name is cut short before its " /0". */
const STUCK_LENGTH = 3;

const STATUS_MARKS: Readonly<Record<Status, string>> = { detected: '✓', untestable: '∅', aborted: '✕' };

export function StatusLabel({ status, text = status }: { status: Status; text?: string }): ReactElement {
  return (
    <span className={`status-label ${status}`}>
      {STATUS_MARKS[status]} {text}
    </span>
  );
}

export function FaultFilter({
  query,
  onChange,
}: {
  query: string;
  onChange: (query: string) => void;
}): ReactElement {
  return (
    <input
      type="search"
      className="net-search"
      aria-label="Filter faults"
      placeholder="Filter"
      value={query}
      onChange={({ target }) => onChange(target.value)}
    />
  );
}

/** The fault of the run that the selection stands for, or null. A user's own list need not be collapsed. */
export function useListedFault({ faults }: TestRun): number | null {
  const [circuit, fault] = [useCircuit(), useSelectedFault()];
  return fault === null || faults.includes(fault) ? fault : representative(circuit, fault);
}

/** `missedText` is what to call a fault that is neither detected nor untestable. */
export function FaultTable({
  run,
  missedText = 'aborted',
}: {
  run: TestRun;
  missedText?: string;
}): ReactElement {
  const circuit = useCircuit();
  const [selectedFault, selectedNet] = [useListedFault(run), useSelection(({ net }) => net)];
  const [status, setStatus] = useState<Status | null>(null);
  const [query, setQuery] = useState('');
  const rows = useMemo(() => {
    const wanted = query.trim().toLowerCase();
    const matches = (index: number): boolean =>
      wanted === '' || faultName(circuit, run.faults[index]).toLowerCase().includes(wanted);
    return range(run.faults.length).filter(
      (index) => (status === null || statusOf(run, index) === status) && matches(index),
    );
  }, [circuit, run, status, query]);
  const columns = useMemo((): Column<number>[] => {
    const name = (index: number): string => faultName(circuit, run.faults[index]);
    const own = (index: number): Status => statusOf(run, index);
    const detail = (index: number): string => {
      const proof = run.proofs.get(run.faults[index]);
      return own(index) === 'detected'
        ? `by vector ${run.detectedAt[index] + 1}`
        : proof
          ? PROOFS[proof].label
          : '';
    };
    return [
      {
        title: 'Fault',
        width: 'minmax(11rem, 1fr)',
        cell: (index) => (
          <span className="name fault-name" title={name(index)}>
            <span>{name(index).slice(0, -STUCK_LENGTH)}</span>
            {name(index).slice(-STUCK_LENGTH)}
          </span>
        ),
        sortKey: name,
      },
      {
        title: 'Status',
        width: '10.8rem',
        cell: (index) => (
          <StatusLabel status={own(index)} text={own(index) === 'aborted' ? missedText : undefined} />
        ),
        sortKey: own,
        text: (index) => (own(index) === 'aborted' ? missedText : own(index)),
      },
      {
        title: 'How',
        width: 'minmax(9rem, 1.4fr)',
        cell: (index) => <span title={detail(index)}>{detail(index)}</span>,
        text: detail,
        sortKey: (index) => run.detectedAt[index],
      },
    ];
  }, [circuit, run, missedText]);
  const isSelected = (index: number): boolean =>
    selectedFault === null
      ? selectedNet >= 0 && siteOf(circuit, run.faults[index]).net === selectedNet
      : run.faults[index] === selectedFault;

  const tools = (
    <>
      <Select<Status | null>
        label="Status shown"
        value={status}
        options={[
          [null, 'any status'],
          ['detected', 'detected'],
          ['untestable', 'untestable'],
          ['aborted', missedText],
        ]}
        onChange={setStatus}
      />
      <FaultFilter query={query} onChange={setQuery} />
    </>
  );
  return (
    <Pane label="Faults" title={<h2>{counted(rows.length, 'fault')}</h2>} tools={tools}>
      <Table
        label="Fault list"
        {...{ rows, columns, isSelected }}
        onSelect={(index) => selectFault(run.faults[index])}
      />
    </Pane>
  );
}
