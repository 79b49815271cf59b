import { Fragment, type ReactElement } from 'react';
import type { Cell } from '../../engine/formats/files/csv';
import {
  figureText,
  reasonsIn,
  SIGNS,
  type Comparison,
  type Mark,
  type PaperTable,
  type PrintedRow,
} from '../../engine/course/papers/table';
import type { RowResult } from '../../state/features/papers';
import { SaveTable } from '../kit/saving';
import { AgreementChart } from './AgreementChart';

type Results = Readonly<Record<number, RowResult>>;

const MARKS = Object.keys(SIGNS) as Mark[];

export function cellsOf(results: Results = {}): Comparison[] {
  return Object.values(results).flatMap((result) => ('cells' in result ? result.cells : []));
}

const countOf = (cells: readonly Comparison[], wanted: Mark): number =>
  cells.filter(({ mark }) => mark === wanted).length;

/** The shares of figures that are the same, better and different. */
export function MarksBar({ cells }: { cells: readonly Comparison[] }): ReactElement | null {
  if (cells.length === 0) return null;
  return (
    <span
      className="marks-bar"
      role="img"
      aria-label={MARKS.map((mark) => `${countOf(cells, mark)} ${mark}`).join(', ')}
    >
      {MARKS.map((mark) => (
        <i key={mark} className={mark} style={{ flex: countOf(cells, mark) }} />
      ))}
    </span>
  );
}

interface Props {
  readonly name: string;
  readonly table: PaperTable;
  readonly results: Results;
  readonly missing: readonly PrintedRow[];
  readonly isRunning: boolean;
}

export function ComparedTable({ name, table, results, missing, isRunning }: Props): ReactElement {
  const cells = cellsOf(results);
  const reasons = reasonsIn(cells);
  const cellsAt = (index: number): Comparison[] => (index in results ? cellsOf([results[index]]) : []);
  const csvRows = (): Cell[][] => [
    ['circuit', 'figure', 'printed', 'ours', 'mark', 'reason'],
    ...table.rows.flatMap(({ label }, index) =>
      cellsAt(index).map(({ printed, ours, mark, reason = '' }, column) => [
        label,
        table.columns[column].title,
        printed,
        ours,
        mark,
        reason,
      ]),
    ),
  ];
  const points = table.rows.flatMap(({ label }, index) =>
    cellsAt(index).flatMap(({ printed, ours, mark }, column) =>
      typeof printed === 'number' && typeof ours === 'number'
        ? { printed, ours, mark, name: `${label}, ${table.columns[column].title}` }
        : [],
    ),
  );
  const remarkOn = (row: PrintedRow, result?: RowResult): string => {
    if (result) return 'failure' in result ? result.failure : '';
    return missing.includes(row) ? 'not at hand' : isRunning ? 'waiting' : '';
  };
  return (
    <div className="scroller compared" tabIndex={0} role="group" aria-label="Printed figures beside ours">
      <header>
        <div>
          <p>{table.method}</p>
          {cells.length > 0 && (
            <>
              <p className="legend">
                <MarksBar cells={cells} />
                {MARKS.filter((mark) => countOf(cells, mark) > 0).map((mark) => (
                  <span key={mark} className={`mark ${mark}`}>
                    {SIGNS[mark]} {countOf(cells, mark)} {mark}
                  </span>
                ))}
              </p>
              <ol className="muted">
                {reasons.map((reason) => (
                  <li key={reason}>{reason}</li>
                ))}
              </ol>
            </>
          )}
        </div>
        {points.length > 0 && <AgreementChart points={points} />}
      </header>
      <table className="plain" aria-label={table.title}>
        <thead>
          <tr>
            <th rowSpan={2}>Circuit</th>
            {table.columns.map(({ title }) => (
              <th key={title} colSpan={2} scope="colgroup">
                {title}
              </th>
            ))}
            <td rowSpan={2}>{cells.length > 0 && <SaveTable label={name} rows={csvRows} />}</td>
          </tr>
          <tr>
            {table.columns.flatMap(({ title }) =>
              ['printed', 'ours'].map((side) => <th key={title + side}>{side}</th>),
            )}
          </tr>
        </thead>
        <tbody>
          {table.rows.map((row, index) => (
            <tr key={row.label}>
              <th scope="row" className="name" title={results[index]?.path}>
                {row.label}
              </th>
              {row.printed.map((printed, column) => {
                const cell = cellsAt(index).at(column);
                return (
                  <Fragment key={column}>
                    <td>{figureText(printed)}</td>
                    <td title={cell?.reason}>
                      {cell && (
                        <span className={`mark ${cell.mark}`}>
                          {SIGNS[cell.mark]} {figureText(cell.ours)}
                        </span>
                      )}
                      {cell?.reason && reasons.length > 1 && (
                        <small className="muted"> [{reasons.indexOf(cell.reason) + 1}]</small>
                      )}
                    </td>
                  </Fragment>
                );
              })}
              <td className="muted">{remarkOn(row, results[index])}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
