import type { ReactElement, ReactNode } from 'react';
import './saving.css';

export interface KeyEntry {
  /** Drawn as in the chart, in a box from (0, −6) to (26, 6). */
  readonly sample: ReactNode;
  readonly text: string;
}

const LINE_HEIGHT = 18;

/** Goes into a chart's SVG, below all else. It shows only in a saved picture, which has no page around it to explain it. */
export function ChartKey({
  x,
  y,
  entries,
}: {
  x: number;
  y: number;
  entries: readonly KeyEntry[];
}): ReactElement {
  return (
    <g className="chart-key" aria-hidden>
      {entries.map(({ sample, text }, index) => (
        <g key={index} transform={`translate(${x},${y + (index + 1) * LINE_HEIGHT})`}>
          {sample}
          <text x={34}>{text}</text>
        </g>
      ))}
    </g>
  );
}
