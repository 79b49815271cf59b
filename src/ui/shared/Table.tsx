import { useVirtualizer } from '@tanstack/react-virtual';
import {
  useEffect,
  useMemo,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
} from 'react';
import { classes } from './text';

export interface Column<Row> {
  readonly title: string;
  /** A CSS grid track. */
  readonly width?: string;
  readonly numeric?: boolean;
  readonly cell: (row: Row) => ReactNode;
  readonly sortKey?: (row: Row) => number | string;
}

interface Props<Row> {
  readonly label: string;
  readonly rows: readonly Row[];
  readonly columns: readonly Column<Row>[];
  readonly isSelected?: (row: Row) => boolean;
  readonly onSelect?: (row: Row) => void;
}

const ROW_HEIGHT = 26;

/** A sortable table that draws only the rows in view. `rows` and `columns` should be memoized. */
export function Table<Row>({ label, rows, columns, isSelected, onSelect }: Props<Row>): ReactElement {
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
    estimateSize: () => ROW_HEIGHT,
    paddingStart: ROW_HEIGHT,
    scrollPaddingStart: ROW_HEIGHT,
    overscan: 8,
  });
  const selected = isSelected ? sorted.findIndex(isSelected) : -1;
  useEffect(() => {
    if (selected >= 0) list.scrollToIndex(selected);
  }, [list, selected]);

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
    event.preventDefault();
    const next = selected + (event.key === 'ArrowDown' ? 1 : -1);
    if (next >= 0 && next < sorted.length) onSelect?.(sorted[next]);
  };
  const sortBy = ({ title, numeric }: Column<Row>): void =>
    setOrder({ title, sign: order?.title === title ? -order.sign : numeric ? -1 : 1 });
  const gridTemplateColumns = columns.map(({ width = 'minmax(64px, 1fr)' }) => width).join(' ');

  return (
    <div
      className="table"
      ref={scroller}
      role="grid"
      aria-label={label}
      aria-rowcount={sorted.length + 1}
      tabIndex={0}
      onKeyDown={onKeyDown}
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
            aria-selected={isSelected?.(sorted[index])}
            style={{ gridTemplateColumns, top: start }}
            onClick={() => onSelect?.(sorted[index])}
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
  );
}
