import type { ReactElement } from 'react';
import type { Refusal } from '../../../engine/course/worked/logic';
import { Part, Rows } from '../../report/parts';

const MOST_ROWS = 200;
/** In characters. Only a longer cell may break, so that a wide column cannot squeeze its neighbours. */
const LONGEST_UNBROKEN = 16;

export const keepingFaultsWhole = (text: string): string => text.replaceAll(' /', '\u00a0/');

/** Stands in for a part whose result is not there. */
export function Pending({
  title,
  error,
  refused,
}: {
  title: string;
  error?: string;
  refused?: Refusal;
}): ReactElement {
  return (
    <Part title={title}>
      <p className="muted">{refused?.refusal ?? error ?? 'Working…'}</p>
    </Part>
  );
}

interface Props<Item> {
  readonly headings: readonly string[];
  readonly items: readonly Item[];
  readonly cells: (item: Item, index: number) => readonly (string | number)[];
}

/** A table of names and bits, cut off if it is long. */
export function NameRows<Item>({ headings, items, cells }: Props<Item>): ReactElement {
  const rows = items.slice(0, MOST_ROWS).map((item, index) =>
    cells(item, index).map((cell) => (
      <span
        className="name"
        style={String(cell).length > LONGEST_UNBROKEN ? undefined : { whiteSpace: 'nowrap' }}
      >
        {keepingFaultsWhole(String(cell))}
      </span>
    )),
  );
  return (
    <div className="vectors">
      <Rows {...{ headings, rows }} />
      {items.length > MOST_ROWS && (
        <p className="muted">And {(items.length - MOST_ROWS).toLocaleString('en')} more.</p>
      )}
    </div>
  );
}
