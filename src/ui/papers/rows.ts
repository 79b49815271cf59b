import type { Measurements } from '../../engine/course/papers/table';
import type { Line, RowResult } from '../../state/features/papers';

export type ShownRow = Line & { readonly result?: RowResult };

/** The circuit that was really run, where the paper misprints its name or a relative stands in. */
export const circuitNameOf = ({ label, row, isStandIn }: ShownRow): string =>
  (isStandIn ? row?.standIn : row?.circuit) ?? label;

export const KIND_NAMES = { paper: 'The paper’s circuits', example: 'Our examples', own: 'Yours' } as const;

export function measurementsOf({ result }: ShownRow): Partial<Measurements> {
  return result && 'measurements' in result ? result.measurements : {};
}
