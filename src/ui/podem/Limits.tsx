import type { ReactElement } from 'react';
import type { PodemResult } from '../../engine/atpg/podem/events';
import type { SearchLimits } from '../../engine/atpg/podem/trace';
import { HIGHEST_LIMITS } from '../../engine/formats/documents/place';
import { useSearchLimits } from '../../state/features/podem';

interface Props {
  readonly result: PodemResult;
  readonly onRaise?: (limits: SearchLimits) => void;
}

/** Offers to raise the limit that ended a search, if one did. */
export function RaiseLimit({ result, onRaise }: Props): ReactElement | null {
  const limits = useSearchLimits();
  if (result.verdict !== 'aborted' || ['clock-modes', 'partitions'].includes(result.limit)) return null;
  const [key, factor, unit] =
    result.limit === 'backtracks'
      ? (['backtrackLimit', 10, 'backtracks'] as const)
      : (['frameLimit', 2, 'frames'] as const);
  if (limits[key] >= HIGHEST_LIMITS[key]) return null;
  const raised = { ...limits, [key]: Math.min(HIGHEST_LIMITS[key], factor * limits[key]) };
  return (
    <button className="primary" onClick={() => (onRaise?.(raised), useSearchLimits.setState(raised))}>
      Allow {raised[key].toLocaleString('en')} {unit}
    </button>
  );
}
