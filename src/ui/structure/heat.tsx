import type { ReactElement } from 'react';
import { range } from '../../engine/support/lists';
import { roughly } from '../../engine/support/words';
import './structure.css';

const STEPS = 5;

export interface Heat {
  readonly lowest: number;
  readonly highest: number;
  classOf(value: number): string;
}

/** Five shades over the finite values. Measures that span orders of magnitude get a logarithmic scale. */
export function heatScale(values: Iterable<number>): Heat {
  let [lowest, highest] = [Infinity, 0];
  for (const value of values) {
    if (value < lowest) lowest = value;
    if (value > highest && value < Infinity) highest = value;
  }
  const spread = highest > 40 ? Math.log1p : (value: number) => value;
  const share = (value: number): number =>
    (spread(value) - spread(lowest)) / (spread(highest) - spread(lowest) || 1);
  return {
    lowest: Math.min(lowest, highest),
    highest,
    classOf: (value) =>
      value === Infinity ? 'heat-infinite' : `heat-${Math.round((STEPS - 1) * share(value))}`,
  };
}

export function HeatLegend({
  heat,
  caption,
  format = roughly,
}: {
  heat: Heat;
  caption?: string;
  format?: (value: number) => string;
}): ReactElement {
  return (
    <div
      className="ramp"
      role="img"
      aria-label={`Colours run from ${format(heat.lowest)} to ${format(heat.highest)}`}
    >
      {caption && <span className="muted">{caption}</span>}
      <span>{format(heat.lowest)}</span>
      {range(STEPS).map((step) => (
        <i key={step} className={`heat-${step}`} />
      ))}
      <span>{format(heat.highest)}</span>
    </div>
  );
}
