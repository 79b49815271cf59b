import { useVirtualizer } from '@tanstack/react-virtual';
import {
  isValidElement,
  useEffect,
  useMemo,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
} from 'react';
import type { Cell } from '../../engine/formats/files/csv';
import { useTypeScale } from './hooks';
import { cellOf, SaveTable } from './saving';
import { classes } from './text';
import './tables.css';

export interface Column<Row> {
  readonly title: string;
  /** A CSS grid track. */
  readonly width?: string;
  readonly numeric?: boolean;
  readonly cell: (row: Row) => ReactNode;
  readonly sortKey?: (row: Row) => number | string;
  /** For CSV, where the cell is not plain text. */
  readonly text?: (row: Row) => Cell;
}

export function countColumn<Row>(title: string, count: (row: Row) => number): Column<Row> {
  return { title, numeric: true, cell: (row) => count(row).toLocaleString('en'), sortKey: count };
}

function textOf(node: ReactNode): string {
  if (Array.isArray(node)) return node.map(textOf).join('');
  if (isValidElement<{ children?: ReactNode }>(node)) return textOf(node.props.children);
  return typeof node === 'string' || typeof node === 'number' ? String(node) : '';
}

interface Props<Row> {
  readonly label: string;
  readonly rows: readonly Row[];
  readonly columns: readonly Column<Row>[];
  readonly isSelected?: (row: Row) => boolean;
  readonly onSelect?: (row: Row) => void;
  /** For a list to choose from: the arrow keys move, and a click or Enter opens. It is not offered as CSV. */
  readonly onOpen?: (row: Row) => void;
}

const ROW_HEIGHT = 26;

/** A sortable table that draws only the rows in view. `rows` and `columns` should be memoized. */
export function Table<Row>({ label, rows, columns, isSelected, onSelect, onOpen }: Props<Row>): ReactElement {
  const rowHeight = Math.round(ROW_HEIGHT * useTypeScale());
  const [cursor, setCursor] = useState<Row | null>(null);
  const scroller = useRef<HTMLDivElement>(null);
  const [order, setOrder] = useState<{ title: string; sign: number } | null>(null);
  const sorted = useMemo(() => {
    const keyOf = columns.find(({ title }) => title === order?.title)?.sortKey;
    if (!order || !keyOf) return rows;
    const keyed = rows.map((row) => ({ row, key: keyOf(row) }));
    return keyed
      .sort((a, b) => order.sign * (a.key < b.key ? -1 : a.key > b.key ? 1 : 0))
      .map(({ row }) => row);
  }, [rows, columns, order]);
  const list = useVirtualizer({
    count: sorted.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    paddingStart: rowHeight,
    scrollPaddingStart: rowHeight,
    overscan: 8,
  });
  useEffect(() => list.measure(), [list, rowHeight]);
  const isMarked = onOpen ? (row: Row) => row === cursor : isSelected;
  const selected = isMarked ? sorted.findIndex(isMarked) : -1;
  // Several rows can stand for one selection, or a row for none, so the keys keep their own place.
  const keyed = useRef<number | null>(null);
  useEffect(() => {
    if (selected >= 0) list.scrollToIndex(selected);
  }, [list, selected]);

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Enter' && event.target === scroller.current && selected >= 0)
      onOpen?.(sorted[selected]);
    if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
    event.preventDefault();
    const next = (keyed.current ?? selected) + (event.key === 'ArrowDown' ? 1 : -1);
    if (next < 0 || next >= sorted.length) return;
    keyed.current = next;
    list.scrollToIndex(next);
    (onSelect ?? setCursor)(sorted[next]);
  };
  const forgetPlace = (): void => void (keyed.current = null);
  const sortBy = ({ title, numeric }: Column<Row>): void =>
    setOrder({ title, sign: order?.title === title ? -order.sign : numeric ? -1 : 1 });
  const gridTemplateColumns = columns.map(({ width = 'minmax(6.4rem, 1fr)' }) => width).join(' ');
  const csvRows = (): Cell[][] => [
    columns.map(({ title }) => title),
    ...sorted.map((row) =>
      columns.map(({ text, cell, numeric }) => text?.(row) ?? (numeric ? cellOf : String)(textOf(cell(row)))),
    ),
  ];

  return (
    <div className="table-frame">
      <div
        className="table"
        ref={scroller}
        role="grid"
        aria-label={label}
        aria-rowcount={sorted.length + 1}
        tabIndex={0}
        onKeyDown={onKeyDown}
        onBlur={forgetPlace}
        onPointerDown={forgetPlace}
      >
        <div role="rowgroup" style={{ height: list.getTotalSize() }}>
          <div role="row" className="head" style={{ gridTemplateColumns }}>
            {columns.map((column) => {
              const sign = order?.title === column.title ? order.sign : 0;
              const direction = sign === 0 ? undefined : sign > 0 ? 'ascending' : 'descending';
              return (
                <div
                  role="columnheader"
                  key={column.title}
                  aria-sort={direction}
                  className={classes(column.numeric && 'numeric')}
                >
                  {column.sortKey ? (
                    <button onClick={() => sortBy(column)}>{column.title}</button>
                  ) : (
                    column.title
                  )}
                </div>
              );
            })}
          </div>
          {list.getVirtualItems().map(({ index, start }) => (
            <div
              role="row"
              key={index}
              aria-rowindex={index + 2}
              aria-selected={isMarked?.(sorted[index])}
              style={{ gridTemplateColumns, top: start }}
              onClick={() => (onOpen ?? onSelect)?.(sorted[index])}
            >
              {columns.map(({ title, numeric, cell }) => (
                <div role="gridcell" key={title} className={classes(numeric && 'numeric')}>
                  {cell(sorted[index])}
                </div>
              ))}
            </div>
          ))}
        </div>
      </div>
      {!onOpen && <SaveTable label={label} rows={csvRows} />}
    </div>
  );
}
