// From a table's figures to the marks of its chart.

import { doubtText, spanOf } from '../../engine/course/papers/figures';
import type { Figure, Figures, Measurements, Panel } from '../../engine/course/papers/table';

export type Series = 'printed' | 'heuristic' | 'ours' | 'evidence';

/** One circuit's place in the chart. */
export interface Band {
  readonly label: string;
  readonly centre: number;
  readonly printed: Figures;
  readonly measurements: Partial<Measurements>;
}

export interface Point {
  readonly figure: Figure;
  readonly value: number;
  /** A range, a spread, or the way down to a lower bound. */
  readonly reach: readonly [number, number];
  readonly doubt: string;
}

/** A bar up to `to`, or a slope to it from `from`. */
export interface ChartMark {
  readonly series: Series;
  readonly from?: Point;
  readonly to: Point;
}

function pointOf(
  { printed, measurements }: Band,
  series: Series,
  key: string | undefined,
): Point | undefined {
  if (key === undefined) return undefined;
  const measured = series === 'printed' || series === 'heuristic' ? undefined : measurements[key];
  const figure =
    series === 'printed'
      ? printed[key]
      : series === 'heuristic'
        ? measurements[key]?.heuristic
        : measured?.value;
  const span = spanOf(figure);
  if (figure === undefined || !span) return undefined;
  const reach = measured?.spread ?? [measured?.lowerBound ?? span[0], span[1]];
  return { figure, value: (span[0] + span[1]) / 2, reach, doubt: doubtText(measured ?? {}) };
}

export function marksIn(band: Band, panel: Panel): ChartMark[] {
  return (['printed', 'heuristic', 'ours', 'evidence'] as const).flatMap((series) => {
    const to = pointOf(band, series, series === 'evidence' ? panel.evidence : panel.key);
    return to ? { series, from: pointOf(band, series, panel.from), to } : [];
  });
}
