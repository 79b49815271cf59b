// What the report's sections are made of.

import type { ReactElement, ReactNode } from 'react';
import { Contained } from '../kit/panels';

export function Part({ title, children }: { title: string; children: ReactNode }): ReactElement {
  return (
    <section>
      <h2>{title}</h2>
      <Contained>{children}</Contained>
    </section>
  );
}

export function Picture({ caption, children }: { caption: string; children: ReactNode }): ReactElement {
  return (
    <figure>
      <div className="report-picture" inert>
        {children}
      </div>
      <figcaption>{caption}</figcaption>
    </figure>
  );
}

export function Rows({
  headings,
  rows,
}: {
  headings: readonly string[];
  rows: readonly (readonly ReactNode[])[];
}): ReactElement {
  return (
    <table>
      <thead>
        <tr>
          {headings.map((heading) => (
            <th key={heading}>{heading}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((cells, row) => (
          <tr key={row}>
            {cells.map((cell, column) => (
              <td key={column}>{typeof cell === 'number' ? cell.toLocaleString('en') : cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
