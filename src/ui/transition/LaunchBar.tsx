import { useMemo, type ReactElement } from 'react';
import type { Design } from '../../engine/circuit/design';
import { seriesClass } from '../pictures/CoverageChart';
import { reachCounts, reachName, type Reach, type Runs } from './reach';

interface Props {
  readonly design: Design;
  readonly runs: Runs;
  readonly reach: Reach | null;
  readonly onChoose: (reach: Reach | null) => void;
}

/** The faults by the launches that can test them, once both have been tried. */
export function LaunchBar({ design, runs, reach, onChoose }: Props): ReactElement | null {
  const counts = useMemo(() => reachCounts(runs), [runs]);
  if (!runs.capture || !runs.shift) return null;
  return (
    <div
      className={`launch-bar ${seriesClass(1)}`}
      role="group"
      aria-label="Faults by the launches that can test them"
    >
      <div className="shares" aria-hidden>
        {counts.map(
          ([each, count]) =>
            count > 0 && <i key={each} className={`reach-${each}`} style={{ flexGrow: count }} />,
        )}
      </div>
      {counts.map(([each, count]) => (
        <button
          key={each}
          aria-pressed={each === reach}
          disabled={count === 0}
          onClick={() => onChoose(each === reach ? null : each)}
        >
          <b>
            <i className={`reach-${each}`} /> {count.toLocaleString('en')}
          </b>{' '}
          {reachName(design, each)}
        </button>
      ))}
    </div>
  );
}
