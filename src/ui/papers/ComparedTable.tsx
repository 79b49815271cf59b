import { Fragment, type ReactElement } from 'react';
import { countOf, reasonsIn, SIGNS, type Comparison, type Mark } from '../../engine/course/papers/comparison';
import { doubtText, figureText } from '../../engine/course/papers/figures';
import { PAPER_TABLES, type TableName } from '../../engine/course/papers/printed';
import type { Measured, PaperColumn } from '../../engine/course/papers/table';
import type { Cell } from '../../engine/formats/files/csv';
import { SaveTable } from '../kit/saving';
import { circuitNameOf, KIND_NAMES, measurementsOf, type ShownRow } from './rows';
import './compared-table.css';

const MARK_NAMES: Readonly<Record<Mark, string>> = {
  same: 'as printed, or within the printed range',
  better: 'better',
  different: 'different',
};

const cellsOf = ({ result }: ShownRow): readonly Comparison[] =>
  result && 'cells' in result ? result.cells : [];

function csvOf(columns: readonly PaperColumn[], rows: readonly ShownRow[]): Cell[][] {
  const lines = rows.flatMap((row) =>
    columns.flatMap(({ key, title }, column) => {
      const [ours, cell] = [measurementsOf(row)[key], cellsOf(row).at(column)];
      if (!ours) return [];
      const details = [ours.heuristic, ours.lowerBound, ours.spread?.[0], ours.spread?.[1]];
      return [
        [row.label, title, cell?.printed, ours.value, cell?.mark, cell?.reason, ...details].map(
          (each) => each ?? '',
        ),
      ];
    }),
  );
  const titles = ['circuit', 'figure', 'printed', 'ours', 'mark', 'reason'];
  return [[...titles, 'heuristic', 'lower bound', '10th percentile', '90th percentile'], ...lines];
}

function Ours({ measured, cell }: { measured?: Measured; cell?: Comparison }): ReactElement {
  const doubt = measured && doubtText(measured);
  return (
    <td className="ours">
      {measured && (
        <span className={`mark ${cell?.mark ?? ''}`}>
          {cell && `${SIGNS[cell.mark]} `}
          {figureText(measured.value)}
        </span>
      )}
      {doubt && <small className="muted">{doubt}</small>}
    </td>
  );
}

interface Props {
  readonly name: TableName;
  readonly rows: readonly ShownRow[];
  readonly isRunning: boolean;
}

/** Every figure, and under each circuit the reasons for those that are not as printed. */
export function ComparedTable({ name, rows, isRunning }: Props): ReactElement {
  const { title, method, columns, evidence = [] } = PAPER_TABLES[name];
  const cells = rows.flatMap(cellsOf);
  const sidesOf = ({ key }: PaperColumn): string[] =>
    rows.some((row) => measurementsOf(row)[key]?.heuristic !== undefined)
      ? ['printed', 'heuristic', 'best']
      : ['printed', 'ours'];
  const width = 2 + columns.flatMap(sidesOf).length + evidence.length;
  const remarkOn = ({ source, result }: ShownRow): string =>
    !source ? 'not at hand' : !result && isRunning ? 'waiting' : '';
  const notesOn = (row: ShownRow): (readonly [string, string])[] => {
    if (row.result && 'failure' in row.result) return [['No figures', row.result.failure]];
    const titlesWith = (reason: string): string[] =>
      cellsOf(row).flatMap((cell, column) => (cell.reason === reason ? columns[column].title : []));
    return reasonsIn(cellsOf(row)).map((reason) => [titlesWith(reason).join('; '), reason]);
  };
  return (
    <section className="compared">
      <header>
        <h3>Every figure, and why it differs</h3>
        <p className="legend">
          {Object.entries(MARK_NAMES).map(
            ([mark, text]) =>
              countOf(cells, mark as Mark) > 0 && (
                <span key={mark} className={`mark ${mark}`}>
                  {SIGNS[mark as Mark]} {countOf(cells, mark as Mark)} {text}
                </span>
              ),
          )}
        </p>
      </header>
      <p className="muted">{method}</p>
      <table className="plain" aria-label={title}>
        <thead>
          <tr>
            <th rowSpan={2}>Circuit</th>
            {columns.map((column) => (
              <th key={column.key} colSpan={sidesOf(column).length} scope="colgroup">
                {column.title}
              </th>
            ))}
            {evidence.map((column) => (
              <th key={column.key} rowSpan={2} className="ours">
                {column.title}
              </th>
            ))}
            <td rowSpan={2}>
              <SaveTable label={name} rows={() => csvOf([...columns, ...evidence], rows)} />
            </td>
          </tr>
          <tr>
            {columns.flatMap((column) =>
              sidesOf(column).map((side, place, { length }) => (
                <th key={column.key + side} className={place === length - 1 ? 'ours' : undefined}>
                  {side}
                </th>
              )),
            )}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <Fragment key={row.key}>
              {index > 0 && row.kind !== rows[index - 1].kind && (
                <tr>
                  <th colSpan={width} scope="rowgroup" className="muted">
                    {KIND_NAMES[row.kind]}
                  </th>
                </tr>
              )}
              <tr>
                <th
                  scope="row"
                  className="name"
                  title={row.source && 'path' in row.source ? row.source.path : undefined}
                >
                  {row.label}
                  {circuitNameOf(row) !== row.label && <div className="muted">{circuitNameOf(row)}</div>}
                </th>
                {columns.map((column, place) => (
                  <Fragment key={column.key}>
                    <td>{row.row && figureText(row.row.printed[place])}</td>
                    {sidesOf(column).includes('heuristic') && (
                      <td>{measurementsOf(row)[column.key]?.heuristic}</td>
                    )}
                    <Ours measured={measurementsOf(row)[column.key]} cell={cellsOf(row).at(place)} />
                  </Fragment>
                ))}
                {evidence.map(({ key }) => (
                  <Ours key={key} measured={measurementsOf(row)[key]} />
                ))}
                <td className="muted remark">{remarkOn(row)}</td>
              </tr>
              {notesOn(row).map(([about, note]) => (
                <tr key={about} className="reason">
                  <td />
                  <td colSpan={width - 1}>
                    <b>{about}.</b> {note}
                  </td>
                </tr>
              ))}
            </Fragment>
          ))}
        </tbody>
      </table>
    </section>
  );
}
