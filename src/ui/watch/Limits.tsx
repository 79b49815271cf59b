import type { ReactElement } from 'react';
import type { PodemResult } from '../../engine/atpg/podem/events';
import { useSearchLimits } from '../../state/search';

const HIGHEST = { backtrackLimit: 200_000, frameLimit: 384 };

/** Offers to raise the limit that ended a search, if one did. */
export function RaiseLimit({ result }: { result: PodemResult }): ReactElement | null {
  const limits = useSearchLimits();
  if (result.verdict !== 'aborted' || result.limit === 'clock-modes') return null;
  const [key, factor, unit] =
    result.limit === 'backtracks'
      ? (['backtrackLimit', 10, 'backtracks'] as const)
      : (['frameLimit', 2, 'frames'] as const);
  if (limits[key] >= HIGHEST[key]) return null;
  return (
    <button className="primary" onClick={() => useSearchLimits.setState({ [key]: factor * limits[key] })}>
      Allow {(factor * limits[key]).toLocaleString('en')} {unit}
    </button>
  );
}
