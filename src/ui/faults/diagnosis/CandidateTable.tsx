import { useMemo, type ReactElement } from 'react';
import type { Candidate } from '../../../engine/atpg/diagnosis/ranking';
import type { Resolution } from '../../../engine/atpg/diagnosis/separation';
import type { Design } from '../../../engine/circuit/design';
import { faultName } from '../../../engine/circuit/faults';
import { capitalised, counted } from '../../../engine/support/words';
import type { Findings } from '../../../state/features/diagnosis';
import { selectFault, useSelectedFault } from '../../../state/workspace/selection';
import { Empty, Pane } from '../../kit/panels';
import { countColumn, Table, type Column } from '../../kit/Table';
import { Term } from '../../kit/Tip';

const PARTS = ['explained', 'unexplained', 'mispredicted'] as const;
const MOST_LINKS = 20;

interface Props {
  readonly design: Design;
  readonly found: Findings;
  readonly twins?: Resolution;
}

export function CandidateTable({ design: { circuit }, found, twins }: Props): ReactElement {
  const selected = useSelectedFault();
  const columns = useMemo((): Column<Candidate>[] => {
    // Groups say something only if there are several, and not one for each class.
    const all = twins?.twins ?? [];
    const groups = all.length > 1 && all.some(({ length }) => length > 1) ? all : [];
    const match = ({ exact, faults: [fault] }: Candidate): string => {
      const group = groups.findIndex((each) => each.includes(fault));
      return exact ? `✓ exact${group >= 0 ? `, group ${group + 1}` : ''}` : 'partial';
    };
    const namesOf = ({ faults }: Candidate): string =>
      faults.map((fault) => faultName(circuit, fault)).join(', ');
    return [
      { ...countColumn('Rank', ({ rank }: Candidate) => rank), width: '4.8rem' },
      {
        title: 'Match',
        width: groups.length > 0 ? '12.5rem' : '7.4rem',
        cell: (row) => (row.exact ? <b>{match(row)}</b> : <span className="muted">{match(row)}</span>),
      },
      {
        title: 'Equivalent faults',
        width: 'minmax(12rem, 5fr)',
        cell: (row) => (
          <span title={namesOf(row)}>
            {row.faults.slice(0, MOST_LINKS).map((fault) => (
              <button
                key={fault}
                className="link spaced"
                onClick={(event) => (event.stopPropagation(), selectFault(fault))}
              >
                {faultName(circuit, fault)}
              </button>
            ))}
          </span>
        ),
        text: namesOf,
      },
      {
        title: 'Agreement',
        width: 'minmax(8rem, 1fr)',
        cell: (row) => (
          <span className="agreement" aria-hidden>
            {PARTS.map(
              (part) => row[part] > 0 && <i key={part} className={part} style={{ flexGrow: row[part] }} />,
            )}
          </span>
        ),
        text: ({ explained, unexplained, mispredicted }) =>
          (explained / (explained + unexplained + mispredicted)).toFixed(3),
      },
      ...PARTS.map((part) => ({
        ...countColumn(capitalised(part), (row: Candidate) => row[part]),
        width: part === 'explained' ? '7.6rem' : '9.2rem',
      })),
    ];
  }, [circuit, twins]);
  if (found.candidates.length === 0)
    return (
      <Pane label="Candidates">
        <Empty>No stuck-at fault explains any of the wrong values.</Empty>
      </Pane>
    );
  const exactCount = found.candidates.filter(({ exact }) => exact).length;
  const title = (
    <h2>
      {exactCount > 0 ? counted(exactCount, 'exact class', 'exact classes') : 'The best partial matches'}
    </h2>
  );
  const key = (
    <span className="legend response-key">
      {PARTS.map((part) => (
        <span key={part}>
          <i className={part} /> <Term name={part}>{part}</Term>
        </span>
      ))}
      <Term name="diagnosisRank">equal ranks</Term>
    </span>
  );
  return (
    <Pane label="Candidates" title={title} tools={key}>
      <Table
        label="Candidates"
        rows={found.candidates}
        columns={columns}
        isSelected={({ faults }) => selected !== null && faults.includes(selected)}
        onSelect={({ faults }) => selectFault(faults[0])}
      />
    </Pane>
  );
}
