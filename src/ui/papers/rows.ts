import type { Measurements } from '../../engine/course/papers/table';
import type { Line, RowResult } from '../../state/features/papers';

export type ShownRow = Line & { readonly result?: RowResult };

export const KIND_NAMES = { paper: 'The paper’s circuits', example: 'Our examples', own: 'Yours' } as const;

export function measurementsOf({ result }: ShownRow): Partial<Measurements> {
  return result && 'measurements' in result ? result.measurements : {};
}
